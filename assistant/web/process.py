"""Readies a process that is about to serve."""

import gc
import sys
from contextlib import suppress

from assistant.i18n import LANGUAGES, translator

# A selection makes thousands of short-lived objects and no cycles.
_OBJECTS_BETWEEN_COLLECTIONS = 10_000
_M_ARENA_MAX = -8


def settle_process() -> None:
    """Call it once the application is built, and before any fork.

    What is loaded by then stays shared between workers, as long as the collector leaves it alone.
    """
    for language in LANGUAGES:
        translator(language)
    _share_one_heap()
    gc.collect()
    gc.freeze()
    gc.set_threshold(_OBJECTS_BETWEEN_COLLECTIONS)


def _share_one_heap() -> None:
    """glibc gives each thread a heap, and each keeps what a large upload once made it take."""
    if sys.platform == "linux":
        with suppress(ImportError, OSError, AttributeError):
            import ctypes

            ctypes.CDLL(None).mallopt(_M_ARENA_MAX, 1)

"""Readies a process that is about to serve."""

import gc

from assistant.i18n import LANGUAGES, translator

# A selection makes thousands of short-lived objects and no cycles.
_OBJECTS_BETWEEN_COLLECTIONS = 10_000


def settle_process() -> None:
    """Call it once the application is built, and before any fork.

    What is loaded by then stays shared between workers, as long as the collector leaves it alone.
    """
    for language in LANGUAGES:
        translator(language)
    gc.collect()
    gc.freeze()
    gc.set_threshold(_OBJECTS_BETWEEN_COLLECTIONS)

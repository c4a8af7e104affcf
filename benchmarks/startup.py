"""How long the command takes to answer, in a new process."""

import subprocess
import sys
from collections.abc import Iterator
from functools import partial
from pathlib import Path

from benchmarks.timing import Figure, Work, ratio


def measure(folder: Path) -> Iterator[Figure]:
    own, bare = _python("-m", "assistant.cli", "--help"), _python("-c", "import click")
    yield ratio("--help / Python importing click", own, bare, limit=1.5, calls=1)


def _python(*arguments: str) -> Work:
    command = [sys.executable, *arguments]
    return lambda: partial(subprocess.run, command, check=True, stdout=subprocess.DEVNULL)

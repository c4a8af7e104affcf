"""Has a file opened by a process of its own, so that its cost and its crashes stay there."""

import logging
import os
import subprocess
import sys
from pathlib import Path
from typing import Any

import orjson

import assistant
from assistant.files.findings import Findings, load_words
from assistant.files.limits import READING_SECONDS, FileError, too_demanding
from assistant.settings import PREFIX

_ONE_THREAD = {"OMP_NUM_THREADS": "1", "OPENBLAS_NUM_THREADS": "1"}

logger = logging.getLogger(__name__)


def preview_of(path: Path) -> Path:
    """Where either task leaves a small JPEG of the picture that it saw."""
    return path.with_name("preview")


def clean_picture(path: Path) -> None:
    """Rewrites it upright, and without its location. Raises `FileError`."""
    try:
        _run("clean", path)
    except FileError as error:
        if error.code != too_demanding().code:
            raise
        # A photo is stored only once it is clean, so a chance crash must not be the end of it.
        _run("clean", path)


def read_apart(
    path: Path, language: str, catalogs: Path | None = None, frequency: float | None = None
) -> Findings:
    """`frequency` is the customer's supply, if known. Raises `FileError`."""
    options = {"language": language, "frequency": frequency}
    folder = str(catalogs.resolve()) if catalogs else None
    return Findings.from_json(_run("read", path, catalogs=folder, **options))


def _run(task: str, path: Path, **options: Any) -> Any:
    outcome = path.with_name("outcome")
    outcome.unlink(missing_ok=True)
    order = {"task": task, "path": str(path), "preview": str(preview_of(path)), **options}
    try:
        subprocess.run(
            [_python(), "-P", "-m", "assistant.files.child", str(outcome)],
            input=orjson.dumps(order),
            # A library's complaints may quote the file, and the log never holds customers' words.
            stdout=subprocess.DEVNULL,
            stderr=subprocess.DEVNULL,
            env=_environment(),
            timeout=READING_SECONDS,
            check=True,
        )
        reply = orjson.loads(outcome.read_bytes())
    except (subprocess.SubprocessError, OSError, orjson.JSONDecodeError) as error:
        logger.warning("The process that reads files was stopped: %s", error)
        raise too_demanding() from None
    if "fault" in reply:
        logger.error("Reading a file failed: %s", reply["fault"])
        raise too_demanding()
    if "code" in reply:
        raise FileError(reply["code"], load_words(reply["phrase"]))
    return reply["result"]


def _python() -> str:
    """Under uWSGI or mod_wsgi, `sys.executable` is the server."""
    if "python" in Path(sys.executable).name.lower():
        return sys.executable
    return str(Path(sys.prefix, "bin", "python3"))


def _environment() -> dict[str, str]:
    """Without the settings, some of which are secrets."""
    kept = {name: value for name, value in os.environ.items() if not name.startswith(PREFIX)}
    places = (kept.get("PYTHONPATH"), str(Path(assistant.__file__).parent.parent))
    return kept | _ONE_THREAD | {"PYTHONPATH": os.pathsep.join(filter(None, places))}

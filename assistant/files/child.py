"""The process that `process` starts for one file. Its order comes on standard input."""

import os
import sys
import traceback
from contextlib import suppress
from pathlib import Path
from typing import Any

import orjson

from assistant.files.limits import READING_MEMORY, READING_SECONDS, FileError


def _restrain() -> None:
    if sys.platform == "win32":
        return
    import resource
    import signal

    # It ends by itself even if the worker that waits for it has died.
    signal.alarm(READING_SECONDS + 1)
    os.nice(2)
    for limit, most in ((resource.RLIMIT_DATA, READING_MEMORY), (resource.RLIMIT_CORE, 0)):
        with suppress(ValueError, OSError):
            resource.setrlimit(limit, (most, most))
    with suppress(OSError):
        # When the host runs out of memory, this goes before a web worker does.
        Path("/proc/self/oom_score_adj").write_text("1000")


def _carry_out(order: dict[str, Any]) -> Any:
    """Each task imports only what it needs: every file pays for the start."""
    path, preview = Path(order["path"]), Path(order["preview"])
    if order["task"] == "clean":
        from assistant.files.pictures import clean

        return clean(path, preview)
    from assistant.content import load_content
    from assistant.files.context import Context
    from assistant.files.reading import read_file

    content = load_content(order["catalogs"] and Path(order["catalogs"]))
    context = Context(content, order["language"], order["frequency"], preview)
    return read_file(context, path).to_json()


def _reply(order: dict[str, Any]) -> dict[str, Any]:
    try:
        return {"result": _carry_out(order)}
    except FileError as error:
        from assistant.files.findings import dump_words

        return {"code": error.code, "phrase": dump_words(error.phrase)}
    except Exception as error:
        place = "".join(traceback.format_tb(error.__traceback__))
        return {"fault": f"{type(error).__name__}\n{place}"}


if __name__ == "__main__":
    _restrain()
    Path(sys.argv[1]).write_bytes(orjson.dumps(_reply(orjson.loads(sys.stdin.buffer.read()))))

"""Real servers on loopback, and a client that keeps its connection."""

import http.client
import os
import re
import subprocess
import sys
from collections.abc import Iterator
from contextlib import AbstractContextManager, closing, contextmanager
from pathlib import Path
from typing import Any, NamedTuple

import orjson

from benchmarks.apps import RATE_LIMIT
from benchmarks.customers import Post

_JSON = {"Content-Type": "application/json"}


class Server(NamedTuple):
    port: int
    process_id: int


def product_server(folder: Path, workers: int) -> AbstractContextManager[Server]:
    settings = {"ASSISTANT_DATA_DIR": str(folder), "ASSISTANT_RATE_LIMIT": RATE_LIMIT}
    return _running(["assistant.cli", "serve", "--port=0", f"--workers={workers}"], settings)


def bare_server(folder: Path) -> AbstractContextManager[Server]:
    """The floors, on the same server as the product."""
    return _running(["benchmarks.floors", str(folder)], {})


@contextmanager
def _running(arguments: list[str], settings: dict[str, str]) -> Iterator[Server]:
    # None of the caller's own settings may point the load at a real database.
    environment = {k: v for k, v in os.environ.items() if not k.startswith("ASSISTANT_")}
    with subprocess.Popen(
        [sys.executable, "-m", *arguments],
        env=environment | settings,
        stdout=subprocess.PIPE,
        stderr=subprocess.STDOUT,
        text=True,
    ) as process:
        try:
            ports = (re.search(r"127\.0\.0\.1:(\d+)", line) for line in process.stdout or ())
            port = next(filter(None, ports), None)
            if port is None:
                raise RuntimeError(f"python -m {' '.join(arguments)} did not start")
            yield Server(int(port[1]), process.pid)
        finally:
            process.terminate()


@contextmanager
def connected(server: Server) -> Iterator[Post]:
    with closing(http.client.HTTPConnection("127.0.0.1", server.port, timeout=30)) as connection:

        def post(path: str, body: dict[str, Any], headers: dict[str, str]) -> bytes:
            connection.request("POST", path, orjson.dumps(body), _JSON | headers)
            reply = connection.getresponse()
            data = reply.read()
            if reply.status >= 300:
                raise RuntimeError(f"{path} answered {reply.status}: {data!r}")
            return data

        yield post

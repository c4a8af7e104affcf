"""A hundred simultaneous customers on a real server, over loopback, for a bounded time."""

import http.client
import os
import re
import statistics
import subprocess
import sys
import time
from collections.abc import Iterator
from concurrent.futures import ThreadPoolExecutor
from contextlib import closing, contextmanager
from functools import partial
from pathlib import Path
from typing import Any

import orjson

from assistant.documents import form_ids
from benchmarks.apps import RATE_LIMIT
from benchmarks.customers import Customer
from benchmarks.drives import random_answers
from benchmarks.timing import Figure

CUSTOMERS = 100
SECONDS = 15
WORKERS = 2


def measure(folder: Path) -> Iterator[Figure]:
    with _server(folder) as (port, process_id):
        start = time.monotonic()
        with ThreadPoolExecutor(CUSTOMERS) as pool:
            chats = [pool.submit(_chat, port, start + SECONDS) for _ in range(CUSTOMERS)]
        waits = [wait for chat in chats for wait in chat.result()]
        rate = len(waits) / (time.monotonic() - start)
        yield Figure(f"Turns, {CUSTOMERS} customers who never pause", rate, unit="/s")
        percentiles = statistics.quantiles(waits, n=100)
        median = f"median {percentiles[49] * 1000:.0f} ms"
        yield Figure("99th percentile of a turn", percentiles[98] * 1000, None, "ms", median)
        with ThreadPoolExecutor(8) as pool:
            list(pool.map(partial(_download, port), form_ids() * 10))
        if sys.platform == "linux":
            yield Figure("Largest worker, peak resident", _peak_megabytes(process_id), 120, "MB")


@contextmanager
def _server(folder: Path) -> Iterator[tuple[int, int]]:
    """Its port and its process id. None of the caller's own settings reaches it."""
    environment = {k: v for k, v in os.environ.items() if not k.startswith("ASSISTANT_")}
    environment |= {"ASSISTANT_DATA_DIR": str(folder), "ASSISTANT_RATE_LIMIT": RATE_LIMIT}
    command = [sys.executable, "-m", "assistant.cli", "serve", "--port=0", f"--workers={WORKERS}"]
    with subprocess.Popen(
        command, env=environment, stdout=subprocess.PIPE, stderr=subprocess.DEVNULL, text=True
    ) as process:
        try:
            ports = (re.search(r"127\.0\.0\.1:(\d+)", line) for line in process.stdout or ())
            yield int(next(filter(None, ports))[1]), process.pid
        finally:
            process.terminate()


def _post(
    connection: http.client.HTTPConnection, path: str, body: dict[str, Any], headers: dict[str, str]
) -> bytes:
    connection.request("POST", path, orjson.dumps(body), headers)
    reply = connection.getresponse()
    data = reply.read()
    if reply.status >= 300:
        raise RuntimeError(f"{path} answered {reply.status}: {data!r}")
    return data


def _chat(port: int, deadline: float) -> list[float]:
    waits = []
    with closing(http.client.HTTPConnection("127.0.0.1", port, timeout=30)) as connection:
        customer = Customer(partial(_post, connection))
        while time.monotonic() < deadline:
            send = customer.next_turn()
            start = time.perf_counter()
            send()
            waits.append(time.perf_counter() - start)
    return waits


def _download(port: int, form: str) -> None:
    with closing(http.client.HTTPConnection("127.0.0.1", port, timeout=30)) as connection:
        _post(connection, f"/api/v1/documents/{form}", {"answers": random_answers()}, {})


def _peak_megabytes(parent: int) -> float:
    workers = Path(f"/proc/{parent}/task/{parent}/children").read_text().split()
    statuses = "".join(Path(f"/proc/{worker}/status").read_text() for worker in workers)
    return max(map(int, re.findall(r"VmHWM:\s*(\d+) kB", statuses))) * 1024 / 1e6

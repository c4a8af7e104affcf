"""A hundred simultaneous customers on a real server, over loopback, for a bounded time."""

import re
import statistics
import sys
import time
from collections.abc import Iterator
from concurrent.futures import ThreadPoolExecutor
from functools import partial
from pathlib import Path

from assistant.documents import form_ids
from benchmarks.customers import Customer
from benchmarks.drives import random_answers
from benchmarks.servers import Server, connected, product_server
from benchmarks.timing import Figure

CUSTOMERS = 100
SECONDS = 15
WORKERS = 2


def measure(folder: Path) -> Iterator[Figure]:
    with product_server(folder, WORKERS) as server:
        start = time.monotonic()
        with ThreadPoolExecutor(CUSTOMERS) as pool:
            chats = [pool.submit(_chat, server, start + SECONDS) for _ in range(CUSTOMERS)]
        waits = [wait for chat in chats for wait in chat.result()]
        rate = len(waits) / (time.monotonic() - start)
        yield Figure(f"Turns, {CUSTOMERS} customers who never pause", rate, unit="/s")
        percentiles = statistics.quantiles(waits, n=100)
        median = f"median {percentiles[49] * 1000:.0f} ms"
        yield Figure("99th percentile of a turn", percentiles[98] * 1000, None, "ms", median)
        with ThreadPoolExecutor(8) as pool:
            list(pool.map(partial(_download, server), form_ids() * 10))
        if sys.platform == "linux":
            yield Figure(
                "Largest worker, peak resident", peak_megabytes(server.process_id), 120, "MB"
            )


def _chat(server: Server, deadline: float) -> list[float]:
    waits = []
    with connected(server) as post:
        customer = Customer(post)
        while time.monotonic() < deadline:
            send = customer.next_turn()
            start = time.perf_counter()
            send()
            waits.append(time.perf_counter() - start)
    return waits


def _download(server: Server, form: str) -> None:
    with connected(server) as post:
        post(f"/api/v1/documents/{form}", {"answers": random_answers()}, {})


def peak_megabytes(parent: int) -> float:
    workers = Path(f"/proc/{parent}/task/{parent}/children").read_text().split()
    statuses = "".join(Path(f"/proc/{worker}/status").read_text() for worker in workers)
    return max(map(int, re.findall(r"VmHWM:\s*(\d+) kB", statuses))) * 1024 / 1e6

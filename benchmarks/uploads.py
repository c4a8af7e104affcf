"""Chat turns on one worker, with no proxy, while uploads from slow phones stand still."""

import socket
import sys
import time
from collections.abc import Iterator
from contextlib import ExitStack
from pathlib import Path

from benchmarks.customers import Customer
from benchmarks.load import peak_megabytes
from benchmarks.servers import connected, product_server
from benchmarks.timing import Figure, ratio

UPLOADS = 50
_HEAD = b"POST /api/v1/readings HTTP/1.1\r\nHost: localhost\r\nContent-Length: 25000000\r\n\r\n"
_SENT = bytes(2_000_000)


def measure(folder: Path) -> Iterator[Figure]:
    with ExitStack() as stack:
        busy, idle = (
            stack.enter_context(product_server(folder / name, workers=1))
            for name in ("busy", "idle")
        )
        for _ in range(UPLOADS):
            upload = stack.enter_context(socket.create_connection(("127.0.0.1", busy.port), 30))
            upload.sendall(_HEAD + _SENT)
        among, alone = (Customer(stack.enter_context(connected(each))) for each in (busy, idle))
        slowest = max(_seconds(among) for _ in range(100))
        yield Figure(f"Slowest turn among {UPLOADS} stalled uploads", slowest * 1000, 1000, "ms")
        name = f"Turn among {UPLOADS} stalled uploads / among none"
        yield ratio(name, among.next_turn, alone.next_turn, limit=1.5, calls=26)
        if sys.platform == "linux":
            yield Figure("That worker, peak resident", peak_megabytes(busy.process_id), 120, "MB")


def _seconds(customer: Customer) -> float:
    send, start = customer.next_turn(), time.perf_counter()
    send()
    return time.perf_counter() - start

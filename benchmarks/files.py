"""Large files and photos on one worker: its memory, and the turns of a customer who is typing."""

import http.client
import io
import random
import statistics
import sys
import time
from collections.abc import Iterator
from concurrent.futures import ThreadPoolExecutor
from contextlib import closing
from http import HTTPStatus
from pathlib import Path

import orjson
from PIL import Image

from assistant.files.limits import LARGEST_FILE
from assistant.files.slots import MOST_IN_A_WORKER
from benchmarks.customers import Customer
from benchmarks.load import peak_megabytes
from benchmarks.servers import Server, connected, product_server
from benchmarks.timing import Figure

_CONSULTATIONS = "/api/v1/consultations"
_FILES = 8
_BOUNDARY = "a6f1c0de5b7e4f02"


def measure(folder: Path) -> Iterator[Figure]:
    drawing = b"AC1032" + random.Random(1).randbytes(LARGEST_FILE - 6)
    loads = {"25 MB files go up and down": drawing, "12-megapixel photos are read": _photo()}
    with product_server(folder, workers=1) as server, connected(server) as post:
        customer = Customer(post)
        alone = statistics.median(_seconds(customer) for _ in range(100))
        for name, data in loads.items():
            with ThreadPoolExecutor(MOST_IN_A_WORKER) as pool:
                sent = [pool.submit(_attach, server, data) for _ in range(_FILES)]
                turns = [_seconds(customer)]
                while not all(each.done() for each in sent):
                    time.sleep(0.02)
                    turns.append(_seconds(customer))
            for each in sent:
                each.result()
            yield Figure(f"Turn while {name} / alone", statistics.median(turns) / alone, 5, "×")
            yield Figure("The slowest of those turns", max(turns) * 1000, 1000, "ms")
        if sys.platform == "linux":
            yield Figure("That worker, peak resident", peak_megabytes(server.process_id), 120, "MB")


def _photo() -> bytes:
    grain = Image.frombytes("RGB", (1000, 750), random.Random(2).randbytes(2_250_000))
    stream = io.BytesIO()
    grain.resize((4000, 3000)).save(stream, "JPEG", quality=90, comment="as from a phone")
    return stream.getvalue()


def _attach(server: Server, data: bytes) -> None:
    """In a new enquiry; and then it is downloaded."""
    with closing(http.client.HTTPConnection("127.0.0.1", server.port, timeout=90)) as connection:

        def call(method: str, path: str, body: bytes | None, headers: dict[str, str]) -> bytes:
            connection.request(method, path, body, headers)
            reply = connection.getresponse()
            if reply.status == HTTPStatus.SERVICE_UNAVAILABLE and b'"busy"' in reply.read():
                # As the chat does.
                time.sleep(1)
                return call(method, path, body, headers)
            if reply.status >= 300:
                raise RuntimeError(f"{path} answered {reply.status}: {reply.read()!r}")
            return reply.read()

        started = orjson.loads(call("POST", _CONSULTATIONS, b"{}", {}))
        path = f"{_CONSULTATIONS}/{started['id']}/attachments"
        token = {"Authorization": f"Bearer {started['token']}"}
        head = f'--{_BOUNDARY}\r\nContent-Disposition: form-data; name="file"; filename="a"\r\n\r\n'
        form = {"Content-Type": f"multipart/form-data; boundary={_BOUNDARY}"}
        body = head.encode() + data + f"\r\n--{_BOUNDARY}--\r\n".encode()
        state = orjson.loads(call("POST", path, body, token | form))
        call("GET", f"{path}/{state['attachments'][0]['id']}", None, token)


def _seconds(customer: Customer) -> float:
    send, start = customer.next_turn(), time.perf_counter()
    send()
    return time.perf_counter() - start

"""A ZIP that is sent while it is written, holding one file in memory at a time."""

import io
import zipfile
from collections.abc import Iterable, Iterator
from typing import Any


class _Pipe(io.RawIOBase):
    def __init__(self) -> None:
        self._chunks: list[bytes] = []

    def write(self, data: Any, /) -> int:
        self._chunks.append(bytes(data))
        return len(data)

    def drain(self) -> bytes:
        chunks, self._chunks = self._chunks, []
        return b"".join(chunks)


def zip_stream(files: Iterable[tuple[str, bytes | Iterable[bytes]]]) -> Iterator[bytes]:
    """A large file comes in pieces."""
    pipe = _Pipe()
    # Deflated, though a PDF hardly shrinks: some readers refuse a streamed entry that is stored.
    with zipfile.ZipFile(pipe, "w", zipfile.ZIP_DEFLATED, compresslevel=1) as archive:
        for name, data in files:
            if isinstance(data, bytes):
                archive.writestr(name, data)
            else:
                with archive.open(name, "w") as member:
                    for piece in data:
                        member.write(piece)
                        yield pipe.drain()
            yield pipe.drain()
    yield pipe.drain()

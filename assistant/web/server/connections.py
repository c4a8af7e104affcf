"""One process's HTTP server."""

import logging
import socket
import sys
import time
from http import HTTPStatus
from typing import Any, cast
from wsgiref.types import WSGIApplication

from waitress import wasyncore
from waitress.buffers import OverflowableBuffer
from waitress.channel import HTTPChannel
from waitress.server import create_server
from waitress.task import ErrorTask, WSGITask

THREADS = 8
BACKLOG = 2048
# Above any route's own limit, and the 30 MB of the documented proxy.
LARGEST_UPLOAD = 32 * 2**20
# Windows can watch only 512 sockets.
MOST_CONNECTIONS = 500 if sys.platform == "win32" else 1000
_SILENCE_SECONDS = 60
# More than this of a body waits in a temporary file.
_BYTES_IN_MEMORY = 32 * 1024
_BYTES_AT_A_TIME = 64 * 1024


class _Connection(HTTPChannel):
    def __init__(self, *arguments: Any, **options: Any) -> None:
        super().__init__(*arguments, **options)
        # By itself it reads megabytes of a file for each attempt to send some.
        self.sendbuf_len: int = min(self.sendbuf_len, _BYTES_AT_A_TIME)

    def error_task_class(self, channel: HTTPChannel, request: Any) -> Any:  # type: ignore[override]
        """The application words the refusal of a large body, which it does from the length."""
        if request.error.code != HTTPStatus.REQUEST_ENTITY_TOO_LARGE:
            return ErrorTask(channel, request)
        request.headers.update(CONTENT_LENGTH=str(LARGEST_UPLOAD), CONNECTION="close")
        return WSGITask(channel, request)

    def writable(self) -> bool:
        """The loop asks this of every connection, each time round."""
        if self.current_outbuf_count and not self.requests:
            self._drop_sent_reply()
        # Not while a thread is sending: the loop would spin, and keep that thread waiting.
        if not super().writable() or not self.outbuf_lock.acquire(blocking=False):
            return False
        self.outbuf_lock.release()
        return True

    def _drop_sent_reply(self) -> None:
        """waitress would keep it in memory for as long as the connection stays open."""
        with self.outbuf_lock:
            if not self.total_outbufs_len:
                for sent in self.outbufs:
                    sent.close()
                self.outbufs = [OverflowableBuffer(self.adj.outbuf_overflow)]
                self.current_outbuf_count = 0


class HttpServer:
    def __init__(self, app: WSGIApplication, listener: socket.socket) -> None:
        # It warns whenever a request waits for a thread, which is ordinary under load.
        logging.getLogger("waitress.queue").setLevel(logging.ERROR)
        self._sockets: dict[int, Any] = {}
        server = create_server(
            app,
            self._sockets,
            sockets=[listener],
            threads=THREADS,
            backlog=BACKLOG,
            connection_limit=MOST_CONNECTIONS,
            channel_timeout=_SILENCE_SECONDS,
            cleanup_interval=5,
            max_request_body_size=LARGEST_UPLOAD,
            max_request_header_size=_BYTES_IN_MEMORY,
            inbuf_overflow=_BYTES_IN_MEMORY,
            recv_bytes=_BYTES_AT_A_TIME,
            log_socket_errors=False,
            # The application decides which proxies to believe.
            clear_untrusted_proxy_headers=False,
        )
        # With one socket it is a plain server, whatever the library's annotations allow.
        self._server = cast(Any, server)
        self._server.channel_class = _Connection

    def poll(self, seconds: float = 1) -> None:
        """Handles what is ready, or waits this long for something to be. Call it in a loop."""
        wasyncore.loop(seconds, use_poll=True, map=self._sockets, count=1)

    def finish(self, seconds: float) -> None:
        """Takes no more connections, and answers the requests that have come whole."""
        self._server.accepting = False
        connections, deadline = self._server.active_channels.values(), time.monotonic() + seconds
        while time.monotonic() < deadline and any(
            each.requests or each.total_outbufs_len for each in connections
        ):
            self.poll(0.05)

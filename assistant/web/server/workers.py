"""Several processes on one socket, each replaced if it dies. For Unix only."""

import os
import resource
import socket
from collections.abc import Callable
from typing import Any
from wsgiref.types import WSGIApplication

from gunicorn.app.base import BaseApplication
from gunicorn.workers.base import Worker

from assistant.web.server.connections import MOST_CONNECTIONS, HttpServer

_STOP_SECONDS = 10
# A socket, a file for its body and one for its reply; and some to spare.
_OPEN_FILES = 4 * MOST_CONNECTIONS


class WaitressWorker(Worker):  # type: ignore[misc]
    def run(self) -> None:
        server = HttpServer(self.wsgi, self.sockets[0].sock)
        while self.alive and os.getppid() == self.ppid:
            self.notify()
            server.poll()
        server.finish(_STOP_SECONDS)


def run_workers(
    app: WSGIApplication,
    listener: socket.socket,
    count: int,
    when_ready: Callable[[], None],
    in_each_worker: Callable[[], None] = lambda: None,
) -> None:
    _allow_open_files()
    options: dict[str, Any] = {
        "bind": f"fd://{listener.detach()}",
        "workers": count,
        "worker_class": f"{__name__}.{WaitressWorker.__name__}",
        "loglevel": "warning",
        "graceful_timeout": _STOP_SECONDS,
        "control_socket_disable": True,
        "post_worker_init": lambda worker: in_each_worker(),
        "when_ready": lambda arbiter: when_ready(),
    }

    class Supervisor(BaseApplication):  # type: ignore[misc]
        def load_config(self) -> None:
            for name in options.keys() & self.cfg.settings.keys():
                self.cfg.set(name, options[name])

        def load(self) -> WSGIApplication:
            return app

    Supervisor().run()


def _allow_open_files() -> None:
    soft, hard = resource.getrlimit(resource.RLIMIT_NOFILE)
    wanted = _OPEN_FILES if hard == resource.RLIM_INFINITY else min(_OPEN_FILES, hard)
    if 0 <= soft < wanted:
        resource.setrlimit(resource.RLIMIT_NOFILE, (wanted, hard))

"""coupling-assistant serve"""

import os
import socket
import sys
from collections.abc import Callable
from typing import Any

import click
from flask import Flask

from assistant.cli.failures import Failure, command_translator
from assistant.services.data_folder import open_database
from assistant.settings import Settings
from assistant.web import create_app
from assistant.web.desk.sign_in import setup_notice
from assistant.web.process import settle_process

THREADS_PER_WORKER = 8
_BACKLOG = 2048


@click.command()
@click.option("--host", default="127.0.0.1", show_default=True)
@click.option(
    "--port",
    type=click.IntRange(0, 65535),
    default=8000,
    show_default=True,
    help="0 takes any free one.",
)
@click.option(
    "--workers",
    type=click.IntRange(min=1),
    default=min(os.cpu_count() or 1, 4),
    help="Processes: by default one for each core, up to 4. Windows runs one.",
)
def serve(host: str, port: int, workers: int) -> None:
    """Serve the chat, the API and the desk."""
    _ = command_translator()
    settings = Settings.from_environment()
    listener = _listen(host, port)
    if sys.platform == "linux":
        _migrate_in_child(settings)
    app = create_app(settings)
    shown_host = f"[{host}]" if ":" in host else host
    address = f"http://{shown_host}:{listener.getsockname()[1]}"
    lines = (_("Serving at {address}", address=address), setup_notice(app, _, address))

    def announce() -> None:
        click.echo("\n".join(filter(None, lines)))

    settle_process()
    if sys.platform == "win32":
        _run_waitress(app, listener, announce)
    else:
        _run_gunicorn(app, listener, workers, announce)


def _listen(host: str, port: int) -> socket.socket:
    """Bound here, since gunicorn retries a taken port for seconds and then says little."""
    family = socket.AF_INET6 if ":" in host else socket.AF_INET
    try:
        return socket.create_server((host, port), family=family, backlog=_BACKLOG)
    except (OSError, TypeError) as error:
        _ = command_translator()
        reason = str(getattr(error, "strerror", error)).partition(" (while")[0]
        message = _(
            "Cannot listen on {host}:{port}: {reason}. Choose another --host or --port.",
            host=host,
            port=str(port),
            reason=reason,
        )
        raise Failure(message) from None


def _migrate_in_child(settings: Settings) -> None:
    """Keeps Alembic's memory out of the workers. `create_app` meets any failure again."""
    child = os.fork()
    if child:
        os.waitpid(child, 0)
        return
    try:
        database = open_database(settings)
        database.migrate()
        database.close()
    finally:
        os._exit(0)


def _run_waitress(app: Flask, listener: socket.socket, announce: Callable[[], None]) -> None:
    import waitress

    app.extensions["services"].mailing.thread.start()
    announce()
    # The application decides which proxies to believe.
    waitress.serve(
        app, sockets=[listener], threads=THREADS_PER_WORKER, clear_untrusted_proxy_headers=False
    )


def _run_gunicorn(
    app: Flask, listener: socket.socket, workers: int, announce: Callable[[], None]
) -> None:
    from gunicorn.app.base import BaseApplication

    options: dict[str, Any] = {
        "bind": f"fd://{listener.detach()}",
        "workers": workers,
        "worker_class": "gthread",
        "threads": THREADS_PER_WORKER,
        "loglevel": "warning",
        "graceful_timeout": 10,
        "forwarded_allow_ips": "",
        "control_socket_disable": True,
        "post_worker_init": lambda worker: app.extensions["services"].mailing.thread.start(),
        "when_ready": lambda arbiter: announce(),
    }

    class Server(BaseApplication):  # type: ignore[misc]
        def load_config(self) -> None:
            for name in options.keys() & self.cfg.settings.keys():
                self.cfg.set(name, options[name])

        def load(self) -> Flask:
            return app

    Server().run()

"""coupling-assistant serve"""

import os
import socket
import sys

import click

from assistant.cli.failures import Failure, command_translator
from assistant.services.data_folder import open_database
from assistant.settings import Settings
from assistant.web.app import build_app
from assistant.web.desk.sign_in import setup_notice
from assistant.web.process import settle_process
from assistant.web.server.connections import BACKLOG, HttpServer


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
    app = build_app(settings)
    shown_host = f"[{host}]" if ":" in host else host
    address = f"http://{shown_host}:{listener.getsockname()[1]}"
    lines = (_("Serving at {address}", address=address), setup_notice(app, _, address))

    def announce() -> None:
        click.echo("\n".join(filter(None, lines)))

    settle_process()
    start_background = app.extensions["services"].background.start
    if sys.platform == "win32":
        server = HttpServer(app, listener)
        start_background()
        announce()
        while True:
            server.poll()
    else:
        from assistant.web.server.workers import run_workers

        run_workers(app, listener, workers, announce, start_background)


def _listen(host: str, port: int) -> socket.socket:
    """Bound here, since gunicorn retries a taken port for seconds and then says little."""
    family = socket.AF_INET6 if ":" in host else socket.AF_INET
    try:
        return socket.create_server((host, port), family=family, backlog=BACKLOG)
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
    """Keeps Alembic's memory out of the workers. `build_app` meets any failure again."""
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

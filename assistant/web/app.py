"""Builds the Flask application."""

import logging
import sys
from wsgiref.types import WSGIApplication

from flask import Blueprint, Flask
from werkzeug.middleware.proxy_fix import ProxyFix

from assistant.i18n import translator
from assistant.services import Services
from assistant.services.data_folder import secret_key
from assistant.settings import Settings
from assistant.store import StoreUnavailable
from assistant.web import desk, health, widget
from assistant.web.api.bodies import LARGEST_BODY
from assistant.web.api.openapi import register_api
from assistant.web.desk.sign_in import setup_notice
from assistant.web.errors import register_error_handlers
from assistant.web.headers import ResponseHeaders
from assistant.web.process import settle_process
from assistant.web.rate_limits import limit_requests

# Beside the API. One that needs more of the application uses its `record_once`.
BLUEPRINTS: tuple[Blueprint, ...] = (
    desk.blueprint,
    health.blueprint,
    widget.blueprint,
)  # fmt: skip

logger = logging.getLogger(__name__)


def create_app(settings: Settings | None = None) -> Flask:
    """For any WSGI server: the application, with its background work under way."""
    app = build_app(settings or Settings.from_environment())
    if notice := setup_notice(app, translator("en")):
        print(notice, file=sys.stderr, flush=True)
    settle_process()
    background = app.extensions["services"].background
    # First, so that no refusal of the request can skip it.
    app.before_request_funcs.setdefault(None, []).insert(0, background.note_request)
    background.start_here_or_in_workers()
    return app


def build_app(settings: Settings) -> Flask:
    """Starts nothing. Raises `SettingsError` or `ContentError`, but not for a database outage."""
    services = Services(settings)
    app = Flask(__name__, static_folder=None)
    app.extensions["services"] = services
    # A route that takes uploads raises `request.max_content_length` for itself.
    app.config.update(SECRET_KEY=secret_key(settings), MAX_CONTENT_LENGTH=LARGEST_BODY)
    _prepare_database(services)
    register_error_handlers(app)
    limit_requests(app, settings)
    register_api(app, services)
    for blueprint in BLUEPRINTS:
        app.register_blueprint(blueprint)
    _add_middleware(app, settings)
    # No connection may cross the fork into the server's workers.
    services.database.close()
    return app


def _prepare_database(services: Services) -> None:
    try:
        services.database.migrate()
    except StoreUnavailable as error:
        logger.warning("The database is unavailable, and will be tried again: %s", error)


def _add_middleware(app: Flask, settings: Settings) -> None:
    wrapped: WSGIApplication = ResponseHeaders(app.wsgi_app, settings.allowed_origins)
    if proxies := settings.trusted_proxies:
        wrapped = ProxyFix(wrapped, x_for=proxies, x_proto=1)
    app.wsgi_app = wrapped  # type: ignore[method-assign, assignment]

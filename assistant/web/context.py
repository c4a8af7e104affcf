"""What every route reaches for."""

from flask import current_app, request

from assistant.i18n import LANGUAGES, match_language
from assistant.services import Services

API_PREFIX = "/api/"


def services() -> Services:
    found: Services = current_app.extensions["services"]
    return found


def browser_language() -> str:
    """From Accept-Language, or the default."""
    return match_language(tag for tag, quality in request.accept_languages if quality)


def query_language() -> str | None:
    language = request.args.get("language")
    return language if language in LANGUAGES else None


def request_language() -> str:
    """For a request whose body names none."""
    return query_language() or browser_language()

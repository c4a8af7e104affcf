"""What belongs to one visit to the desk: its language, and how its cookies are set."""

from datetime import timedelta

from flask import Response, g, request

from assistant.i18n import LANGUAGES, Translator, translator
from assistant.web.context import browser_language, services

PREFIX = "/desk"
LANGUAGE_SWITCH = "lang"
_LANGUAGE_COOKIE = "desk_language"


def is_desk_request() -> bool:
    return request.path == PREFIX or request.path.startswith(f"{PREFIX}/")


def cookie_path() -> str:
    return request.script_root + PREFIX


def cookie_is_secure() -> bool:
    return request.is_secure or services().settings.public_url.lower().startswith("https:")


def chat_site() -> str:
    return services().settings.public_url or request.root_url.rstrip("/")


def first_language(*candidates: str | None) -> str:
    """The first of them that we speak, or else the visit's own."""
    own = (request.args.get(LANGUAGE_SWITCH), request.cookies.get(_LANGUAGE_COOKIE))
    spoken = (each for each in (*candidates, *own) if each and each in LANGUAGES)
    return next(spoken, None) or browser_language()


def desk_translator() -> Translator:
    if "desk_translator" not in g:
        g.desk_translator = translator(first_language())
    found: Translator = g.desk_translator
    return found


def remember_language(response: Response) -> Response:
    if request.args.get(LANGUAGE_SWITCH) in LANGUAGES:
        response.set_cookie(
            _LANGUAGE_COOKIE,
            first_language(),
            max_age=timedelta(days=365),
            path=cookie_path(),
            secure=cookie_is_secure(),
            httponly=True,
            samesite="Lax",
        )
    return response

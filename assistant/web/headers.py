"""Security and cross-origin headers, added outside Flask so that no response escapes them."""

from collections.abc import Iterable, Sequence
from typing import Any
from wsgiref.types import StartResponse, WSGIApplication, WSGIEnvironment

from assistant.web.context import API_PREFIX

Headers = list[tuple[str, str]]

CONTENT_SECURITY_POLICY = (
    "default-src 'self'; img-src 'self' data:; object-src 'none'; base-uri 'none'; "
    "form-action 'self'; frame-ancestors 'none'"
)
_DEFAULTS = [
    ("Content-Security-Policy", CONTENT_SECURITY_POLICY),
    ("X-Content-Type-Options", "nosniff"),
    ("X-Frame-Options", "DENY"),
    ("Referrer-Policy", "same-origin"),
    ("Cache-Control", "no-store"),
]
_HTTPS_ONLY = ("Strict-Transport-Security", "max-age=31536000")
_EXPOSED = ("Access-Control-Expose-Headers", "Content-Disposition, Retry-After")
_PREFLIGHT = [
    ("Access-Control-Allow-Methods", "GET, POST, PATCH, DELETE"),
    ("Access-Control-Allow-Headers", "Accept-Language, Authorization, Content-Type"),
    ("Access-Control-Max-Age", "7200"),
]


class ResponseHeaders:
    """A route overrides one of the defaults by setting it."""

    def __init__(self, app: WSGIApplication, allowed_origins: Sequence[str]) -> None:
        self._app = app
        self._origins = frozenset(allowed_origins)

    def __call__(self, environ: WSGIEnvironment, start_response: StartResponse) -> Iterable[bytes]:
        def start(status: str, headers: Headers, exc_info: Any = None, /) -> Any:
            present = dict(headers)
            headers += [header for header in _DEFAULTS if header[0] not in present]
            if environ["wsgi.url_scheme"] == "https":
                headers.append(_HTTPS_ONLY)
            path = environ.get("PATH_INFO", "")
            if path.startswith(API_PREFIX) or path == "/widget.js":
                headers += self._cross_origin(environ)
            return start_response(status, headers, exc_info)

        return self._app(environ, start)

    def _cross_origin(self, environ: WSGIEnvironment) -> Headers:
        if "*" in self._origins:
            headers = [("Access-Control-Allow-Origin", "*"), _EXPOSED]
        elif (origin := environ.get("HTTP_ORIGIN")) in self._origins:
            headers = [("Access-Control-Allow-Origin", origin), ("Vary", "Origin"), _EXPOSED]
        else:
            return [("Vary", "Origin")]
        return headers + _PREFLIGHT if environ["REQUEST_METHOD"] == "OPTIONS" else headers

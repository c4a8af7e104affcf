"""A form posted after its sign-in ended waits in the browser, to be sent again. None is stored."""

from typing import NamedTuple

from flask import current_app, request, url_for
from itsdangerous import BadData, URLSafeSerializer


class HeldForm(NamedTuple):
    address: str
    fields: list[tuple[str, str]]

    def packed(self) -> str:
        return _signer().dumps(self)


def posted() -> HeldForm | None:
    """Only from the desk's own pages: another site's form must never be offered for sending."""
    if request.method != "POST" or not request.endpoint or not _is_from_this_site():
        return None
    # A page cannot put a file back into a form.
    if request.mimetype != "application/x-www-form-urlencoded":
        return None
    # Nor may a page repeat a password.
    if "password" in request.form:
        return None
    fields = [field for field in request.form.items(multi=True) if field[0] != "csrf_token"]
    address = url_for(request.endpoint, **request.view_args or {})
    return HeldForm(address, fields) if fields else None


def unpacked(text: str) -> HeldForm | None:
    try:
        return HeldForm(*_signer().loads(text))
    except BadData:
        return None


def _is_from_this_site() -> bool:
    # Browsers send `Sec-Fetch-Site` only over https and to localhost.
    if site := request.headers.get("Sec-Fetch-Site"):
        return site == "same-origin"
    return (request.origin or "").partition("://")[2] == request.host


def _signer() -> URLSafeSerializer:
    return URLSafeSerializer(current_app.config["SECRET_KEY"], salt="desk held form")

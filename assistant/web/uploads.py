"""A request that carries a file."""

from typing import Any

from flask import g, request
from werkzeug.exceptions import RequestEntityTooLarge, TooManyRequests

from assistant.files.limits import LARGEST_FILE
from assistant.i18n import N_
from assistant.services.file_reading import too_large
from assistant.services.refusals import invalid

MULTIPART = "multipart/form-data"
_ROOM_FOR_THE_FORM = 64 * 1024
_MOST_PARTS = 20


class TooManyUploads(TooManyRequests):
    """From one address."""


def is_upload() -> bool:
    return request.method == "POST" and request.mimetype == MULTIPART


def upload_parts() -> dict[str, Any]:
    """Its text fields and its file, which waits on disk."""
    request.max_content_length = LARGEST_FILE + _ROOM_FOR_THE_FORM
    request.max_form_parts = _MOST_PARTS
    try:
        parts = {name: text for name, text in request.form.items() if text} if is_upload() else {}
    except RequestEntityTooLarge:
        raise too_large() from None
    g.upload_language = parts.get("language")
    if len(request.files.getlist("file")) > 1:
        raise invalid({"file": [N_("Send one file at a time.")]})
    return parts | request.files.to_dict()


def upload_language() -> str | None:
    """Known only once the body has been taken in: an error must never be the one to load it."""
    language: str | None = g.get("upload_language")
    return language

"""What a request carries: its JSON and its token."""

import json
from http import HTTPStatus
from typing import Any

import orjson
from flask import request
from werkzeug.exceptions import RequestEntityTooLarge

from assistant.i18n import Phrase
from assistant.services import Refusal
from assistant.services.consultations import Key

LARGEST_BODY = 256 * 1024
DEEPEST_NESTING = 16
_LONGEST_EXACT_INTEGER = 18


def json_body() -> dict[str, Any]:
    """The body's object, whatever its content type says. No body is an empty object."""
    raw = request.get_data()
    # Werkzeug cuts a chunked body at the limit without saying so.
    if len(raw) >= LARGEST_BODY and request.content_length is None:
        raise RequestEntityTooLarge
    if not raw:
        return {}
    try:
        body = orjson.loads(raw)
    except orjson.JSONDecodeError:
        body = _parse_leniently(raw)
    if raw.count(b"{") + raw.count(b"[") > DEEPEST_NESTING and _is_too_deep(body):
        raise _too_deep()
    if not isinstance(body, dict):
        raise _not_an_object()
    return body


def bearer_key(consultation_id: str) -> Key:
    scheme, __, token = request.environ.get("HTTP_AUTHORIZATION", "").partition(" ")
    if scheme.lower() != "bearer" or not token.strip():
        phrase = Phrase("Send this enquiry's token in the header Authorization: Bearer TOKEN.")
        raise Refusal(HTTPStatus.UNAUTHORIZED, "unauthorized", phrase)
    return Key(consultation_id, token.strip())


def _parse_leniently(raw: bytes) -> Any:
    """Lets NaN, endless numbers and broken Unicode through, to be refused by field."""
    try:
        return json.loads(raw.decode("utf-8-sig", "surrogateescape"), parse_int=_whole_number)
    except RecursionError:
        raise _too_deep() from None
    except ValueError:
        raise _not_an_object() from None


def _whole_number(digits: str) -> float:
    return int(digits) if len(digits) <= _LONGEST_EXACT_INTEGER else float(digits)


def _is_too_deep(body: Any) -> bool:
    level = [body]
    for __ in range(DEEPEST_NESTING):
        level = [
            child
            for node in level
            if isinstance(node, dict | list)
            for child in (node.values() if isinstance(node, dict) else node)
            if isinstance(child, dict | list)
        ]
        if not level:
            return False
    return True


def _too_deep() -> Refusal:
    phrase = Phrase(
        "The JSON is nested too deeply: the limit is {limit} levels.", limit=DEEPEST_NESTING
    )
    return Refusal(HTTPStatus.BAD_REQUEST, "too_deep", phrase)


def _not_an_object() -> Refusal:
    phrase = Phrase("The body of the request must be a JSON object.")
    return Refusal(HTTPStatus.BAD_REQUEST, "malformed_json", phrase)

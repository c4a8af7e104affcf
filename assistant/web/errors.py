"""Every failure as a reply in the caller's language: JSON under /api, a page under /desk."""

import logging
from contextlib import suppress
from http import HTTPStatus
from itertools import islice
from typing import TypedDict

from flask import Flask, Response, request
from werkzeug.exceptions import HTTPException, MethodNotAllowed, TooManyRequests

from assistant.i18n import LANGUAGES, Phrase, translator
from assistant.logs import log_fault
from assistant.services import Refusal
from assistant.services.consultations import Key
from assistant.store import StoreUnavailable
from assistant.web.api.bodies import LARGEST_BODY, bearer_key, json_body
from assistant.web.context import API_PREFIX, browser_language, query_language, services
from assistant.web.desk.pages import error_page
from assistant.web.desk.visit import is_desk_request
from assistant.web.replies import json_reply
from assistant.web.uploads import TooManyUploads, is_upload, upload_language

logger = logging.getLogger(__name__)

_MOST_ERRORS = 200
_LONGEST_FIELD_NAME = 100
_BAD_REQUEST = ("bad_request", Phrase("The request could not be understood."))
_BY_STATUS = {
    404: ("not_found", Phrase("There is nothing at this address.")),
    405: ("method_not_allowed", Phrase("This address does not take that method.")),
    429: ("rate_limited", Phrase("Too many requests. Please wait a moment and try again.")),
}


class ErrorReport(TypedDict):
    code: str
    message: str
    errors: dict[str, list[str]]


def register_error_handlers(app: Flask) -> None:
    app.register_error_handler(Refusal, _reply)
    app.register_error_handler(HTTPException, _http_error)
    app.register_error_handler(StoreUnavailable, _outage)
    app.register_error_handler(Exception, _fault)


def describe(refusal: Refusal, language: str) -> ErrorReport:
    _ = translator(language)
    # An unknown field's name is the caller's own text, which may not even be valid Unicode.
    errors = {
        name[:_LONGEST_FIELD_NAME].encode(errors="replace").decode(): [*map(_.say, messages)]
        for name, messages in islice(refusal.errors.items(), _MOST_ERRORS)
    }
    return {"code": refusal.code, "message": _.say(refusal.phrase), "errors": errors}


def unavailable() -> Refusal:
    phrase = Phrase(
        "The service is unavailable for a moment. What you had already sent is safe. "
        "Please try again shortly."
    )
    return Refusal(HTTPStatus.SERVICE_UNAVAILABLE, "unavailable", phrase)


def log_outage(error: StoreUnavailable) -> None:
    logger.warning("The database is unavailable: %s", error)


def _reply(refusal: Refusal) -> Response:
    if is_desk_request():
        return error_page(refusal)
    if not request.path.startswith(API_PREFIX):
        message = translator(browser_language()).say(refusal.phrase)
        return Response(message, refusal.status.value, mimetype="text/plain")
    response = json_reply(describe(refusal, _caller_language()), refusal.status.value)
    if refusal.status is HTTPStatus.UNAUTHORIZED:
        response.headers["WWW-Authenticate"] = "Bearer"
    if refusal.code == "busy":
        response.headers["Retry-After"] = "5"
    return response


def _http_error(error: HTTPException) -> Response:
    status = HTTPStatus(error.code or 400)
    code, phrase = _BY_STATUS.get(status, _BAD_REQUEST)
    if status is HTTPStatus.REQUEST_ENTITY_TOO_LARGE:
        limit = (request.max_content_length or LARGEST_BODY) // 1024
        code = "too_large"
        phrase = Phrase("The request is too large: the limit is {limit} kB.", limit=limit)
    if isinstance(error, TooManyUploads):
        phrase = Phrase("Too many files have come from your network. Please try again later.")
    response = _reply(Refusal(status, code, phrase))
    if isinstance(error, MethodNotAllowed):
        response.allow.update(error.valid_methods or ())
    if isinstance(error, TooManyRequests) and error.retry_after:
        response.headers["Retry-After"] = str(error.retry_after)
    return response


def _outage(error: StoreUnavailable) -> Response:
    log_outage(error)
    response = _reply(unavailable())
    response.headers["Retry-After"] = "5"
    return response


def _fault(error: Exception) -> Response:
    log_fault(logger, f"{request.endpoint} failed", error)
    phrase = Phrase("Something went wrong on our side. Please try again.")
    return _reply(Refusal(HTTPStatus.INTERNAL_SERVER_ERROR, "internal_error", phrase))


def _caller_language() -> str:
    """The request's own `language`, then the consultation's, then the browser's."""
    with suppress(Refusal, HTTPException):
        stated = upload_language() if is_upload() else json_body().get("language")
        if stated in LANGUAGES:
            return str(stated)
    if stated := query_language():
        return stated
    if request.view_args and "id" in request.view_args:
        with suppress(Refusal):
            return _language_of(bearer_key(request.view_args["id"]))
    return browser_language()


def _language_of(key: Key) -> str:
    try:
        return services().consultations.language_of(key)
    except StoreUnavailable:
        states_one = any(tag != "*" for tag in request.accept_languages.values())
        return browser_language() if states_one else key.first_language

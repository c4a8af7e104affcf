"""For a load balancer or a monitor."""

from flask import Blueprint, Response

from assistant.store import StoreUnavailable
from assistant.web.context import browser_language, services
from assistant.web.errors import describe, log_outage, unavailable
from assistant.web.replies import json_reply

blueprint = Blueprint("health", __name__)


@blueprint.get("/healthz")
def health() -> Response:
    try:
        services().database.check()
    except StoreUnavailable as error:
        log_outage(error)
        explanation = describe(unavailable(), browser_language())
        return json_reply({"status": "unavailable", "database": "unavailable", **explanation}, 503)
    return json_reply({"status": "ok", "database": "ok"})

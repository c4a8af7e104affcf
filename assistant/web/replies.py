"""JSON and PDF responses."""

from typing import Any

import orjson
from flask import Response

from assistant.services.printouts import Printout
from assistant.web.context import services


def json_reply(data: Any, status: int = 200) -> Response:
    return Response(orjson.dumps(data), status, content_type="application/json")


def pdf_reply(printout: Printout) -> Response:
    pdf = printout.pdf(services().content, services().seller)
    response = Response(pdf, content_type="application/pdf")
    response.headers.set("Content-Disposition", "attachment", filename=printout.name)
    return response

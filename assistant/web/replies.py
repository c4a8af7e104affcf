"""JSON and PDF responses."""

from typing import Any

import orjson
from flask import Response

from assistant.documents import Document, render
from assistant.services.paperwork import file_name
from assistant.web.context import services


def json_reply(data: Any, status: int = 200) -> Response:
    return Response(orjson.dumps(data), status, content_type="application/json")


def pdf_reply(document: Document) -> Response:
    response = Response(
        render(services().content, document, services().seller), content_type="application/pdf"
    )
    response.headers.set("Content-Disposition", "attachment", filename=file_name(document))
    return response

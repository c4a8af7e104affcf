"""JSON, PDF and file responses."""

import tempfile
from collections.abc import Iterable
from contextlib import ExitStack
from typing import Any
from urllib.parse import quote

import orjson
from flask import Response, request
from werkzeug.wsgi import wrap_file

from assistant.services.file_keeping import no_such_attachment
from assistant.services.printouts import Printout
from assistant.store.attachments import Attachment
from assistant.text import fold
from assistant.web.context import services


def json_reply(data: Any, status: int = 200) -> Response:
    return Response(orjson.dumps(data), status, content_type="application/json")


def pdf_reply(printout: Printout) -> Response:
    pdf = printout.pdf(services().content, services().seller)
    response = Response(pdf, content_type="application/pdf")
    response.headers.set("Content-Disposition", "attachment", filename=printout.name)
    return response


def from_disk(pieces: Iterable[bytes], content_type: str) -> Response:
    """Given a file, the server needs neither a thread nor memory for a slow download."""
    with ExitStack() as on_failure:
        file = on_failure.enter_context(tempfile.TemporaryFile())
        file.writelines(pieces)
        length = {"Content-Length": str(file.tell())}
        file.seek(0)
        on_failure.pop_all()
    body = wrap_file(request.environ, file)
    return Response(body, headers=length, content_type=content_type, direct_passthrough=True)


def file_reply(attachment: Attachment, *, preview: bool = False, inline: bool = False) -> Response:
    """Only a picture, which was written anew or found bare, is ever shown in place."""
    if preview and not attachment.has_preview:
        raise no_such_attachment()
    pieces = services().keeping.content(attachment, "preview" if preview else "file")
    response = from_disk(pieces, "image/jpeg" if preview else attachment.type)
    how = "inline" if preview or (inline and attachment.is_picture) else "attachment"
    names = {"filename": attachment.name}
    if not attachment.name.isascii():
        plain = fold(attachment.name).encode("ascii", "ignore").decode()
        names = {"filename": plain, "filename*": f"UTF-8''{quote(attachment.name)}"}
    response.headers.set("Content-Disposition", how, **names)
    response.headers["Content-Security-Policy"] = (
        "sandbox; default-src 'none'; frame-ancestors 'none'"
    )
    return response

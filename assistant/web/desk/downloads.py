"""An enquiry's forms, and its data."""

from collections.abc import Iterable

import orjson
from flask import Blueprint, Response, abort, request

from assistant.documents import Document, render
from assistant.services.desk import enquiries
from assistant.services.desk.archives import zip_stream
from assistant.services.desk.enquiries import Enquiry
from assistant.services.paperwork import Wanted, file_name
from assistant.web.context import services
from assistant.web.desk.visit import first_language

blueprint = Blueprint("downloads", __name__, url_prefix="/enquiries/<enquiry_id>")


@blueprint.get("/document")
def document(enquiry_id: str) -> Response:
    enquiry = enquiries.open_enquiry(services(), enquiry_id)
    wanted = _wanted(request.args.get("form", "datasheet"), request.args.get("side"))
    chosen = _document(enquiry, wanted)
    pdf = render(services().content, chosen, services().seller)
    return attachment([pdf], "application/pdf", _name(chosen, wanted))


@blueprint.get("/documents.zip")
def archive(enquiry_id: str) -> Response:
    own = services()
    enquiry = enquiries.open_enquiry(own, enquiry_id)
    sides = ("current", "earlier") if enquiry.conversation.earlier_sides else ("current",)
    wanted = [_wanted(form, side) for side in sides for form in own.paperwork.forms]
    documents = [(_document(enquiry, each), each) for each in wanted]
    files = ((_name(d, each), render(own.content, d, own.seller)) for d, each in documents)
    return attachment(zip_stream(files), "application/zip", f"{enquiry.record.reference}.zip")


@blueprint.get("/export.json")
def export(enquiry_id: str) -> Response:
    enquiry = enquiries.open_enquiry(services(), enquiry_id)
    data = orjson.dumps(enquiries.export(enquiry), option=orjson.OPT_INDENT_2)
    return attachment([data], "application/json", f"{enquiry.record.reference}.json")


def attachment(chunks: Iterable[bytes], content_type: str, name: str) -> Response:
    response = Response(chunks, content_type=content_type)
    response.headers.set("Content-Disposition", "attachment", filename=name)
    return response


def _wanted(form: str, side: str | None) -> Wanted:
    return Wanted(
        form,
        first_language(request.args.get("language")),
        paper="letter" if request.args.get("paper") == "letter" else "a4",
        editable=bool(request.args.get("editable")),
        side="earlier" if side == "earlier" else "current",
    )


def _document(enquiry: Enquiry, wanted: Wanted) -> Document:
    paperwork = services().paperwork
    if request.args.get("submitted"):
        return paperwork.as_submitted(wanted, enquiry.record, enquiry.snapshot or abort(404))
    return paperwork.as_it_stands(wanted, enquiry.record)


def _name(document: Document, wanted: Wanted) -> str:
    return file_name(document).replace(".pdf", "-2.pdf" if wanted.side == "earlier" else ".pdf")

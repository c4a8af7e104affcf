"""An enquiry's forms, and its data."""

from collections.abc import Iterable

import orjson
from flask import Blueprint, Response, abort, request

from assistant.services.desk import enquiries
from assistant.services.desk.archives import zip_stream
from assistant.services.desk.enquiries import Enquiry
from assistant.services.paperwork import Wanted
from assistant.services.photos import with_photos
from assistant.services.printouts import Printout, whole
from assistant.web.context import services
from assistant.web.desk.visit import first_language

blueprint = Blueprint("downloads", __name__, url_prefix="/enquiries/<enquiry_id>")


@blueprint.get("/document")
def document(enquiry_id: str) -> Response:
    enquiry = enquiries.open_enquiry(services(), enquiry_id)
    printout = _printout(enquiry, request.args.get("form", "datasheet"))
    pdf = printout.pdf(services().content, services().seller)
    return attachment([pdf], "application/pdf", printout.name)


@blueprint.get("/documents.zip")
def archive(enquiry_id: str) -> Response:
    own = services()
    enquiry = enquiries.open_enquiry(own, enquiry_id)
    printouts = [_printout(enquiry, form) for form in own.paperwork.forms]
    files = ((each.name, each.pdf(own.content, own.seller)) for each in printouts)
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


def _printout(enquiry: Enquiry, form: str) -> Printout:
    wanted = Wanted(
        form,
        first_language(request.args.get("language")),
        paper="letter" if request.args.get("paper") == "letter" else "a4",
        editable=bool(request.args.get("editable")),
        item=request.args.get("item") or whole(enquiry.conversation),
    )
    printouts = services().printouts
    if request.args.get("submitted"):
        printout = printouts.as_submitted(wanted, enquiry.record, enquiry.snapshot or abort(404))
    else:
        printout = printouts.as_it_stands(wanted, enquiry.record)
    if request.args.get("photos"):
        return with_photos(printout, services().keeping, enquiry.record, for_staff=True)
    return printout

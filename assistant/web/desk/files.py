"""An enquiry's attachments."""

from flask import Blueprint, g, redirect, request, url_for
from werkzeug import Response

from assistant.i18n import Phrase
from assistant.services.desk import enquiries, files
from assistant.services.file_keeping import Upload
from assistant.services.refusals import invalid
from assistant.web.context import services
from assistant.web.desk import pages
from assistant.web.desk.access import author
from assistant.web.desk.visit import desk_translator, first_language
from assistant.web.replies import file_reply, from_disk

blueprint = Blueprint("files", __name__, url_prefix="/enquiries")


@blueprint.post("/files")
def start() -> Response:
    record, kept = files.attach(services(), None, _uploads()[0], first_language())
    return redirect(url_for("desk.editor.edit", enquiry_id=record.id, file=kept.id), 303)


@blueprint.post("/<enquiry_id>/files")
def add(enquiry_id: str) -> Response:
    _, record = desk_translator(), enquiries.open_enquiry(services(), enquiry_id).record
    for upload in _uploads():
        files.attach(services(), record, upload, record.language)
    return pages.done(_("Attached."), "desk.enquiry.page", enquiry_id=enquiry_id)


@blueprint.get("/<enquiry_id>/files/<attachment_id>")
def download(enquiry_id: str, attachment_id: str) -> Response:
    record = enquiries.open_enquiry(services(), enquiry_id).record
    found = services().keeping.find(record, attachment_id)
    return file_reply(found, preview="preview" in request.args, inline="view" in request.args)


@blueprint.post("/<enquiry_id>/files/<attachment_id>/remove")
def remove(enquiry_id: str, attachment_id: str) -> Response:
    _ = desk_translator()
    files.remove(services(), enquiry_id, author(), attachment_id, is_admin=g.is_admin)
    return pages.done(_("The file was removed."), "desk.enquiry.page", enquiry_id=enquiry_id)


@blueprint.get("/<enquiry_id>/export.zip")
def export(enquiry_id: str) -> Response:
    enquiry = enquiries.open_enquiry(services(), enquiry_id)
    name = f"{enquiry.record.reference}-data.zip"
    response = from_disk(files.export(services(), enquiry), "application/zip")
    response.headers.set("Content-Disposition", "attachment", filename=name)
    return response


def _uploads() -> list[Upload]:
    chosen = [file for file in request.files.getlist("file") if file.filename]
    if not chosen:
        raise invalid({"file": [Phrase("Choose a file first.")]})
    return [Upload(file.stream, file.filename or "", author=author()) for file in chosen]

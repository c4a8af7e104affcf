"""A consultation's files."""

from typing import Any

from flask import Response

from assistant.i18n import translator
from assistant.services.consultations import Key
from assistant.services.file_keeping import Upload
from assistant.services.standing import acknowledgement
from assistant.services.states import State
from assistant.web.api.operations import Routes
from assistant.web.context import services
from assistant.web.replies import file_reply, json_reply

routes = Routes("attachments", "/api/v1/consultations", "The files of a stored conversation.")


@routes.add("POST", "/<id>/attachments", upload="AttachmentRequest", reply=State)
def attach_file(key: Key, given: dict[str, Any]) -> Response:
    """Send a photo or a file, as a turn

    It is kept, and then read. Values from a picture wait in `question` to be confirmed. After
    submission it goes to staff unread. Sent again with the same `message_id`, it counts once.
    """
    file = given["file"]
    upload = Upload(file.stream, file.filename or "", given.get("message_id"))
    consultation = services().attaching.attach(key, upload, given.get("language"))
    state, record = services().states.of(consultation), consultation.record
    if consultation.snapshot:
        state["reply"] = acknowledgement(record, translator(record.language))
    return json_reply(state)


@routes.add("GET", "/<id>/attachments/<attachment>", query="AttachmentQuery", reply="*/*")
def download_file(key: Key, attachment: str, given: dict[str, Any]) -> Response:
    """Get a file

    With `preview`, a small JPEG of a photo, or of the scanned page that values were read from.
    """
    found = services().attaching.find(key, attachment)
    return file_reply(found, preview=given.get("preview", False))


@routes.add("DELETE", "/<id>/attachments/<attachment>", reply=State, refusals=(409,))
def remove_file(key: Key, attachment: str) -> Response:
    """Remove a file

    One that was submitted with the enquiry stays.
    """
    return json_reply(services().states.of(services().attaching.remove(key, attachment)))

"""The one-page form, which takes a new enquiry and corrects an existing one."""

from http import HTTPStatus
from typing import Any
from urllib.parse import parse_qsl

from flask import Blueprint, request
from werkzeug import Response

from assistant.i18n import Phrase
from assistant.interview import Conversation
from assistant.interview.changes import changed_fields
from assistant.services import Refusal
from assistant.services.desk import drafts, edits, enquiries, files, pasting
from assistant.services.desk.drafts import Draft
from assistant.services.desk.edits import Conflict
from assistant.services.refusals import invalid
from assistant.store.consultations import Record
from assistant.web.context import services
from assistant.web.desk import pages
from assistant.web.desk.access import author
from assistant.web.desk.pasted import Carried, carried, extras, signed, signer
from assistant.web.desk.visit import desk_translator, first_language
from assistant.web.replies import json_reply

blueprint = Blueprint("editor", __name__, url_prefix="/enquiries")


@blueprint.route("/new", methods=["GET", "POST"])
def new() -> Response:
    return _edit(None)


@blueprint.route("/<enquiry_id>/edit", methods=["GET", "POST"])
def edit(enquiry_id: str) -> Response:
    return _edit(enquiries.open_enquiry(services(), enquiry_id).record)


def _edit(record: Record | None) -> Response:
    if request.method != "POST":
        seen = _conversation(record).answers
        blank = drafts.read_draft(services(), seen, {}, _form_language())
        if record and "file" in request.args:
            return _from_file(record, blank)
        return _form(record, blank)
    draft, action = _posted_draft(), request.form.get("action", "save")
    if action == "preview":
        return _preview(record, draft)
    try:
        text = pasting.usable_paste(request.form.get("pasted", ""))
        # Pasting and saving at once can only mean that it is to be read.
        if action == "paste" or (text and not draft.changes and not record and not carried()):
            return _paste(record, draft, text)
        return _save(record, draft, text) if action == "save" else _form(record, draft)
    except Refusal as refusal:
        return _form(record, draft, refusal.status, refusal=refusal)
    except Conflict as conflict:
        return _conflict(conflict.record, draft)


def _paste(record: Record | None, draft: Draft, text: str) -> Response:
    known = services().content.vocabulary.active(draft.answers)
    message = Carried(text, _written_in(record), known)
    read = pasting.filled(services(), draft, message.read(), _form_language())
    return _form(record, read, message=message, just_read=True)


def _from_file(record: Record, draft: Draft) -> Response:
    file = services().keeping.find(record, request.args["file"])
    try:
        found = files.read(services(), record, file).to_json()
    except Refusal as refusal:
        return _form(record, draft, refusal.status, refusal=refusal)
    about = {"id": file.id, "name": file.name, "is_picture": file.has_preview, "found": found}
    message = Carried(
        "", record.language, services().content.vocabulary.active(draft.answers), about
    )
    read = pasting.filled(services(), draft, message.read(), _form_language())
    return _form(record, read, message=message, just_read=True)


def _save(record: Record | None, draft: Draft, text: str) -> Response:
    _, more = desk_translator(), extras(text, carried(), draft)
    if draft.errors:
        raise invalid({name: [phrase] for name, phrase in draft.errors.items()})
    if more.doubts and not request.form.get("despite_doubts"):
        return _form(record, draft, HTTPStatus.UNPROCESSABLE_ENTITY, open_doubts=more.doubts)
    item = request.args.get("item")
    if (record is None or item == edits.NEW_ITEM) and not (draft.changes or text):
        phrase = Phrase("Fill in at least one answer first.")
        raise Refusal(HTTPStatus.UNPROCESSABLE_ENTITY, "empty", phrase)
    if record:
        saved = edits.correct(services(), record.id, author(), item, draft, more)
        place = {"enquiry_id": record.id, "item": item and saved}
        return pages.done(_("Saved."), "desk.enquiry.page", **place)
    created = enquiries.create(services(), author(), draft, _written_in(None), more)
    return pages.done(_("The enquiry was created."), "desk.enquiry.page", enquiry_id=created)


def _conflict(record: Record, draft: Draft) -> Response:
    present = _conversation(record).answers
    theirs = {n: (draft.seen.get(n), present.get(n)) for n in changed_fields(draft.seen, present)}
    merged = drafts.rebased(services(), draft, present, _form_language())
    return _form(record, merged, HTTPStatus.CONFLICT, theirs=theirs)


def _preview(record: Record | None, draft: Draft) -> Response:
    _ = desk_translator()
    return json_reply(
        {
            "html": pages.render("preview.html", **_outcome(record, draft)),
            "shown": sorted(drafts.shown_fields(services().content.vocabulary, draft)),
            "errors": {name: _.say(phrase) for name, phrase in draft.errors.items()},
        }
    )


def _form(record: Record | None, draft: Draft, status: int = 200, **values: Any) -> Response:
    message = values.pop("message", None) or carried()
    return pages.page(
        "editor.html",
        status,
        **_outcome(record, draft),
        **dict.fromkeys(("refusal", "theirs", "just_read", "open_doubts")) | values,
        message=message,
        pasted=message and message.read(),
        record=record,
        estimates=_conversation(record).item.estimates,
        shown=drafts.shown_fields(services().content.vocabulary, draft),
        seen=signer().dumps(draft.seen),
        form_language=_form_language(),
        customer_language=_written_in(record),
    )


def _outcome(record: Record | None, draft: Draft) -> dict[str, Any]:
    """What saving the draft would give."""
    after = drafts.applied(services(), _conversation(record), draft)
    choice = record.choices.get(after.current) if record else None
    return {
        "draft": draft,
        "item": services().outcomes.present(after, after.item, first_language(), choice),
        "usual": drafts.usual_values(services().content, after),
        "cautions": drafts.cautions(services().content.vocabulary, draft, after),
    }


def _posted_draft() -> Draft:
    seen = signed("seen") if "seen" in request.form else {}
    boxes = request.form.to_dict()
    for name, option in request.form.items():
        # Without the script, a doubt's option arrives beside the boxes that it fills.
        if name.startswith("doubt-"):
            boxes.update(parse_qsl(option, keep_blank_values=True))
    confirmed = request.form.getlist("confirmed")
    return drafts.read_draft(services(), seen, boxes, _form_language(), confirmed)


def _conversation(record: Record | None) -> Conversation:
    if record is None:
        return Conversation(first_language())
    return edits.about_item(record, request.args.get("item"))


def _form_language() -> str:
    """The one that its numbers were printed in, even if another tab has switched since."""
    return first_language(request.form.get("form_language"))


def _written_in(record: Record | None) -> str:
    return record.language if record else first_language(request.form.get("customer_language"))

"""An enquiry's quotation: the form that drafts and sends it, and the PDFs that were sent."""

from collections.abc import Mapping
from http import HTTPStatus

from flask import Blueprint, request
from werkzeug import Response

from assistant.commerce.quotation import Line, Party, Quotation
from assistant.i18n import Phrase, translator
from assistant.services import Refusal
from assistant.services.desk import enquiries, quoting
from assistant.services.desk.edits import Conflict
from assistant.services.desk.enquiries import Enquiry
from assistant.services.desk.quotation_boxes import MOST_LINES, as_boxes, read_boxes
from assistant.services.desk.quotation_drafts import USUAL_TERMS, Filler
from assistant.services.desk.replies import Reply
from assistant.services.refusals import invalid, no_such_quotation
from assistant.store import quotations
from assistant.web.context import services
from assistant.web.desk import pages, wording
from assistant.web.desk.access import author
from assistant.web.desk.downloads import attachment
from assistant.web.desk.visit import chat_site, desk_translator, first_language
from assistant.web.replies import json_reply

blueprint = Blueprint("quotation", __name__, url_prefix="/enquiries/<enquiry_id>/quotation")
_PDF = "application/pdf"


@blueprint.route("", methods=["GET", "POST"])
def form(enquiry_id: str) -> Response:
    enquiry = enquiries.open_enquiry(services(), enquiry_id)
    if request.form.get("action") == "totals":
        blank = Quotation(services().settings.currency, Party(), Party(), [])
        return _totals(read_boxes(request.form, blank, translator(_language())).quotation)
    filler = Filler(services(), enquiry.record, _language())
    stored = enquiry.quotations[0].content.in_language(_language()) if enquiry.quotations else None
    if request.method != "POST":
        return _page(enquiry, filler, filler.completed(stored or filler.new()))
    typed, errors = read_boxes(request.form, stored or filler.new(), translator(_language()))
    draft = filler.completed(typed)
    try:
        if request.form.get("action") == "discard":
            quoting.discard(services(), enquiry, author(), request.form.get("seen", ""))
            return _back(enquiry, Phrase("The draft was discarded."))
        if errors:
            raise invalid(errors)
        return _act(enquiry, filler, draft)
    except Refusal as refusal:
        return _page(enquiry, filler, draft, refusal)
    except Conflict:
        phrase = Phrase(
            "Somebody else changed this quotation or its items meanwhile, so nothing was saved "
            "or sent. What you typed is below: saving it now replaces their draft."
        )
        present = enquiries.open_enquiry(services(), enquiry_id)
        return _page(present, filler, draft, Refusal(HTTPStatus.CONFLICT, "conflict", phrase))


@blueprint.get("/<int(max=100000):revision>.pdf")
def sent(enquiry_id: str, revision: int) -> Response:
    record = enquiries.open_enquiry(services(), enquiry_id).record
    language = first_language(request.args.get("language"), record.language)
    with services().database.reading() as connection:
        found = quotations.file(connection, record.number, language, revision)
    if found is None:
        raise no_such_quotation()
    name, data = found
    return attachment([data], _PDF, name)


def _act(enquiry: Enquiry, filler: Filler, draft: Quotation) -> Response:
    action, seen = request.form.get("action", ""), request.form.get("seen", "")
    if action == "preview":
        _, record = desk_translator(), enquiry.record
        pdf = quoting.preview(services(), enquiry, draft, record.language)
        return attachment([pdf], _PDF, _("draft-{reference}", reference=record.reference) + ".pdf")
    if action == "send":
        note = Reply(request.form.get("message", ""), chat_site())
        number, by_mail = quoting.send(services(), enquiry, author(), seen, draft, note)
        if by_mail:
            phrase = Phrase("Quotation {number} is in the chat, and goes by email.", number=number)
        else:
            phrase = Phrase("Quotation {number} is in the chat. No email goes out.", number=number)
        return _back(enquiry, phrase)
    if action == "save":
        quoting.save(services(), enquiry, author(), seen, draft)
        return _back(enquiry, Phrase("The draft was saved. The customer does not see it."))
    lines = [line for place, line in enumerate(draft.lines) if action != f"remove-{place}"]
    draft = draft._replace(lines=[*lines, Line("")] if action == "add" else lines)
    draft = filler.refilled(draft) if action == "refill" else draft
    return _page(enquiry, filler, draft._replace(lines=draft.lines[:MOST_LINES]))


def _totals(draft: Quotation) -> Response:
    totals = {f"total-{place}": line.total for place, line in enumerate(draft.lines)}
    return json_reply({n: wording.money(v) for n, v in (totals | {"total": draft.total}).items()})


def _page(
    enquiry: Enquiry, filler: Filler, draft: Quotation, refusal: Refusal | None = None
) -> Response:
    _ = translator(_language())
    boxes: Mapping[str, str] = request.form if refusal else as_boxes(draft, _)
    is_stale = refusal is not None and refusal.code == "conflict"
    basis = quoting.basis(enquiry.quotations)
    return pages.page(
        "quotation.html",
        refusal.status if refusal else HTTPStatus.OK,
        enquiry=enquiry,
        draft=draft,
        boxes=boxes,
        refusal=refusal,
        errors=refusal.errors if refusal else {},
        seen=basis if is_stale else request.form.get("seen", basis),
        form_language=_.language,
        last_sent=quoting.last_sent(enquiry.quotations),
        outdated=filler.outdated(draft),
        left_out=filler.left_out(draft),
        usual={name: [*map(_, texts)] for name, texts in USUAL_TERMS.items()},
        by_mail=services().mailing.reaches_customer(enquiry.record),
    )


def _language() -> str:
    """The one that its numbers were printed in, even if another tab has switched since."""
    return first_language(request.form.get("form_language"))


def _back(enquiry: Enquiry, message: Phrase) -> Response:
    said = desk_translator().say(message)
    return pages.done(said, "desk.enquiry.page", enquiry_id=enquiry.record.id)

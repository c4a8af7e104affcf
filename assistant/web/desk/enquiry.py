"""One enquiry, and what staff do with it."""

import secrets
from collections.abc import Callable
from functools import wraps
from http import HTTPStatus

from flask import Blueprint, abort, request, session
from werkzeug import Response

from assistant.i18n import Phrase
from assistant.services import Refusal
from assistant.services.desk import choosing, edits, enquiries, outreach, replies
from assistant.services.desk import handling as queue
from assistant.services.desk.drafts import doubts_about
from assistant.services.desk.edits import Conflict
from assistant.services.outcomes import Outcome
from assistant.store.consultations import Choice
from assistant.web.context import services
from assistant.web.desk import pages
from assistant.web.desk.access import accounts, author
from assistant.web.desk.visit import chat_site, desk_translator, first_language

blueprint = Blueprint("enquiry", __name__, url_prefix="/enquiries/<enquiry_id>")
Action = Callable[[str], Response]


@blueprint.get("")
def page(enquiry_id: str) -> Response:
    return _show(enquiry_id)


@blueprint.get("/submitted")
def submitted(enquiry_id: str) -> Response:
    enquiry = enquiries.open_enquiry(services(), enquiry_id)
    items = services().outcomes.all_submitted(enquiry.snapshot or abort(404), first_language())
    return pages.page("submitted.html", enquiry=enquiry, items=items, item=_in_view(items))


def _action(function: Action) -> Action:
    """A POST from the enquiry's page, which comes back with what was typed if it is refused."""

    @wraps(function)
    def act(enquiry_id: str) -> Response:
        try:
            return function(enquiry_id)
        except Conflict:
            phrase = Phrase(
                "Somebody else changed this meanwhile, so your change was not saved. "
                "Check the enquiry as it is now, and save again if you still want it."
            )
            return _show(enquiry_id, Refusal(HTTPStatus.CONFLICT, "conflict", phrase))
        except Refusal as refusal:
            return _show(enquiry_id, refusal)

    return blueprint.post(f"/{function.__name__}")(act)


@_action
def handling(enquiry_id: str) -> Response:
    seen = queue.Handling(_posted("seen_stage"), _posted("seen_owner") or None)
    wanted = queue.Handling(_posted("stage"), _posted("owner") or None)
    queue.handle(services(), enquiry_id, author(), seen, wanted, _posted("note"))
    return _back(enquiry_id, Phrase("Saved."))


@_action
def take(enquiry_id: str) -> Response:
    queue.take(services(), enquiry_id, author())
    return _back(enquiry_id, Phrase("It is yours now."))


@_action
def close(enquiry_id: str) -> Response:
    queue.close(services(), enquiry_id, author(), _posted("outcome"), _posted("why"))
    return _back(enquiry_id, Phrase("The enquiry is closed."))


@_action
def reply(enquiry_id: str) -> Response:
    said = replies.Reply(_posted("reply"), chat_site())
    if replies.reply(services(), enquiry_id, author(), said, _posted("once")):
        return _back(enquiry_id, Phrase("Your reply is in the chat, and goes by email too."))
    return _back(enquiry_id, Phrase("Your reply is in the chat. No email goes out."))


@_action
def choice(enquiry_id: str) -> Response:
    line, _colon, size = _posted("choice").partition(":")
    wanted = None if _posted("withdraw") else Choice(line=line, size=size, reason=_posted("reason"))
    choosing.choose(services(), enquiry_id, author(), _posted("item"), _posted("seen"), wanted)
    return _back(enquiry_id, Phrase("Saved."))


@_action
def remove_item(enquiry_id: str) -> Response:
    edits.remove_item(services(), enquiry_id, author(), _posted("item") or abort(400))
    return _back(enquiry_id, Phrase("The item was removed."))


@_action
def copy(enquiry_id: str) -> Response:
    form, language, note = map(_posted, ("form", "language", "message"))
    outreach.send_copy(services(), enquiry_id, author(), form, language, note)
    return _back(enquiry_id, Phrase("The email is queued, and goes out in a moment."))


@_action
def retry(enquiry_id: str) -> Response:
    outreach.retry_mail(services(), enquiry_id, author(), _posted("mail"))
    return _back(enquiry_id, Phrase("The email is queued, and goes out in a moment."))


@_action
def link(enquiry_id: str) -> Response:
    by_mail = bool(_posted("mail"))
    made = outreach.make_link(services(), enquiry_id, author(), chat_site(), mail=by_mail)
    session[f"link {made.enquiry_id}"] = made.address
    if made.enquiry_id == enquiry_id:
        return _back(enquiry_id, Phrase("The link is ready."))
    return _back(made.enquiry_id, Phrase("This is a copy, for the customer to finish."))


@_action
def duplicate(enquiry_id: str) -> Response:
    copy_id = enquiries.duplicate(services(), enquiry_id, author())
    return _back(copy_id, Phrase("This is the copy. The original has not changed."))


@blueprint.route("/erase", methods=["GET", "POST"])
def erase(enquiry_id: str) -> Response:
    _ = desk_translator()
    enquiry = enquiries.open_enquiry(services(), enquiry_id)
    reference = enquiry.record.reference
    if request.method != "POST":
        return pages.page("erase.html", enquiry=enquiry, problem=None)
    if _posted("reference").strip() != reference:
        problem = Phrase("That is not this enquiry's reference, so nothing was erased.")
        return pages.page("erase.html", 422, enquiry=enquiry, problem=problem)
    enquiries.erase(services(), enquiry_id, author())
    message = _("Enquiry {reference} was erased.", reference=reference)
    return pages.done(message, "desk.inbox.page")


def _posted(name: str) -> str:
    return request.form.get(name, "")


def _back(enquiry_id: str, message: Phrase) -> Response:
    place = {"enquiry_id": enquiry_id, "item": request.form.get("item")}
    return pages.done(desk_translator().say(message), ".page", **place)


def _in_view(items: list[Outcome]) -> Outcome:
    return next((each for each in items if each.id == request.values.get("item")), items[0])


def _show(enquiry_id: str, refusal: Refusal | None = None) -> Response:
    own = services()
    enquiry = enquiries.open_enquiry(own, enquiry_id)
    record, book = enquiry.record, own.pricing.book()
    items = own.outcomes.all_present(enquiry.conversation, first_language(), record.choices)
    item = _in_view(items)
    queue.mark_read(own, record)
    return pages.page(
        "enquiry.html",
        refusal.status if refusal else HTTPStatus.OK,
        enquiry=enquiry,
        items=items,
        item=item,
        chosen=record.choices.get(item.id),
        options=choosing.options(own, item, book),
        price=item.result and item.price_of(item.result, book),
        doubts=doubts_about(item.answers),
        refusal=refusal,
        errors=refusal.errors if refusal else {},
        typed=_typed(),
        owners={name: name for name in (*accounts().names(), record.owner) if name},
        choice_basis=choosing.choice_basis(record, item.id),
        link=session.pop(f"link {enquiry_id}", None),
        mail_is_on=own.mailing.enabled,
        by_mail=own.mailing.reaches_customer(record),
        once=secrets.token_hex(8),
    )


def _typed() -> dict[str, str]:
    """Without the menus that were left alone: they must show what a colleague has set."""
    form = request.form
    return {name: text for name, text in form.items() if text != form.get(f"seen_{name}")}

"""Saving, printing and sending an enquiry's quotation."""

import re
from collections.abc import Sequence
from datetime import timedelta

from assistant.commerce.quotation import Quotation
from assistant.documents import DEFAULT_FORM, Offer, render_quotation
from assistant.i18n import LANGUAGES, translator
from assistant.services.assembly import Services
from assistant.services.desk.edits import Change, Conflict, changing
from assistant.services.desk.enquiries import Enquiry
from assistant.services.desk.quotation_boxes import gaps
from assistant.services.desk.quotation_drafts import Filler
from assistant.services.desk.replies import Reply, tell_customer, usable_reply
from assistant.services.paperwork import Wanted
from assistant.services.refusals import invalid
from assistant.store import counters, quotations, search
from assistant.store.quotations import Revision


def basis(revisions: Sequence[Revision]) -> str:
    """Changes whenever anybody saves or sends the quotation."""
    return revisions[0].saved_at.isoformat() if revisions else ""


def last_sent(revisions: Sequence[Revision]) -> Revision | None:
    return next((each for each in revisions if each.sent_at), None)


def save(services: Services, enquiry: Enquiry, author: str, seen: str, draft: Quotation) -> None:
    with changing(services, enquiry.record.id, author) as change:
        _require_unchanged(change, seen)
        revision = Revision(_next(enquiry), None, author, change.moment, None, None, draft)
        quotations.put(change.connection, change.record.number, revision, {})
        change.touch()


def discard(services: Services, enquiry: Enquiry, author: str, seen: str) -> None:
    with changing(services, enquiry.record.id, author) as change:
        _require_unchanged(change, seen)
        quotations.discard_draft(change.connection, change.record.number)


def preview(services: Services, enquiry: Enquiry, draft: Quotation, language: str) -> bytes:
    return _pdf(services, enquiry, _offer(services, enquiry, draft, None), language)


def send(
    services: Services, enquiry: Enquiry, author: str, seen: str, draft: Quotation, note: Reply
) -> tuple[str, bool]:
    """Gives its number, and whether it also goes by mail."""
    if missing := gaps(draft):
        raise invalid(missing)
    record, text, revision = enquiry.record, usable_reply("message", note.text), _next(enquiry)
    if seen != basis(enquiry.quotations):
        raise Conflict(record)
    number = _number(services, enquiry)
    # Drawn before the enquiry is locked, since many datasheets take a while.
    offer = _offer(services, enquiry, draft, number)
    pdfs = {language: _pdf(services, enquiry, offer, language) for language in LANGUAGES}
    _ = translator(record.language)
    text = text or _("Here is our quotation {number}.", number=number)
    with changing(services, record.id, author) as change:
        _require_unchanged(change, seen)
        if (change.record.conversation, change.record.choices) != (
            record.conversation,
            record.choices,
        ):
            raise Conflict(change.record)
        moment = change.moment
        sent = Revision(revision, number, author, moment, moment, offer.valid_until, draft)
        quotations.put(change.connection, record.number, sent, pdfs)
        search.add_texts(change.connection, record.number, [number, *draft.customer])
        change.log("quoted", number)
        change.touch(quoted_at=change.record.quoted_at or moment)
        return number, tell_customer(services, change, Reply(text, note.site, revision))


def _require_unchanged(change: Change, seen: str) -> None:
    if basis(quotations.read(change.connection, change.record.number)) != seen:
        raise Conflict(change.record)


def _next(enquiry: Enquiry) -> int:
    sent = last_sent(enquiry.quotations)
    return sent.revision + 1 if sent else 0


def _number(services: Services, enquiry: Enquiry) -> str:
    if sent := last_sent(enquiry.quotations):
        return re.sub(r"(-R[0-9]+)?$", f"-R{sent.revision + 1}", sent.number or "", count=1)
    with services.database.writing() as connection:
        serial = counters.advance(connection, "quotations")
    return f"Q{services.consultations.now().year}-{serial:04d}"


def _offer(services: Services, enquiry: Enquiry, draft: Quotation, number: str | None) -> Offer:
    today, sent = services.consultations.now().date(), last_sent(enquiry.quotations)
    record, valid_until = enquiry.record, today + timedelta(days=draft.terms.valid_days)
    replaces = (sent and sent.number) or ""
    return Offer(draft, record.language, number, record.reference, today, valid_until, replaces)


def _pdf(services: Services, enquiry: Enquiry, offer: Offer, language: str) -> bytes:
    datasheets = {}
    if offer.quotation.with_datasheets:
        filler = Filler(services, enquiry.record, language)
        for number, line in enumerate(offer.quotation.in_language(language).lines, 1):
            # A datasheet of another size than the line's would mislead.
            if filler.follows_item(line):
                wanted = Wanted(DEFAULT_FORM, language, item=line.item)
                [document] = services.printouts.as_it_stands(wanted, enquiry.record).documents
                datasheets[number] = document._replace(open_points=())
    offer = offer._replace(language=language)
    return render_quotation(services.content, offer, datasheets, services.seller)

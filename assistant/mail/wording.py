"""What each kind of mail says, in plain text."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from assistant.answers.fields import ActiveAnswers
from assistant.content import Content
from assistant.documents import Document, Seller
from assistant.documents.document import shown_result
from assistant.i18n import Translator, translator
from assistant.mail.letters import Wording
from assistant.wording.answers import show_answer
from assistant.wording.report import cautions

_CONTACT = ("company", "contact_name", "email", "phone")
_DRIVE = (
    *("equipment_tag", "driver", "driven", "power", "torque", "coupling_position", "speed"),
    *("motor_speed", "gear_ratio", "driver_shaft", "driven_shaft", "shaft_gap", "installed_model"),
)


class Enquiry(NamedTuple):
    sides: Sequence[Document]
    """One for each coupling, the last one sized first."""
    wants_person: bool
    desk_link: str


def notification(content: Content, enquiry: Enquiry, *, attached: bool) -> Wording:
    main, *others = enquiry.sides
    _ = translator(main.language)
    title = _("New enquiry {reference}", reference=main.reference)
    customer = main.answers.get("company") or main.answers.get("contact_name")
    paragraphs = [
        title,
        _("Open it at the desk: {link}", link=enquiry.desk_link) if enquiry.desk_link else "",
        _("The customer asked to talk to a person.") if enquiry.wants_person else "",
        _rows(content, main, _CONTACT, _) or _("The customer left no contact details."),
        *_coupling(content, main, _),
    ]
    for side in others:
        paragraphs += [_("On the other side of the gearbox:"), *_coupling(content, side, _)]
    paragraphs += [
        _rows(content, main, ("comments",), _),
        _("The attachment has all the answers, as they were submitted.")
        if attached
        else _("The PDF could not be attached. The enquiry is at the desk."),
    ]
    return Wording(" · ".join(filter(None, (title, customer))), _joined(paragraphs))


def copy(
    reference: str, answers: ActiveAnswers, note: str, seller: Seller, _: Translator
) -> Wording:
    paragraphs = [
        _greeting(answers, _),
        _("Attached is a copy of your coupling enquiry {reference}.", reference=reference),
        note,
        _("Please check the details. If anything differs, just reply to this email."),
        _signature(seller),
    ]
    return Wording(_("Your coupling enquiry {reference}", reference=reference), _joined(paragraphs))


def invitation(
    reference: str, answers: ActiveAnswers, link: str, note: str, seller: Seller, _: Translator
) -> Wording:
    paragraphs = [
        _greeting(answers, _),
        _("We have started your coupling enquiry. Open this link to check it and finish it:"),
        link,
        note,
        _("Anyone with the link can see and change the enquiry, so share it with care."),
        _signature(seller),
    ]
    subject = _("Finish your coupling enquiry {reference}", reference=reference)
    return Wording(subject, _joined(paragraphs))


def _coupling(content: Content, side: Document, _: Translator) -> Iterator[str]:
    yield _rows(content, side, _DRIVE, _)
    result = shown_result(side, catalog="")
    if result is None:
        yield _("No coupling was recommended, so an engineer needs to look at this one.")
        return
    coupling = " · ".join(filter(None, (result["name"], result["designation"] or result["size"])))
    heading = _("Selection: {coupling} ({status})", coupling=coupling, status=result["status_text"])
    yield "\n".join([heading, result["reason"], *cautions(result)])


def _rows(content: Content, side: Document, fields: Sequence[str], _: Translator) -> str:
    rows = []
    for name in filter(side.answers.__contains__, fields):
        # Indented, a customer's further lines cannot pass for ours.
        text = "\n    ".join(show_answer(content, name, side.answers[name], _).splitlines())
        if name in side.estimates:
            text = _("{value} (estimate)", value=text)
        rows.append(f"{_(content.vocabulary[name].label)}: {text}")
    return "\n".join(rows)


def _greeting(answers: ActiveAnswers, _: Translator) -> str:
    name = answers.get("contact_name")
    return _("Hello, {name},", name=name) if name else _("Hello,")


def _signature(seller: Seller) -> str:
    return "\n".join(filter(None, (seller.name, seller.phone, seller.email, seller.website)))


def _joined(paragraphs: Sequence[str]) -> str:
    return "\n\n".join(filter(None, paragraphs)) + "\n"

"""What each kind of mail says, in plain text."""

from collections.abc import Sequence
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
    *("need", "spare_part", "quantity", "urgent"),
    *("equipment_tag", "driver", "driven", "power", "torque", "coupling_position", "speed"),
    *("motor_speed", "gear_ratio", "driver_shaft", "driven_shaft", "shaft_gap", "installed_model"),
)


class Enquiry(NamedTuple):
    items: Sequence[Document]
    wants_person: bool
    desk_link: str
    language: str
    """The customer's."""
    files: Sequence[str] = ()
    """The names of those that the customer attached."""


class Reply(NamedTuple):
    text: str
    link: str
    has_quotation: bool


def notification(content: Content, enquiry: Enquiry, *, attached: bool) -> Wording:
    main, several = enquiry.items[0], len(enquiry.items) > 1
    _ = translator(main.language)
    title = _("New enquiry {reference}", reference=main.reference)
    customer = main.answers.get("company") or main.answers.get("contact_name")
    paragraphs = [
        title,
        _("Open it at the desk: {link}", link=enquiry.desk_link) if enquiry.desk_link else "",
        _("The customer asked to talk to a person.") if enquiry.wants_person else "",
        _rows(content, main, _CONTACT, _) or _("The customer left no contact details."),
        _other_language(enquiry.language, _),
    ]
    for number, item in enumerate(enquiry.items, 1):
        heading = _("Item {number}", number=number) if several else ""
        request = "\n".join(filter(None, (heading, _rows(content, item, _DRIVE, _))))
        paragraphs += [request, _coupling(item, _), _rows(content, item, ("comments",), _)]
    paragraphs += [
        _open_points(main.open_points, _),
        _("Files at the desk: {names}", names="; ".join(enquiry.files)) if enquiry.files else "",
        _("The attachment has all the answers, as they were submitted.")
        if attached
        else _("The PDF could not be attached. The enquiry is at the desk."),
    ]
    urgent = _("Urgent") if any(item.answers.get("urgent") for item in enquiry.items) else ""
    return Wording(" · ".join(filter(None, (title, urgent, customer))), _joined(paragraphs))


def follow_up(reference: str, customer: str, text: str, link: str, _: Translator) -> Wording:
    title = _("The customer added to enquiry {reference}", reference=reference)
    paragraphs = [
        title,
        "\n".join(f"    {line}" for line in text.splitlines()),
        _("Open it at the desk: {link}", link=link) if link else "",
        _("There will be no further notice until somebody opens it at the desk."),
    ]
    return Wording(" · ".join(filter(None, (title, customer))), _joined(paragraphs))


def reply(
    reference: str, answers: ActiveAnswers, said: Reply, seller: Seller, _: Translator
) -> Wording:
    paragraphs = [
        _greeting(answers, _),
        said.text,
        _("The quotation is attached.") if said.has_quotation else "",
        _("To answer, or to see the whole conversation, open this link:") + f"\n{said.link}",
        _("Anyone with the link can see the enquiry and write in it, so share it with care."),
        _signature(seller),
    ]
    subject = _("Reply to your enquiry {reference}", reference=reference)
    if said.has_quotation:
        subject = _("Quotation for your enquiry {reference}", reference=reference)
    return Wording(subject, _joined(paragraphs))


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


def _other_language(language: str, _: Translator) -> str:
    if language == _.language:
        return ""
    name = _.locale.languages[translator(language).locale.language]
    return _("The customer writes in {language}.", language=name)


def _coupling(item: Document, _: Translator) -> str:
    result = shown_result(item, catalog="")
    if result is None and item.item and item.item["need"] == "spare":
        return _("To be quoted: {designation}", designation=" ".join(item.item["title"].split()))
    if result is None:
        return _("No coupling was recommended, so an engineer needs to look at this one.")
    coupling = " · ".join(filter(None, (result["name"], result["designation"] or result["size"])))
    heading = _("Selection: {coupling} ({status})", coupling=coupling, status=result["status_text"])
    return "\n".join(filter(None, [heading, result["reason"], *cautions(result)]))


def _open_points(points: Sequence[str], _: Translator) -> str:
    lines = ["- " + "\n    ".join(point.splitlines()) for point in points]
    return "\n".join([_("Open points, in the customer's words"), *lines]) if points else ""


def _rows(content: Content, item: Document, fields: Sequence[str], _: Translator) -> str:
    rows = []
    for name in filter(item.answers.__contains__, fields):
        # Indented, a customer's further lines cannot pass for ours.
        text = "\n    ".join(show_answer(content, name, item.answers[name], _).splitlines())
        if name in item.estimates:
            text = _("{value} (estimate)", value=text)
        rows.append(f"{_(content.vocabulary[name].text('label', item.answers.get))}: {text}")
    return "\n".join(rows)


def _greeting(answers: ActiveAnswers, _: Translator) -> str:
    name = answers.get("contact_name")
    return _("Hello, {name},", name=name) if name else _("Hello,")


def _signature(seller: Seller) -> str:
    return "\n".join(filter(None, (seller.name, seller.phone, seller.email, seller.website)))


def _joined(paragraphs: Sequence[str]) -> str:
    return "\n\n".join(filter(None, paragraphs)) + "\n"

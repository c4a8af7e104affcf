"""What a customer sees of the staff's work: where it stands, their choice, and the quotation."""

from typing import Literal, TypedDict

from assistant.commerce.money import show_money
from assistant.i18n import N_, Translator
from assistant.interview import Conversation
from assistant.services.outcomes import Outcomes
from assistant.store.consultations import Record, Stage
from assistant.store.quotations import Revision
from assistant.wording.report import is_provisional

_STAGES: dict[Stage, str] = {
    "new": N_("Waiting for our team"),
    "in_progress": N_("Our team is working on it"),
    "answered": N_("Our team has replied"),
    "quoted": N_("Your quotation is ready"),
    "closed": N_("Closed. Write here to reopen it"),
}


class StandingReport(TypedDict):
    stage: Literal["new", "in_progress", "answered", "quoted", "closed"]
    text: str


class ChosenReport(TypedDict):
    line: str
    name: str
    size: str
    designation: str
    caution: str
    """Empty if it passes every check."""


class QuotationReport(TypedDict):
    number: str
    total: str
    currency: str
    valid_until: str
    text: str
    """The total and the date, in words."""


def standing(record: Record, _: Translator) -> StandingReport | None:
    if record.status != "submitted":
        return None
    # Staff may set that stage for a quotation that they made elsewhere.
    stage = "answered" if record.stage == "quoted" and not record.quoted_at else record.stage
    return {"stage": stage, "text": _(_STAGES[stage])}


def chosen(outcomes: Outcomes, record: Record, item: str, _: Translator) -> ChosenReport | None:
    if not (choice := record.choices.get(item)):
        return None
    # It was chosen for the answers as staff have corrected them.
    conversation = Conversation.from_json(record.conversation)
    if not conversation.has_item(item):
        return None
    judged = outcomes.present(conversation, conversation[item], _.language, choice).choice
    if judged is None:
        return None
    result = judged.result
    caution = _("Provisional") if is_provisional(result) else ""
    return {
        "line": choice["line"],
        "name": result["name"],
        "size": choice["size"],
        "designation": result["designation"] or choice["size"],
        "caution": caution if result["status"] == "ok" else result["status_text"],
    }


def quotation(sent: Revision | None, _: Translator) -> QuotationReport | None:
    if not (sent and sent.number and sent.valid_until):
        return None
    content = sent.content
    total = show_money(content.total, content.currency, _.locale)
    return {
        "number": sent.number,
        "total": str(content.total),
        "currency": content.currency,
        "valid_until": sent.valid_until.isoformat(),
        "text": _("{total}, valid until {date}", total=total, date=_.date(sent.valid_until)),
    }


def acknowledgement(record: Record, _: Translator) -> str:
    """The reply to whatever is written after submission."""
    if record.replied_at:
        return _("I have passed this on to our team. Their replies appear here.")
    return _("I have passed this on to our team. There is no reply yet; it will appear here.")

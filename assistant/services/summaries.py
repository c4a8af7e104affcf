"""The inbox's columns, filled at submission and on the desk's edits, never by a chat turn."""

from typing import Any

from assistant import sizing
from assistant.answers.fields import ActiveAnswers
from assistant.content import Content
from assistant.i18n import translator
from assistant.interview import Conversation
from assistant.store.consultations import Record
from assistant.store.inbox import search_text
from assistant.wording.report import ResultReport, SelectionReport, fits, recommended_result

_SEARCHED_FIRST = ("company", "contact_name", "email", "phone", "equipment_tag", "installed_model")


def standing_result(
    content: Content, record: Record, answers: ActiveAnswers, selection: SelectionReport | None
) -> ResultReport | None:
    """The staff's choice, judged against these answers; without one, the recommended result."""
    if not (record.chosen_line and record.chosen_size):
        return recommended_result(selection)
    _ = translator(record.language)
    return sizing.assess_size(content, answers, _, record.chosen_line, record.chosen_size)


def inbox_summary(
    content: Content, reference: str, conversation: Conversation, result: ResultReport | None
) -> dict[str, Any]:
    """Columns for `consultations.save`. `result` is the staff's choice, or the recommended one."""
    answers = content.vocabulary.active(conversation.answers)
    names = [answers[name] for name in ("company", "contact_name") if name in answers]
    recommendation = (result["designation"] or result["size"] or "") if result else ""
    machine = content.machines.get(answers.get("driven", ""))
    texts = [
        reference,
        *(answers.get(name, "") for name in _SEARCHED_FIRST),
        "".join(filter(str.isdigit, answers.get("phone", ""))),
        recommendation,
        result["name"] if result else "",
        *(machine.names.values() if machine else ()),
        *(value for name, value in answers.items() if content.vocabulary[name].kind == "text"),
    ]
    _ = translator(conversation.language)
    others = [
        recommended_result(sizing.select(content, content.vocabulary.active(side), _))
        for side in conversation.earlier_sides
    ]
    return {
        "customer": " · ".join(names) or answers.get("email") or answers.get("phone", ""),
        "recommendation": recommendation,
        "needs_engineer": conversation.wants_person or not all(map(fits, [result, *others])),
        "search_text": search_text(texts),
    }

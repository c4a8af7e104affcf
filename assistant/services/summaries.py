"""The inbox's columns, filled at submission and on the desk's edits, never by a chat turn."""

from collections.abc import Iterator, Sequence
from typing import Any

from assistant.content import Content
from assistant.interview import Conversation
from assistant.services.outcomes import Outcome
from assistant.store.inbox import search_text

_CONTACT_SEARCHED = ("company", "contact_name", "email", "phone")


def inbox_summary(
    content: Content, reference: str, conversation: Conversation, outcomes: Sequence[Outcome]
) -> dict[str, Any]:
    """Columns for `consultations.save`."""
    contact = conversation.contact
    names = [contact[name] for name in ("company", "contact_name") if name in contact]
    texts = [
        reference,
        *(contact.get(name, "") for name in _CONTACT_SEARCHED),
        "".join(filter(str.isdigit, contact.get("phone", ""))),
        *(text for outcome in outcomes for text in _names(content, outcome)),
        *(text for outcome in outcomes for text in _free_texts(content, outcome)),
        *conversation.open_points,
    ]
    more = f" +{len(outcomes) - 1}" if len(outcomes) > 1 else ""
    first = next(filter(None, (outcome.designation for outcome in outcomes)), "")
    return {
        "customer": " · ".join(names) or contact.get("email") or contact.get("phone", ""),
        "recommendation": first and first + more,
        "needs_engineer": conversation.wants_person or any(o.needs_engineer for o in outcomes),
        "search_text": search_text(list(dict.fromkeys(texts))),
    }


def unsized(content: Content, conversation: Conversation) -> list[Outcome]:
    """Enough to search by, where sizing every item would take too long."""
    return [
        Outcome(
            item.id,
            number,
            content.vocabulary.active(conversation.answers_of(item)),
            (),
            None,
            None,
        )
        for number, item in enumerate(conversation.items, 1)
    ]


def _names(content: Content, outcome: Outcome) -> Iterator[str]:
    yield from (outcome.answers.get(name, "") for name in ("equipment_tag", "installed_model"))
    yield outcome.designation or ""
    if outcome.result:
        yield outcome.result["name"]
    if machine := content.machines.get(outcome.answers.get("driven", "")):
        yield from machine.names.values()


def _free_texts(content: Content, outcome: Outcome) -> list[str]:
    answers = outcome.answers
    return [value for name, value in answers.items() if content.vocabulary[name].kind == "text"]

"""The inbox's columns, filled at submission and on the desk's edits, never by a chat turn."""

from collections.abc import Iterator, Sequence
from typing import Any

from sqlalchemy import Connection

from assistant.content import Content
from assistant.interview import Conversation
from assistant.services.outcomes import Outcome, Outcomes
from assistant.store import Database, consultations, history, inbox, search, transcripts
from assistant.store.consultations import WAITING_STAGES, Coupling, Record
from assistant.wording.report import is_provisional

_CONTACT_SEARCHED = ("company", "contact_name", "email", "phone")
_SUMMED_AT_ONCE = 20


def inbox_summary(
    content: Content, record: Record, conversation: Conversation, outcomes: Sequence[Outcome]
) -> dict[str, Any]:
    """Columns for `consultations.save`."""
    contact = conversation.contact
    names = [contact[name] for name in ("company", "contact_name") if name in contact]
    more = f" +{len(outcomes) - 1}" if len(outcomes) > 1 else ""
    first = next(filter(None, (outcome.designation for outcome in outcomes)), "")
    return {
        "customer": " · ".join(names) or contact.get("email") or contact.get("phone", ""),
        "recommendation": first and first + more,
        "couplings": [_coupling(outcome) for outcome in outcomes],
        "needs_engineer": conversation.wants_person or any(o.needs_engineer for o in outcomes),
        "pressing": conversation.is_urgent and record.stage in WAITING_STAGES,
        "search_text": search.search_text(_texts(content, record, conversation, outcomes)),
    }


def sum_up(
    connection: Connection, content: Content, record: Record, outcomes: Sequence[Outcome]
) -> dict[str, Any]:
    """`inbox_summary`, having also stored the words that its index has no room for."""
    conversation = Conversation.from_json(record.conversation)
    columns = inbox_summary(content, record, conversation, outcomes)
    indexed = set(columns["search_text"].split())
    words = search.words_of(_texts(content, record, conversation, outcomes))
    texts = [word for word in words if word not in indexed]
    if record.couplings is None or record.status == "open":
        texts += [turn.text or "" for turn in transcripts.read(connection, record.number)]
        texts += [entry.text for entry in history.read(connection, record.number)]
    search.add_texts(connection, record.number, texts)
    return columns


def sum_up_older(database: Database, content: Content, outcomes: Outcomes) -> bool:
    """Some of the enquiries that an earlier version left. Gives whether there were any."""
    with database.reading() as connection:
        waiting = inbox.unsummed(connection, _SUMMED_AT_ONCE)
    for seen in waiting:
        # Selected before the lock is taken, so that customers' turns get in between.
        conversation = Conversation.from_json(seen.conversation)
        items = outcomes.all_present(conversation, seen.language, seen.choices)
        with database.writing() as connection:
            record = consultations.find(connection, seen.id, lock=True)
            if record and record.couplings is None and record.version == seen.version:
                columns = sum_up(connection, content, record, items)
                consultations.amend(connection, record, **columns)
    return bool(waiting)


def _coupling(outcome: Outcome) -> Coupling:
    result = outcome.result
    provisional = result is not None and result["status"] == "ok" and is_provisional(result)
    line = result["line"] if result else None
    return {"line": line, "provisional": provisional, "spare": outcome.need == "spare"}


def _texts(
    content: Content, record: Record, conversation: Conversation, outcomes: Sequence[Outcome]
) -> list[str]:
    contact = conversation.contact
    texts = [
        record.reference,
        *(contact.get(name, "") for name in _CONTACT_SEARCHED),
        "".join(filter(str.isdigit, contact.get("phone", ""))),
        *(text for outcome in outcomes for text in _names(content, outcome)),
        *(text for outcome in outcomes for text in _free_texts(content, outcome)),
        *conversation.open_points,
    ]
    return list(dict.fromkeys(texts))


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

"""Working the queue: the stage, the owner, notes, and how an enquiry ended."""

from typing import Any, NamedTuple, get_args

from assistant.i18n import Phrase
from assistant.services.assembly import Services
from assistant.services.desk.edits import LONGEST_REASON, Change, Conflict, changing
from assistant.services.refusals import invalid, usable_text
from assistant.store import consultations, search, staff
from assistant.store.consultations import Ending, Record, Stage

STAGES: tuple[Stage, ...] = get_args(Stage)
LONGEST_NOTE = 10_000


class Handling(NamedTuple):
    stage: str
    owner: str | None


def handle(
    services: Services, enquiry_id: str, author: str, seen: Handling, wanted: Handling, note: str
) -> None:
    """Add the note, and set whichever of the stage and the owner the author touched."""
    touched = {n: value for n, value in wanted._asdict().items() if value != getattr(seen, n)}
    if wanted.stage not in STAGES:
        raise invalid({"stage": [Phrase("Choose one from the list.")]})
    note = usable_text("note", note, LONGEST_NOTE)
    with changing(services, enquiry_id, author) as change:
        if touched.get("owner") and wanted.owner not in staff.names(change.connection):
            raise invalid({"owner": [Phrase("Choose one from the list.")]})
        present = change.record._asdict()
        columns = {name: value for name, value in touched.items() if value != present[name]}
        if any(present[name] != getattr(seen, name) for name in columns):
            raise Conflict(change.record)
        if columns:
            _move(change, columns)
        if note:
            change.log("note", note)
            search.add_texts(change.connection, change.record.number, [note])
            change.touch()


def take(services: Services, enquiry_id: str, author: str) -> None:
    with changing(services, enquiry_id, author) as change:
        record = change.record
        if record.owner not in (None, author):
            raise Conflict(record)
        if record.owner is None:
            stage = {"stage": "in_progress"} if record.stage == "new" else {}
            _move(change, {**stage, "owner": author})


def close(services: Services, enquiry_id: str, author: str, outcome: str, typed: str) -> None:
    if outcome not in get_args(Ending):
        raise invalid({"outcome": [Phrase("Choose one from the list.")]})
    if not (reason := usable_text("why", typed, LONGEST_REASON)):
        raise invalid({"why": [Phrase("Say why it was won or lost.")]})
    with changing(services, enquiry_id, author) as change:
        change.log("won" if outcome == "won" else "lost", reason)
        change.touch(stage="closed", outcome=outcome, outcome_reason=reason)


def mark_read(services: Services, seen: Record) -> None:
    """Unless the customer has added more since `seen` was read."""
    if seen.unread:
        with changing(services, seen.id, "") as change:
            if change.record.version == seen.version:
                consultations.amend(change.connection, change.record, unread=False)


def _move(change: Change, columns: dict[str, Any]) -> None:
    record, stage = change.record, columns.get("stage")
    change.log("handling", changes={n: (getattr(record, n), new) for n, new in columns.items()})
    if stage in ("answered", "quoted"):
        # As after a phone call.
        columns["replied_at"] = record.replied_at or change.moment
    if stage and record.stage == "closed":
        columns |= {"outcome": None, "outcome_reason": None}
    change.touch(**columns)

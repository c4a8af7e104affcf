"""What staff do with a sized list: name its unknown machines, or make an enquiry of it."""

from collections.abc import Collection, Mapping
from dataclasses import replace
from http import HTTPStatus
from typing import NamedTuple

from assistant.answers.checking import AnswerError
from assistant.batch.drives import machine_key
from assistant.i18n import Phrase
from assistant.interview import MOST_ITEMS, Item
from assistant.services.assembly import Services
from assistant.services.desk import enquiries, lists
from assistant.services.desk.drafts import Draft
from assistant.services.refusals import Refusal, invalid, too_many_items
from assistant.store import list_contents, list_jobs
from assistant.store.column_types import now
from assistant.store.list_jobs import Job


class UnknownMachine(NamedTuple):
    spellings: list[str]
    rows: int
    picked: str | None


def unknown_machines(services: Services, job: Job) -> list[UnknownMachine]:
    """In the order of the list, which no pick changes."""
    with services.database.reading() as connection:
        counts = list_contents.machine_names(connection, job.number)
    alike: dict[str, list[str]] = {}
    for name in counts:
        alike.setdefault(machine_key(name), []).append(name)
    return [
        UnknownMachine(names, sum(map(counts.__getitem__, names)), job.machines.get(key))
        for key, names in alike.items()
    ]


def pick_machines(services: Services, job: Job, boxes: Mapping[str, str], language: str) -> None:
    """Each box is `machine-` and a place in `unknown_machines`. Those rows are sized again."""
    changed, errors = [], {}
    for place, unknown in enumerate(unknown_machines(services, job)):
        if (box := f"machine-{place}") in boxes:
            try:
                machine = services.interviewer.reader.read_value("driven", boxes[box], language)
            except AnswerError as error:
                errors[box] = [error.phrase]
                continue
            if machine != unknown.picked:
                changed.append(unknown._replace(picked=machine))
    if errors:
        raise invalid(errors)
    if not changed:
        raise Refusal(HTTPStatus.UNPROCESSABLE_ENTITY, "empty", Phrase("Pick a machine first."))
    picks = {**job.machines, **{machine_key(each.spellings[0]): each.picked for each in changed}}
    with services.database.writing() as connection:
        machines = {key: machine for key, machine in picks.items() if machine}
        if not list_jobs.reopen(connection, job, machines, now()):
            raise Refusal(HTTPStatus.CONFLICT, "not_ready", Phrase("This list has no results yet."))
        for name in (name for each in changed for name in each.spellings):
            list_contents.remove_drives(connection, job.number, name)


def make_enquiry(
    services: Services, job: Job, author: str, contact: Draft, wanted: Collection[int] | None
) -> str:
    """Of the drives at those positions, or of all. One with errors would size wrongly: never."""
    if contact.errors:
        raise invalid({name: [phrase] for name, phrase in contact.errors.items()})
    with services.database.reading() as connection:
        usable = list_contents.positions(connection, job.number, "ok", "engineer")
        positions = [each for each in usable if wanted is None or each in wanted]
        if len(positions) > MOST_ITEMS:
            raise too_many_items(MOST_ITEMS)
        drives = [
            lists.unpacked(next(list_contents.drives(connection, job.number, 1, each))).drive
            for each in positions
        ]
    if not drives:
        raise Refusal(HTTPStatus.UNPROCESSABLE_ENTITY, "empty", Phrase("Tick some rows first."))
    personal = services.content.vocabulary.contact
    items = tuple(
        Item(
            str(number),
            {name: value for name, value in drive.answers.items() if name not in personal},
            tuple(drive.estimates),
        )
        for number, drive in enumerate(drives, 1)
    )
    started = services.interviewer.start(job.language)
    conversation = replace(started, items=items, last_id=len(items), contact=contact.answers)
    return enquiries.create_from_list(services, author, conversation, job.file_name)

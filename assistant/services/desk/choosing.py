"""The staff's choice of a size for an item."""

import hashlib
from typing import NamedTuple

import orjson

from assistant import sizing
from assistant.i18n import Phrase
from assistant.interview.changes import merged
from assistant.prices import Price, PriceBook
from assistant.prices.spares import priced_under
from assistant.services.assembly import Services
from assistant.services.desk.edits import LONGEST_REASON, Conflict, about_item, changing
from assistant.services.outcomes import Outcome
from assistant.services.refusals import invalid, usable_text
from assistant.store.consultations import Choice, Record
from assistant.wording.report import ResultReport, Status


class Option(NamedTuple):
    """A row of the staff's comparison."""

    line: str
    result: ResultReport | None
    """None for a special-purpose line that the drive does not call for."""
    price: Price | None
    sizes: dict[str, Status]
    """Empty where there is no load to judge them by."""


def options(services: Services, item: Outcome, book: PriceBook) -> list[Option]:
    content = services.content
    if item.spare_part:
        return _spares(services, item, item.spare_part, book)
    sizes = sizing.size_statuses(content, item.answers, content.lines)
    found = [
        Option(each["line"], each, item.price_of(each, book), sizes.get(each["line"], {}))
        for each in item.candidates
    ]
    shown = {each.line for each in found}
    return found + [Option(line, None, None, sizes[line]) for line in sizes if line not in shown]


def _spares(services: Services, item: Outcome, part: str, book: PriceBook) -> list[Option]:
    """One for each make, where its types all take the same part."""
    distinct: dict[str, Option] = {}
    for result in item.candidates:
        line = services.content.known_lines[result["line"]]
        named = services.outcomes.with_maker(result, part)
        option = Option(line.id, named, item.price_of(result, book), {})
        distinct.setdefault(priced_under(services.content, line, part).id, option)
    return list(distinct.values())


def choose(
    services: Services, enquiry_id: str, author: str, item: str, seen: str, choice: Choice | None
) -> None:
    """None goes back to the recommendation. `seen` is the `choice_basis` of what was on screen."""
    with changing(services, enquiry_id, author) as change:
        if choice_basis(change.record, item) != seen:
            raise Conflict(change.record)
        choice = choice and _usable(services, change.record, item, choice)
        before = change.record.choices.get(item)
        if choice == before:
            return
        pair = [each and [each["line"], each["size"]] for each in (before, choice)]
        change.log("choice", choice["reason"] if choice else "", {"choice": pair}, item)
        change.save(choices=merged(change.record.choices, {item: choice}))


def choice_basis(record: Record, item: str) -> str:
    """Changes with the answers or the choice: a size must not be picked for another drive."""
    basis = [about_item(record, item).answers, record.choices.get(item)]
    return hashlib.sha256(orjson.dumps(basis, option=orjson.OPT_SORT_KEYS)).hexdigest()


def _usable(services: Services, record: Record, item: str, choice: Choice) -> Choice:
    conversation = about_item(record, item)
    judged = services.outcomes.present(conversation, conversation.item, record.language, choice)
    if judged.choice is None or choice["line"] not in services.content.lines:
        raise invalid({"choice": [Phrase("Choose one from the list.")]})
    reason = usable_text("reason", choice["reason"], LONGEST_REASON)
    if not reason and judged.choice.result["status"] in ("no_fit", "not_approved"):
        raise invalid({"reason": [Phrase("This size does not pass. Say why it was chosen.")]})
    return Choice(line=choice["line"], size=choice["size"], reason=reason)

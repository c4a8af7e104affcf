"""Joins what an email and its attachments say, without counting one drive twice."""

from collections.abc import Sequence
from functools import partial, reduce
from typing import Any

from assistant.files.context import Context
from assistant.files.findings import Findings, is_empty
from assistant.reading import Item
from assistant.reading.resolve.settling import restates

# Two items that differ in one of these are two drives.
_IDENTIFYING = ("equipment_tag", "installed_model", "power", "torque")
_OF_AN_ORDER_LINE = ("quantity", "driver_shaft", "driven_shaft", "installed_model")


def merged(context: Context, parts: Sequence[Findings]) -> Findings:
    vocabulary = context.content.vocabulary
    contact: dict[str, Any] = {}
    items: list[Item] = []
    for part in parts:
        own = []
        for item in part.items:
            personal = {n: value for n, value in item.answers.items() if vocabulary[n].personal}
            # The sender's details come first; a datasheet has its maker's.
            contact = contact or personal
            rest = {name: value for name, value in item.answers.items() if name not in personal}
            own.append(item._replace(answers=rest))
        items = _joined(context, items, [item for item in own if not is_empty(item)])
    if contact:
        first = items[0] if items else Item({}, (), {})
        items[:1] = [first._replace(answers=first.answers | contact)]
    return Findings(
        tuple(items),
        tuple(sighting for part in parts for sighting in part.sightings),
        tuple(piece for part in parts for piece in part.unread),
        tuple(remark for part in parts for remark in part.remarks),
    )


def without_repeats(context: Context, found: Findings) -> Findings:
    """A datasheet says its motor's power again on each page and table: that is one drive."""
    items = found.items
    is_one = all(
        "power" in item.answers
        and item.answers.get("driven") == items[0].answers.get("driven")
        and _may_be_one(item, items[0])
        and item.answers.keys().isdisjoint(_OF_AN_ORDER_LINE)
        for item in items[1:]
    )
    if not (items and is_one):
        return found
    return found._replace(items=(reduce(partial(_as_one, context), items),))


def _joined(context: Context, earlier: list[Item], later: list[Item]) -> list[Item]:
    if len(earlier) == len(later) and all(map(_may_be_one, earlier, later)):
        return [_as_one(context, *pair) for pair in zip(earlier, later, strict=True)]
    if len(earlier) == 1 and later and earlier[0].answers.keys().isdisjoint(_IDENTIFYING):
        # A covering note. Only its urgency can be said of every row; the rest is not guessed at.
        note = earlier[0].answers
        shared = {name: note[name] for name in ("urgent", "needed_by") if name in note}
        return [item._replace(answers=shared | item.answers) for item in later]
    return earlier + later


def _may_be_one(one: Item, other: Item) -> bool:
    shared = one.answers.keys() & other.answers.keys() & set(_IDENTIFYING)
    return all(restates(one.answers[name], other.answers[name]) for name in shared)


def _as_one(context: Context, one: Item, other: Item) -> Item:
    firm = [{n: v for n, v in i.answers.items() if n not in i.estimates} for i in (one, other)]
    answers = other.answers | one.answers | firm[1] | firm[0]
    doubts = {d.field: d for d in (*other.doubts, *one.doubts) if d.field not in answers}
    for name in firm[0].keys() & firm[1].keys():
        values = [each[name] for each in firm]
        if not context.content.vocabulary[name].is_free_text and not restates(*values):
            del answers[name]
            doubts[name] = context.reader.doubt_among(name, values, context.language)
    estimates = tuple(name for name in answers if all(name not in each for each in firm))
    return Item(answers, tuple(doubts.values()), other.problems | one.problems, estimates)

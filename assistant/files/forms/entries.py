"""From a form's blanks to what each says of which field, and on whose word."""

import re
from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from typing import Any, Literal, NamedTuple

from assistant.answers.fields import Field, Vocabulary
from assistant.documents.facts import CALCULATED
from assistant.documents.layout_schema import Tick
from assistant.documents.layouts import layouts
from assistant.documents.pdf.strips import ESTIMATE, WORKED_OUT
from assistant.files.forms.blanks import Blank
from assistant.i18n import LANGUAGES, translator

# `item2-` in a file of several items; `-heavy` for a tick box of the first release; `_2` for the
# second blank of one name.
_NAME = re.compile(r"(?:item([0-9]{1,4})-)?(\w+?)(?:-(\w+?))?(?:_[2-9])?")

Standing = Literal["changed", "stated", "estimate", "ours"]


class Entry(NamedTuple):
    field: str
    standing: Standing
    text: str = ""
    options: tuple[Any, ...] = ()
    """What a tick can mean. A maker's form may have one box for several of our choices."""
    original: str = ""


def name_of(blank: Blank) -> str:
    found = _NAME.fullmatch(blank.name)
    return found[2] if found else ""


def entries_by_item(
    vocabulary: Vocabulary, blanks: Sequence[Blank], marks: Mapping[str, str]
) -> list[list[Entry]]:
    items: dict[int, list[Blank]] = defaultdict(list)
    for blank in {blank.name: blank for blank in blanks}.values():
        if found := _NAME.fullmatch(blank.name):
            items[int(found[1] or 0)].append(blank)
    return [list(_entries(vocabulary, items[number], marks)) for number in sorted(items)]


def _entries(
    vocabulary: Vocabulary, blanks: Sequence[Blank], marks: Mapping[str, str]
) -> Iterator[Entry]:
    # The first release put the mark of a row of boxes by whichever box stood under it.
    marked_rows = {name_of(each) for each in blanks if each.is_button and each.name in marks}
    has_coupling = any(name_of(each).startswith("coupling_n") and each.value for each in blanks)
    for blank in blanks:
        if not blank.value:
            continue
        name = name_of(blank)
        entry = Entry(
            name, _standing(blank, marks.get(blank.name, "")), original=blank.original or ""
        )
        if not blank.is_button:
            yield entry._replace(text=blank.value)
        elif _tick_of(blank) is None:
            yield entry._replace(options=_values(vocabulary.get(name), blank.value.split("+")))
        else:
            options = _released_tick(vocabulary.get(name), blank)
            is_ours = name in marked_rows or (has_coupling and _may_be_implied(name, options))
            yield entry._replace(options=options, standing="estimate" if is_ours else "stated")


def _standing(blank: Blank, marks: str) -> Standing:
    if blank.original is not None and blank.value != blank.original:
        return "changed"
    if blank.origin:
        return (
            "ours"
            if blank.origin == WORKED_OUT
            else "estimate"
            if blank.origin == ESTIMATE
            else "stated"
        )
    if CALCULATED in marks and blank.original is not None:
        return "ours"
    # Whether the customer wrote over it cannot be told, so it is kept, to be confirmed.
    return "estimate" if marks else "stated"


def _tick_of(blank: Blank) -> str | None:
    """What follows the dash in a tick box's name, whole: `iso_2_5` only looks numbered."""
    _name, dash, tick = re.sub(r"^item[0-9]+-", "", blank.name).partition("-")
    return tick if dash else None


def _values(field: Field | None, names: Sequence[str]) -> tuple[Any, ...]:
    if field is None:
        return tuple(names)
    wanted = {name.lower() for name in names}
    return tuple(value for value in _all_values(field) if str(value).lower() in wanted)


def _all_values(field: Field) -> list[Any]:
    return [True, False] if field.kind == "boolean" else [each.value for each in field.choices]


def _released_tick(field: Field | None, blank: Blank) -> tuple[Any, ...]:
    tick = _tick_of(blank) or ""
    if field is None:
        return (tick,)
    # A box that was added for an answer is called `other`, and is labelled with that answer.
    labelled = tuple(
        choice.value
        for choice in field.choices
        if any(translator(language)(choice.label) == blank.label for language in LANGUAGES)
    )
    if tick.startswith("other") and labelled:
        return labelled
    if own := _values(field, [tick]) or _values(field, [re.sub(r"_[2-9]$", "", tick)]):
        return own
    # A box for several choices is numbered, and the forms still have the same ones.
    shared = (tick.values for tick in _ticks_for(field.id) if len(tick.values) > 1)
    return tuple(next(shared, ()))


def _may_be_implied(name: str, options: Sequence[Any]) -> bool:
    """Whether a form ticks it by itself, for the coupling that it shows."""
    return any(
        tick.values == [*options] and any(fact.startswith("coupling.") for fact in tick.implied_by)
        for tick in _ticks_for(name)
    )


def _ticks_for(name: str) -> Iterator[Tick]:
    cells = (cell for layout in layouts().values() for cell in layout.cells)
    return (tick for cell in cells if cell.field_id == name for tick in cell.ticks)

"""Gives each shaft, with its length, key and form, to one side of this coupling."""

from collections.abc import Sequence
from itertools import pairwise
from typing import NamedTuple

from assistant.reading.resolve.draft import Draft
from assistant.reading.resolve.gearing import has_gearbox
from assistant.reading.rules import Candidate
from assistant.reading.rules.candidates import stating
from assistant.reading.rules.sizes import SHAFTS

_DRIVING = frozenset({"driver", "output", "gearmotor", "first"})
_DRIVEN = frozenset({"driven", "input", "second"})
_FIELDS = {
    **dict.fromkeys(_DRIVING, SHAFTS[:1]),
    **dict.fromkeys(_DRIVEN, SHAFTS[1:]),
    "both": SHAFTS,
}
_FAR_SIDES = {"after_gearbox": ("driver", "input"), "before_gearbox": ("driven", "output")}
_NEAR_FORM = 30
_TITLE = 8


class Placed(NamedTuple):
    start: int
    fields: tuple[str, ...]


def name_sides(draft: Draft) -> None:
    """Settles the sides that rules left open.

    One that ends in `?` is only what the sentence was about. `near` is a machine that was named
    in passing, and `each` comes from a plural.
    """
    shafts, named = draft.take("shaft"), {each.side for each in draft.take("side")}
    stated = {each.side: each for each in shafts if not each.side.endswith("?")}
    alike = len(shafts) == 2 and shafts[0].side == shafts[1].side and shafts[0].side.endswith("?")
    if (
        alike
        and all(each.sure for each in shafts)
        and not draft.has("correction")
        and (shafts[0].values != shafts[1].values or shafts[0].side != "driver?")
    ):
        shafts = [
            each._replace(side=side) for each, side in zip(shafts, ("first", "second"), strict=True)
        ]
    shafts = _with_updates(draft, shafts)
    sides = {each.side.rstrip("?") for each in shafts}
    if sides == {"near", ""}:
        sides = {"driven", ""}
    for each in shafts:
        side = each.side.rstrip("?")
        if each.side.endswith("?") and side in stated and _contradicts(draft, each, stated[side]):
            side = ""
        if each.side == "driver?" and len(shafts) == 1 and _is_on_a_machines_plate(draft, each):
            side = "unknown"
        elif side == "other":
            side = "second" if sides & _DRIVING else "first" if sides & _DRIVEN else "unknown"
        elif side == "each":
            side = "first" if sides & _DRIVEN else "second" if sides & _DRIVING else "both"
        elif side == "near":
            side = (
                "driven"
                if sides & (_DRIVING | {"gearbox", ""}) or not draft.has("driver", "POWER")
                else ""
            )
        draft.add([each._replace(side=side or _only_side(draft, sides, named, len(shafts)))])


def _with_updates(draft: Draft, shafts: list[Candidate]) -> list[Candidate]:
    """In a reply, "the shaft is 48, not 42" is of whichever shaft was said to be 42."""
    page = draft.scene.page
    new = [each for each in shafts if not page.block_of(each.span).age]
    old = [each for each in shafts if page.block_of(each.span).age]
    if len(new) != 1 or new[0].side != "?" or len(old) != 2:
        return shafts
    repeated = {span.figure for span in draft.spans if not page.block_of(span).age}
    meant = [each for each in old if each.span.figure in repeated]
    if len(meant) == 1:
        return [new[0]._replace(side=meant[0].side), *old]
    return [*new, *(each._replace(sure=False) for each in old)]


def _contradicts(draft: Draft, shaft: Candidate, stated: Candidate) -> bool:
    """A reply that gives another size is an update, and no other shaft."""
    new, old = (draft.scene.page.block_of(each.span).age for each in (shaft, stated))
    return shaft.values != stated.values and new >= old


def _is_on_a_machines_plate(draft: Draft, shaft: Candidate) -> bool:
    """A pump's plate may name the motor that it needs, and then give the pump's own shaft."""
    owners = (span for span in draft.spans if span.has("MACHINE", "driver", "motor_maker", "want"))
    setting = draft.scene.settings[shaft.span.start]
    first = next(owners, None)
    return (
        first is not None
        and first.has("MACHINE")
        and not setting.is_beside_driver
        and draft.has("model", "brand")
        and draft.has("FOREIGN")
    )


def _only_side(draft: Draft, sides: set[str], named: set[str], count: int) -> str:
    """For a shaft of no stated owner, the side that the item leaves it."""
    expected = (draft.scene.expecting or "").removesuffix("_length")
    if expected in SHAFTS:
        return ("first", "second")[SHAFTS.index(expected)]
    if count == 2 and "" in sides and bool(sides & _DRIVEN) != bool(sides & _DRIVING):
        return "first" if sides & _DRIVEN else "second"
    if count == 1 and len(named) == 1:
        return next(iter(named))
    if count == 1 and any(
        a.has("MACHINE", "datasheet") and b.has("MACHINE", "datasheet") and a.classes != b.classes
        for a, b in pairwise(draft.spans[:_TITLE])
    ):
        return "driven"
    only_motor = draft.has("driver") and not draft.has(
        "MACHINE", "driven", "gearbox", "gearmotor", "part"
    )
    return "driver" if count == 1 and only_motor else ""


def place_shafts(draft: Draft) -> None:
    shafts = draft.take("shaft")
    sides = {each.side for each in shafts}
    # With a gearbox between them, the motor's and the machine's shafts do not meet.
    apart = (
        {"driver", "driven"} <= sides
        and has_gearbox(draft)
        and not draft.current("coupling_position")
    )
    placed = []
    for each in shafts:
        fields = _fields(draft, each.side, sides)
        placed.append(Placed(each.span.start, fields or ()))
        if fields is None:
            draft.unread += [each.span] * (len(sides) == 1)
        elif fields:
            sure = each.sure and not (apart and each.side in ("driver", "driven"))
            draft.add(each._replace(field=field, side="", sure=sure) for field in fields)
        else:
            free = SHAFTS[not _DRIVING.isdisjoint(sides)]
            draft.add([each._replace(field=free, side="either", sure=False)])
    _place_details(draft, placed[-20:], sides)
    _place_form(draft, placed[-20:], sides)
    _copy_same(draft)
    _fit_to_shafts(draft)


def _fields(draft: Draft, side: str, sides: set[str]) -> tuple[str, ...] | None:
    """Empty when the text does not say; None when it is no shaft of this coupling."""
    position = draft.current("coupling_position")
    if side in _FAR_SIDES.get(position, ()):
        return None
    if side in ("input", "output") and not position and {"input", "output"} <= sides:
        # These are a gearbox's two ends, or with no gearbox the coupling's.
        return () if has_gearbox(draft) else (SHAFTS[side == "output"],)
    if side == "gearbox":
        side = {"after_gearbox": "output", "before_gearbox": "input"}.get(position, "")
    return _FIELDS.get(side, ())


def _place_details(draft: Draft, placed: Sequence[Placed], sides: set[str]) -> None:
    expected = (draft.scene.expecting or "").removesuffix("_length")
    # After both bores, one key may be either's.
    is_unclear = {
        "shaft_length": False,
        "shaft_tolerance": False,
        "key": len(draft.get("key")) == 1 and "second" in sides,
    }
    for name, unclear in is_unclear.items():
        for each in draft.take(name):
            earlier = [one.fields for one in placed if one.start < each.span.start]
            if each.side != "last":
                fields = _fields(draft, each.side, sides)
            elif earlier:
                fields = () if unclear else earlier[-1]
            else:
                fields = (expected,) if expected in SHAFTS else ()
            draft.unread += [each.span] * (fields == ())
            names = (field.replace("shaft", name) for field in fields or ())
            draft.add(each._replace(field=field, side="") for field in names)


def _place_form(draft: Draft, placed: Sequence[Placed], sides: set[str]) -> None:
    for each in draft.get("shaft_form"):
        near = [one for one in placed if abs(one.start - each.span.start) < _NEAR_FORM]
        fields = (
            _fields(draft, each.side, sides)
            if each.side
            else near[0].fields
            if len(near) == 1
            else ()
        )
        if fields:
            side = "both" if len(fields) == 2 else fields[0].removesuffix("_shaft")
            draft.add([stating("shaft_form_side", each.span, side)])


def _copy_same(draft: Draft) -> None:
    same = draft.take("same_shaft")
    if not same or draft.get("driven_shaft"):
        return
    if draft.get("driver_shaft"):
        draft.add([each._replace(field="driven_shaft") for each in draft.get("driver_shaft")])
    elif "driver_shaft" in draft.known:
        draft.add([stating("driven_shaft", same[0].span, draft.known["driver_shaft"])])


def _fit_to_shafts(draft: Draft) -> None:
    """A bare gap between two inch shafts is in inches, and a hub with a size is not left rough."""
    shafts = [draft.sure(field) for field in SHAFTS]
    if all(shafts) and len(units := {each["unit"] for each in shafts}) == 1:
        for each in draft.take("shaft_gap"):
            fitting = [value for value in each.values if value["unit"] in units]
            draft.add([each._replace(values=fitting) if fitting and not each.span.unit else each])
    if sum(map(bool, shafts)) == 1:
        bored, other = ("driver", "driven") if shafts[0] else ("driven", "driver")
        finish = draft.sure(f"{bored}_hub_finish")
        if (
            finish
            and finish == draft.sure(f"{other}_hub_finish")
            and draft.has("first", "second", "side")
        ):
            draft.take(f"{bored if finish == 'pilot' else other}_hub_finish")

"""Gives each shaft, with its length, key and form, to one side of this coupling."""

from collections.abc import Sequence

from assistant.reading.resolve.draft import Draft
from assistant.reading.resolve.gearing import has_gearbox
from assistant.reading.rules import Candidate
from assistant.reading.rules.candidates import stating

SHAFTS = ("driver_shaft", "driven_shaft")
_FIELDS = {
    **dict.fromkeys(("driver", "output", "gearmotor", "first"), SHAFTS[:1]),
    **dict.fromkeys(("driven", "input", "second"), SHAFTS[1:]),
    "both": SHAFTS,
}
_FAR_SIDES = {"after_gearbox": ("driver", "input"), "before_gearbox": ("driven", "output")}


def place_shafts(draft: Draft) -> None:
    shafts = _with_sides(draft, draft.take("shaft"))
    sides = {each.side for each in shafts}
    placed: list[tuple[int, tuple[str, ...]]] = []
    for each in shafts:
        fields = _fields(draft, each, sides)
        placed.append((each.span.start, fields or ()))
        if fields is None:
            draft.unread += (
                [each.span]
                if not {"driver", "driven"} & sides - {each.side} and len(sides) == 1
                else []
            )
        elif fields:
            draft.add(
                each._replace(
                    field=field, side="", sure=each.sure and not _may_be_apart(draft, each, sides)
                )
                for field in fields
            )
        else:
            free = SHAFTS["driver" in sides or "first" in sides]
            draft.add([each._replace(field=free, side="either", sure=False)])
    _place_details(draft, placed, sides)
    _copy_same(draft)


def _with_sides(draft: Draft, shafts: Sequence[Candidate]) -> list[Candidate]:
    """A side that ends in `?` is only what the sentence was about; `near` is the machine's."""
    sides = [each.side.rstrip("?") for each in shafts]
    expected = (draft.scene.expecting or "").removesuffix("_length")
    guessed = [each.side.endswith("?") or not each.side for each in shafts]
    if len(shafts) == 2 and guessed[0] and sides[1] == "second":
        sides[0] = "first"
    elif (
        len(shafts) == 2
        and all(guessed)
        and sides[0] == sides[1]
        and shafts[0].values != shafts[1].values
    ):
        bores = all(each.rule in ("a diameter", "a shaft of no stated owner") for each in shafts)
        sides = (
            ["first", "second"] if bores and not draft.has("correction") and not sides[0] else sides
        )
    for place, side in enumerate(sides):
        if not shafts[place].side.rstrip("?") and not side and expected in SHAFTS:
            sides[place] = ("first", "second")[SHAFTS.index(expected)]
        elif side == "near":
            has_driver = not {"driver", "output", "gearmotor", "gearbox", "first"}.isdisjoint(sides)
            is_alone = not draft.has("driver", "POWER", "gearbox", "gearmotor")
            sides[place] = "driven" if has_driver or is_alone else ""
    return [each._replace(side=side) for each, side in zip(shafts, sides, strict=True)]


def _fields(draft: Draft, shaft: Candidate, sides: set[str]) -> tuple[str, ...] | None:
    """Empty when the text does not say; None when it is no shaft of this coupling."""
    side, position = shaft.side, draft.current("coupling_position")
    if side in _FAR_SIDES.get(position, ()):
        return None
    if side in ("input", "output") and not position and {"input", "output"} <= sides:
        # These are a gearbox's two ends, or with no gearbox the coupling's.
        return () if has_gearbox(draft) else (SHAFTS[side == "output"],)
    if side == "gearbox":
        side = {"after_gearbox": "output", "before_gearbox": "input"}.get(position, "")
    return _FIELDS.get(side, ())


def _may_be_apart(draft: Draft, shaft: Candidate, sides: set[str]) -> bool:
    """With a gearbox between them, the motor's and the machine's shafts do not meet."""
    unplaced = has_gearbox(draft) and not draft.current("coupling_position")
    return unplaced and shaft.side in ("driver", "driven") and {"driver", "driven"} <= sides


def _place_details(
    draft: Draft, placed: Sequence[tuple[int, tuple[str, ...]]], sides: set[str]
) -> None:
    expected = (draft.scene.expecting or "").removesuffix("_length")
    only_key = len(draft.get("key")) == 1
    for name, template in (("shaft_length", "{}_shaft_length"), ("key", "{}_key")):
        for each in draft.take(name):
            last = next((f for start, f in reversed(placed[-20:]) if start < each.span.start), None)
            fields = (
                last
                if each.side == "last" or each.side.endswith("?") or each.side == "near"
                else _fields(draft, each, sides)
            )
            if name == "key" and each.side == "last" and only_key and "second" in sides:
                # After both bores, one key may be either's.
                draft.unread.append(each.span)
                continue
            if last is None and not fields and expected in SHAFTS:
                fields = (expected,)
            if not fields and name == "shaft_length":
                draft.unread.append(each.span)
            draft.add(
                each._replace(field=template.format(f.removesuffix("_shaft")), side="")
                for f in fields or ()
            )
    for each in draft.get("shaft_form"):
        last = next(
            (f for start, f in reversed(placed[-20:]) if abs(start - each.span.start) < 30), None
        )
        fields = _fields(draft, each, sides) if each.side else last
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

"""Tells the coupling's speed and torque from the motor's, which differ behind a gearbox."""

from collections.abc import Sequence

from assistant.reading.motors import SLOWEST_MOTOR_RPM, is_motor_speed
from assistant.reading.resolve.draft import Draft
from assistant.reading.rules import Candidate
from assistant.reading.rules.candidates import stating

_SPEED_FIELDS = ("speed", "motor_speed", "max_speed", "stopping_speed")
_FAST, _SLOW = ("driver", "input"), ("output",)
_FAR_SIDES = {"before_gearbox": ("output", "driven"), "after_gearbox": _FAST}
_POSITIONS_OF_SHAFTS = {
    frozenset({"driver", "input"}): "before_gearbox",
    frozenset({"driver", "gearbox"}): "before_gearbox",
    frozenset({"output", "driven"}): "after_gearbox",
    frozenset({"gearbox", "driven"}): "after_gearbox",
}


def has_gearbox(draft: Draft) -> bool:
    position = draft.current("coupling_position")
    named = draft.has("gearbox", "gearmotor", "gear_maker")
    return position != "direct" and bool(position or named or draft.current("gear_ratio"))


def infer_position(draft: Draft) -> None:
    """The two shafts that are named say where it goes, and a gearmotor has only an output."""
    if draft.current("coupling_position") or not has_gearbox(draft):
        return
    shafts = draft.get("shaft")
    position = _POSITIONS_OF_SHAFTS.get(frozenset(each.side for each in shafts))
    slow = any(max(each.values, default=0) < SLOWEST_MOTOR_RPM for each in draft.get("rpm"))
    fast = any(max(each.values, default=0) >= SLOWEST_MOTOR_RPM for each in draft.get("rpm"))
    if not position and (
        draft.has("gearmotor") or (draft.has("gear_maker") and slow and not draft.has("gearbox"))
    ):
        position = "after_gearbox"
    # Whoever gives only what comes out of the gearbox has the coupling there.
    ends = {each.side for field in ("rpm", "torque", "shaft") for each in draft.get(field)}
    if not position and slow and not fast and ends.isdisjoint(_FAST):
        position = "after_gearbox" if ends & {"output", "gearbox"} else None
    if position:
        draft.add([stating("coupling_position", draft.spans[-1], position)])


def place_speeds(draft: Draft) -> None:
    if not draft.current("variable_speed"):
        # A machine's or a gearbox's plate gives the most that it can take.
        draft.add(
            each._replace(sure=each.sure and each.side in ("", "driver"))
            for each in draft.take("max_speed")
        )
    speeds, expecting = draft.take("rpm"), draft.scene.expecting
    sides = {each.side for each in speeds}
    position = draft.current("coupling_position")
    two_ends = "output" in sides and not sides.isdisjoint((*_FAST, "rated")) and _steps_down(speeds)
    geared = has_gearbox(draft) or (
        position != "direct" and (two_ends or expecting == "motor_speed")
    )
    slowest = min((max(each.values, default=0) for each in speeds), default=0)
    for each in speeds:
        field = _geared_field(draft, each, slowest) if geared else "speed"
        if expecting in _SPEED_FIELDS and len(speeds) == 1 and each.side in ("", "rated"):
            field = expecting
        if (
            len(each.values) == 2
            and each.span.link in ("to", "dash")
            and draft.current("variable_speed")
            and field == "speed"
        ):
            # The top of the range is known, though the working speed is not.
            draft.add(
                [each._replace(field="max_speed", values=[max(each.values)], side="")]
                * (not draft.get("max_speed"))
            )
        if field == "either":
            draft.add([each._replace(field="speed", side="either", sure=False)])
        elif field:
            draft.add([each._replace(field=field, side="")])


def _steps_down(speeds: Sequence[Candidate]) -> bool:
    return len({each.values[0] for each in speeds if each.values}) > 1


def _geared_field(draft: Draft, speed: Candidate, slowest: float) -> str:
    position, top = draft.current("coupling_position"), max(speed.values, default=0)
    fast = top >= SLOWEST_MOTOR_RPM
    if speed.side == "coupling" and (position or not fast):
        return "speed"
    of_motor = fast and (speed.side not in _SLOW or top > slowest)
    if position == "before_gearbox":
        return "speed" if of_motor or speed.side in _FAST else ""
    if not of_motor:
        return "speed"
    if (
        speed.side == "driven"
        and top == slowest
        and (draft.get("motor_speed") or (position and not is_motor_speed(top)))
    ):
        return "speed"
    is_motors = (
        speed.side in (*_FAST, "rated")
        or top > slowest
        or draft.current("gear_ratio")
        or draft.has("gearmotor")
    )
    return "motor_speed" if is_motors else "either"


def place_torques(draft: Draft) -> None:
    """A torque on the gearbox's far side is not this coupling's."""
    position = draft.current("coupling_position")
    if not has_gearbox(draft):
        return
    for field in ("torque", "peak_torque"):
        for each in draft.take(field):
            if each.side not in _FAR_SIDES.get(position, ()):
                unsure = each.side in _FAST and not position
                draft.add([each._replace(sure=False) if unsure else each])
            elif field == "peak_torque":
                # It reaches this coupling too, changed by the ratio.
                draft.unread.append(each.span)

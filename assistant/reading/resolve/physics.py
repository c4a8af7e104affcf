"""Holds what was read against what a motor can be, and works out what follows from it."""

import math

from assistant.reading.motors import suits_frame, suits_poles
from assistant.reading.resolve.draft import Draft
from assistant.reading.resolve.gearing import has_gearbox
from assistant.reading.resolve.settling import restates
from assistant.reading.rules import Candidate
from assistant.reading.rules.candidates import stating
from assistant.units import Quantity

_NM_PER_KW_AT_1_RPM = 60_000 / (2 * math.pi)
_LARGEST_MOTOR_MARGIN = 1.7
_RATIO_TOLERANCE = 0.15
_LEAST_EFFICIENCY = 0.5
_BY_FREQUENCY = ("power", "rpm", "torque")


def pick_frequency(draft: Draft) -> None:
    """Of a plate's rows for 50 and 60 Hz, the one that the customer's supply calls for."""
    found = draft.get("supply_frequency")
    if len({value for each in found for value in each.values}) < 2:
        return
    settings = draft.scene.settings
    rated = {
        settings[each.span.start].line for each in draft.get("rpm") if each.span.start in settings
    }
    stated = [each for each in found if each.side == "supply" and len(each.values) == 1]
    stated = stated or [
        each
        for each in found[-1:]
        if len(each.values) == 1
        and settings[each.span.start].line not in rated
        and (len(found) > 2 or len(found[0].values) > 1)
    ]
    supply = stated[-1].values[0] if stated else draft.known.get("supply_frequency")
    rows = [value for each in found if each not in stated for value in each.values]
    if supply not in rows:
        return
    draft.fields["supply_frequency"] = [stating("supply_frequency", found[-1].span, supply)]
    for field in _BY_FREQUENCY:
        figures = [
            each._replace(values=(value,)) for each in draft.get(field) for value in each.values
        ]
        if len(figures) == len(rows):
            draft.fields[field] = [
                each for each, row in zip(figures, rows, strict=True) if row == supply
            ]


def prefer_motors_power(draft: Draft) -> None:
    """A datasheet gives what the machine draws, and the slightly larger motor that was chosen."""
    powers = [each for each in draft.get("power") if each.sure and len(each.values) == 1]
    motors = [each for each in powers if each.side in ("driver", "gearmotor")]
    if motors and len(motors) < len(powers):
        rating = _kilowatts(motors[0])
        others = [each for each in powers if each not in motors]
        if all(
            each.side in ("gearbox", "input")
            or 0.95 <= rating / (_kilowatts(each) or 1) <= _LARGEST_MOTOR_MARGIN
            for each in others
        ):
            draft.fields["power"] = [
                each
                for each in powers
                if each in motors or restates(each.values[0], motors[0].values[0])
            ]


def _kilowatts(power: Candidate) -> float:
    return Quantity.from_json(power.values[0]).base


def check_motor(draft: Draft) -> None:
    """Where two figures cannot both be true, the one that sizes the coupling is asked."""
    power, frame, poles = map(draft.sure, ("power", "motor_frame", "poles"))
    if power and frame and not suits_frame(Quantity.from_json(power).base, frame):
        draft.doubt("power")
    speed, motor_speed, ratio = map(draft.sure, ("speed", "motor_speed", "gear_ratio"))
    if not speed or draft.current("variable_speed"):
        return
    if poles and not has_gearbox(draft) and _belies_poles(speed, poles):
        draft.doubt("speed")
    behind = draft.current("coupling_position") != "before_gearbox" and speed != motor_speed
    expected = motor_speed / ratio if motor_speed and ratio and behind else speed
    if not math.isclose(speed, expected, rel_tol=_RATIO_TOLERANCE):
        draft.doubt("speed")


def _belies_poles(speed: float, poles: int) -> bool:
    """Belts may slow a shaft down, but hardly to a tenth, which is a digit lost."""
    synchronous = 120 * 60 / poles
    return not synchronous / 10 <= speed <= synchronous and not suits_poles(speed, poles, None)


def check_torque(draft: Draft) -> None:
    """A gearbox's plate gives the torque and the power that it can take, whatever drives it."""
    if not draft.has("gearbox", "gearmotor", "gear_maker") or not draft.get("power"):
        return
    if not draft.current("variable_speed"):
        draft.take("max_power")
    torque, power, speed, motor_speed, ratio = map(
        draft.sure, ("torque", "power", "speed", "motor_speed", "gear_ratio")
    )
    speed = speed or (motor_speed and ratio and motor_speed / ratio)
    if torque and power and speed:
        driven = Quantity.from_json(power).base * _NM_PER_KW_AT_1_RPM / speed
        if (
            not _LEAST_EFFICIENCY
            <= Quantity.from_json(torque).base / driven
            <= 1 + _RATIO_TOLERANCE
        ):
            draft.doubt("torque")


def work_out_peak(draft: Draft) -> None:
    """From a peak that is given as a share of the running torque."""
    # A datasheet gives two: at a start, and at breakdown.
    for share in sorted(draft.take("peak_share"), key=lambda each: max(each.values))[-1:]:
        if draft.get("peak_torque"):
            continue
        if running := _running_torque(draft):
            values = [
                {"value": round(running.value * each, 1), "unit": running.unit}
                for each in share.values
            ]
            draft.add([share._replace(field="peak_torque", values=values)])
        else:
            draft.unread.append(share.span)
    reversing = draft.get("reversing")
    if reversing and draft.has("peak") and draft.get("peak_torque"):
        if reversing[-1].values[0]:
            draft.take("peak_kind")
        if not draft.get("peak_kind"):
            kind = "reversing" if reversing[-1].values[0] else "non_reversing"
            draft.add([stating("peak_kind", reversing[-1].span, kind)])


def _running_torque(draft: Draft) -> Quantity | None:
    torque, power, speed = (
        draft.sure(field) if draft.get(field) else draft.known.get(field)
        for field in ("torque", "power", "speed")
    )
    if torque:
        return Quantity.from_json(torque)
    if not (power and speed):
        return None
    return Quantity(Quantity.from_json(power).base * _NM_PER_KW_AT_1_RPM / speed, "Nm")

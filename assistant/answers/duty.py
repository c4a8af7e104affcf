"""Turns answers into the duty that selection works on."""

import re
from collections.abc import Mapping

from assistant.answers.cues import Cues
from assistant.answers.fields import ActiveAnswers, Answers
from assistant.answers.keys import is_unusual_key, stated_key, usual_key
from assistant.answers.machines import Machine
from assistant.selection.duty import Duty, Requirements, Shaft
from assistant.selection.standards import Standards
from assistant.selection.surroundings import FASTEST_MOTOR, SPEED_AGREEMENT
from assistant.units import Quantity

_NEED_IMPLIED_BY = {
    "limiter_layout": "overload",
    "slip_torque": "overload",
    "brake_duty": "disc_brake",
    "holding_torque": "disc_brake",
    "flywheel_size": "flywheel",
}
_TAPER_RATIO = re.compile(r"1 ?[:/] ?([1-9]\d{0,2}(?:[.,]\d+)?)")
_TAPER_FIGURES = ("taper_diameter", "taper_ratio", "taper_v", "taper_across_corners")
# A 12-pole motor on 50 Hz turns at about 480 rpm.
_SLOWEST_MOTOR = 450


def is_behind(answers: Answers) -> bool:
    """Whether the coupling is said to be behind the gearbox."""
    return answers.get("coupling_position") == "after_gearbox"


def is_taken_as_behind(answers: Answers) -> bool:
    """With a ratio and no side given, the slow side is the safe one to assume."""
    return is_behind(answers) or ("gear_ratio" in answers and "coupling_position" not in answers)


def coupling_speed(answers: ActiveAnswers) -> float | None:
    """The speed as given; else the motor's, through the gearbox if the coupling is behind it."""
    speed: float | None = answers.get("speed")
    motor_speed: float | None = answers.get("motor_speed")
    if speed or not motor_speed:
        return speed
    if not _may_be_behind_gearbox(answers):
        return motor_speed
    return motor_speed / answers["gear_ratio"] if "gear_ratio" in answers else None


def sits_on_motor(answers: ActiveAnswers) -> bool:
    """Whether the motor's own shaft goes into the coupling. With no side given, speed tells."""
    if _engine_implied(answers):
        return False
    if "coupling_position" in answers:
        return not is_behind(answers)
    speed, ratio = answers.get("speed"), answers.get("gear_ratio")
    if speed is None:
        return ratio is None
    if "motor_speed" in answers:
        return bool(abs(speed / answers["motor_speed"] - 1) <= SPEED_AGREEMENT)
    if ratio:
        return bool(speed >= _SLOWEST_MOTOR and speed * ratio > FASTEST_MOTOR)
    return bool(speed >= _SLOWEST_MOTOR or answers.get("variable_speed"))


def frame_shaft(answers: ActiveAnswers, standards: Standards) -> Quantity | None:
    """What stands in for an unanswered driving shaft: the thickest that the frame comes with."""
    if "driver_shaft" in answers or "motor_frame" not in answers or not sits_on_motor(answers):
        return None
    shafts = standards.frame_shafts(answers["motor_frame"], answers.get("poles"))
    return shafts[-1] if shafts else None


def missing_for_selection(answers: ActiveAnswers) -> list[str]:
    """The fields that a selection still lacks. Power is of no use without its speed."""
    has_speed = coupling_speed(answers) is not None
    if "torque" in answers or "peak_torque" in answers or ("power" in answers and has_speed):
        return []
    return [
        name for name, known in (("power", "power" in answers), ("speed", has_speed)) if not known
    ]


def duty_from(
    answers: ActiveAnswers, machines: Mapping[str, Machine], standards: Standards, cues: Cues
) -> Duty:
    get = answers.get
    machine = machines.get(get("driven", ""))
    load = machine.load if machine else frozenset()
    geared = _may_be_behind_gearbox(answers)
    speed, flywheel = coupling_speed(answers), get("flywheel_size")
    return Duty(
        driver=get("driver"),
        engine_implied=_engine_implied(answers),
        cylinders=get("cylinders"),
        driven=get("driven"),
        driven_cylinders=get("driven_cylinders"),
        driven_action=get("driven_action"),
        driven_flywheel=get("driven_flywheel"),
        driven_load=get("driven_load"),
        carries_people=bool(get("carries_people") or (machine and machine.carries_people)),
        holds_load="held" in load,
        machine_peaks="peaks" in load,
        machine_reverses="reversing" in load,
        power=_base(answers, "power"),
        max_power=_base(answers, "max_power"),
        torque=_base(answers, "torque"),
        speed=speed,
        max_speed=get("max_speed"),
        top_speed=max(speed or 0, get("max_speed", 0), get("stopping_speed", 0)) or None,
        motor_speed=get("motor_speed") if geared else None,
        gear_ratio=get("gear_ratio") if geared else None,
        behind_gearbox=is_behind(answers),
        variable_speed=get("variable_speed", False),
        peak_torque=_base(answers, "peak_torque"),
        peak_kind=get("peak_kind"),
        brake_torque=_base(answers, "brake_torque"),
        service_factor=get("service_factor"),
        reversing=get("reversing", False) or "reversing" in load,
        sleeve_bearings=get("sleeve_bearings"),
        shock=get("shock"),
        hours_per_day=get("hours_per_day"),
        starts_per_hour=get("starts_per_hour"),
        temperature=_base(answers, "ambient_temperature"),
        driver_shaft=_shaft(answers, "driver", standards),
        driven_shaft=_shaft(answers, "driven", standards),
        gap=_base(answers, "shaft_gap"),
        gap_unit=answers["shaft_gap"]["unit"] if "shaft_gap" in answers else "mm",
        taper_bush=get("taper_bush", False),
        bush_maker=get("bush_maker"),
        long_hubs=get("long_hubs", False),
        taper_length=_base(answers, "taper_v"),
        taper_slope=_taper_slope(get("taper_ratio", "")),
        taper_nut=_base(answers, "taper_across_corners"),
        taper_side_unknown="tapered_shaft" not in answers
        and any(name in answers for name in _TAPER_FIGURES),
        need=_need(answers),
        slip_torque=_base(answers, "slip_torque"),
        brake_duty=get("brake_duty"),
        holding_torque=_base(answers, "holding_torque"),
        stops_per_day=get("stops_per_day"),
        brake_inertia=get("brake_inertia"),
        stopping_time=get("stopping_time"),
        stopping_speed=get("stopping_speed"),
        flywheel=flywheel and flywheel.removeprefix("sae_").replace("_", "."),
        installed_model=get("installed_model"),
        installed_maker=get("installed_maker"),
        requirements=_requirements(answers, cues),
    )


def _taper_slope(text: str) -> float | None:
    """Only the plain form, 1:10, since any other may give the angle or the slope of one side."""
    ratio = _TAPER_RATIO.fullmatch(text)
    return 1 / float(ratio[1].replace(",", ".")) if ratio else None


def _engine_implied(answers: ActiveAnswers) -> bool:
    return "driver" not in answers and (
        "cylinders" in answers or "fuel" in answers or _need(answers) == "flywheel"
    )


def _may_be_behind_gearbox(answers: ActiveAnswers) -> bool:
    return answers.get("coupling_position") in (None, "after_gearbox")


def _base(answers: ActiveAnswers, name: str) -> float | None:
    return Quantity.from_json(answers[name]).base if name in answers else None


def _need(answers: ActiveAnswers) -> str | None:
    implied = (need for name, need in _NEED_IMPLIED_BY.items() if name in answers)
    need: str | None = answers.get("special_need") or next(implied, None)
    layout = answers.get("limiter_layout", "shafts")
    if need == "overload" and layout != "shafts":
        return f"overload_{layout}"
    return None if need == "none" else need


def _shaft(answers: ActiveAnswers, side: str, standards: Standards) -> Shaft:
    tapered = answers.get("tapered_shaft") in (side, "both")
    names = (f"{side}_shaft", "taper_diameter") if tapered else (f"{side}_shaft",)
    stated = [Quantity.from_json(answers[name]) for name in names if name in answers]
    # With both ends tapered, the one taper on the form cannot stand for a shaft that was given.
    if answers.get("tapered_shaft") == "both":
        stated = stated[:1]
    given = max(stated, key=lambda each: each.base, default=None)
    estimate = frame_shaft(answers, standards) if side == "driver" and not given else None
    given = given or estimate
    form = answers.get("shaft_form", "round")
    is_plain = form == "round" or answers.get("shaft_form_side", "both") not in (side, "both")
    key, standard = answers.get(f"{side}_key"), answers.get(f"{side}_key_standard")
    return Shaft(
        given=given,
        diameter=given.base if given else None,
        length=_base(answers, f"{side}_shaft_length"),
        fit=answers.get(f"{side}_fit"),
        key=key,
        key_standard=standard,
        unusual_key=is_unusual_key(key, standard, given, standards),
        stated_key=stated_key(key, given) if key else None,
        usual_key=usual_key(given, standards),
        tapered=tapered,
        form=None if is_plain else form,
        puller_holes=answers.get("puller_holes", False),
        in_inches=given is not None and given.unit == "in",
        frame=answers["motor_frame"] if estimate else None,
    )


def _requirements(answers: ActiveAnswers, cues: Cues) -> Requirements:
    get = answers.get
    return Requirements(
        family=get("family"),
        style=get("coupling_style"),
        no_lubrication=get("no_lubrication", False),
        reinforced=get("reinforced_element", False),
        hazardous=cues.is_hazardous(answers),
        corrosive=cues.is_corrosive(answers),
        vertical=get("mounting") == "vertical",
        specification=get("specification"),
        balance_class=get("balance_class"),
        outside_diameter=_base(answers, "max_outside_diameter"),
        mass=get("max_mass"),
        inertia=get("max_inertia"),
        stiffness=get("min_stiffness"),
        angular=get("angular_misalignment"),
        parallel=_base(answers, "parallel_misalignment"),
        axial=_base(answers, "axial_misalignment"),
    )

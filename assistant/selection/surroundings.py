"""What holds for a whole catalog, whatever the size: people, heat, bearings and the drive."""

from assistant.selection.catalog import Catalog
from assistant.selection.duty import Duty
from assistant.selection.findings import Check, Note, assumed, at_most, consult, info

# Our own allowance. Nameplate ratios are rounded, so two speeds may differ a little and agree.
SPEED_AGREEMENT = 0.1
# 120 × Hz / poles, less slip: 8 poles on 50 Hz turn at about 730 rpm, and 2 on 60 Hz under 3600.
_SLOWEST_MOTOR, FASTEST_MOTOR = 700, 4000


def review_surroundings(catalog: Catalog, duty: Duty) -> tuple[list[Check], list[Note]]:
    checks, notes = _temperature(catalog, duty.temperature)
    if duty.carries_people:
        notes.append(consult("carries_people"))
    notes += _end_float(catalog, duty.sleeve_bearings)
    if duty.taper_side_unknown:
        notes.append(consult("taper_side_unknown"))
    if duty.variable_speed:
        notes.append(info("torsional_resonance"))
        if duty.max_speed is None:
            notes.append(assumed("assumed_top_speed"))
    if duty.speed and (duty.gear_ratio or duty.behind_gearbox):
        notes += _gearbox(duty, duty.speed)
    return checks, notes


def _end_float(catalog: Catalog, sleeve_bearings: bool | None) -> list[Note]:
    """Such a shaft finds its own place along its axis, unless the coupling holds it."""
    if sleeve_bearings is None:
        return [info("end_float_warning")] if catalog.end_float else []
    if not sleeve_bearings:
        return []
    if catalog.end_float == "limited":
        return [info("end_float_limited")]
    return [consult("end_float_needed" if catalog.end_float else "silent_end_float")]


def _gearbox(duty: Duty, speed: float) -> list[Note]:
    """The costliest mistake is to size the slow side of a gearbox at the motor's speed."""
    if duty.motor_speed and duty.gear_ratio:
        output = duty.motor_speed / duty.gear_ratio
        if speed == output and not duty.behind_gearbox:
            return [assumed("assumed_behind_gearbox", speed=output)]
        if speed > output * (1 + SPEED_AGREEMENT):
            note = consult if duty.behind_gearbox else info
            return [note("speed_above_gearbox_output", speed=speed, output=output)]
        return []
    too_fast = speed >= _SLOWEST_MOTOR and speed * (duty.gear_ratio or 0) > FASTEST_MOTOR
    if duty.behind_gearbox and (speed == duty.motor_speed or too_fast):
        return [consult("speed_looks_like_motors", speed=speed)]
    return [assumed("assumed_coupling_speed", speed=speed)] if duty.gear_ratio else []


def _temperature(catalog: Catalog, temperature: float | None) -> tuple[list[Check], list[Note]]:
    if temperature is None:
        return [], [assumed("assumed_temperature")]
    checks, notes = [], []
    highest, lowest = catalog.max_temperature, catalog.min_temperature
    if highest is not None:
        checks.append(at_most("temperature", temperature, highest, "C"))
        if temperature > highest:
            ours = catalog.temperature_is_our_caution
            notes.append(consult("too_hot_our_caution" if ours else "too_hot", limit=highest))
    if lowest is not None and temperature < lowest:
        notes.append(consult("too_cold", limit=lowest))
    elif highest is None or (catalog.temperature_is_our_caution and not notes):
        notes.append(info("silent_temperature"))
    elif lowest is None and temperature < 0:
        notes.append(info("silent_low_temperature"))
    return checks, notes

"""What the machine's nature and the way that it runs add, whatever the procedure."""

from assistant.selection.catalog import Method, Procedure
from assistant.selection.duty import Duty
from assistant.selection.findings import Note, consult, info, obstacle


def review_load(
    method: Method, procedure: Procedure, duty: Duty, running: float | None
) -> list[Note]:
    notes = _peaks(duty, running)
    if procedure != "standard":
        # These use no factor, so none covers the peaks; and both work by friction.
        notes = [note for note in notes if note.code != "machine_has_peaks"]
        if duty.requirements.hazardous:
            notes.append(consult("friction_in_hazardous_area"))
    if duty.driver == "combustion_engine" and method.engine_rows:
        notes.append(info("engine_flywheel"))
    if procedure == "slip":
        held = duty.holds_load or duty.holding_torque or duty.brake_duty == "holding"
        notes.append(consult("slip_drops_load") if held else info("slip_never_on_held_load"))
    if procedure == "brake":
        notes.append(_primary_brake(duty))
    return notes


def _peaks(duty: Duty, running: float | None) -> list[Note]:
    power_peaks = bool(duty.speed and (duty.max_power or 0) > (duty.power or 0))
    if not (duty.peak_torque or power_peaks):
        if duty.machine_reverses:
            return [consult("machine_reverses_without_peak")]
        if duty.reversing:
            return [consult("reversing_without_peak")]
        return [info("machine_has_peaks")] if duty.machine_peaks else []
    if duty.reversing and not power_peaks and (duty.peak_torque or 0) < (running or 0):
        return [consult("peak_under_running", torque=running)]
    return [info("machine_reverses")] if duty.machine_reverses else []


def _primary_brake(duty: Duty) -> Note:
    """Falk Steelflex, type T63: its note names lifts and escalators, and cranes too."""
    if duty.carries_people:
        return obstacle("brake_not_for_people")
    return consult("brake_holds_load") if duty.holds_load else info("not_a_primary_brake")

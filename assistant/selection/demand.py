"""The torque that a catalog requires of the coupling, whatever its size."""

from dataclasses import dataclass, field

from assistant.selection.catalog import Method
from assistant.selection.duty import Duty
from assistant.selection.findings import Check, Note, Step, assumed, consult, step
from assistant.selection.service_factor import service_factor
from assistant.units import DIMENSIONS, Quantity

# Our own threshold: the lowest factor that the catalogs give to a machine with marked shocks.
SHOCK_FACTOR = 2.5


@dataclass(slots=True, eq=False)
class Demand:
    """Torques are in Nm. `required` is None where the catalog gives no way to work it out."""

    running: float | None = None
    factor: float | None = None
    required: float | None = None
    caliper_torque: float | None = None
    terms: dict[str, float] = field(default_factory=dict)
    checks: list[Check] = field(default_factory=list)
    notes: list[Note] = field(default_factory=list)
    steps: list[Step] = field(default_factory=list)


def torque_from_power(method: Method, power: float, speed: float) -> float:
    """T = constant × power / rpm, in the catalog's units; kW in, Nm out.

    Rexnord Victory: 9550 × 30 kW / 1800 rpm = 159 Nm.
    """
    printed = method.torque_constant * power * method.power_per_kw / speed
    return printed * DIMENSIONS["torque"][method.torque_unit]


def add_running_torque(demand: Demand, method: Method, duty: Duty) -> None:
    if duty.motor_speed and duty.gear_ratio and duty.speed == duty.motor_speed / duty.gear_ratio:
        demand.steps.append(
            step("output_speed", motor=duty.motor_speed, ratio=duty.gear_ratio, speed=duty.speed)
        )
    if duty.power and duty.speed:
        demand.running = torque_from_power(method, duty.power, duty.speed)
        power = Quantity(round(duty.power * method.power_per_kw, 3), method.power_unit)
        in_own_unit = demand.running / DIMENSIONS["torque"][method.torque_unit]
        demand.steps.append(
            step(
                "running_torque" if method.torque_unit == "Nm" else "running_torque_converted",
                constant=Quantity(method.torque_constant, ""),
                power=power,
                speed=duty.speed,
                printed=Quantity(round(in_own_unit, 1), method.torque_unit),
                torque=demand.running,
            )
        )
    elif duty.power or duty.max_power:
        demand.notes.append(consult("power_without_speed"))
    if duty.torque and duty.torque > (demand.running or 0):
        code = "stated_torque_larger" if demand.running else "stated_torque"
        demand.running = duty.torque
        demand.steps.append(step(code, torque=duty.torque))


def standard_procedure(demand: Demand, method: Method, duty: Duty) -> None:
    """The largest of: factor × running torque, the peak rule, and factor × brake torque."""
    _apply_factor(demand, method, duty)
    torques = []
    if demand.running and demand.factor:
        torques.append(demand.factor * demand.running)
        demand.steps.append(
            step("factored", factor=demand.factor, running=demand.running, torque=torques[-1])
        )
    elif demand.running:
        return
    torques += _peak_torques(demand, method, duty)
    if duty.shock == "heavy" and len(torques) == 1 and 0 < (demand.factor or 0) < SHOCK_FACTOR:
        demand.notes.append(consult("heavy_shock"))
    if duty.brake_torque and duty.brake_torque > (demand.running or 0):
        if demand.factor is None:
            demand.notes.append(consult("brake_without_factor"))
        factor = demand.factor or 1
        torques.append(factor * duty.brake_torque)
        demand.steps.append(
            step("brake", factor=factor, brake=duty.brake_torque, torque=torques[-1])
        )
    take_largest(demand, torques)


def _apply_factor(demand: Demand, method: Method, duty: Duty) -> None:
    if demand.running is None and not (duty.driven or duty.service_factor):
        # A peak alone needs no factor, but the limits on engines and starts still hold.
        probe = service_factor(method, duty._replace(service_factor=1))
        demand.notes += [note for note in probe.notes if note.kind == "consult"]
        return
    factor = service_factor(method, duty)
    demand.factor, demand.terms = factor.value, dict(factor.terms)
    demand.notes += factor.notes
    demand.steps += factor.steps


def _peak_torques(demand: Demand, method: Method, duty: Duty) -> list[float]:
    peaks = peaks_of(demand, method, duty)
    if peaks and not method.peak_multipliers:
        demand.notes.append(consult("no_peak_rule"))
    elif duty.peak_torque and duty.peak_kind is None and not duty.reversing:
        demand.notes.append(assumed("assumed_reversing_peak"))
    elif duty.peak_kind == "occasional" and demand.running is None:
        demand.notes.append(consult("occasional_peak_alone"))
    torques = []
    for peak, kind in peaks:
        multiplier = method.peak_multipliers.get(kind, 1)
        torques.append(multiplier * peak)
        code = f"peak_{kind}" if method.peak_multipliers else "peak_as_given"
        demand.steps.append(step(code, multiplier=multiplier, peak=peak, torque=torques[-1]))
    return torques


def peaks_of(demand: Demand, method: Method, duty: Duty) -> list[tuple[float, str]]:
    """Each peak with its kind. In reversing service, every peak goes by the reversing rule."""
    peaks = []
    if duty.peak_torque:
        peaks.append((duty.peak_torque, duty.peak_kind or "reversing"))
    if duty.max_power and duty.speed and duty.max_power > (duty.power or 0):
        peak = torque_from_power(method, duty.max_power, duty.speed)
        demand.steps.append(step("max_power", torque=peak))
        peaks.append((peak, "non_reversing"))
    return [(peak, "reversing" if duty.reversing else kind) for peak, kind in peaks]


def take_largest(demand: Demand, torques: list[float]) -> None:
    demand.required = max(torques, default=None)
    if len(torques) > 1:
        demand.steps.append(step("largest", torque=demand.required))

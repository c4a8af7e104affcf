"""The demand on a line, by its procedure: the standard one, slip torque or disc brake."""

import math

from assistant.selection.catalog import Catalog, Method, Procedure
from assistant.selection.demand import (
    Demand,
    add_running_torque,
    peaks_of,
    standard_procedure,
    take_largest,
)
from assistant.selection.duty import Duty
from assistant.selection.findings import Note, consult, info, step
from assistant.selection.loads import review_load
from assistant.selection.properties import is_overstressed
from assistant.selection.service_factor import restrictions
from assistant.selection.surroundings import review_surroundings

# Falk Steelflex, T41 and T44 selection, step 2: slip at no less than 150 % of the running torque.
SLIP_SETTING = 1.5
# Falk Steelflex, T63 static selection: the brake is rated for twice the torque that it holds.
CALIPER_MARGIN = 2
# There, "occasional" stops are those at the end of a day or a shift. Three shifts is our reading.
OCCASIONAL_STOPS_PER_DAY = 3


def demand_for(catalog: Catalog, procedure: Procedure, duty: Duty) -> Demand:
    demand = Demand()
    add_running_torque(demand, catalog.method, duty)
    _PROCEDURES[procedure](demand, catalog.method, duty)
    demand.notes += review_load(catalog.method, procedure, duty, demand.running)
    checks, notes = review_surroundings(catalog, duty)
    demand.checks += checks
    demand.notes += notes
    thinnest = min(
        filter(None, (duty.driver_shaft.diameter, duty.driven_shaft.diameter)), default=0
    )
    if thinnest and is_overstressed(thinnest, demand.running or 0):
        demand.notes.append(info("shaft_too_thin", diameter=float(thinnest)))
    return demand


def _slip(demand: Demand, method: Method, duty: Duty) -> None:
    """Falk Steelflex T41 and T44: the slip torque is 150 % of the running torque unless given."""
    demand.notes += restrictions(method, duty)
    if duty.service_factor:
        demand.notes.append(info("factor_not_used"))
    running = demand.running
    if duty.slip_torque:
        demand.required = duty.slip_torque
        demand.steps.append(step("stated_slip", torque=duty.slip_torque))
        if running and round(duty.slip_torque / running, 2) < SLIP_SETTING:
            demand.notes.append(consult("slip_too_low", torque=SLIP_SETTING * running))
    elif running:
        demand.factor, demand.required = SLIP_SETTING, SLIP_SETTING * running
        demand.steps.append(
            step("slip", factor=SLIP_SETTING, running=running, torque=demand.required)
        )
        if duty.shock == "heavy":
            demand.notes.append(consult("slip_heavy_shock"))
        elif duty.machine_peaks:
            demand.notes.append(info("slip_heavy_shock"))
    else:
        demand.notes.append(consult("running_torque_needed"))
    if demand.required and (duty.brake_torque or 0) > demand.required:
        demand.notes.append(consult("brake_over_slip", torque=demand.required))
    if demand.required and (duty.peak_torque or 0) > demand.required:
        demand.notes.append(info("peak_over_slip", torque=demand.required))
    demand.notes.append(info("slip_time_unchecked"))


def _brake(demand: Demand, method: Method, duty: Duty) -> None:
    """Falk Steelflex T63: the brake rating covers the running, repeated peak and brake torques."""
    demand.notes += restrictions(method, duty)
    torques = [demand.running * max(duty.service_factor or 1, 1)] if demand.running else []
    if demand.running and torques[0] > demand.running:
        demand.factor = duty.service_factor
        demand.steps.append(
            step("factored", factor=demand.factor, running=demand.running, torque=torques[0])
        )
    for peak, _kind in peaks_of(demand, method, duty):
        if peak != duty.peak_torque or duty.peak_kind != "occasional" or not torques:
            torques.append(peak)
            demand.steps.append(step("peak_as_given", torque=peak))
    holds_only = brake_only_holds(duty)
    holding = duty.holding_torque or (duty.brake_torque if holds_only else None)
    if holding:
        demand.caliper_torque = CALIPER_MARGIN * holding
        demand.steps.append(step("holding", holding=holding, torque=demand.caliper_torque))
        torques.append(holding)
        if duty.holding_torque and (duty.brake_torque or math.inf) < demand.caliper_torque:
            demand.notes.append(consult("brake_under_holding", torque=demand.caliper_torque))
    if duty.brake_torque:
        demand.steps.append(step("stated_brake", torque=duty.brake_torque))
        torques.append(duty.brake_torque)
    if not (holding if holds_only else duty.brake_torque):
        demand.notes.append(consult("brake_torque_needed"))
    demand.notes += _stopping_notes(duty, holds_only)
    take_largest(demand, torques)


def brake_only_holds(duty: Duty) -> bool:
    if duty.brake_duty:
        return duty.brake_duty == "holding"
    return bool(duty.holding_torque) and not (duty.brake_inertia or duty.stopping_time)


def _stopping_notes(duty: Duty, holds_only: bool) -> list[Note]:
    """Stopping an inertia J from n rpm in t seconds takes T = J × 2π n / (60 t)."""
    notes = []
    if (duty.stops_per_day or 0) > OCCASIONAL_STOPS_PER_DAY:
        notes.append(consult("frequent_stops"))
    elif not holds_only:
        notes.append(info("occasional_stops_only"))
    speed = duty.stopping_speed or duty.speed
    if duty.brake_inertia and duty.stopping_time and speed:
        needed = duty.brake_inertia * math.tau * speed / 60 / duty.stopping_time
        if duty.brake_torque is None:
            notes.append(consult("stopping_takes", torque=needed))
        elif needed > duty.brake_torque:
            notes.append(consult("brake_too_weak", torque=needed))
    elif duty.brake_inertia and not holds_only:
        notes.append(consult("stop_not_shown" if speed else "stop_without_speed"))
    return notes


_PROCEDURES = {"standard": standard_procedure, "slip": _slip, "brake": _brake}

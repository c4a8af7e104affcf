"""The limits that decide the size: one that fails any of them is ruled out."""

from collections.abc import Sequence

from assistant.selection import properties
from assistant.selection.bores import arrange_hubs, max_bore, uses_bushes
from assistant.selection.catalog import Line
from assistant.selection.demand import Demand
from assistant.selection.duty import Duty
from assistant.selection.findings import Check, at_least, at_most
from assistant.selection.sizes import UNPRINTED, Hub, Size


def eligible_sizes(line: Line, sizes: Sequence[Size], duty: Duty) -> Sequence[Size]:
    """Those that are made for the flywheel and the bushes that were asked for."""
    if line.shape == "flywheel" and duty.flywheel:
        # The sizes that are machined to suit come after the largest flywheels, not the small ones.
        listed = [size for size in sizes if "any" not in size.flywheels]
        large = bool(listed) and duty.flywheel in {
            each for size in listed if size.name == listed[-1].name for each in size.flywheels
        }
        wanted = {duty.flywheel, "any"} if large or not listed else {duty.flywheel}
        sizes = [size for size in sizes if wanted & set(size.flywheels)]
    if duty.taper_bush:
        sizes = [size for size in sizes if uses_bushes(size, duty)] or sizes
    return sizes


def hard_checks(
    line: Line, size: Size, hubs: Sequence[Hub], duty: Duty, demand: Demand
) -> list[Check]:
    checks = _load_checks(size, duty, demand)
    bushed = uses_bushes(size, duty)
    for side, hub in zip(line.sides, hubs, strict=True):
        shaft = duty.shaft(side)
        if shaft.diameter and shaft.given:
            limit = max_bore(line.catalog, hub, shaft, bushed)
            printed = limit != UNPRINTED
            check = at_most(
                f"{side}_bore",
                shaft.diameter,
                limit if printed else _largest_printed_bore(line),
                "mm",
                shaft.given.unit,
            )
            if printed or not check.passed:
                checks.append(check)
    if bushed:
        checks += _bush_checks(size, duty, demand)
    if line.gap_rule == "range" and duty.gap is not None:
        checks += _gap_checks(size, duty.gap, duty.gap_unit)
    wanted = duty.requirements
    if wanted.outside_diameter or wanted.mass or wanted.inertia:
        checks += _envelope_checks(line, size, duty)
    return checks


def failed_checks(line: Line, size: Size, duty: Duty, demand: Demand) -> list[Check]:
    checks = hard_checks(line, size, arrange_hubs(line, size, duty), duty, demand)
    return [check for check in checks if not check.passed]


def _gap_checks(size: Size, gap: float, unit: str) -> list[Check]:
    checks = []
    if size.min_gap:
        checks.append(at_least("min_gap", gap, size.min_gap, "mm", unit))
    if size.max_gap:
        checks.append(at_most("max_gap", gap, size.max_gap, "mm", unit))
    return [
        check._replace(passed=True)
        if not check.passed and round(abs(gap - check.limit), 6) <= properties.GAP_TOLERANCE
        else check
        for check in checks
    ]


def _largest_printed_bore(line: Line) -> float:
    """No size is offered for a shaft beyond everything that the line's tables show."""
    limits = (hub.max_bore for size in line.sizes for hub in size.hubs)
    bores = (bore for limit in limits for bore in (limit.metric, limit.inch))
    return max((bore for bore in bores if bore and bore != UNPRINTED), default=UNPRINTED)


def _load_checks(size: Size, duty: Duty, demand: Demand) -> list[Check]:
    checks = []
    if demand.required:
        checks.append(at_most("torque", demand.required, size.torque, "Nm"))
        if size.min_slip:
            checks.append(at_least("min_slip", demand.required, size.min_slip, "Nm"))
    elif demand.running and demand.running > size.torque:
        # A size that somebody chose fails on the bare load, whatever the missing factor is.
        checks.append(at_most("torque", demand.running, size.torque, "Nm"))
    if demand.caliper_torque and size.caliper:
        checks.append(at_most("caliper", demand.caliper_torque, size.caliper.min_torque, "Nm"))
    if speed := duty.top_speed:
        checks.append(at_most("speed", speed, size.max_speed, "rpm"))
    return checks


def _bush_checks(size: Size, duty: Duty, demand: Demand) -> list[Check]:
    torques = [hub.bush.torque for hub in size.hubs if hub.bush and hub.bush.torque]
    speeds = [hub.bush.speed for hub in size.hubs if hub.bush and hub.bush.speed]
    checks = []
    if torques and demand.required:
        checks.append(at_most("bush_torque", demand.required, min(torques), "Nm"))
    if speeds and duty.top_speed:
        checks.append(at_most("bush_speed", duty.top_speed, min(speeds), "rpm"))
    return checks


def _envelope_checks(line: Line, size: Size, duty: Duty) -> list[Check]:
    wanted = duty.requirements
    gap = properties.reference_gap(line, size, duty)
    diameter = properties.outside_diameter(line, size, duty)
    figures = [("outside_diameter", diameter, wanted.outside_diameter, "mm")]
    if not duty.long_hubs:  # The catalogs weigh standard hubs only.
        figures += [
            ("mass", properties.mass(size, gap), wanted.mass, "kg"),
            ("inertia", properties.inertia(size, gap), wanted.inertia, "kgm2"),
        ]
    return [at_most(name, own, limit, unit) for name, own, limit, unit in figures if own and limit]

"""The limits that decide the size: one that fails any of them is ruled out."""

from collections.abc import Iterator, Sequence
from functools import lru_cache, partial

from assistant.selection import properties
from assistant.selection.bores import arrange_hubs, max_bore, uses_bushes
from assistant.selection.catalog import Line
from assistant.selection.demand import Demand
from assistant.selection.duty import Duty
from assistant.selection.findings import Check, at_most
from assistant.selection.limit import Limit
from assistant.selection.sizes import UNPRINTED, Hub, Size


def eligible_sizes(line: Line, sizes: tuple[Size, ...], duty: Duty) -> tuple[Size, ...]:
    """Those that are made for the flywheel and the bushes that were asked for."""
    if line.shape == "flywheel" and duty.flywheel:
        # The sizes that are machined to suit come after the largest flywheels, not the small ones.
        listed = [size for size in sizes if "any" not in size.flywheels]
        large = bool(listed) and duty.flywheel in {
            each for size in listed if size.name == listed[-1].name for each in size.flywheels
        }
        wanted = {duty.flywheel, "any"} if large or not listed else {duty.flywheel}
        sizes = tuple(size for size in sizes if wanted & set(size.flywheels))
    if duty.taper_bush:
        sizes = tuple(size for size in sizes if uses_bushes(size, duty)) or sizes
    return sizes


class HardLimits:
    """Those of one duty, for the sizes of one line."""

    __slots__ = ("_demand", "_duty", "_line", "_on_gap", "_on_load", "_quick")

    def __init__(self, line: Line, duty: Duty, demand: Demand) -> None:
        self._line, self._duty, self._demand = line, duty, demand
        thickest = max([duty.shaft(side).diameter or 0 for side in line.sides])
        gap = duty.gap if line.gap_rule == "range" else None
        self._on_load, self._on_gap, self._quick = _limits(
            demand.required,
            line.sizes[-1].min_slip is not None or line.procedure == "slip",
            duty.top_speed,
            thickest,
            gap,
            duty.gap_unit,
        )

    def checks(self, size: Size, hubs: Sequence[Hub]) -> list[Check]:
        line, duty, demand = self._line, self._duty, self._demand
        checks: list[Check] = []
        if not demand.required and (demand.running or 0) > size.torque:
            # A size that somebody chose fails on the bare load, whatever the missing factor is.
            checks.append(at_most("torque", demand.running or 0, size.torque, "Nm"))
        for limit in self._on_load:
            limit.add_check(size, checks)
        if demand.caliper_torque and size.caliper:
            checks.append(at_most("caliper", demand.caliper_torque, size.caliper.min_torque, "Nm"))
        bushed = uses_bushes(size, duty)
        checks += _bore_checks(line, hubs, duty, bushed)
        if bushed:
            checks += _bush_checks(size, duty, demand)
        for limit in self._on_gap:
            limit.add_check(size, checks)
        wanted = duty.requirements
        if wanted.outside_diameter or wanted.mass or wanted.inertia:
            checks += _envelope_checks(line, size, duty)
        return checks

    def failed(self, size: Size) -> list[Check]:
        checks = self.checks(size, arrange_hubs(self._line, size, self._duty))
        return [check for check in checks if not check.passed]

    def hopeful(self, sizes: tuple[Size, ...]) -> list[int]:
        """The positions of the sizes that pass the limits which one figure settles.

        This is much quicker than `checks`, which only these sizes then need.
        """
        return sorted(frozenset.intersection(*[each.passing(sizes) for each in self._quick]))

    def shares(self, sizes: tuple[Size, ...]) -> Iterator[tuple[float, ...]]:
        """For each size, its use of each of those limits."""
        return zip(*[limit.shares(sizes) for limit in self._quick], strict=True)


# The lines of one selection share their limits.
@lru_cache(maxsize=64, typed=True)
def _limits(
    torque: float | None,
    slips: bool,
    speed: float | None,
    shaft: float,
    gap: float | None,
    gap_unit: str,
) -> tuple[list[Limit], list[Limit], list[Limit]]:
    """Those on the load, those on the gap, and all that one figure settles."""
    on_load, on_gap = [], []
    if torque:
        on_load.append(Limit("torque", torque, "torque", "Nm"))
    if torque and slips:
        on_load.append(Limit("min_slip", torque, "min_slip", "Nm", is_minimum=True))
    if speed:
        on_load.append(Limit("speed", speed, "max_speed", "rpm"))
    if gap is not None:
        limit = partial(Limit, tolerance=properties.GAP_TOLERANCE, given_unit=gap_unit)
        on_gap.append(limit("min_gap", gap, "min_gap", "mm", is_minimum=True))
        on_gap.append(limit("max_gap", gap, "max_gap", "mm"))
    return on_load, on_gap, [*on_load, Limit("bore", shaft, "widest_bore", "mm"), *on_gap]


def _bore_checks(line: Line, hubs: Sequence[Hub], duty: Duty, bushed: bool) -> list[Check]:
    checks = []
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
    return checks


def _largest_printed_bore(line: Line) -> float:
    """No size is offered for a shaft beyond everything that the line's tables show."""
    limits = (hub.max_bore for size in line.sizes for hub in size.hubs)
    bores = (bore for limit in limits for bore in (limit.metric, limit.inch))
    return max((bore for bore in bores if bore and bore != UNPRINTED), default=UNPRINTED)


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

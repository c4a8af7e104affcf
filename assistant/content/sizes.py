"""Reads the sizes of one product line, each with its hubs."""

from collections.abc import Mapping
from pathlib import Path
from typing import Any, NamedTuple

from assistant.content.faults import Fault
from assistant.content.hubs import read_hubs
from assistant.content.plausibility import check_size
from assistant.content.tables import (
    INERTIA,
    LENGTH,
    MASS,
    TORQUE,
    Row,
    Table,
    by_size,
    per_length,
)
from assistant.i18n import Phrase
from assistant.selection.sizes import Caliper, Hub, Pulley, Seat, Size


class _SideTables(NamedTuple):
    """The line's optional tables, by size."""

    spacer_parts: Mapping[str, tuple[tuple[float, str], ...]]
    sprockets: Mapping[str, tuple[tuple[str, int], ...]]
    pulleys: Mapping[str, tuple[Pulley, ...]]


def read_sizes(folder: Path, line: Mapping[str, Any], faults: list[Fault]) -> tuple[Size, ...]:
    hub_tables = [read_hubs(folder, hub, faults) for hub in line["hubs"]]
    others = _SideTables(
        by_size(folder, line["spacer_parts"], _spacer_parts, faults),
        by_size(folder, line["sprockets"], _sprocket, faults),
        by_size(folder, line["pulleys"], _pulley, faults),
    )
    fit = "clearance" if line["interference_from"] else None
    sizes: list[Size] = []
    for row in Table(folder / line["sizes"], faults):
        name = row.text("size", required=True)
        if name == line["interference_from"]:
            fit = "interference"
        if any(table and name not in table for table in hub_tables):
            row.fault(Phrase("The hub table has no row for {name}.", name=name))
        hubs = tuple(table[name] for table in hub_tables if name in table)
        size = _size(row, name, hubs, fit, others)
        check_size(row, size, sizes, line)
        sizes.append(size)
    if sizes and fit == "clearance":
        problem = Phrase("The table has no size {name}.", name=line["interference_from"])
        faults.append(Fault(folder / line["sizes"], None, problem))
    return tuple(sizes)


def _spacer_parts(row: Row) -> tuple[float, str]:
    return row.required("gap", LENGTH), row.text("parts", required=True)


def _sprocket(row: Row) -> tuple[str, int]:
    return row.text("chain", required=True), int(row.required("min_teeth"))


def _pulley(row: Row) -> Pulley:
    measured_at = row.text("measured_at")
    if measured_at not in ("outside", "pitch"):
        row.fault(Phrase("Choose one of: {options}.", options="outside, pitch"))
    return Pulley(
        row.text("belt", required=True), measured_at, row.required("min_diameter", LENGTH)
    )


def _seat(row: Row) -> Seat | None:
    diameter, circle = row.number("seat_diameter", LENGTH), row.number("seat_circle", LENGTH)
    bolts, thread = row.number("seat_bolts"), row.text("seat_thread")
    return Seat(diameter, circle, int(bolts), thread) if diameter and circle and bolts else None


def _widest_bore(hub: Hub) -> float:
    bush = hub.bush.max_bore if hub.bush else 0
    keyed = (key.max_bore for key in hub.rectangular_keys)
    return max(hub.max_bore.metric or 0, hub.max_bore.inch or 0, bush, *keyed)


def _caliper(row: Row) -> Caliper | None:
    model = row.text("caliper")
    low, high = row.number("caliper_min", TORQUE), row.number("caliper_max", TORQUE)
    return Caliper(model, low, high) if low and high else None


def _size(row: Row, name: str, hubs: tuple[Hub, ...], fit: str | None, others: _SideTables) -> Size:
    return Size(
        name=name,
        variant=row.text("variant"),
        hubs=hubs,
        widest_bore=max((_widest_bore(hub) for hub in hubs), default=0),
        default_fit=fit,
        torque=row.required("torque", TORQUE),
        reinforced_torque=row.number("reinforced_torque", TORQUE),
        transient_torque=row.number("transient_torque", TORQUE),
        min_slip=row.number("min_slip", TORQUE),
        slip_times=tuple(row.numbers("slip_times_s")),
        slip_rest=row.number("slip_rest_min"),
        seat=_seat(row),
        sprockets=others.sprockets.get(name, ()),
        pulleys=others.pulleys.get(name, ()),
        caliper=_caliper(row),
        disc_diameter=row.number("disc_diameter", LENGTH),
        disc_thickness=row.number("disc_thickness", LENGTH),
        flywheels=tuple(row.text("flywheels").split()),
        max_speed=row.required("max_speed_rpm"),
        standard_speed=row.number("standard_speed_rpm"),
        unbalanced_speed=row.number("unbalanced_speed_rpm"),
        gap=row.number("gap", LENGTH),
        min_gap=row.number("min_gap", LENGTH),
        max_gap=row.number("max_gap", LENGTH),
        stock_gaps=tuple(row.numbers("stock_gaps", LENGTH)),
        stock_masses=tuple(row.numbers("stock_masses", MASS)),
        spacer_parts=others.spacer_parts.get(name, ()),
        grid_gap=row.number("grid_gap", LENGTH),
        outside_diameter=row.number("outside_diameter", LENGTH),
        body_length=row.number("body_length", LENGTH),
        base_gap=row.number("base_gap", LENGTH, signed=True),
        mass=row.number("mass", MASS),
        mass_per_mm=row.number("mass", per_length(MASS)),
        inertia=row.number("inertia", INERTIA),
        inertia_per_mm=row.number("inertia", per_length(INERTIA)),
        stiffness=row.number("stiffness_mnm_rad"),
        spacer_stiffness=row.number("spacer_stiffness_mnm_rad"),
        angular=row.number("angular_deg"),
        angular_gap=row.number("angular", LENGTH),
        parallel=row.number("parallel", LENGTH),
        axial=row.number("axial", LENGTH),
        install_angular=row.number("install_angular_deg"),
        install_angular_gap=row.number("install_angular", LENGTH),
        install_parallel=row.number("install_parallel", LENGTH),
        grease=row.number("grease", MASS),
        tightening=row.number("tightening", TORQUE),
        retightening=row.number("retightening", TORQUE),
        mate=row.text("mate"),
    )

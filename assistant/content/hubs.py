"""Reads a table of hubs."""

from collections.abc import Mapping
from pathlib import Path

from assistant.content.faults import Fault
from assistant.content.plausibility import check_hub
from assistant.content.tables import LENGTH, TORQUE, Row, Table, by_size
from assistant.i18n import Phrase
from assistant.selection.sizes import UNPRINTED, BoreLimit, Bush, Hub, PullerHoles, RectangularKey


def read_hubs(folder: Path, settings: Mapping[str, str], faults: list[Fault]) -> dict[str, Hub]:
    keys = by_size(folder, settings["rectangular_keys"], _rectangular_key, faults)
    hubs: dict[str, Hub] = {}
    for row in Table(folder / settings["table"], faults):
        size = row.text("size", required=True)
        if size in hubs:
            row.fault(Phrase("{name} appears twice.", name=size))
        hubs[size] = _hub(row, settings["role"], keys.get(size, ()))
        check_hub(row, hubs[size])
    return hubs


def _hub(row: Row, role: str, keys: tuple[RectangularKey, ...]) -> Hub:
    return Hub(
        role=role,
        max_bore=_bore_limit(row, "max_bore"),
        min_bore=_bore_limit(row, "min_bore"),
        setscrew_bore=_bore_limit(row, "setscrew_bore"),
        length=row.number("length", LENGTH),
        diameter=row.number("diameter", LENGTH),
        long_length=row.number("long_length", LENGTH),
        taper_max_bore=row.number("taper_max_bore", LENGTH),
        taper_min_bore=row.number("taper_min_bore", LENGTH),
        taper_length=row.number("taper_length", LENGTH),
        taper_recess=row.number("taper_recess", LENGTH),
        rectangular_keys=keys,
        puller_holes=_puller_holes(row),
        bush=_bush(row),
        stock_bores_mm=tuple(row.numbers("stock_bores_mm")),
        stock_bores_in=tuple(row.numbers("stock_bores_in")),
    )


def _bore_limit(row: Row, stem: str) -> BoreLimit:
    metric, inch = (
        UNPRINTED if row.text(stem + suffix) == "consult" else row.number(stem, {suffix: scale})
        for suffix, scale in LENGTH.items()
    )
    return BoreLimit(metric, inch)


def _bush(row: Row) -> Bush | None:
    number = row.text("bush")
    min_bore, max_bore = row.number("bush_min_bore", LENGTH), row.number("bush_max_bore", LENGTH)
    torque, speed = row.number("bush_torque", TORQUE), row.number("bush_speed_rpm")
    return None if max_bore is None else Bush(number, min_bore, max_bore, torque, speed)


def _rectangular_key(row: Row) -> RectangularKey:
    columns = ("max_bore", "width", "hub_depth", "shaft_depth")
    return RectangularKey(*(row.required(column, LENGTH) for column in columns))


def _puller_holes(row: Row) -> PullerHoles | None:
    thread, circle = row.text("puller_thread"), row.number("puller_circle", LENGTH)
    max_bore = _bore_limit(row, "puller_bore")
    return PullerHoles(thread, circle, max_bore) if thread else None

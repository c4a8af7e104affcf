"""Reads a table of hubs."""

from pathlib import Path

from assistant.content.faults import Fault
from assistant.content.plausibility import check_hub
from assistant.content.tables import LENGTH, TORQUE, Row, Table
from assistant.i18n import Phrase
from assistant.selection.sizes import UNPRINTED, BoreLimit, Bush, Hub


def read_hubs(path: Path, role: str, faults: list[Fault]) -> dict[str, Hub]:
    hubs: dict[str, Hub] = {}
    for row in Table(path, faults):
        size = row.text("size", required=True)
        if size in hubs:
            row.fault(Phrase("{name} appears twice.", name=size))
        hubs[size] = _hub(row, role)
        check_hub(row, hubs[size])
    return hubs


def _hub(row: Row, role: str) -> Hub:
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

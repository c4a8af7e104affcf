"""Reads one catalog's folder into its product lines."""

from collections.abc import Container, Mapping
from pathlib import Path
from typing import Any

from assistant.content.catalog_schema import CatalogSchema, CorrectionsSchema
from assistant.content.factors import read_method
from assistant.content.faults import Fault
from assistant.content.sizes import read_sizes
from assistant.content.tables import LENGTH, Table
from assistant.content.toml_files import read_toml
from assistant.selection.catalog import Catalog, Line
from assistant.selection.sizes import Flange


def read_catalog(folder: Path, machine_ids: Container[str], faults: list[Fault]) -> list[Line]:
    for corrections in folder.glob("*corrections.toml"):
        read_toml(corrections, CorrectionsSchema(), faults)
    settings = read_toml(folder / "catalog.toml", CatalogSchema(), faults)
    if settings is None:
        return []
    lines = settings.pop("line")
    catalog = Catalog(
        id=folder.name,
        method=read_method(folder, settings.pop("method"), machine_ids, faults),
        aliases=tuple(settings.pop("aliases")),
        balance_classes=tuple(settings.pop("balance_classes")),
        builds=tuple(settings.pop("builds")),
        **settings,
    )
    return [_line(folder, catalog, line, faults) for line in lines]


def _line(folder: Path, catalog: Catalog, settings: Mapping[str, Any], faults: list[Fault]) -> Line:
    return Line(
        id=settings["id"],
        names={"en": settings["name"], "pt-BR": settings["name_pt"] or settings["name"]},
        catalog=catalog,
        sizes=read_sizes(folder, settings, faults),
        shape=settings["shape"],
        gap_rule=settings["gap_rule"],
        procedure=settings["procedure"],
        need=settings["need"],
        always_consult=settings["always_consult"],
        needs_interference=settings["needs_interference"],
        aliases=tuple(settings["aliases"]),
        designation=settings["designation"],
        specifications=tuple(settings["specifications"]),
        spare_parts=settings["spare_parts"],
        hub_parts=settings["hub_parts"],
        flanges=_flanges(folder / settings["flanges"], faults) if settings["flanges"] else {},
    )


def _flanges(path: Path, faults: list[Fault]) -> dict[str, Flange]:
    return {
        row.text("flywheel", required=True): Flange(
            outside_diameter=row.required("outside_diameter", LENGTH),
            bolt_circle=row.required("bolt_circle", LENGTH),
            holes=int(row.required("holes")),
            hole_diameter=row.required("hole_diameter", LENGTH),
        )
        for row in Table(path, faults)
    }

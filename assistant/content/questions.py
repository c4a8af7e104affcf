"""Reads forms/questions into the vocabulary of answers."""

from collections.abc import Iterable, Mapping
from pathlib import Path
from typing import Any, get_args

from marshmallow import Schema, fields, validate

from assistant.answers.fields import Choice, Field, Kind, Section, Vocabulary
from assistant.answers.machines import Machine
from assistant.content.faults import Fault
from assistant.content.toml_files import read_toml
from assistant.i18n import Phrase
from assistant.selection.catalog import Catalog
from assistant.units import DIMENSIONS


class _ChoiceSchema(Schema):
    value = fields.String(required=True)
    label = fields.String(required=True)


class _FieldSchema(Schema):
    id = fields.String(required=True)
    kind = fields.String(required=True, validate=validate.OneOf(get_args(Kind)))
    label = fields.String(required=True)
    question = fields.String(required=True)
    help = fields.String(required=True)
    example = fields.String()
    choices = fields.List(fields.Nested(_ChoiceSchema), load_default=list)
    dimension = fields.String(validate=validate.OneOf(list(DIMENSIONS)))
    units = fields.List(fields.String(), load_default=list)
    unit = fields.String()
    minimum = fields.Float()
    maximum = fields.Float()
    multiline = fields.Boolean()
    personal = fields.Boolean()
    when = fields.Dict(fields.String(), fields.List(fields.Raw()), load_default=dict)
    machine_detail = fields.Boolean(load_default=False)


class _SectionSchema(Schema):
    title = fields.String(required=True)
    field = fields.List(fields.Nested(_FieldSchema), required=True)


def read_vocabulary(
    folder: Path, machines: Mapping[str, Machine], catalogs: Iterable[Catalog], faults: list[Fault]
) -> Vocabulary:
    machines_needing = _machines_by_detail(catalogs)
    sections = []
    seen: set[str] = set()
    for path in sorted(folder.glob("*.toml")):
        data = read_toml(path, _SectionSchema(), faults) or {"title": "", "field": []}
        section_id = path.stem.split("-", 1)[-1]
        defined = [_field(entry, section_id, machines, machines_needing) for entry in data["field"]]
        for field in defined:
            if field.id in seen:
                faults.append(Fault(path, None, Phrase("{name} appears twice.", name=field.id)))
            # Conditions only look back, which rules out loops.
            if not field.when.keys() <= seen:
                problem = Phrase("{name} depends on a field that is not above it.", name=field.id)
                faults.append(Fault(path, None, problem))
            seen.add(field.id)
        sections.append(Section(section_id, data["title"], tuple(defined)))
    return Vocabulary(sections)


def _machines_by_detail(catalogs: Iterable[Catalog]) -> dict[str, set[str]]:
    needing: dict[str, set[str]] = {}
    for catalog in catalogs:
        for machine, rows in catalog.method.machines.items():
            for row in rows:
                for condition in row.when:
                    needing.setdefault(condition.name, set()).add(machine)
    return needing


def _field(
    entry: dict[str, Any],
    section: str,
    machines: Mapping[str, Machine],
    machines_needing: Mapping[str, set[str]],
) -> Field:
    when = {name: frozenset(values) for name, values in entry.pop("when").items()}
    if entry.pop("machine_detail"):
        when["driven"] = frozenset(machines_needing.get(entry["id"], ()))
    choices = tuple(Choice(**choice) for choice in entry.pop("choices"))
    if entry["kind"] == "machine":
        choices = tuple(Choice(each.id, each.names["en"]) for each in machines.values())
    units = tuple(entry.pop("units"))
    return Field(section=section, when=when, choices=choices, units=units, **entry)

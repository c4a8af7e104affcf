"""Reads forms/questions into the vocabulary of answers."""

from collections.abc import Iterable, Mapping
from pathlib import Path
from typing import Any, get_args

from marshmallow import Schema, fields, validate

from assistant.answers.conditions import SITUATIONS, parse_condition
from assistant.answers.fields import (
    Choice,
    Detour,
    Field,
    Kind,
    Place,
    Section,
    Stage,
    Vocabulary,
    Wording,
)
from assistant.answers.machines import Machine
from assistant.content.faults import Fault
from assistant.content.toml_files import read_toml
from assistant.i18n import Phrase
from assistant.selection.catalog import Catalog
from assistant.units import DIMENSIONS

_LAST = 1000


class _ChoiceSchema(Schema):
    value = fields.String(required=True)
    label = fields.String(required=True)
    button = fields.String()
    rare = fields.Boolean()
    picture = fields.String()


class _Conditional(Schema):
    condition = fields.List(fields.String(), data_key="if", load_default=list)


class _PlaceSchema(_Conditional):
    stage = fields.String(required=True, validate=validate.OneOf(get_args(Stage)))
    order = fields.Float(load_default=_LAST)


class _WordingSchema(_Conditional):
    label = fields.String()
    question = fields.String()
    help = fields.String()
    example = fields.String()


class _DetourSchema(_Conditional):
    through = fields.List(fields.String(), required=True)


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
    ask = fields.List(fields.Nested(_PlaceSchema), load_default=list)
    asked_if = fields.List(fields.String(), load_default=list)
    wording = fields.List(fields.Nested(_WordingSchema), load_default=list)
    detour = fields.List(fields.Nested(_DetourSchema), load_default=list)
    picture = fields.String()
    usual = fields.List(fields.Integer(), load_default=list)
    machine_detail = fields.Boolean(load_default=False)


class _SectionSchema(Schema):
    title = fields.String(required=True)
    field = fields.List(fields.Nested(_FieldSchema), required=True)


def read_vocabulary(
    folder: Path, machines: Mapping[str, Machine], catalogs: Iterable[Catalog], faults: list[Fault]
) -> Vocabulary:
    machines_needing = _machines_by_detail(catalogs)
    sections = []
    seen: dict[str, Path] = {}
    for path in sorted(folder.glob("*.toml")):
        data = read_toml(path, _SectionSchema(), faults) or {"title": "", "field": []}
        section_id = path.stem.split("-", 1)[-1]
        defined = [_field(entry, section_id, machines, machines_needing) for entry in data["field"]]
        for field in defined:
            if field.id in seen:
                faults.append(Fault(path, None, Phrase("{name} appears twice.", name=field.id)))
            # Conditions only look back, which rules out loops.
            if not field.when.keys() <= seen.keys():
                problem = Phrase("{name} depends on a field that is not above it.", name=field.id)
                faults.append(Fault(path, None, problem))
            seen[field.id] = path
        sections.append(Section(section_id, data["title"], tuple(defined)))
    vocabulary = Vocabulary(sections)
    for field in vocabulary.values():
        for name in sorted(_names_used(field) - seen.keys() - SITUATIONS):
            problem = Phrase(
                "{field} refers to {name}, which is not defined.", field=field.id, name=name
            )
            faults.append(Fault(seen[field.id], None, problem))
    return vocabulary


def _names_used(field: Field) -> set[str]:
    parts: list[Place | Wording | Detour] = [*field.ask, *field.wordings, *field.detours]
    conditions = [field.asked_if, *(part.condition for part in parts)]
    named = {term.name for condition in conditions for group in condition for term in group}
    return named.union(*(detour.fields for detour in field.detours))


def _parsed(entries: list[dict[str, Any]]) -> list[dict[str, Any]]:
    return [entry | {"condition": parse_condition(entry["condition"])} for entry in entries]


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
    entry["units"], entry["usual"] = tuple(entry["units"]), tuple(entry["usual"])
    entry["asked_if"] = parse_condition(entry["asked_if"])
    entry["ask"] = tuple(Place(**each) for each in _parsed(entry["ask"]))
    entry["wordings"] = tuple(Wording(**each) for each in _parsed(entry.pop("wording")))
    detours = _parsed(entry.pop("detour"))
    entry["detours"] = tuple(Detour(each["condition"], tuple(each["through"])) for each in detours)
    return Field(section=section, when=when, choices=choices, **entry)

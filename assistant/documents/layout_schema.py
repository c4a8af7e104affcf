"""The shape of a layout file. docs/forms.md explains it."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Any, ClassVar

from marshmallow import Schema, fields, post_load, validate

Condition = Mapping[str, list[Any]]
"""It holds when each of these facts has one of these values."""


@dataclass(frozen=True, slots=True)
class Tick:
    label: str
    values: list[Any] = field(default_factory=list)
    implied_by: Condition = field(default_factory=dict)


@dataclass(frozen=True, slots=True)
class Cell:
    label: str
    field_id: str
    width: float = 1
    lines: int = 1
    ticks: list[Tick] = field(default_factory=list)
    codes: Mapping[str, str] = field(default_factory=dict)
    when: Condition = field(default_factory=dict)
    assumed_without: str = ""
    otherwise: str = ""


@dataclass(frozen=True, slots=True)
class LegendGroup:
    title: str
    entries: list[dict[str, str]]


@dataclass(frozen=True, slots=True)
class Block:
    type: str
    title: str = ""
    text: str = ""
    rows: list[list[Cell]] = field(default_factory=list)
    field_ids: list[str] = field(default_factory=list)
    groups: list[LegendGroup] = field(default_factory=list)
    height: float = 0
    needs: list[str] = field(default_factory=list)
    """It prints only for an item with one of these needs. With none, for any."""


@dataclass(frozen=True, slots=True)
class Omission:
    why: str
    field_ids: list[str] = field(default_factory=list)
    notes: list[str] = field(default_factory=list)


@dataclass(frozen=True, slots=True)
class Layout:
    id: str
    title: str
    blocks: list[Block]
    text: str = ""
    catalog: str = ""
    boxed: bool = True
    omissions: list[Omission] = field(default_factory=list)

    @property
    def omitted_fields(self) -> set[str]:
        return {name for omission in self.omissions for name in omission.field_ids}

    @property
    def omitted_notes(self) -> set[str]:
        return {code for omission in self.omissions for code in omission.notes}

    @property
    def cells(self) -> list[Cell]:
        return [cell for block in self.blocks for row in block.rows for cell in row]


class _Building(Schema):
    model: ClassVar[type]

    @post_load
    def build(self, data: dict[str, Any], **kwargs: Any) -> Any:
        return self.model(**data)


def _condition() -> fields.Dict:
    return fields.Dict(fields.String(), fields.List(fields.Raw()))


class _TickSchema(_Building):
    model = Tick
    label = fields.String(required=True)
    values = fields.List(fields.Raw())
    implied_by = _condition()


class _CellSchema(_Building):
    model = Cell
    label = fields.String(required=True)
    field_id = fields.String(required=True, data_key="field")
    width = fields.Float(validate=validate.Range(0.1, 20))
    lines = fields.Integer(strict=True, validate=validate.Range(1, 20))
    ticks = fields.List(fields.Nested(_TickSchema))
    codes = fields.Dict(fields.String(), fields.String())
    when = _condition()
    assumed_without = fields.String()
    otherwise = fields.String()


class _EntrySchema(Schema):
    code = fields.String(required=True)
    label = fields.String(required=True)


class _LegendGroupSchema(_Building):
    model = LegendGroup
    title = fields.String(required=True)
    entries = fields.List(fields.Nested(_EntrySchema), required=True)


class _BlockSchema(_Building):
    model = Block
    type = fields.String(required=True)
    title = fields.String()
    text = fields.String()
    rows = fields.List(fields.List(fields.Nested(_CellSchema), validate=validate.Length(1, 8)))
    field_ids = fields.List(fields.String(), data_key="fields")
    groups = fields.List(fields.Nested(_LegendGroupSchema))
    needs = fields.List(
        fields.String(validate=validate.OneOf(("size", "part", "spare", "replace")))
    )
    height = fields.Float(validate=validate.Range(120, 400))


class _OmissionSchema(_Building):
    model = Omission
    why = fields.String(required=True, validate=validate.Length(1))
    field_ids = fields.List(fields.String(), data_key="fields")
    notes = fields.List(fields.String())


class LayoutSchema(Schema):
    title = fields.String(required=True)
    text = fields.String()
    catalog = fields.String()
    boxed = fields.Boolean()
    omissions = fields.List(fields.Nested(_OmissionSchema), data_key="omit")
    blocks = fields.List(fields.Nested(_BlockSchema), required=True, data_key="block")

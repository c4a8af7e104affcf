"""What catalog.toml and a corrections file may hold. docs/catalog-format.md explains each key."""

from collections.abc import Iterable
from typing import Any, get_args

from marshmallow import Schema, ValidationError, fields, validate

from assistant.selection.catalog import GapRule, Procedure, Shape
from assistant.units import DIMENSIONS

FAMILIES = ("disc", "grid", "elastomeric", "gear", "rigid", "fluid")
HUB_ROLES = ("standard", "grid", "shaft", "slip", "gear")
NEEDS = (
    "overload",
    "overload_sprocket",
    "overload_floating",
    "disc_brake",
    "floating_shaft",
    "high_speed",
    "flywheel",
)
PART_KINDS = (
    "grid",
    "cover",
    "fasteners",
    "seals",
    "cover_and_grid",
    "disc_pack",
    "bolts",
    "spacer",
    "element",
    "friction_segments",
)
_ID = validate.Regexp(r"[a-z0-9][a-z0-9-]*\Z")
_POSITIVE = validate.Range(min=0, min_inclusive=False)


def _one_of(values: Iterable[str], **options: Any) -> fields.String:
    return fields.String(validate=validate.OneOf(list(values)), **options)


def _template(text: str) -> None:
    try:
        text.format(size="", variant="", gap="", flywheel="")
    except (KeyError, IndexError, ValueError, AttributeError):
        raise ValidationError("Use only {size}, {variant}, {gap} and {flywheel}.") from None


class _PeakSchema(Schema):
    non_reversing = fields.Float(required=True, validate=_POSITIVE)
    reversing = fields.Float(required=True, validate=_POSITIVE)
    occasional = fields.Float(required=True, validate=_POSITIVE)


class _MethodSchema(Schema):
    kind = _one_of(("application", "product"), required=True)
    torque_constant = fields.Float(required=True, validate=_POSITIVE)
    power_unit = _one_of(DIMENSIONS["power"], load_default="kW")
    torque_unit = _one_of(DIMENSIONS["torque"], load_default="Nm")
    power_per_kw = fields.Float(load_default=None, validate=_POSITIVE)
    peak = fields.Nested(_PeakSchema, load_default=dict)
    machine_term = fields.String(load_default="F4")
    minimum_factor = fields.Float(load_default=0, validate=_POSITIVE)


class _HubSchema(Schema):
    table = fields.String(required=True)
    role = _one_of(HUB_ROLES, load_default="standard")
    rectangular_keys = fields.String(load_default="")


class _LineSchema(Schema):
    id = fields.String(required=True, validate=_ID)
    name = fields.String(required=True)
    name_pt = fields.String(load_default="")
    sizes = fields.String(required=True)
    hubs = fields.List(fields.Nested(_HubSchema), required=True, validate=validate.Length(1, 2))
    shape = _one_of(get_args(Shape), required=True)
    gap_rule = _one_of(get_args(GapRule), required=True)
    procedure = _one_of(get_args(Procedure), load_default="standard")
    need = _one_of(NEEDS, load_default="")
    always_consult = _one_of(("floating_shaft_chart", "hybrid_limiter"), load_default="")
    designation = fields.String(load_default="{size}", validate=_template)
    interference_from = fields.String(load_default="")
    needs_interference = fields.Boolean(load_default=False)
    aliases = fields.List(fields.String(), load_default=list)
    ratings_rise = fields.Boolean(load_default=True)
    specifications = fields.List(_one_of(("api_610", "api_671")), load_default=list)
    spare_parts = fields.Dict(
        _one_of(PART_KINDS), fields.String(validate=_template), load_default=dict
    )
    hub_parts = fields.Dict(
        _one_of(HUB_ROLES), fields.String(validate=_template), load_default=dict
    )
    spacer_parts = fields.String(load_default="")
    flanges = fields.String(load_default="")
    sprockets = fields.String(load_default="")
    pulleys = fields.String(load_default="")


class CatalogSchema(Schema):
    maker = fields.String(required=True)
    title = fields.String(required=True)
    revision = fields.String(load_default="")
    aliases = fields.List(fields.String(), load_default=list)
    short_sizes = fields.Boolean(load_default=False)
    family = _one_of(FAMILIES, required=True)
    lubricated = fields.Boolean(required=True)
    min_temperature = fields.Float(data_key="min_temperature_c", load_default=None)
    max_temperature = fields.Float(data_key="max_temperature_c", load_default=None)
    temperature_is_our_caution = fields.Boolean(load_default=False)
    hubs_may_overhang = fields.Boolean(load_default=False)
    other_key_bore_factor = fields.Float(load_default=None, validate=validate.Range(0.1, 1))
    bushes_need_approval = fields.Boolean(load_default=False)
    bush_kind = fields.String(load_default="")
    bush_maker_on_order = fields.Boolean(load_default=False)
    puller_holes_standard = fields.Boolean(load_default=False)
    mass_at_max_bore = fields.Boolean(load_default=False)
    end_float = _one_of(("limited", "on_request"), load_default="")
    builds = fields.List(_one_of(("anti_spark", "stainless")), load_default=list)
    reinforced_suffix = fields.String(load_default="R", validate=validate.Length(1))
    misalignment_needs_chart = fields.Boolean(load_default=False)
    vertical = fields.Boolean(load_default=False)
    balance_classes = fields.List(fields.String(), load_default=list)
    standard_balance_class = fields.String(load_default="")
    method = fields.Nested(_MethodSchema, required=True)
    line = fields.List(fields.Nested(_LineSchema), required=True, validate=validate.Length(1))


class _CorrectionSchema(Schema):
    file = fields.String(required=True)
    row = fields.String(required=True)
    column = fields.String(required=True)
    printed = fields.String(required=True)
    used = fields.String(required=True)
    reason = fields.String(required=True)


class CorrectionsSchema(Schema):
    correction = fields.List(fields.Nested(_CorrectionSchema), load_default=list)

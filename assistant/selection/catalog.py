"""A maker's catalog: its method, its factor tables and its product lines."""

from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from typing import Literal

from assistant.selection.conditions import Condition
from assistant.selection.sizes import Flange, Size

Shape = Literal["close", "spacer", "half_spacer", "flywheel", "clutch"]
GapRule = Literal["nominal", "at_least_nominal", "range", "standard", "none"]
Procedure = Literal["standard", "slip", "brake"]


@dataclass(frozen=True, slots=True)
class MachineRow:
    when: tuple[Condition, ...]
    factor: float | None
    mark: Literal["", "consult", "not_approved"]
    label: str
    load_class: str
    class_label: str
    inferred: bool


@dataclass(frozen=True, slots=True)
class FactorRow:
    """A row of the engine table, with its `base`, or of one term of a product."""

    when: tuple[Condition, ...]
    factor: float | None
    """None where the catalog says to consult."""
    base: float = 0


@dataclass(frozen=True, slots=True, eq=False)
class Method:
    kind: Literal["application", "product"]
    torque_constant: float
    power_unit: str
    torque_unit: str
    power_per_kw: float
    """Torque = constant × power / rpm, in these units, as the catalog prints it."""
    peak_multipliers: Mapping[str, float]
    machines: Mapping[str, tuple[MachineRow, ...]]
    machines_by_power_ratio: frozenset[str]
    lowest_machine_factor: float
    engine_rows: tuple[FactorRow, ...]
    terms: Mapping[str, tuple[FactorRow, ...]]
    machine_term: str
    """The term of the product that the machine decides: by its own factor, or by its class."""
    minimum_factor: float

    @property
    def uses_classes(self) -> bool:
        return self.machine_term in self.terms


@dataclass(frozen=True, slots=True, eq=False)
class Catalog:
    id: str
    maker: str
    title: str
    revision: str
    aliases: tuple[str, ...]
    short_sizes: bool
    family: str
    lubricated: bool
    method: Method
    min_temperature: float | None
    max_temperature: float | None
    temperature_is_our_caution: bool
    hubs_may_overhang: bool
    other_key_bore_factor: float | None
    bushes_need_approval: bool
    bush_kind: str
    bush_maker_on_order: bool
    puller_holes_standard: bool
    mass_at_max_bore: bool
    end_float: Literal["", "limited", "on_request"]
    builds: tuple[str, ...]
    reinforced_suffix: str
    misalignment_needs_chart: bool
    vertical: bool
    balance_classes: tuple[str, ...]
    standard_balance_class: str


@dataclass(frozen=True, slots=True, eq=False)
class Line:
    id: str
    names: Mapping[str, str]
    """By language."""
    catalog: Catalog
    sizes: tuple[Size, ...]
    shape: Shape
    gap_rule: GapRule
    procedure: Procedure
    need: str
    """The special need that calls for this line; empty for general purpose."""
    always_consult: str
    needs_interference: bool
    aliases: tuple[str, ...]
    designation: str
    specifications: tuple[str, ...]
    spare_parts: Mapping[str, str]
    hub_parts: Mapping[str, str]
    flanges: Mapping[str, Flange]
    """By SAE flywheel size."""
    reinforced_sizes: tuple[Size, ...] = field(init=False)
    sides: tuple[str, ...] = field(init=False)
    """The shafts that take a hub."""
    has_spacer: bool = field(init=False)

    def __post_init__(self) -> None:
        object.__setattr__(self, "sides", _SIDES.get(self.shape, ("driver", "driven")))
        object.__setattr__(self, "has_spacer", self.shape in ("spacer", "half_spacer"))
        suffix = self.catalog.reinforced_suffix
        reinforced = tuple(
            replace(size, torque=torque, reinforced_torque=None, reinforced_suffix=suffix)
            for size in self.sizes
            if (torque := size.reinforced_torque)
        )
        object.__setattr__(self, "reinforced_sizes", reinforced)


_SIDES = {"flywheel": ("driven",), "clutch": ("driver",)}

"""The rows of a catalog's tables, in kW, Nm, mm and kg. None means that nothing is printed."""

from dataclasses import dataclass


@dataclass(frozen=True, slots=True)
class BoreLimit:
    """Both in mm: one from the catalog's metric column, one from its inch column."""

    metric: float | None = None
    inch: float | None = None

    def for_shaft(self, in_inches: bool) -> float | None:
        own, other = (self.inch, self.metric) if in_inches else (self.metric, self.inch)
        return other if own is None else own


UNPRINTED = float("inf")
"""A bore limit that the catalog replaces with "consult"."""


@dataclass(frozen=True, slots=True)
class Bush:
    number: str
    min_bore: float | None
    max_bore: float
    torque: float | None
    speed: float | None


@dataclass(frozen=True, slots=True)
class RectangularKey:
    """A key that is flatter than the standard one, and so lets the hub take a larger inch bore."""

    max_bore: float
    width: float
    hub_depth: float
    shaft_depth: float

    @property
    def height(self) -> float:
        return self.hub_depth + self.shaft_depth


@dataclass(frozen=True, slots=True)
class PullerHoles:
    thread: str
    circle: float | None
    max_bore: BoreLimit
    """Empty where the holes leave the hub's own limit as it is."""


@dataclass(frozen=True, slots=True, eq=False)
class Hub:
    role: str
    max_bore: BoreLimit
    min_bore: BoreLimit
    setscrew_bore: BoreLimit
    length: float | None
    diameter: float | None
    long_length: float | None
    taper_max_bore: float | None
    taper_min_bore: float | None
    taper_length: float | None
    taper_recess: float | None
    """The widest recess for a taper's nut."""
    rectangular_keys: tuple[RectangularKey, ...]
    puller_holes: PullerHoles | None
    bush: Bush | None
    stock_bores_mm: tuple[float, ...]
    stock_bores_in: tuple[float, ...]


@dataclass(frozen=True, slots=True)
class Caliper:
    model: str
    min_torque: float
    max_torque: float


@dataclass(frozen=True, slots=True)
class Flange:
    """The plate that bolts to an SAE J620 flywheel."""

    outside_diameter: float
    bolt_circle: float
    holes: int
    hole_diameter: float


@dataclass(frozen=True, slots=True)
class Seat:
    """Where a sprocket or a pulley bolts to a clutch."""

    diameter: float
    bolt_circle: float
    bolts: int
    thread: str


@dataclass(frozen=True, slots=True)
class Pulley:
    belt: str
    measured_at: str
    min_diameter: float


@dataclass(frozen=True, slots=True, eq=False)
class Size:
    """docs/catalog-format.md explains each figure."""

    name: str
    variant: str
    hubs: tuple[Hub, ...]
    widest_bore: float
    """The most that any of its hubs takes, by any column."""
    default_fit: str | None
    torque: float
    reinforced_torque: float | None
    transient_torque: float | None
    min_slip: float | None
    slip_times: tuple[float, ...]
    slip_rest: float | None
    seat: Seat | None
    sprockets: tuple[tuple[str, int], ...]
    """Each chain, with the fewest teeth."""
    pulleys: tuple[Pulley, ...]
    caliper: Caliper | None
    disc_diameter: float | None
    disc_thickness: float | None
    flywheels: tuple[str, ...]
    max_speed: float
    standard_speed: float | None
    unbalanced_speed: float | None
    gap: float | None
    min_gap: float | None
    max_gap: float | None
    stock_gaps: tuple[float, ...]
    stock_masses: tuple[float, ...]
    spacer_parts: tuple[tuple[float, str], ...]
    grid_gap: float | None
    outside_diameter: float | None
    body_length: float | None
    base_gap: float | None
    mass: float | None
    mass_per_mm: float | None
    inertia: float | None
    inertia_per_mm: float | None
    stiffness: float | None
    spacer_stiffness: float | None
    angular: float | None
    angular_gap: float | None
    parallel: float | None
    axial: float | None
    install_angular: float | None
    install_angular_gap: float | None
    install_parallel: float | None
    grease: float | None
    tightening: float | None
    retightening: float | None
    mate: str
    reinforced_suffix: str = ""
    """Set on a size that has the reinforced element, whose rating is then its `torque`."""

"""What the coupling has to do, in kW, Nm, mm, rpm and °C. None means unanswered."""

from typing import NamedTuple

from assistant.units import Quantity

NUMERIC_FACTS = frozenset(
    {
        "driven_cylinders",
        "cv_per_rpm",
        "cylinders",
        "hours_per_day",
        "starts_per_hour",
        "temperature_c",
    }
)
WORD_FACTS = {
    "driven_action": ("single", "double"),
    "driven_flywheel": ("large", "small", "none"),
    "driven_load": ("regular", "irregular"),
    "driver": (
        "electric_motor",
        "combustion_engine",
        "steam_turbine",
        "gas_turbine",
        "air_turbine",
        "water_turbine",
        "steam_engine",
    ),
}


class Shaft(NamedTuple):
    given: Quantity | None = None
    """The diameter in its own unit, which decides between a catalog's inch and metric columns."""
    diameter: float | None = None
    length: float | None = None
    fit: str | None = None
    key: str | None = None
    key_standard: str | None = None
    unusual_key: bool = False
    stated_key: tuple[float, float] | None = None
    """Width and height in mm, as are those of `usual_key`."""
    usual_key: tuple[float, float] | None = None
    tapered: bool = False
    form: str | None = None
    """Splined, square or hollow. None for the solid, round shaft that the catalogs cover."""
    puller_holes: bool = False
    in_inches: bool = False
    frame: str | None = None
    """The motor frame, where the diameter is only an estimate from it."""


class Requirements(NamedTuple):
    """The datasheets' design requirements, and the customer's preferences."""

    family: str | None = None
    style: str | None = None
    no_lubrication: bool = False
    reinforced: bool = False
    hazardous: bool = False
    corrosive: bool = False
    vertical: bool = False
    specification: str | None = None
    balance_class: str | None = None
    outside_diameter: float | None = None
    mass: float | None = None
    inertia: float | None = None
    stiffness: float | None = None
    angular: float | None = None
    parallel: float | None = None
    axial: float | None = None


NO_REQUIREMENTS = Requirements()


class Duty(NamedTuple):
    driver: str | None = None
    engine_implied: bool = False
    """The driver is unanswered, but cylinders, a fuel or a flywheel were given."""
    cylinders: int | None = None
    driven: str | None = None
    driven_cylinders: int | None = None
    driven_action: str | None = None
    driven_flywheel: str | None = None
    driven_load: str | None = None
    carries_people: bool = False
    holds_load: bool = False
    machine_peaks: bool = False
    machine_reverses: bool = False
    power: float | None = None
    max_power: float | None = None
    torque: float | None = None
    speed: float | None = None
    max_speed: float | None = None
    top_speed: float | None = None
    """The highest speed that any answer gives."""
    motor_speed: float | None = None
    gear_ratio: float | None = None
    """Set, with `motor_speed`, only where the coupling may be behind the gearbox."""
    behind_gearbox: bool = False
    variable_speed: bool = False
    peak_torque: float | None = None
    peak_kind: str | None = None
    brake_torque: float | None = None
    service_factor: float | None = None
    reversing: bool = False
    """By the customer's word or by the machine's nature."""
    sleeve_bearings: bool | None = None
    shock: str | None = None
    hours_per_day: float | None = None
    starts_per_hour: float | None = None
    temperature: float | None = None
    driver_shaft: Shaft = Shaft()
    driven_shaft: Shaft = Shaft()
    gap: float | None = None
    gap_unit: str = "mm"
    taper_bush: bool = False
    bush_maker: str | None = None
    long_hubs: bool = False
    taper_length: float | None = None
    taper_slope: float | None = None
    """How much the diameter falls for each mm of length."""
    taper_nut: float | None = None
    taper_side_unknown: bool = False
    need: str | None = None
    slip_torque: float | None = None
    brake_duty: str | None = None
    holding_torque: float | None = None
    stops_per_day: float | None = None
    brake_inertia: float | None = None
    stopping_time: float | None = None
    stopping_speed: float | None = None
    flywheel: str | None = None
    installed_model: str | None = None
    installed_maker: str | None = None
    requirements: Requirements = NO_REQUIREMENTS

    def shaft(self, side: str) -> Shaft:
        return self.driver_shaft if side == "driver" else self.driven_shaft

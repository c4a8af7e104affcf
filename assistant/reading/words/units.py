"""The kinds of unit. Their spellings are in locales/."""

from assistant.units import DIMENSION_OF

CONVERTED = {"ft": (12, "in"), "daNm": (10, "Nm"), "kgfcm": (0.01, "kgfm"), "Nmm": (0.001, "Nm")}
"""Units that an answer cannot hold, as a multiple of one that it can."""

_CLASS_OF_KIND = {
    "power": "POWER",
    "torque": "TORQUE",
    "length": "LENGTH",
    "temperature": "DEGREES",
    "deg": "DEGREES",
    "rpm": "RPM",
    "Hz": "HERTZ",
    "h": "HOURS",
    "poles": "POLES",
    "cylinders": "CYLINDERS",
    "starts": "STARTS",
    "times": "TIMES",
    "shifts": "SHIFTS",
    "pieces": "PIECES",
    "%": "PERCENT",
    **dict.fromkeys(("s", "kg", "kgm2", "MNm/rad", "other"), "FOREIGN"),
}
KIND_OF_UNIT = {
    **{kind: kind for kind in _CLASS_OF_KIND if kind not in DIMENSION_OF.values()},
    **DIMENSION_OF,
    **{unit: DIMENSION_OF[held] for unit, (_, held) in CONVERTED.items()},
}
CLASS_OF_UNIT = {unit: _CLASS_OF_KIND[kind] for unit, kind in KIND_OF_UNIT.items()}
LEADING_UNITS = frozenset(
    {
        "kW",
        "MW",
        "W",
        "cv",
        "hp",
        "rpm",
        "Hz",
        "Nm",
        "kgfm",
        "lbft",
        "lbin",
        "kNm",
        "poles",
        "cylinders",
    }
)
"""Those that nameplates and forms write before the number."""

"""Numbers and quantities as each language writes them."""

import math
from fractions import Fraction

from babel import Locale
from babel.numbers import get_decimal_symbol, get_group_symbol

from assistant.units import Quantity

UNIT_SYMBOLS = {
    "Nm": "N·m",
    "kNm": "kN·m",
    "kgfm": "kgf·m",
    "lbin": "lb·in",
    "lbft": "lb·ft",
    "C": "°C",
    "F": "°F",
    "kgm2": "kg·m²",
    "MNm/rad": "MN·m/rad",
    "deg": "°",
}
_MAX_DECIMALS = 8
_FINEST_INCH_FRACTION = 32


class NumberFormat:
    """Babel's separators on Python's formatter: a selection prints hundreds of numbers."""

    def __init__(self, locale: Locale) -> None:
        self._decimal = get_decimal_symbol(locale)
        self._group = get_group_symbol(locale)
        self._inch = "pol" if locale.language == "pt" else "in"

    def number(self, value: float, decimals: int = 4) -> str:
        """At most `decimals` places, without trailing zeros."""
        text = f"{value:_.{decimals}f}"
        if decimals:
            text = text.rstrip("0").rstrip(".").replace(".", self._decimal)
        return "0" if text == "-0" else text.replace("_", self._group)

    def rounded(self, value: float) -> str:
        """A computed figure, to four significant digits or to the unit."""
        magnitude = abs(value)
        if magnitude >= 999.95:
            return f"{value:_.0f}".replace("_", self._group)
        if magnitude >= 0.001:
            return f"{value:.4g}".replace(".", self._decimal)
        decimals = 3 - math.floor(math.log10(magnitude)) if magnitude else 0
        return self.number(value, min(decimals, _MAX_DECIMALS))

    def unit(self, unit: str) -> str:
        return self._inch if unit == "in" else UNIT_SYMBOLS.get(unit, unit)

    def quantity(self, quantity: Quantity) -> str:
        """In its own unit; inches as the fraction that the trade uses, where there is one."""
        value, unit = quantity
        if unit == "in" and value > 0 and value % 1 and not value * _FINEST_INCH_FRACTION % 1:
            whole, fraction = int(value), Fraction(value % 1)
            return f"{whole} {fraction} {self._inch}" if whole else f"{fraction} {self._inch}"
        separator = "" if unit in ("deg", "") else " "
        return f"{self.number(value, 6)}{separator}{self.unit(unit)}"

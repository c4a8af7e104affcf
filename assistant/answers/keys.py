"""The key that a customer describes: its size, and whether it is the standard one."""

import re

from assistant.selection.bores import KEY_TOLERANCE
from assistant.selection.standards import Standards
from assistant.units import MM_PER_INCH, Quantity

_STANDARD_NAMES = re.compile(r"(?:din|iso|ansi|nbr|agma)\W*[a-z]?\d[\d./-]*", re.IGNORECASE)
_FIGURE = re.compile(r"(?:(\d+)[ .-](?=\d+/))?(\d+(?:[.,]\d+)?)(?:/([1-9]\d*))?")


def is_unusual_key(
    text: str | None, standard: str | None, diameter: Quantity | None, standards: Standards
) -> bool:
    """Another width, or a taller key. A lower height may be the keyway's depth, so it passes."""
    if standard == "other":
        return True
    usual = standards.key_for(diameter) if diameter else None
    if usual is None:
        return False
    if standard == "ansi" and usual.unit != "in":
        return True
    figures = _figures(text)
    if not figures:
        return False
    width, height = figures[0], figures[1] if len(figures) > 1 else 0
    scales = (1, MM_PER_INCH) if usual.unit == "in" else (1,)
    return not any(
        abs(width / scale / usual.width - 1) <= KEY_TOLERANCE
        and height / scale <= usual.height * (1 + KEY_TOLERANCE)
        for scale in scales
    )


def stated_key(text: str | None, diameter: Quantity | None) -> tuple[float, float] | None:
    """Width and height in mm. On an inch shaft, a width under the diameter is in inches too."""
    figures = _figures(text)
    if diameter is None or len(figures) < 2:
        return None
    scale = MM_PER_INCH if diameter.unit == "in" and figures[0] < diameter.value else 1
    return figures[0] * scale, figures[1] * scale


def usual_key(diameter: Quantity | None, standards: Standards) -> tuple[float, float] | None:
    key = standards.key_for(diameter) if diameter else None
    if key is None:
        return None
    return Quantity(key.width, key.unit).base, Quantity(key.height, key.unit).base


def _figures(text: str | None) -> list[float]:
    return [
        int(whole or 0) + float(number.replace(",", ".")) / int(divisor or 1)
        for whole, number, divisor in _FIGURE.findall(_STANDARD_NAMES.sub("", text or ""))
    ]

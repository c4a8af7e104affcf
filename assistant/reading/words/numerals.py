"""Numbers in digits: decimal commas and points, thousands marks and fractions."""

import re
import unicodedata
from typing import NamedTuple

_GLYPHS = "¼½¾⅛⅜⅝⅞⅓"
_FRACTION = (
    r"(?:1/[23468]|3/[48]|[57]/8|(?:1[135]|[13579])/16|(?:[12]?[13579]|31)/32|[1-5]?[13579]/64)"
    r"(?![0-9]|[.,/][0-9])"
)
NUMERAL = (
    rf"(?:[0-9]{{1,2}}(?:\"? ?- ?|\.|\"? {{1,2}}|\"))?{_FRACTION}"
    rf"|[12][0-9]{{2}}[ -]{_FRACTION}(?= (?:in|pol)\b)"
    rf"|(?:[0-9]{{1,2}}[ .-]?)?[{_GLYPHS}]"
    r"|[0-9]{1,3}(?:['_][0-9]{3})+(?![0-9])"
    r"|[0-9]{1,3}(?: 000)+(?![0-9])|[0-9]{1,2} [0-9]{3}(?= ?(?:n\.?m|k?w|cv|hp)\b)"
    r"|[1-3] [0-9]{3}(?= ?(?:rpm|r/min|min-1))"
    r"|[0-9]+(?:[.,][0-9]+)*(?:e[+-]?[0-9]+)?|(?<![\w.,)\"])[.,][0-9]+"
)
_MIXED = re.compile(rf"(?:([0-9]+)[^0-9/]*?)??(?:(?<![0-9])([0-9]+)/([0-9]+)|([{_GLYPHS}]))")
_DECIMAL = re.compile(r"[0-9]*[.,][0-9]+")
_EITHER = re.compile(r"[1-9][0-9]{0,2}[.,][0-9]{3}")
_GROUPED = re.compile(r"([1-9][0-9]{0,2}([., ])[0-9]{3}(?:\2[0-9]{3})*)(?:(?!\2)[.,]([0-9]+))?")
_LONGEST = 24


class Numeral(NamedTuple):
    readings: tuple[float, ...]
    """Empty when it is no usable number. Of two, the language's own comes first."""
    settled: bool = True
    """Whether the first reading stands, even if the second is possible too."""
    fraction: bool = False
    parts: tuple[int, ...] = ()
    """Of a fraction such as `25/32`, which may as well be two numbers."""


def parse_numeral(text: str, decimal_mark: str) -> Numeral:
    """Read a match of `NUMERAL`."""
    if len(text) > _LONGEST:
        return Numeral(())
    if (digits := text.replace("'", "").replace("_", "")).isdecimal():
        return Numeral((int(digits),))
    if mixed := _MIXED.fullmatch(text):
        whole, above, below, glyph = mixed.groups()
        part = unicodedata.numeric(glyph) if glyph else int(above) / int(below)
        parts = () if whole or glyph else (int(above), int(below))
        return Numeral((int(whole or 0) + part,), fraction=True, parts=parts)
    if _EITHER.fullmatch(text):
        decimal, thousands = float(text.replace(",", ".")), int(text[:-4] + text[-3:])
        if text[-4] != decimal_mark:
            return Numeral((thousands, decimal))
        return Numeral((decimal, thousands), settled=False)
    if _DECIMAL.fullmatch(text):
        return Numeral((float(text.replace(",", ".")),))
    if grouped := _GROUPED.fullmatch(text):
        value = float(f"{grouped[1].replace(grouped[2], '')}.{grouped[3] or 0}")
        if grouped[2] == " " and text[-3] != "0":
            # "Pump 2 150 kW" may be the second pump.
            return Numeral((value, int(text[-3:])), settled=False)
        return Numeral((value,))
    return Numeral(())

"""What a workbook's number format shows for a value: its scale, and any unit beside it."""

import operator
import re
from functools import lru_cache
from typing import NamedTuple

_SECTION = re.compile(r'(?:"[^"]*"|\\.|\[[^\]]*\]|[^;])*')
_CONDITION = re.compile(r"\[(<=|>=|<>|<|>|=)\s*(-?[0-9]+(?:\.[0-9]+)?)\]")
_TEXT = re.compile(r'\\(.)|"([^"]*)"')
# Each comma after the last digit divides what is shown by a thousand.
_SCALING = re.compile(r"[0#?](,+)(?![0#?,])")
_COMPARISONS = {
    "<": operator.lt,
    "<=": operator.le,
    ">": operator.gt,
    ">=": operator.ge,
    "=": operator.eq,
    "<>": operator.ne,
}
# Sections with no condition are for positive numbers, negative ones, and the rest.
_IMPLIED = {2: ((">=", 0.0),), 3: ((">", 0.0), ("<", 0.0))}


class Section(NamedTuple):
    condition: tuple[str, float] | None
    divisor: int
    text: str


def as_shown(value: float, number_format: str) -> tuple[float, str]:
    """By the section that applies: `[>=1000]0.0," MW";0" kW"` shows 30 as 30 kW."""
    for condition, divisor, text in _sections(number_format):
        if condition is None or _COMPARISONS[condition[0]](value, condition[1]):
            # With no unit of its own, the scale is only for show, and the header has the unit.
            return value / divisor if text else value, text
    return value, ""


@lru_cache(maxsize=256)
def _sections(number_format: str) -> tuple[Section, ...]:
    texts, at = [], 0
    while at <= len(number_format) and (found := _SECTION.match(number_format, at)):
        texts.append(found[0])
        at = found.end() + 1
    # A fourth is for text.
    texts = [text for text in texts[:3] if text != "@"]
    implied = dict(enumerate(_IMPLIED.get(len(texts), ())))
    sections = []
    for place, text in enumerate(texts):
        stated, scaling = _CONDITION.search(text), _SCALING.search(_TEXT.sub("", text))
        condition = (stated[1], float(stated[2])) if stated else implied.get(place)
        printed = "".join(map("".join, _TEXT.findall(text))).strip()
        sections.append(Section(condition, 1000 ** len(scaling[1]) if scaling else 1, printed))
    return tuple(sections)

"""Takes the numbers and bullets off a list, and says where each entry begins."""

import re
from collections.abc import Iterator, Sequence

from assistant.reading.shape.glance import Glance

_BULLET = re.compile(r"(?:[-–—*•·▪►➡✅🔹]\ufe0f?\s+|[•·▪]|[a-h]\)\s*)")
_NUMBERED = re.compile(r"[(#*]?([0-9]{1,4})(?:[º°]?\s?[)\]]|[.:](?![0-9])|\s?[-–](?![0-9]+/)|\ufe0f?\u20e3|\t)\*?\s*")
_INLINE = re.compile(r"(?<=\s)(?=\(?([1-9])\) )")
_NAMED = re.compile(r"\*?([^\W\d]{3,12})\.? ?(?:#|n[º°o]\.? ?)?([0-9]{1,4}|[A-H])\b\*?\s*(?:[-–:.)]\*?\s*|$|(?=[^\W\d]{3}))")


def with_entries(lines: Sequence[str], glance: Glance) -> Iterator[tuple[str, bool]]:
    """Each line without its marker, and whether it had one."""
    markers = [_NUMBERED.match(line) for line in lines]
    counts = _counts([int(each[1]) for each in markers if each])
    for line, marker in zip(lines, markers, strict=True):
        named = _NAMED.match(line)
        if named and glance.has(named[1], "item"):
            yield line[named.end() :], True
        elif marker and (counts or re.fullmatch(r"[0-9]+\) *", marker[0])):
            yield line[marker.end() :], True
        elif bullet := _BULLET.match(line):
            yield line[bullet.end() :], True
        else:
            yield line, False


def inline_entries(line: str) -> list[str]:
    """The entries of "cotar: 1) … 2) …", each on a line of its own."""
    if ") " not in line:
        return [line]
    parts = _INLINE.split(f" {line}")
    return [part.strip() for part in parts[::2]] if _counts(list(map(int, parts[1::2]))) else [line]


def _counts(numbers: Sequence[int]) -> bool:
    """Whether they count the entries, rather than the pieces wanted."""
    step = numbers[0] if numbers else 0
    steps = zip(numbers, numbers[1:], strict=False)
    return len(numbers) > 1 and step in (1, 10) and numbers[1] == 2 * step and all(b in (a + step, step) for a, b in steps)

"""Takes the numbers and bullets off a list, and says where each entry begins."""

import re
from collections.abc import Iterator, Sequence
from itertools import pairwise

from assistant.reading.shape.glance import Glance

_BULLET = re.compile(r"(?:[-–—*•·▪►➡✅🔹]\ufe0f?\s+|[•·▪]|[a-h]\)\s*)")
_NUMBERED = re.compile(
    r"[(#*]?([0-9]{1,4})(?:[º°]?\s?[)\]]|[.:](?![0-9])|\s?[-–](?![0-9]+/)"
    r"|\ufe0f?\u20e3|\t|(?<=#[0-9]) )\*?\s*"
)
_NAMED = re.compile(
    r"\*?([^\W\d]{3,12})\.? ?(?:#|n[º°o]\.? ?)?([0-9]{1,4}|[A-H])\b\*?\s*"
    r"(?:[-–:.)]\*?\s*|$|(?=[^\W\d]{3}))"
)
_INLINE = re.compile(r"(?<=\s)(?=(?:\(?(?=[1-9]\) )|#)([1-9])\)? )")
# The line numbers of a datasheet, the clauses of a specification, and numbered questions.
_LINE_NUMBER = re.compile(r"([0-9]{1,2}\.|[A-Z])?([0-9]{1,2})[.:)]?\s+(?=\S)")
_ANSWERED = re.compile(r"^[QAPR]: (?=[^0-9]|[0-9.,]+ ?[^\W\d]{2})")
_INITIALS = re.compile(r"\[?([A-Z]{2,3})(?:\]:?|:|>) ")
_SHORTEST_RUN = 3


def with_entries(lines: Sequence[str], glance: Glance) -> Iterator[tuple[str, bool]]:
    """Each line without its marker, and whether it begins an entry."""
    markers = [_NUMBERED.match(line) for line in lines]
    counts = _counts([int(each[1]) for each in markers if each])
    earlier = ["", *lines]
    for line, marker, prefix, above in zip(
        lines, markers, _line_numbers(lines), earlier, strict=False
    ):
        named = _NAMED.match(line)
        if named and glance.has(named[1], "item"):
            yield line[named.end() :], True
        elif marker and (counts or re.fullmatch(r"[0-9]+\) *", marker[0])):
            yield line[marker.end() :], True
        elif bullet := _BULLET.match(line):
            yield line[bullet.end() :], True
        elif above.endswith("?") and (who := _INITIALS.match(line)) and not _labels(who[1], glance):
            yield line[who.end() :], False
        else:
            yield _ANSWERED.sub("", line[prefix:]), False


def _labels(letters: str, glance: Glance) -> bool:
    """Whether they are a label, such as "HP", rather than the initials of whoever answers."""
    return glance.is_label(letters) or glance.has(letters, "phone", "fax", "driver", "term")


def inline_entries(line: str) -> list[str]:
    """The entries of "cotar: 1) … 2) …", each on a line of its own."""
    if ") " not in line and "#" not in line:
        return [line]
    parts = _INLINE.split(f" {line}")
    return [part.strip() for part in parts[::2]] if _counts(list(map(int, parts[1::2]))) else [line]


def _counts(numbers: Sequence[int]) -> bool:
    """Whether they count the entries, rather than the pieces wanted."""
    step = numbers[0] if numbers else 0
    ascends = all(later in (earlier + step, step) for earlier, later in pairwise(numbers))
    return len(numbers) > 1 and step in (1, 10) and numbers[1] == 2 * step and ascends


def _line_numbers(lines: Sequence[str]) -> list[int]:
    """The length of each line's number, where several in a row count up."""
    found = [_LINE_NUMBER.match(line) for line in lines]
    lengths = [0] * len(lines)
    runs: dict[str | None, list[int]] = {}
    for place, each in enumerate(found):
        if each is None:
            continue
        run = runs.setdefault(each[1], [])
        last = found[run[-1]] if run else None
        if last is None or int(each[2]) != int(last[2]) + 1 or place - run[-1] > 2:
            run.clear()
        run.append(place)
        if len(run) >= (2 if each[1] and each[1].isalpha() else _SHORTEST_RUN):
            for at in run[-_SHORTEST_RUN:]:
                lengths[at] = len(numbered[0]) if (numbered := found[at]) else 0
    return lengths

"""Recognises the coupling that is installed now, and judges it for the duty."""

import re
from collections.abc import Iterable, Iterator, Sequence
from functools import cache
from typing import NamedTuple

from assistant.selection.catalog import Catalog, Line
from assistant.selection.demand import demand_for
from assistant.selection.designation import designation
from assistant.selection.duty import Duty
from assistant.selection.findings import Note, assumed, info
from assistant.selection.sizes import Size
from assistant.selection.verdict import Verdict, judge
from assistant.text import fold

_TOKEN = re.compile(r"[a-z]+|\d+")
_GAP_CHECKS = ("gap", "min_gap", "max_gap")
_SHORT_SIZE_OFFSET = 1000


class Replacement(NamedTuple):
    model: str
    verdict: Verdict | None
    """None when the model is in none of the catalogs."""
    notes: list[Note]


def judge_installed(model: str, lines: Iterable[Line], duty: Duty) -> Replacement:
    matches = _matches(_spaced(model), _spaced(duty.installed_maker or ""), lines)
    if not matches:
        return Replacement(model, None, [])
    catalog = matches[0][0].catalog
    verdicts = [
        judge(line, size, duty, demand_for(catalog, line.procedure, duty))
        for line, size in matches
        if line.catalog is catalog
    ]
    # It is installed, so its type is the first that suits the gap and the flywheel.
    verdict = next((each for each in verdicts if _suits_site(each)), verdicts[0])
    notes = []
    if len({line for line, _ in matches}) > 1:
        notes.append(assumed("installed_read_as", line=verdict.line))
    if catalog.family == "grid":
        notes.append(info("do_not_mix_grids"))
    return Replacement(model, verdict, notes)


def _suits_site(verdict: Verdict) -> bool:
    gap_fails = any(not c.passed and c.name in _GAP_CHECKS for c in verdict.checks)
    site_notes = ("flywheel_unlisted", "gap_not_standard")
    return not gap_fails and all(note.code not in site_notes for note in verdict.notes)


def _spaced(text: str) -> str:
    """`1070T10` and `1070 t-10` both become ` 1070 t 10 `, so that `in` matches whole tokens."""
    return f" {' '.join(_TOKEN.findall(fold(text)))} "


def _matches(model: str, maker: str, lines: Iterable[Line]) -> Sequence[tuple[Line, Size]]:
    """The sizes whose longest spelling is in the text; a named maker's come first."""
    scored = []
    for line in lines:
        is_named = any(alias in model + maker for alias in _aliases(line.catalog))
        for spelling, needs_maker, size in _spellings(line):
            if spelling in model and (is_named or not needs_maker):
                unexplained = _has_other_type(model, spelling)
                scored.append(((not unexplained, is_named, spelling.count(" ")), line, size))
    best = max((score for score, _, _ in scored), default=None)
    if best is None or not best[0]:
        return ()
    # Where two makers share a code and neither is named, the one that created it is assumed.
    found = [(line, size) for score, line, size in scored if score == best]
    return sorted(found, key=lambda each: (not each[0].catalog.short_sizes, bool(each[0].need)))


def _has_other_type(model: str, spelling: str) -> bool:
    """Whether the size is followed by a type code that is not ours: `1070T99`, `1040G20`."""
    rest = model.split(spelling, 1)[1]
    if spelling.endswith(" t "):
        return re.match(r"\d\d ", rest) is not None
    return spelling[-2].isdigit() and re.match(r"[a-z] (\d+ |$)", rest) is not None


@cache
def _aliases(catalog: Catalog) -> tuple[str, ...]:
    return tuple(_spaced(name) for name in (catalog.maker, *catalog.aliases))


@cache
def _spellings(line: Line) -> tuple[tuple[str, bool, Size], ...]:
    return tuple(
        (spelling, spelling.replace(" ", "").isdigit(), size)
        for size in line.sizes
        for spelling in dict.fromkeys(_ways_to_write(line, size))
    )


def _ways_to_write(line: Line, size: Size) -> Iterator[str]:
    for spelling in map(_spaced, (designation(line.designation, size), size.name)):
        yield spelling
        first, _, rest = spelling[1:].partition(" ")
        if first.isdigit():
            if rest == "t ":
                yield f" {first} "
            if line.catalog.short_sizes:
                yield f" {int(first) - _SHORT_SIZE_OFFSET} {rest}"
    if "/" in size.name:
        yield _spaced(size.name.split("/")[0])

"""Sizes every line that the duty calls for, and ranks them."""

from collections.abc import Sequence
from typing import NamedTuple

from assistant.selection.catalog import Catalog, Line
from assistant.selection.demand import Demand
from assistant.selection.duty import Duty
from assistant.selection.procedures import demand_for
from assistant.selection.requirements import SILENT
from assistant.selection.search import size_line
from assistant.selection.verdict import Verdict

_STATUS_ORDER = {"ok": 0, "consult": 1, "no_fit": 2, "not_approved": 3}
_UNKNOWN_DIAMETER = 1e9
_STOPPED_BY = {"high_speed": "speed_in_the_way", "floating_shaft": "max_gap_in_the_way"}


class Comparison(NamedTuple):
    verdicts: list[Verdict]
    """Best first."""
    recommended: Verdict | None


def compare(lines: Sequence[Line], duty: Duty, *, named: bool = False) -> Comparison:
    """Special lines take part when they were `named`, or when the duty calls for them."""
    demands: dict[tuple[Catalog, str], Demand] = {}

    def sized(line: Line) -> Verdict:
        key = (line.catalog, line.procedure)
        if key not in demands:
            demands[key] = demand_for(line.catalog, line.procedure, duty)
        return size_line(line, duty, demands[key])

    general = [sized(line) for line in lines if named or not line.need]
    special = [
        sized(line)
        for line in lines
        if line.need and not named and (not general or _is_called_for(line, duty, general))
    ]
    verdicts = sorted(general + special, key=lambda verdict: _rank(verdict, duty))
    best = verdicts[0] if verdicts else None
    return Comparison(verdicts, best if best and best.status == "ok" and not best.unmet else None)


def _is_called_for(line: Line, duty: Duty, general: Sequence[Verdict]) -> bool:
    """By a stated need, or because speed or distance stops the maker's general lines."""
    if line.need == duty.need:
        return True
    if line.need not in _STOPPED_BY:
        return False
    siblings = [
        verdict
        for verdict in general
        if verdict.line.catalog is line.catalog and verdict.line.has_spacer == line.has_spacer
    ]
    return bool(siblings) and all(
        any(note.code == _STOPPED_BY[line.need] for note in verdict.notes) for verdict in siblings
    )


def _rank(verdict: Verdict, duty: Duty) -> tuple[float, ...]:
    """Status, then what was asked for, then the most compact. The maker plays no part."""
    size = verdict.size
    if size is None:
        # Of the lines that do not fit, the one that misses by least comes first.
        missed_by = sum(check.usage for check in verdict.checks)
        return _STATUS_ORDER[verdict.status], True, len(verdict.checks), missed_by
    unconfirmed = sum(note.code.startswith(SILENT) for note in verdict.notes)
    length = sum(mounting.hub.length or 0 for mounting in verdict.mountings) + (verdict.gap or 0)
    return (
        _STATUS_ORDER[verdict.status],
        False,
        len(verdict.unmet),
        unconfirmed,
        verdict.line.has_spacer and duty.gap is None,
        round(size.outside_diameter or _UNKNOWN_DIAMETER),
        round(length),
        -size.torque,
    )

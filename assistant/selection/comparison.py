"""Sizes every line that the duty calls for, and ranks them."""

from collections.abc import Mapping, Sequence
from typing import NamedTuple

from assistant.selection.catalog import Catalog, Line
from assistant.selection.demand import Demand
from assistant.selection.duty import Duty
from assistant.selection.procedures import demand_for
from assistant.selection.properties import outside_diameter, stock_gap
from assistant.selection.requirements import SILENT
from assistant.selection.search import size_line
from assistant.selection.verdict import Verdict

_STATUS_ORDER = {"ok": 0, "consult": 1, "no_fit": 2, "not_approved": 3}
_UNKNOWN_DIAMETER = 1e9
_STOPPED_BY = {"high_speed": "speed_in_the_way", "floating_shaft": "max_gap_in_the_way"}


class Preferences(NamedTuple):
    """The catalogs that each would rather buy or sell from, by id, the most wanted first."""

    customer: tuple[str, ...] = ()
    seller: tuple[str, ...] = ()


class Rank(NamedTuple):
    """What decides between two lines, weightiest first. Less is better."""

    status: int
    sizeless: bool = False
    unmet: int = 0
    missed_by: float = 0
    customer_preference: int = 0
    unconfirmed: int = 0
    """How many requirements the catalog is silent on."""
    seller_preference: int = 0
    needless_spacer: bool = False
    made_to_order: bool = False
    diameter: int = 0
    length: int = 0
    weakness: float = 0


class Comparison(NamedTuple):
    verdicts: list[Verdict]
    """Best first."""
    recommended: Verdict | None
    ranks: list[Rank]
    """One for each verdict."""
    preferences: Preferences


def compare(
    lines: Sequence[Line], duty: Duty, preferences: Preferences, *, named: bool = False
) -> Comparison:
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
    return ranked({each: rank(each, duty, preferences) for each in general + special}, preferences)


def ranked(ranks: Mapping[Verdict, Rank], preferences: Preferences) -> Comparison:
    verdicts = sorted(ranks, key=ranks.__getitem__)
    best = next((each for each in verdicts[:1] if each.status == "ok" and not each.unmet), None)
    return Comparison(verdicts, best, [ranks[each] for each in verdicts], preferences)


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


def rank(verdict: Verdict, duty: Duty, preferences: Preferences) -> Rank:
    line, size, status = verdict.line, verdict.size, _STATUS_ORDER[verdict.status]
    if size is None:
        # Of the lines that do not fit, the one that misses by least comes first.
        missed_by = sum(check.usage for check in verdict.checks)
        return Rank(status, sizeless=True, unmet=len(verdict.checks), missed_by=missed_by)
    length = sum(mounting.hub.length or 0 for mounting in verdict.mountings) + (verdict.gap or 0)
    return Rank(
        status,
        unmet=len(verdict.unmet),
        customer_preference=_place_in(preferences.customer, line.catalog),
        unconfirmed=sum(note.code.startswith(SILENT) for note in verdict.notes),
        seller_preference=_place_in(preferences.seller, line.catalog),
        needless_spacer=line.has_spacer and duty.gap is None,
        made_to_order=line.has_spacer and duty.gap is not None and not stock_gap(size, duty.gap),
        diameter=round(outside_diameter(line, size, duty) or _UNKNOWN_DIAMETER),
        length=round(length),
        weakness=-size.torque,
    )


def _place_in(preferred: tuple[str, ...], catalog: Catalog) -> int:
    return preferred.index(catalog.id) if catalog.id in preferred else len(preferred)

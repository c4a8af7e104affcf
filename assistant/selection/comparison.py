"""Sizes every line that the duty calls for, and ranks them."""

from collections.abc import Mapping, Sequence
from typing import NamedTuple

from assistant.selection.catalog import Catalog, Line
from assistant.selection.demand import Demand
from assistant.selection.duty import Duty
from assistant.selection.findings import status_of
from assistant.selection.procedures import demand_for
from assistant.selection.properties import outside_diameter, stock_gap
from assistant.selection.requirements import SILENT
from assistant.selection.search import hopeful_sizes, size_line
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


class _Field:
    """The lines on offer for one duty. Each is sized when it is first asked about."""

    def __init__(self, lines: Sequence[Line], duty: Duty, named: bool) -> None:
        self._duty = duty
        self._demands: dict[tuple[Catalog, str], Demand] = {}
        self._verdicts: dict[Line, Verdict] = {}
        self._general = dict.fromkeys(line for line in lines if named or not line.need)
        self.lines = [*self._general, *(line for line in lines if line not in self._general)]

    def demand(self, line: Line) -> Demand:
        key = (line.catalog, line.procedure)
        if key not in self._demands:
            self._demands[key] = demand_for(line.catalog, line.procedure, self._duty)
        return self._demands[key]

    def verdict(self, line: Line) -> Verdict:
        if line not in self._verdicts:
            self._verdicts[line] = size_line(line, self._duty, self.demand(line))
        return self._verdicts[line]

    def may_take_part(self, line: Line) -> bool:
        return self._is_asked_for(line) or line.need in _STOPPED_BY

    def takes_part(self, line: Line) -> bool:
        """A special line does by a stated need, or if speed or distance stops its maker's rest."""
        if self._is_asked_for(line):
            return True
        stop = _STOPPED_BY.get(line.need or "")
        siblings = [
            each
            for each in (self._general if stop else ())
            if each.catalog is line.catalog and each.has_spacer == line.has_spacer
        ]
        return bool(siblings) and all(
            any(note.code == stop for note in self.verdict(each).notes) for each in siblings
        )

    def _is_asked_for(self, line: Line) -> bool:
        return line in self._general or not self._general or line.need == self._duty.need


def compare(
    lines: Sequence[Line], duty: Duty, preferences: Preferences, *, named: bool = False
) -> Comparison:
    """Special lines take part when they were `named`, or when the duty calls for them."""
    field = _Field(lines, duty, named)
    verdicts = [field.verdict(line) for line in field.lines if field.takes_part(line)]
    return ranked({each: rank(each, duty, preferences) for each in verdicts}, preferences)


def recommend(lines: Sequence[Line], duty: Duty, preferences: Preferences) -> Verdict | None:
    """What `compare` recommends, without sizing the lines that could not come first."""
    field = _Field(lines, duty, named=False)
    hopes = [
        (hope, place)
        for place, line in enumerate(field.lines)
        if field.may_take_part(line)
        and (hope := _best_case(line, duty, field.demand(line), preferences))
    ]
    best: tuple[Rank, int] | None = None
    for hope, place in sorted(hopes):
        if best and best < (hope, place):
            break
        line = field.lines[place]
        if field.takes_part(line) and _can_be_recommended(verdict := field.verdict(line)):
            own = (rank(verdict, duty, preferences), place)
            best = min(best or own, own)
    return field.verdict(field.lines[best[1]]) if best else None


def _best_case(line: Line, duty: Duty, demand: Demand, preferences: Preferences) -> Rank | None:
    """A rank that the line cannot better. None if it cannot be recommended."""
    if demand.required is None or status_of(demand.notes) != "ok":
        return None
    sizes = hopeful_sizes(line, duty, demand)
    if not sizes:
        return None
    diameter = min([size.outside_diameter or 0 for size in sizes])
    hope = rank(Verdict(line, demand, "ok", sizes[0], []), duty, preferences)
    return hope._replace(made_to_order=False, diameter=round(diameter), length=-1)


def _can_be_recommended(verdict: Verdict) -> bool:
    return verdict.status == "ok" and not verdict.unmet


def ranked(ranks: Mapping[Verdict, Rank], preferences: Preferences) -> Comparison:
    verdicts = sorted(ranks, key=ranks.__getitem__)
    best = next(filter(_can_be_recommended, verdicts[:1]), None)
    return Comparison(verdicts, best, [ranks[each] for each in verdicts], preferences)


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

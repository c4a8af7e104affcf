"""What can be said of a size when nobody has given the load: never that it fits."""

from collections.abc import Iterable

from assistant.selection.catalog import Catalog, Line
from assistant.selection.comparison import Comparison, Preferences, rank, ranked
from assistant.selection.demand import Demand, torque_from_power
from assistant.selection.duty import Duty
from assistant.selection.findings import Note, consult
from assistant.selection.loads import review_load
from assistant.selection.search import size_line
from assistant.selection.service_factor import service_factor
from assistant.selection.surroundings import review_surroundings
from assistant.selection.verdict import Verdict
from assistant.units import KW_PER_CV

# A 4-pole motor on 60 Hz, the commonest drive. It only words a rating as a power.
USUAL_SPEED = 1750


def no_load(line: Line, duty: Duty, required: float | None = None) -> Demand:
    """The demand of a drive with no known load, of which the site and the machine still count."""
    checks, notes = review_surroundings(line.catalog, duty)
    notes += review_load(line.catalog.method, line.procedure, duty, None)
    return Demand(
        required=required,
        checks=checks,
        notes=[note for note in notes if note.kind != "assumption"],
    )


def compare_by_shafts(lines: Iterable[Line], duty: Duty, preferences: Preferences) -> Comparison:
    """The strongest comes first, not the most compact, since the load may be anything."""
    verdicts = [_by_shafts(line, duty) for line in lines if not line.need]
    ranks = {
        each: rank(each, duty, preferences)._replace(diameter=0, length=0) for each in verdicts
    }
    return ranked(ranks, preferences)


def _by_shafts(line: Line, duty: Duty) -> Verdict:
    demand = no_load(line, duty, required=0)
    factor, forbidden = _factor(line.catalog, duty)
    demand.notes[:0] = forbidden
    verdict = size_line(line, duty, demand)
    demand.required = None
    if verdict.size is None:
        return verdict
    speed = duty.speed or USUAL_SPEED
    power = verdict.size.torque / factor / torque_from_power(line.catalog.method, 1, speed)
    note = consult(
        "sized_by_shafts",
        kw=_rounded_down(power),
        cv=_rounded_down(power / KW_PER_CV),
        speed=speed,
        factor=factor,
    )
    # No larger size is any more certain, so none is offered as passing.
    verdict.notes = [note, *(each for each in verdict.notes if each.code != "larger_size_ok")]
    verdict.status = "consult"
    return verdict


def _factor(catalog: Catalog, duty: Duty) -> tuple[float, list[Note]]:
    """The machine's factor, or the catalog's lowest; and what the catalog holds against it."""
    factor = service_factor(catalog.method, duty._replace(service_factor=duty.service_factor or 1))
    objections = [note for note in factor.notes if note.kind in ("consult", "obstacle")]
    return factor.value or 1, objections


def _rounded_down(power: float) -> float:
    return int(power * 10) / 10

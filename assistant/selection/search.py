"""Finds the smallest size of a line that passes the hard limits, or what stops every size."""

from collections.abc import Sequence

from assistant.selection.bores import arrange_hubs
from assistant.selection.catalog import Line
from assistant.selection.demand import Demand
from assistant.selection.duty import Duty
from assistant.selection.findings import Check, info, obstacle, status_of
from assistant.selection.hard_limits import eligible_sizes, hard_checks
from assistant.selection.requirements import unmet_wishes
from assistant.selection.shortlist import Shortlist
from assistant.selection.sizes import Size
from assistant.selection.verdict import Verdict, in_the_way, judge, review_size


def size_line(line: Line, duty: Duty, demand: Demand) -> Verdict:
    verdict = _search(line, duty, demand)
    if verdict.status == "no_fit":
        # With no size on offer, only the checks that stand in the way mean anything.
        verdict.size, verdict.mountings, verdict.checks = None, (), _failed(verdict.checks)
    if verdict.size:
        verdict.unmet = unmet_wishes(line, duty)
    return verdict


def judge_named_size(line: Line, name: str, duty: Duty, demand: Demand) -> Verdict | None:
    """The verdict on a size that somebody chose. Of its rows, the one that does best counts."""
    verdicts = [judge(line, size, duty, demand) for size in line.sizes if size.name == name]
    return min(verdicts, key=lambda each: (each.status == "no_fit", len(each.notes)), default=None)


def _search(line: Line, duty: Duty, demand: Demand) -> Verdict:
    standing = status_of(demand.notes)
    if demand.required is None or standing == "not_approved":
        return Verdict(line, demand, standing, None, [])
    sizes = eligible_sizes(line, duty)
    if not sizes:
        return Verdict(line, demand, "no_fit", None, [obstacle("flywheel_unlisted")])
    shortlist = Shortlist(line, duty, demand.required)
    for index in shortlist.hopeful(sizes):
        hubs = arrange_hubs(line, sizes[index], duty)
        checks = hard_checks(line, sizes[index], hubs, duty, demand)
        if not _failed(checks):
            verdict = review_size(line, sizes[index], hubs, checks, duty, demand, in_full=False)
            if verdict.status != "no_fit":
                _explain(verdict, sizes[:index], sizes[index + 1 :], duty)
            return verdict
    return _no_fit(line, shortlist.near_misses(sizes), duty, demand)


def _checks(line: Line, size: Size, duty: Duty, demand: Demand) -> list[Check]:
    return hard_checks(line, size, arrange_hubs(line, size, duty), duty, demand)


def _failed(checks: Sequence[Check]) -> list[Check]:
    return [check for check in checks if not check.passed]


def _explain(verdict: Verdict, smaller: Sequence[Size], larger: Sequence[Size], duty: Duty) -> None:
    """Add which check set the size, and any neighbour that the customer should know of."""
    line, demand = verdict.line, verdict.demand
    own_name = verdict.size.name if verdict.size else ""
    verdict.size_below = next((each for each in reversed(smaller) if each.name != own_name), None)
    if verdict.size_below:
        verdict.failed_below = _failed(_checks(line, verdict.size_below, duty, demand))
    for size in smaller if verdict.size and verdict.size.reinforced_torque else ():
        if (size.reinforced_torque or 0) < (demand.required or 0):
            continue
        if [check.name for check in _failed(_checks(line, size, duty, demand))] == ["torque"]:
            note = info("reinforced_saves_size", size=size.name, torque=size.reinforced_torque)
            verdict.notes.append(note)
            break
    if verdict.status == "consult" and status_of(demand.notes) == "ok" and not line.always_consult:
        for size in larger:
            if _could_be_ok(line, size, duty) and judge(line, size, duty, demand).status == "ok":
                verdict.notes.append(info("larger_size_ok", size=size.name))
                break


def _could_be_ok(line: Line, size: Size, duty: Duty) -> bool:
    """A quick look that spares most sizes a full review."""
    if (duty.top_speed or 0) > size.max_speed:
        return False
    if line.gap_rule == "standard" and duty.gap is not None:
        return any(abs(stock - duty.gap) < 1 for stock in size.stock_gaps)
    return True


def _no_fit(line: Line, sizes: Sequence[Size], duty: Duty, demand: Demand) -> Verdict:
    """Name the size that comes closest, and each other single change that would let one fit."""
    attempts = []
    for size in sizes:
        checks = _checks(line, size, duty, demand)
        failed = _failed(checks)
        # Torque is the requirement that a customer can least change, so it is blamed last.
        distance = (len(failed), failed[0].name == "torque", sum(check.usage for check in failed))
        attempts.append((distance, size, checks, failed))
    attempts.sort(key=lambda attempt: attempt[0])
    _, closest, checks, failed = attempts[0]
    notes = [in_the_way(closest, check) for check in failed]
    notes.append(info("would_fit", size=closest.name))
    named = {check.name for check in failed}
    for _, size, _, others in attempts[1:]:
        if len(others) == 1 and others[0].name not in named:
            named.add(others[0].name)
            notes.append(info("would_fit_instead", size=size.name, check=others[0]))
    return Verdict(line, demand, "no_fit", None, notes, checks)

"""Finds the smallest size of a line that passes the hard limits, or what stops every size."""

from collections.abc import Sequence

from assistant.selection.alternatives import add_alternatives, with_rectangular_key
from assistant.selection.bores import arrange_hubs
from assistant.selection.catalog import Line
from assistant.selection.demand import Demand
from assistant.selection.duty import Duty
from assistant.selection.findings import Check, Note, Review, assumed, info, obstacle, status_of
from assistant.selection.gaps import lengthened, review_gap
from assistant.selection.hard_limits import HardLimits, eligible_sizes
from assistant.selection.requirements import unmet_wishes
from assistant.selection.sizes import Size
from assistant.selection.verdict import Verdict, in_the_way, judge, review_size


def size_line(line: Line, duty: Duty, demand: Demand) -> Verdict:
    """On the conventional element, unless the reinforced one was asked for or is the only fit."""
    sizes = _sizes_asked_for(line, duty)
    verdict = _search(line, sizes, duty, demand)
    if verdict.status == "no_fit" and line.reinforced_sizes and sizes is line.sizes:
        reinforced = _search(line, line.reinforced_sizes, duty, demand)
        if reinforced.status != "no_fit":
            verdict = reinforced
            verdict.notes.insert(0, info("reinforced_only_fit"))
    if verdict.status == "no_fit":
        shaft = duty.driver_shaft
        if shaft.frame and "driver" in line.sides:
            verdict.notes = [note for note in verdict.notes if note.code != "frame_shaft"]
            verdict.notes.append(assumed("frame_shaft", frame=shaft.frame, diameter=shaft.given))
        # With no size on offer, only the checks that stand in the way mean anything.
        verdict.size, verdict.mountings, verdict.checks = None, (), _failed(verdict.checks)
    if verdict.size:
        verdict.unmet = unmet_wishes(line, duty)
    return verdict


def hopeful_sizes(line: Line, duty: Duty, demand: Demand) -> list[Size]:
    """A quick look. If `size_line` gives a size, it is one of these."""
    sizes = (*line.sizes, *line.reinforced_sizes)
    return [sizes[index] for index in HardLimits(line, duty, demand).hopeful(sizes)]


def judge_named_size(line: Line, name: str, duty: Duty, demand: Demand) -> Verdict | None:
    """The verdict on a size that somebody chose. Of its rows, the one that does best counts."""
    rows = dict.fromkeys((*_sizes_asked_for(line, duty), *line.reinforced_sizes))
    verdicts = [judge(line, size, duty, demand) for size in rows if size.name == name]
    verdict = min(verdicts, key=_shortcomings, default=None)
    if verdict:
        verdict.unmet = unmet_wishes(line, duty)
    return verdict


def _shortcomings(verdict: Verdict) -> tuple[bool, bool, int]:
    reinforced = bool(verdict.size and verdict.size.reinforced_suffix)
    return verdict.status == "no_fit", reinforced, len(verdict.notes)


def _sizes_asked_for(line: Line, duty: Duty) -> tuple[Size, ...]:
    return (duty.requirements.reinforced and line.reinforced_sizes) or line.sizes


def _search(line: Line, sizes: tuple[Size, ...], duty: Duty, demand: Demand) -> Verdict:
    standing = status_of(demand.notes)
    if demand.required is None or standing == "not_approved":
        return Verdict(line, demand, standing, None, [])
    sizes = eligible_sizes(line, sizes, duty)
    if not sizes:
        return Verdict(line, demand, "no_fit", None, [obstacle("flywheel_unlisted")])
    limits = HardLimits(line, duty, demand)
    for index in limits.hopeful(sizes):
        hubs = arrange_hubs(line, sizes[index], duty)
        checks = limits.checks(sizes[index], hubs)
        if not _failed(checks):
            verdict = review_size(line, sizes[index], hubs, checks, duty, demand, in_full=False)
            if verdict.status != "no_fit":
                add_alternatives(verdict, sizes[:index], sizes[index + 1 :], duty, limits)
            return verdict
    return _no_fit(line, _near_misses(sizes, limits), duty, demand, limits)


def _near_misses(sizes: tuple[Size, ...], limits: HardLimits) -> list[Size]:
    """The sizes that may pass, and for each limit the one that misses it alone by least."""
    hopeful: list[Size] = []
    best: dict[int, tuple[float, Size]] = {}
    for size, own in zip(sizes, limits.shares(sizes), strict=True):
        missed = [share for share in own if share > 1]
        if not missed:
            hopeful.append(size)
            continue
        # Sizes that miss several limits form one group, where fewer misses come first.
        group = own.index(missed[0]) if len(missed) == 1 else -1
        distance = len(missed) - 1 / sum(missed)
        if group not in best or distance < best[group][0]:
            best[group] = distance, size
    return hopeful + [size for _, size in best.values()]


def _failed(checks: Sequence[Check]) -> list[Check]:
    return [check for check in checks if not check.passed]


def _no_fit(
    line: Line, sizes: Sequence[Size], duty: Duty, demand: Demand, limits: HardLimits
) -> Verdict:
    """Name the size that comes closest, and each other single change that would let one fit."""
    attempts = []
    for size in sizes:
        checks = limits.checks(size, arrange_hubs(line, size, duty))
        failed = _failed(checks)
        # Torque is the requirement that a customer can least change, so it is blamed last.
        distance = (len(failed), failed[0].name == "torque", sum(check.usage for check in failed))
        attempts.append((distance, size, checks, failed))
    attempts.sort(key=lambda attempt: attempt[0])
    _, closest, checks, failed = attempts[0]
    notes = [in_the_way(closest, check) for check in failed]
    notes += _gap_obstacles(line, closest, duty)
    notes.append(info("would_fit", size=closest.name))
    notes += with_rectangular_key(line, closest, failed, duty, demand)
    named = {check.name for check in failed}
    for _, size, _, others in attempts[1:]:
        if (
            len(others) == 1
            and others[0].name not in named
            and not _gap_obstacles(line, size, duty)
        ):
            named.add(others[0].name)
            notes.append(info("would_fit_instead", size=size.name, check=others[0]))
    return Verdict(line, demand, "no_fit", None, notes, checks)


def _gap_obstacles(line: Line, size: Size, duty: Duty) -> list[Note]:
    """A close-coupled size's gap is no hard limit, but it can stand in the way as well."""
    if line.has_spacer or duty.gap is None:
        return []
    review, hubs = Review([]), arrange_hubs(line, size, duty)
    review_gap(review, line, size, [*map(lengthened, hubs)] if duty.long_hubs else hubs, duty)
    return [note for note in review.notes if note.kind == "obstacle"]

"""Of findings that overlap, chooses those that together account for the most of a message."""

from collections import defaultdict
from collections.abc import Sequence
from typing import Generic, NamedTuple, TypeVar

from assistant.reading.patterns import Finding

T = TypeVar("T")


class Outcome(NamedTuple, Generic[T]):
    winners: list[Finding[T]]
    """In the order of the text."""
    rivals: list[tuple[Finding[T], float]]
    """Those that belong to another reading that is about as good, and by how much it is worse."""


def contest(findings: Sequence[Finding[T]], length: int, margin: float) -> Outcome[T]:
    """Weighted interval scheduling, run from both ends so that each loser's best total is known."""
    if len(findings) < 2:
        return Outcome(list(findings), [])
    starting: dict[int, list[Finding[T]]] = defaultdict(list)
    # By name, so that the order in which rules are written never decides a tie.
    for finding in sorted(findings, key=lambda finding: finding.rule):
        starting[finding.start].append(finding)
    before, after = [0.0] * (length + 1), [0.0] * (length + 1)
    best: dict[int, Finding[T]] = {}
    for place in range(length):
        before[place + 1] = max(before[place + 1], before[place])
        for finding in starting.get(place, ()):
            before[finding.end] = max(before[finding.end], before[place] + finding.score)
    for place in reversed(range(length)):
        after[place] = after[place + 1]
        for finding in starting.get(place, ()):
            if (total := finding.score + after[finding.end]) > after[place] + 1e-9:
                after[place], best[place] = total, finding
    winners, place = [], 0
    for start in sorted(best):
        if start >= place:
            winners.append(best[start])
            place = best[start].end
    won = set(map(id, winners))
    losses = (
        (each, after[0] - before[each.start] - each.score - after[each.end]) for each in findings
    )
    return Outcome(
        winners, [(each, loss) for each, loss in losses if loss < margin and id(each) not in won]
    )

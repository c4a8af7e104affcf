"""The conditions under which a row of a factor table applies."""

import operator
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass

Facts = Mapping[str, str | float | None]

COMPARISONS: Mapping[str, Callable[[float, float], bool]] = {
    "<=": operator.le,
    ">=": operator.ge,
    "<": operator.lt,
    ">": operator.gt,
}


@dataclass(frozen=True, slots=True)
class Condition:
    name: str
    comparison: str
    values: tuple[str | float, ...]

    def holds_for(self, fact: str | float) -> bool:
        if self.comparison == "=":
            return fact in self.values
        return COMPARISONS[self.comparison](float(fact), float(self.values[0]))


def could_apply(conditions: Sequence[Condition], facts: Facts) -> bool:
    """True unless a known fact rules the row out."""
    for condition in conditions:
        fact = facts.get(condition.name)
        if fact is not None and not condition.holds_for(fact):
            return False
    return True


def unknown_facts(conditions: Sequence[Condition], facts: Facts) -> list[str]:
    return [each.name for each in conditions if facts.get(each.name) is None]

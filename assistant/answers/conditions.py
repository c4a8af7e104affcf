"""The conditions under which forms/questions asks a field, or words it another way."""

from collections.abc import Callable, Iterable
from typing import Any, NamedTuple

SITUATIONS = frozenset(
    {
        *("behind_gearbox", "blank", "by_load", "diagnosing", "electric", "engineer", "follows_up"),
        *(
            "form_chosen",
            "has_spacer",
            "hurried",
            "identifying",
            "may_have_gearbox",
            "motor_speed_seen",
        ),
        *("no_load", "own_code", "passed", "reverses", "side_open", "sizing"),
    }
)
"""What a condition can name besides an answer. The chat's `Situation` defines each."""

Lookup = Callable[[str], Any]


class Term(NamedTuple):
    name: str
    values: frozenset[str] | None
    """None asks only that it be answered, or hold."""
    wanted: bool

    def holds(self, lookup: Lookup) -> bool:
        found = lookup(self.name)
        if self.values is None:
            return (found is not None and found is not False) == self.wanted
        if type(found) is tuple:
            return self.values.isdisjoint(found) != self.wanted
        return (type(found) is str and found in self.values) == self.wanted


Condition = tuple[tuple[Term, ...], ...]
"""Every group must hold, and a group holds by any of its terms."""


def parse_condition(groups: Iterable[str]) -> Condition:
    """`["power | torque", "!need = part, spare"]` is: a load is known, and neither need is set."""
    return tuple(tuple(map(_term, group.split("|"))) for group in groups)


def holds(condition: Condition, lookup: Lookup) -> bool:
    for group in condition:
        for term in group:
            if term.holds(lookup):
                break
        else:
            return False
    return True


def _term(text: str) -> Term:
    name, equals, values = "".join(text.split()).partition("=")
    listed = frozenset(values.split(",")) if equals else None
    return Term(name.removeprefix("!"), listed, not name.startswith("!"))

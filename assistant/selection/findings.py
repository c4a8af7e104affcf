"""Checks and notes: what selection finds, as codes and numbers for the edge to word."""

from collections.abc import Callable, Iterable, Mapping
from functools import partial
from typing import Any, Literal, NamedTuple

Status = Literal["ok", "consult", "no_fit", "not_approved"]
NoteKind = Literal["assumption", "info", "consult", "obstacle"]

_FORBIDDING = ("not_approved", "brake_not_for_people")
# Converting units leaves noise in the last digits, which must not fail a value at its limit.
NOISE = 1 + 1e-9


class Check(NamedTuple):
    name: str
    value: float
    limit: float
    unit: str
    passed: bool
    is_minimum: bool
    given_unit: str
    """The unit in which the customer gave the value, where that is not `unit`."""

    @property
    def usage(self) -> float:
        """The share of the limit in use: over 1 when the check fails."""
        used, allowed = (self.limit, self.value) if self.is_minimum else (self.value, self.limit)
        share = used / allowed if allowed else 2.0
        return min(share, 1.0) if self.passed else share


# A selection makes hundreds of checks, and this builds a named tuple in half the time.
new_check: Callable[[Iterable[Any]], Check] = partial(tuple.__new__, Check)


def at_most(name: str, value: float, limit: float, unit: str, given_unit: str = "") -> Check:
    return new_check((name, value, limit, unit, value <= limit * NOISE, False, given_unit))


def at_least(name: str, value: float, limit: float, unit: str, given_unit: str = "") -> Check:
    return new_check((name, value, limit, unit, value * NOISE >= limit, True, given_unit))


class Note(NamedTuple):
    code: str
    kind: NoteKind
    values: Mapping[str, Any]


def info(code: str, **values: Any) -> Note:
    return Note(code, "info", values)


def assumed(code: str, **values: Any) -> Note:
    return Note(code, "assumption", values)


def consult(code: str, **values: Any) -> Note:
    return Note(code, "consult", values)


def obstacle(code: str, **values: Any) -> Note:
    return Note(code, "obstacle", values)


class Step(NamedTuple):
    """One line of the arithmetic."""

    code: str
    values: Mapping[str, Any]


def step(code: str, **values: Any) -> Step:
    return Step(code, values)


def status_of(notes: Iterable[Note]) -> Status:
    """The notes decide the status, so that no status comes without its reason."""
    status: Status = "ok"
    for note in notes:
        if note.kind == "obstacle":
            return "not_approved" if note.code in _FORBIDDING else "no_fit"
        if note.kind == "consult":
            status = "consult"
    return status


class Review:
    """Collects what is found about one size."""

    __slots__ = ("checks", "notes")

    def __init__(self, checks: list[Check]) -> None:
        self.checks = checks
        self.notes: list[Note] = []

    def add_once(self, *notes: Note) -> None:
        """Both shafts may give rise to the same note."""
        self.notes += [note for note in notes if note not in self.notes]

    def advise(self, check: Check, code: str) -> None:
        """A check whose failure keeps the size, but needs the maker's word."""
        self.checks.append(check)
        if not check.passed:
            self.notes.append(consult(code, check=check))

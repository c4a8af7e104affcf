"""The driven machines that customers choose from."""

from collections.abc import Mapping
from dataclasses import dataclass

LOAD_TRAITS = ("reversing", "held", "peaks")


@dataclass(frozen=True, slots=True, eq=False)
class Machine:
    id: str
    names: Mapping[str, str]
    synonyms: Mapping[str, tuple[str, ...]]
    """Names and synonyms are by language."""
    carries_people: bool
    common: bool
    load: frozenset[str]
    """What its nature says of the load, whatever the customer does: some of `LOAD_TRAITS`."""


@dataclass(frozen=True, slots=True)
class MachineGroup:
    """Words such as "pump" that name several machines, the commonest first."""

    words: tuple[str, ...]
    machines: tuple[str, ...]
    first_is_usual: bool
    """Whether the first is so much the usual one that it may be taken as an estimate."""

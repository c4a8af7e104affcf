"""The driven machines that customers choose from."""

from collections.abc import Mapping
from dataclasses import dataclass


@dataclass(frozen=True, slots=True, eq=False)
class Machine:
    id: str
    names: Mapping[str, str]
    synonyms: Mapping[str, tuple[str, ...]]
    """Names and synonyms are by language."""
    carries_people: bool
    common: bool


@dataclass(frozen=True, slots=True)
class MachineGroup:
    """Words such as "pump" that name several machines, the commonest first."""

    words: tuple[str, ...]
    machines: tuple[str, ...]

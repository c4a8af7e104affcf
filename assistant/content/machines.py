"""Reads the list of driven machines."""

from collections.abc import Container, Iterable
from pathlib import Path

from assistant.answers.machines import LOAD_TRAITS, Machine, MachineGroup
from assistant.content.faults import Fault
from assistant.content.tables import Row, Table
from assistant.i18n import Phrase

_COLUMN_ENDINGS = {"en": "en", "pt-BR": "pt"}


def read_machines(paths: Iterable[Path], faults: list[Fault]) -> dict[str, Machine]:
    machines: dict[str, Machine] = {}
    for path in paths:
        for row in Table(path, faults):
            machine = _machine(row)
            if machines.setdefault(machine.id, machine) is not machine:
                row.fault(Phrase("{name} appears twice.", name=machine.id))
    return machines


def read_groups(path: Path, ids: Container[str], faults: list[Fault]) -> tuple[MachineGroup, ...]:
    groups = []
    for row in Table(path, faults):
        members = tuple(row.text("machines", required=True).split())
        for member in members:
            if member not in ids:
                row.fault(Phrase("{name} is not on the list of machines.", name=member))
        words = _words(row, "words_en") + _words(row, "words_pt")
        groups.append(MachineGroup(words, members, row.text("usual") == "yes"))
    return tuple(groups)


def _machine(row: Row) -> Machine:
    endings = _COLUMN_ENDINGS.items()
    return Machine(
        id=row.text("id", required=True),
        names={language: row.text(f"name_{end}", required=True) for language, end in endings},
        synonyms={language: _words(row, f"synonyms_{end}") for language, end in endings},
        carries_people=row.text("carries_people") == "yes",
        common=row.text("common") == "yes",
        load=_load_traits(row),
    )


def _load_traits(row: Row) -> frozenset[str]:
    traits = frozenset(row.text("load").split())
    if not traits.issubset(LOAD_TRAITS):
        row.fault(Phrase("Choose one of: {options}.", options=", ".join(LOAD_TRAITS)))
    return traits


def _words(row: Row, column: str) -> tuple[str, ...]:
    return tuple(word.strip() for word in row.text(column).split("|") if word.strip())

"""Everything that the content folders hold, loaded together."""

from collections.abc import Mapping
from dataclasses import dataclass
from functools import cache
from pathlib import Path

from assistant.answers.cues import Cues
from assistant.answers.fields import Vocabulary
from assistant.answers.machines import Machine, MachineGroup
from assistant.content.catalogs import read_catalog
from assistant.content.cues import read_cues
from assistant.content.faults import ContentError, Fault
from assistant.content.machines import read_groups, read_machines
from assistant.content.questions import read_vocabulary
from assistant.content.standards import read_standards
from assistant.folders import CATALOGS, FORMS
from assistant.i18n import Phrase
from assistant.selection.catalog import Line
from assistant.selection.standards import Standards


@dataclass(frozen=True, slots=True, eq=False)
class Content:
    lines: Mapping[str, Line]
    """The lines that this seller offers."""
    known_lines: Mapping[str, Line]
    """Those and the rest, since an installed coupling may be of any make."""
    machines: Mapping[str, Machine]
    machine_groups: tuple[MachineGroup, ...]
    standards: Standards
    vocabulary: Vocabulary
    cues: Cues
    preferred_catalogs: tuple[str, ...]
    """The seller's, by id, the most wanted first."""


def load_content(
    extra_catalogs: Path | None = None,
    offered: tuple[str, ...] = (),
    preferred_makers: tuple[str, ...] = (),
) -> Content:
    """Raises `ContentError` with every fault that it finds."""
    # The cache would tell a default that is left out from one that is spelt out.
    return _load(extra_catalogs, offered, preferred_makers)


@cache
def _load(
    extra_catalogs: Path | None, offered: tuple[str, ...], makers: tuple[str, ...]
) -> Content:
    faults: list[Fault] = []
    folders = _catalog_folders(CATALOGS)
    if extra_catalogs:
        extras = _catalog_folders(extra_catalogs)
        if not extras:
            faults.append(Fault(extra_catalogs, None, Phrase("No catalog.toml was found here.")))
        folders += extras
    machine_lists = [folder / "machines.csv" for folder in (CATALOGS, *folders)]
    machines = read_machines(filter(Path.exists, machine_lists), faults)
    lines = _read_lines(folders, machines, faults)
    for name in sorted(set(offered) - lines.keys()):
        problem = Phrase("There is no product line {name}.", name=name)
        faults.append(Fault(Path("ASSISTANT_LINES"), None, problem))
    on_offer = {name: line for name, line in lines.items() if not offered or name in offered}
    catalogs = {line.catalog for line in on_offer.values()}
    known = dict.fromkeys(line.catalog for line in lines.values())
    cues = read_cues(CATALOGS / "site-words.csv", known, faults)
    for name in makers:
        if not cues.catalogs_named(name):
            problem = Phrase("There is no maker or catalog called {name}.", name=name)
            faults.append(Fault(Path("ASSISTANT_PREFERRED_MAKERS"), None, problem))
    content = Content(
        lines=on_offer,
        known_lines=lines,
        machines=machines,
        machine_groups=read_groups(CATALOGS / "machine-groups.csv", machines, faults),
        standards=read_standards(CATALOGS, faults),
        vocabulary=read_vocabulary(FORMS / "questions", machines, catalogs, faults),
        cues=cues,
        preferred_catalogs=cues.catalogs_named(", ".join(makers)),
    )
    if faults:
        raise ContentError(faults)
    return content


def _catalog_folders(root: Path) -> list[Path]:
    if (root / "catalog.toml").exists():
        return [root.resolve()]
    return sorted(path.parent for path in root.glob("*/catalog.toml"))


def _read_lines(
    folders: list[Path], machines: Mapping[str, Machine], faults: list[Fault]
) -> dict[str, Line]:
    lines: dict[str, Line] = {}
    for folder in folders:
        taken = {line.catalog.id for line in lines.values()}
        repeated = [folder.name] if folder.name in taken else []
        for line in read_catalog(folder, machines, faults):
            if lines.setdefault(line.id, line) is not line:
                repeated.append(line.id)
        for name in repeated:
            problem = Phrase("{name} appears twice.", name=name)
            faults.append(Fault(folder / "catalog.toml", None, problem))
    return lines

"""Loads the layouts in forms/layouts, and checks them against the vocabulary."""

from collections.abc import Iterable, Iterator, Mapping
from functools import cache
from pathlib import Path
from typing import Any

from assistant.content import Content, ContentError, Fault, load_content
from assistant.content.toml_files import read_toml
from assistant.documents.blocks import BLOCKS
from assistant.documents.facts import is_derived
from assistant.documents.layout_schema import Cell, Layout, LayoutSchema
from assistant.folders import FORMS
from assistant.i18n import Phrase, Translator
from assistant.wording.note_texts import NOTE_TEXTS

DEFAULT_FORM = "datasheet"
_ON_EVERY_FORM = ("company", "power", "speed", "driver_shaft", "driven_shaft", "comments")


@cache
def layouts() -> Mapping[str, Layout]:
    return read_layouts(FORMS / "layouts", load_content())


def form_ids() -> tuple[str, ...]:
    """The default comes first."""
    return tuple(layouts())


def form_title(form_id: str, _: Translator) -> str:
    return _.within(form_id, layouts()[form_id].title)


@cache
def form_fields() -> Mapping[str, tuple[str, ...]]:
    """For each form, the answer fields that it has a blank for, in its own order."""
    return {
        form_id: tuple(dict.fromkeys(c.field_id for c in form.cells if not is_derived(c.field_id)))
        for form_id, form in layouts().items()
    }


def read_layouts(folder: Path, content: Content) -> dict[str, Layout]:
    """Raises `ContentError` with every fault that it finds."""
    faults: list[Fault] = []
    found = {}
    for path in sorted(folder.glob("*.toml"), key=lambda path: (path.stem != DEFAULT_FORM, path)):
        if data := read_toml(path, LayoutSchema(), faults):
            found[path.stem] = layout = Layout(id=path.stem, **data)
            faults += (Fault(path, None, problem) for problem in _problems(layout, content))
    if faults:
        raise ContentError(faults)
    return found


def _problems(layout: Layout, content: Content) -> Iterator[Phrase]:
    if layout.catalog not in {"", *(line.catalog.id for line in content.known_lines.values())}:
        yield Phrase("There is no catalog called {name}.", name=layout.catalog)
    for block in layout.blocks:
        if block.type not in BLOCKS:
            yield Phrase("There is no block type {name}.", name=block.type)
    listed = [name for block in layout.blocks for name in block.field_ids]
    for name in (*listed, *sorted(layout.omitted_fields)):
        if name not in content.vocabulary:
            yield Phrase("No question fills the field {name}.", name=name)
    for code in sorted(layout.omitted_notes - NOTE_TEXTS.keys()):
        yield Phrase("There is no note called {name}.", name=code)
    for cell in layout.cells:
        for name, values in _references(cell):
            yield from _reference_problems(name, values, content)
    blanks = {cell.field_id for cell in layout.cells}
    for name in _ON_EVERY_FORM:
        if name not in blanks:
            yield Phrase("Every form needs a blank for {name}.", name=name)


def _references(cell: Cell) -> Iterator[tuple[str, Iterable[Any]]]:
    yield cell.field_id, cell.codes
    yield from cell.when.items()
    for name in filter(None, (cell.assumed_without, cell.otherwise)):
        yield name, ()
    for tick in cell.ticks:
        yield cell.field_id, tick.values
        yield from tick.implied_by.items()


def _reference_problems(name: str, values: Iterable[Any], content: Content) -> Iterator[Phrase]:
    if is_derived(name):
        return
    if name not in content.vocabulary:
        yield Phrase("No question fills the field {name}.", name=name)
        return
    field = content.vocabulary[name]
    allowed = [True, False] if field.kind == "boolean" else [c.value for c in field.choices]
    for value in values:
        if value not in allowed:
            yield Phrase("The field {name} has no choice {value}.", name=name, value=str(value))

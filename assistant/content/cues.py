"""Reads the words by which free-text answers are understood."""

from collections.abc import Iterable
from pathlib import Path

from assistant.answers.cues import MEANINGS, Cues
from assistant.content.faults import Fault
from assistant.content.tables import Table
from assistant.i18n import Phrase
from assistant.selection.catalog import Catalog


def read_cues(path: Path, catalogs: Iterable[Catalog], faults: list[Fault]) -> Cues:
    words: dict[str, dict[str, list[str]]] = {}
    for row in Table(path, faults):
        meaning = row.text("meaning")
        if meaning not in MEANINGS:
            row.fault(Phrase("Choose one of: {options}.", options=", ".join(MEANINGS)))
        own = words.setdefault(row.text("language", required=True), {})
        own.setdefault(meaning, []).extend(row.text("words", required=True).split("|"))
    return Cues(words, catalogs)

"""Notes in words."""

from functools import lru_cache
from typing import Any

from assistant.i18n import Translator
from assistant.selection.findings import Note, NoteKind
from assistant.wording.checks import CHECK_LABELS, check_figures, figure
from assistant.wording.lines import describe_gaps
from assistant.wording.note_texts import CAUTIONS, NOTE_TEXTS
from assistant.wording.report import NoteReport


def describe_note(note: Note, _: Translator) -> NoteReport:
    code, kind, values = note
    return _note_report(code, kind, tuple(values.items()) if values else (), _)


@lru_cache(maxsize=512)
def _note_report(
    code: str, kind: NoteKind, items: tuple[tuple[str, Any], ...], _: Translator
) -> NoteReport:
    values = dict(items)
    if "check" in values:
        value, limit = check_figures(values["check"], _)
        label = _(CHECK_LABELS[values["check"].name])
        values = {"size": values.get("size", ""), "value": value, "limit": limit, "label": label}
    elif "gap" in values:
        values["gap"] = round(values["gap"], 1)
    elif "key" in values:
        key = values.pop("key")
        for name in ("width", "height", "hub_depth", "shaft_depth"):
            values[name] = figure(getattr(key, name), "mm", "in", _)
    elif "new_gaps" in values:
        sizes = {"new": values["new_gaps"], "old": values["old_gaps"]}
        values = {age: describe_gaps(line, size, _) for age, (line, size) in sizes.items()}
    elif "line" in values:
        values = {"line": values["line"].names[_.language]}
    elif "gaps" in values:
        values = {"gaps": _.join([_.number(gap, 1) for gap in values["gaps"]], alternatives=True)}
    text = _(NOTE_TEXTS[code], **values)
    return {"code": code, "kind": kind, "text": text, "caution": code in CAUTIONS}

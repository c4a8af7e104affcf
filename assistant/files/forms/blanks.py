"""A PDF's form fields, however the viewer that filled them saved them."""

from collections.abc import Iterator
from pathlib import Path
from typing import Any, NamedTuple

from pypdf import PdfReader
from pypdf.errors import DependencyError, PyPdfError

from assistant.files.texts import storable

_DEEPEST_FAMILY = 8


class Blank(NamedTuple):
    """A text field, a tick box, or one button of a radio group."""

    name: str
    value: str
    """A button's is that of its group: the option that is on, or nothing."""
    original: str | None
    """What we wrote in it, if the file still says."""
    origin: str
    """As `Widget.origin`, if the file still says."""
    label: str
    is_button: bool
    page: int
    box: tuple[float, float, float, float]


class Form(NamedTuple):
    blanks: list[Blank]
    language: str = ""


def form_in(path: Path, most_pages: int) -> Form:
    try:
        reader = PdfReader(path)
        language = str(reader.root_object.get("/Lang", ""))
        blanks = [
            _blank(widget, number)
            for number, page in enumerate(reader.pages[:most_pages])
            for widget in _widgets(page)
        ]
    except (PyPdfError, DependencyError, LookupError, TypeError, ValueError, AttributeError):
        # PDFium has opened it, so its text can still be read.
        return Form([])
    return Form(blanks, language)


def _widgets(page: Any) -> Iterator[Any]:
    """From the pages: some viewers lose the file's own list of fields."""
    for annotation in _entry(page, "/Annots") or ():
        widget = annotation.get_object()
        if isinstance(widget, dict) and _entry(widget, "/Subtype") == "/Widget":
            yield widget


def _entry(thing: Any, key: str) -> Any:
    """Indexing follows a reference, where `get` does not."""
    return thing[key] if key in thing else None  # noqa: SIM401


def _inherited(widget: Any, key: str) -> Any:
    for _ in range(_DEEPEST_FAMILY):
        if key in widget or "/Parent" not in widget:
            break
        widget = widget["/Parent"]
    return _entry(widget, key)


def _text(value: Any) -> str:
    if hasattr(value, "get_data"):
        value = value.get_data()
    if isinstance(value, bytes):
        value = value.decode("utf-16" if value.startswith(b"\xfe\xff") else "utf-8-sig", "replace")
    return storable(value).strip() if isinstance(value, str) else ""


def _state(value: Any) -> str:
    state = _text(value).removeprefix("/")
    return "" if state == "Off" else state


def _blank(widget: Any, page: int) -> Blank:
    is_button = _inherited(widget, "/FT") == "/Btn"
    read = _state if is_button else _text
    default = _inherited(widget, "/DV")
    original = None if default is None else read(default)
    value = _chosen(widget, original) if is_button else _text(_inherited(widget, "/V"))
    x1, y1, x2, y2 = map(float, widget["/Rect"])
    return Blank(
        _text(_inherited(widget, "/T")),
        value,
        original,
        _state(_inherited(widget, "/Origin")),
        _text(_inherited(widget, "/TU")),
        is_button,
        page,
        (min(x1, x2), min(y1, y2), max(x1, x2), max(y1, y2)),
    )


def _chosen(widget: Any, original: str | None) -> str:
    """Some programs set only the group's value, and some only the button's look."""
    stated = _state(_inherited(widget, "/V"))
    family = _entry(_entry(widget, "/Parent") or {}, "/Kids") or [widget]
    shown = [_state(_entry(each.get_object(), "/AS")) for each in family]
    changed = [state for state in (stated, *shown) if state and state != original]
    return changed[0] if changed else stated

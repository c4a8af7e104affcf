"""A file's form fields.

ReportLab's own fields raise on most of Unicode. These hold any text, and show it in the embedded
font until the customer edits it.
"""

import string
import zlib
from collections import Counter
from typing import Any

from assistant.documents.pdf.objects import File, add, add_stream, text_string
from assistant.documents.pdf.strips import Option, Widget

_NAME_CHARACTERS = frozenset(string.ascii_letters + string.digits + "_+")
_RADIO = 1 << 15
_MULTILINE = 1 << 12
_PRINTED = 4
# What a viewer writes with when the customer types.
_TYPING_FONT = "<< /Type /Font /Subtype /Type1 /BaseFont /Helvetica /Encoding /WinAnsiEncoding >>"
_TICK_FONT = "<< /Type /Font /Subtype /Type1 /BaseFont /ZapfDingbats >>"
_TYPING_STYLE = "(/Helv 8.5 Tf 0 g)"


class Form:
    def __init__(self, file: File, resources: str) -> None:
        self._file = file
        self._resources = resources
        self._fields: list[str] = []
        self._names: Counter[str] = Counter()
        self._button_faces: dict[str, str] = {}
        self._group: dict[str, Any] = {}
        self._buttons: list[str] = []

    def add_widget(self, widget: Widget, page_height: float) -> str:
        """The buttons of a radio group must come one after another."""
        x, y, width, height = widget.box
        top = page_height - y
        placed = {
            "Type": "/Annot",
            "Subtype": "/Widget",
            "F": _PRINTED,
            "Rect": f"[{x:.1f} {top - height:.1f} {x + width:.1f} {top:.1f}]",
        }
        if widget.option:
            return self._add_button(widget, widget.option, placed)
        # A program that fills a field rewrites its appearance in place, so none is shared.
        shown = self._add_appearance(widget, f"/Tx BMC {_drawing(widget, widget.appearance)} EMC")
        text = {
            "FT": "/Tx",
            "V": text_string(widget.value),
            "Ff": _MULTILINE if widget.multiline else 0,
            "DA": _TYPING_STYLE,
            "AP": f"<< /N {shown} >>",
        }
        self._fields.append(add(self._file, placed | self._identity(widget) | text))
        return self._fields[-1]

    def finish(self) -> None:
        if self._fields:
            fonts = f"<< /Font << /Helv {_TYPING_FONT} /ZaDb {_TICK_FONT} >> >>"
            entries = {"Fields": f"[{' '.join(self._fields)}]", "DA": _TYPING_STYLE, "DR": fonts}
            self._file.Catalog.AcroForm = add(self._file, entries)

    def _identity(self, widget: Widget) -> dict[str, Any]:
        self._names[widget.name] += 1
        repeat = self._names[widget.name]
        name = widget.name if repeat == 1 else f"{widget.name}_{repeat}"
        # With its first value beside it, a form that comes back shows what was changed.
        first = _state(widget.value) if widget.option else text_string(widget.value)
        return {
            "T": text_string(name),
            "TU": text_string(widget.tooltip),
            "DV": first,
            "Origin": f"/{widget.origin}",
        }

    def _add_button(self, widget: Widget, option: Option, placed: dict[str, Any]) -> str:
        if option.is_first:
            kind = {"FT": "/Btn", "Ff": _RADIO, "V": _state(widget.value)}
            self._group, self._buttons = self._identity(widget) | kind, []
            self._fields.append(add(self._file, self._group))
        on, off = (self._button_face(widget, each) for each in (widget.appearance, ""))
        button = {
            "Parent": self._fields[-1],
            "TU": text_string(f"{widget.tooltip}: {option.label}"),
            "AS": _state(option.value if option.value == widget.value else ""),
            "AP": f"<< /N << {_state(option.value)} {on} /Off {off} >> >>",
            "DA": "(/ZaDb 0 Tf 0 g)",
        }
        self._buttons.append(add(self._file, placed | button))
        self._group["Kids"] = f"[{' '.join(self._buttons)}]"
        return self._buttons[-1]

    def _button_face(self, widget: Widget, operators: str) -> str:
        drawing = _drawing(widget, operators)
        if drawing not in self._button_faces:
            self._button_faces[drawing] = self._add_appearance(widget, drawing)
        return self._button_faces[drawing]

    def _add_appearance(self, widget: Widget, drawing: str) -> str:
        return add_stream(
            self._file,
            zlib.compress(drawing.encode(), 1),
            Subtype="/Form",
            BBox=f"[0 0 {widget.box.width:.1f} {widget.box.height:.1f}]",
            Resources=self._resources,
        )


def _drawing(widget: Widget, operators: str) -> str:
    return f"q {widget.scale:g} 0 0 {widget.scale:g} 0 {widget.box.height:.1f} cm {operators} Q"


def _state(value: str) -> str:
    """As a PDF name, with any byte that is not a plain letter or digit escaped."""
    letters = (chr(b) if chr(b) in _NAME_CHARACTERS else f"#{b:02x}" for b in value.encode())
    return "/" + ("".join(letters) or "Off")

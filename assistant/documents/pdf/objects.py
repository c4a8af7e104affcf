"""Fonts, pictures and form fields as ReportLab's low-level PDF objects."""

import zlib
from collections import Counter
from typing import Any

from reportlab.pdfbase.pdfdoc import PDFDictionary, PDFObject, PDFStream

from assistant.documents.pdf.fonts import subset
from assistant.documents.pdf.images import Picture
from assistant.documents.pdf.strips import Widget

File = Any
"""A `PDFDocument`, whose type stubs are incomplete."""

_MULTILINE = 1 << 12
_PRINTED = 4
# What a viewer writes with when the customer types.
_TYPING_FONT = "<< /Type /Font /Subtype /Type1 /BaseFont /Helvetica /Encoding /WinAnsiEncoding >>"
_TICK_FONT = "<< /Type /Font /Subtype /Type1 /BaseFont /ZapfDingbats >>"
_TYPING_STYLE = "(/Helv 8.5 Tf 0 g)"


class _Verbatim(PDFObject):
    def __init__(self, syntax: str) -> None:
        self._syntax = syntax

    def format(self, document: File) -> bytes:
        return f"{self._syntax}\n".encode()


def add(file: File, entries: dict[str, Any]) -> str:
    """Adds a dictionary, whose values are PDF syntax, and returns a reference to it."""
    pairs = " ".join(f"/{key} {value}" for key, value in entries.items())
    return _reference(file, _Verbatim(f"<< {pairs} >>"))


def add_stream(file: File, deflated: bytes, **entries: Any) -> str:
    dictionary = PDFDictionary({**entries, "Filter": "/FlateDecode"})
    return _reference(file, PDFStream(dictionary, deflated))


def _reference(file: File, thing: Any) -> str:
    return str(file.Reference(thing).format(file).decode())


def text_string(text: str) -> str:
    return f"<feff{text.encode('utf-16-be', 'replace').hex()}>"


def add_font(file: File, name: str) -> str:
    font = subset(name)
    program = add_stream(file, font.program, Length1=font.program_length)
    descriptor = (
        f"<< /Type /FontDescriptor /FontName /{font.base_name} {font.metrics} "
        f"/FontFile2 {program} >>"
    )
    entries = {
        "Type": "/Font",
        "Subtype": "/TrueType",
        "BaseFont": f"/{font.base_name}",
        "FirstChar": 0,
        "LastChar": font.widths.count(" "),
        "Widths": f"[{font.widths}]",
        "FontDescriptor": _reference(file, _Verbatim(descriptor)),
        "ToUnicode": add_stream(file, font.to_unicode),
    }
    return add(file, entries)


def add_picture(file: File, picture: Picture) -> str:
    return add_stream(
        file,
        picture.deflated_rgb,
        Subtype="/Image",
        Width=picture.width,
        Height=picture.height,
        ColorSpace="/DeviceRGB",
        BitsPerComponent=8,
    )


class Form:
    """The file's form fields.

    ReportLab's own fields raise on most of Unicode. These hold any text, and show it in the
    embedded font until the customer edits it.
    """

    def __init__(self, file: File, resources: str) -> None:
        self._file = file
        self._resources = resources
        self._fields: list[str] = []
        self._names: Counter[str] = Counter()
        self._appearances: dict[tuple[str, str], str] = {}

    def add_widget(self, widget: Widget, page_height: float) -> str:
        x, y, width, height = widget.box
        top = page_height - y
        self._names[widget.name] += 1
        repeat = self._names[widget.name]
        entries = {
            "Type": "/Annot",
            "Subtype": "/Widget",
            "F": _PRINTED,
            "Rect": f"[{x:.1f} {top - height:.1f} {x + width:.1f} {top:.1f}]",
            "T": text_string(widget.name if repeat == 1 else f"{widget.name}_{repeat}"),
            "TU": text_string(widget.label),
            **self._kind_and_value(widget),
        }
        self._fields.append(add(self._file, entries))
        return self._fields[-1]

    def finish(self) -> None:
        if self._fields:
            fonts = f"<< /Font << /Helv {_TYPING_FONT} /ZaDb {_TICK_FONT} >> >>"
            entries = {"Fields": f"[{' '.join(self._fields)}]", "DA": _TYPING_STYLE, "DR": fonts}
            self._file.Catalog.AcroForm = add(self._file, entries)

    def _kind_and_value(self, widget: Widget) -> dict[str, Any]:
        shown = self._appearance(widget, widget.appearance)
        if isinstance(widget.value, bool):
            state = "/Yes" if widget.value else "/Off"
            states = f"<< /N << /Yes {shown} /Off {self._appearance(widget, '')} >> >>"
            return {"FT": "/Btn", "V": state, "AS": state, "AP": states, "DA": "(/ZaDb 0 Tf 0 g)"}
        return {
            "FT": "/Tx",
            "V": text_string(widget.value),
            "Ff": _MULTILINE if widget.multiline else 0,
            "DA": _TYPING_STYLE,
            "AP": f"<< /N {shown} >>",
        }

    def _appearance(self, widget: Widget, operators: str) -> str:
        bounds = f"[0 0 {widget.box.width:.1f} {widget.box.height:.1f}]"
        if (bounds, operators) not in self._appearances:
            drawing = f"q 1 0 0 1 0 {widget.box.height:.1f} cm {operators} Q"
            if isinstance(widget.value, str):
                drawing = f"/Tx BMC {drawing} EMC"
            self._appearances[bounds, operators] = add_stream(
                self._file,
                zlib.compress(drawing.encode(), 1),
                Subtype="/Form",
                BBox=bounds,
                Resources=self._resources,
            )
        return self._appearances[bounds, operators]

"""Dictionaries, streams, fonts and pictures as ReportLab's low-level PDF objects."""

from typing import Any

from reportlab.pdfbase.pdfdoc import PDFDictionary, PDFObject, PDFStream

from assistant.documents.pdf.fonts import subset
from assistant.documents.pdf.images import Jpeg, Picture

File = Any
"""A `PDFDocument`, whose type stubs are incomplete."""


class _Dictionary(PDFObject):
    def __init__(self, entries: dict[str, Any]) -> None:
        self._entries = entries

    def format(self, document: File) -> bytes:
        pairs = " ".join(f"/{key} {value}" for key, value in self._entries.items())
        return f"<< {pairs} >>\n".encode()


def add(file: File, entries: dict[str, Any]) -> str:
    """Adds a dictionary, whose values are PDF syntax, and returns a reference to it.

    `entries` is read when the file is written, so it can take references to later objects.
    """
    return _reference(file, _Dictionary(entries))


def add_stream(file: File, deflated: bytes, **entries: Any) -> str:
    dictionary = PDFDictionary({"Filter": "/FlateDecode", **entries})
    return _reference(file, PDFStream(dictionary, deflated))


def _reference(file: File, thing: Any) -> str:
    return str(file.Reference(thing).format(file).decode())


def text_string(text: str) -> str:
    return f"<feff{text.encode('utf-16-be', 'replace').hex()}>"


def add_font(file: File, name: str) -> str:
    font = subset(name)
    program = add_stream(file, font.program, Length1=font.program_length)
    descriptor = {
        "Type": "/FontDescriptor",
        "FontName": f"/{font.base_name} {font.metrics}",
        "FontFile2": program,
    }
    entries = {
        "Type": "/Font",
        "Subtype": "/TrueType",
        "BaseFont": f"/{font.base_name}",
        "FirstChar": 0,
        "LastChar": font.widths.count(" "),
        "Widths": f"[{font.widths}]",
        "FontDescriptor": add(file, descriptor),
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


def add_jpeg(file: File, jpeg: Jpeg) -> str:
    return add_stream(
        file,
        jpeg.data,
        Filter="/DCTDecode",
        Subtype="/Image",
        Width=jpeg.width,
        Height=jpeg.height,
        ColorSpace="/DeviceRGB",
        BitsPerComponent=8,
    )

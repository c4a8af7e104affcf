"""Puts finished pages together as a PDF file."""

import zlib
from collections.abc import Sequence
from typing import Any

from reportlab.pdfbase.pdfdoc import PDFDocument, PDFPage

from assistant.documents.pdf.fields import Form
from assistant.documents.pdf.fonts import FACES_BY_SUBSET
from assistant.documents.pdf.images import Picture
from assistant.documents.pdf.objects import File, add, add_font, add_jpeg, add_picture, add_stream
from assistant.documents.pdf.strips import Strip


def write_pdf(
    pages: Sequence[Strip],
    size: tuple[float, float],
    *,
    title: str,
    author: str,
    language: str,
    picture: Picture | None,
) -> bytes:
    file: File = PDFDocument(lang=language, pdfVersion=(1, 4))
    file.setTitle(title)
    file.setAuthor(author)
    file.setSubject(title)
    file.setCreator("coupling-assistant")
    file.Catalog.ViewerPreferences = "<< /DisplayDocTitle true >>"
    drawings = ["\n".join(page.operators) for page in pages]
    appearances = [widget.appearance for page in pages for widget in page.widgets]
    pictures = {each.name: add_jpeg(file, each) for page in pages for each in page.photos}
    if picture:
        pictures["Picture"] = add_picture(file, picture)
    resources = _add_resources(file, "".join(drawings + appearances), pictures)
    form = Form(file, resources)
    for strip, drawing in zip(pages, drawings, strict=True):
        file.updateSignature(drawing)
        page: Any = PDFPage()
        page.pagewidth, page.pageheight = size
        page.Resources = resources
        from_the_top = f"q 1 0 0 1 0 {size[1]:.1f} cm 1 j\n{drawing}\nQ"
        page.Contents = add_stream(file, zlib.compress(from_the_top.encode(), 1))
        widgets = [form.add_widget(widget, size[1]) for widget in strip.widgets]
        page.Annots = widgets
        file.addPage(page)
    form.finish()
    return bytes(file.GetPDFData(None))


def _add_resources(file: File, operators: str, pictures: dict[str, str]) -> str:
    used = (name for name in FACES_BY_SUBSET if f"/{name} " in operators)
    fonts = " ".join(f"/{name} {add_font(file, name)}" for name in used)
    entries = {"Font": f"<< {fonts} >>"}
    if pictures:
        named = " ".join(f"/{name} {reference}" for name, reference in pictures.items())
        entries["XObject"] = f"<< {named} >>"
    return add(file, entries)

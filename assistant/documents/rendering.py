"""Draws any layout: its blocks become strips, and the strips fill pages."""

from collections.abc import Iterator, Sequence

from reportlab.lib.pagesizes import A4, LETTER

from assistant.content import Content
from assistant.documents import theme
from assistant.documents.blocks import BLOCKS
from assistant.documents.blocks.prose import continuation, heading
from assistant.documents.blocks.verdict import warnings
from assistant.documents.document import Document, shown_result
from assistant.documents.facts import Facts
from assistant.documents.furniture import footer, letterhead, running_head
from assistant.documents.layouts import layouts
from assistant.documents.pdf.files import write_pdf
from assistant.documents.pdf.strips import Strip
from assistant.documents.seller import Seller
from assistant.documents.sheet import Sheet
from assistant.i18n import translator

PAPERS = {"a4": A4, "letter": LETTER}
_SIDE_MARGIN, _TOP_MARGIN, _BOTTOM_MARGIN = 42, 32, 56


def render(content: Content, document: Document, seller: Seller) -> bytes:
    _ = translator(document.language)
    layout = layouts()[document.form]
    width, height = PAPERS[document.paper]
    result = shown_result(document, layout.catalog)
    facts = Facts(content, document, result, _)
    accent = theme.legible(seller.colour)
    sheet = Sheet(content, document, layout, result, facts, _, width - 2 * _SIDE_MARGIN, accent)
    strips = [letterhead(sheet, seller), *_body(sheet)]
    pages = _paginate(strips, running_head(sheet), height - _BOTTOM_MARGIN)
    for number, page in enumerate(pages, 1):
        page.place(footer(sheet, number, len(pages)), _SIDE_MARGIN, height - _BOTTOM_MARGIN)
    return write_pdf(
        pages,
        (width, height),
        title=" · ".join(filter(None, (sheet.word(layout.title), document.reference))),
        author=seller.name,
        language=document.language,
        picture=seller.logo,
    )


def _body(sheet: Sheet) -> Iterator[Strip]:
    yield from warnings(sheet)
    for block in sheet.layout.blocks:
        strips = list(BLOCKS[block.type](sheet, block))
        if strips and block.title:
            strips.insert(0, heading(sheet, sheet.word(block.title)))
        yield from strips
    yield from continuation(sheet)


def _paginate(strips: Sequence[Strip], head: Strip, bottom: float) -> list[Strip]:
    pages = [Strip()]
    y: float = _TOP_MARGIN
    top = _TOP_MARGIN + head.height
    for group in _groups(strips):
        together = sum(strip.height for strip in group)
        # A group that no page could hold is broken wherever the page ends.
        turn = y + together > bottom and top + together <= bottom
        for strip in group:
            if turn or y + strip.height > bottom:
                pages.append(Strip())
                pages[-1].place(head, _SIDE_MARGIN, _TOP_MARGIN)
                y, turn = top, False
            pages[-1].place(strip, _SIDE_MARGIN, y)
            y += strip.height
    return pages


def _groups(strips: Sequence[Strip]) -> Iterator[list[Strip]]:
    """Runs of strips that belong on the same page."""
    group: list[Strip] = []
    for strip in strips:
        group.append(strip)
        if not strip.keep_with_next:
            yield group
            group = []
    if group:
        yield group

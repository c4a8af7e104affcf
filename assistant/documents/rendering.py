"""Draws any layout: its blocks become strips, and the strips fill pages."""

from collections.abc import Iterator, Sequence

from reportlab.lib.pagesizes import A4, LETTER

from assistant.content import Content
from assistant.documents import theme
from assistant.documents.blocks import BLOCKS
from assistant.documents.blocks.prose import continuation, heading, held_together
from assistant.documents.blocks.verdict import warnings
from assistant.documents.document import Document, shown_result
from assistant.documents.facts import Facts
from assistant.documents.furniture import footer, letterhead, running_head
from assistant.documents.layout_schema import Block
from assistant.documents.layouts import layouts
from assistant.documents.pagination import paginate
from assistant.documents.pdf.files import write_pdf
from assistant.documents.pdf.strips import Strip
from assistant.documents.seller import Seller
from assistant.documents.sheet import Sheet
from assistant.i18n import N_, translator

PAPERS = {"a4": A4, "letter": LETTER}
_SIDE_MARGIN, _TOP_MARGIN, _BOTTOM_MARGIN = 42, 32, 56
# Every form ends with these, unless it has placed one that stands in. So no layout can lose any
# part of the order, except by leaving it out by name.
_CLOSING_BLOCKS = (
    ("supply", N_("To be supplied"), ("supply", "shafts")),
    ("taper", N_("Tapered shaft"), ("taper",)),
    ("answers", N_("Further data"), ()),
    ("notes", N_("Notes for the order"), ("notes",)),
)


def render(content: Content, document: Document, seller: Seller) -> bytes:
    _ = translator(document.language)
    layout = layouts()[document.form]
    width, height = PAPERS[document.paper]
    result = shown_result(document, layout.catalog)
    facts = Facts(content, document, result, _)
    accent = theme.legible(seller.colour)
    sheet = Sheet(content, document, layout, result, facts, _, width - 2 * _SIDE_MARGIN, accent)
    strips = [letterhead(sheet, seller), *_body(sheet)]
    filled, scale = paginate(strips, running_head(sheet), height - _TOP_MARGIN - _BOTTOM_MARGIN)
    pages = [
        _page(page, footer(sheet, number, len(filled)), (width, height), scale)
        for number, page in enumerate(filled, 1)
    ]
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
        yield from _titled(sheet, block, sheet.word(block.title) if block.title else "")
    types = {block.type for block in sheet.layout.blocks}
    for kind, title, stand_ins in _CLOSING_BLOCKS:
        if types.isdisjoint(stand_ins):
            yield from _titled(sheet, Block(kind), sheet.translator(title))
    yield from continuation(sheet)


def _titled(sheet: Sheet, block: Block, title: str) -> list[Strip]:
    strips = list(BLOCKS[block.type](sheet, block))
    if sheet.layout.boxed:
        # Half a box on each page reads as two boxes.
        strips[:-1] = held_together(strips[:-1])
    return [heading(sheet, title), *strips] if strips and title else strips


def _page(strips: Sequence[Strip], foot: Strip, paper: tuple[float, float], scale: float) -> Strip:
    width, height = paper
    left = (width - scale * (width - 2 * _SIDE_MARGIN)) / 2
    page, y = Strip(), float(_TOP_MARGIN)
    for strip in strips:
        page.place(strip, left, y, scale)
        y += scale * strip.height
    page.place(foot, left, height - _BOTTOM_MARGIN, scale)
    return page

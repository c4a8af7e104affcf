"""Draws any layout: its blocks become strips, and the strips fill pages."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace

from reportlab.lib.pagesizes import A4, LETTER

from assistant.answers.fields import ActiveAnswers
from assistant.colours import readable
from assistant.content import Content
from assistant.documents import quotation
from assistant.documents.blocks import BLOCKS
from assistant.documents.blocks.prose import continuation, heading, held_together
from assistant.documents.blocks.verdict import warnings
from assistant.documents.document import Document, shown_result
from assistant.documents.facts import Facts
from assistant.documents.header_and_footer import footer, letterhead, running_head
from assistant.documents.layout_schema import Block, Layout
from assistant.documents.layouts import layouts
from assistant.documents.pagination import paginate
from assistant.documents.pdf.files import write_pdf
from assistant.documents.pdf.strips import Strip
from assistant.documents.quotation import Offer
from assistant.documents.seller import Seller
from assistant.documents.sheet import Sheet
from assistant.documents.summary import summary
from assistant.i18n import N_, translator

PAPERS = {"a4": A4, "letter": LETTER}
_SIDE_MARGIN, _TOP_MARGIN, _BOTTOM_MARGIN = 42, 32, 56
_OPEN_POINTS = N_("Open points, in the customer's words")
# Every form ends with these, unless it has placed one that stands in. So no layout can lose any
# part of the order, except by leaving it out by name.
_CLOSING_BLOCKS = (
    ("supply", N_("To be supplied"), ("supply", "shafts")),
    ("taper", N_("Tapered shaft"), ("taper",)),
    ("answers", N_("Further data"), ()),
    ("notes", N_("Notes for the order"), ("notes",)),
    ("open_points", _OPEN_POINTS, ("open_points",)),
    ("photos", N_("Photos"), ("photos",)),
)
_SUMMARY_LAYOUT = Layout("", N_("Enquiry summary"), [], boxed=False)


def render(content: Content, document: Document, seller: Seller) -> bytes:
    sheet = _sheet(content, document, layouts()[document.form], seller)
    return _file([(sheet, list(_body(sheet)))], seller)


def render_all(content: Content, documents: Sequence[Document], seller: Seller) -> bytes:
    """Every item of an enquiry, on the same form, behind a page that sums them up."""
    first, layout = documents[0], layouts()[documents[0].form]
    sheets = [_sheet(content, each._replace(open_points=()), layout, seller) for each in documents]
    for number, sheet in enumerate(sheets, 1):
        sheet.number = number
    bare = first._replace(selection=None, item=None, choice=None, editable=False)
    cover = _sheet(content, bare, _SUMMARY_LAYOUT, seller)
    opening = [
        *summary(cover, sheets),
        *_titled(cover, Block("open_points"), cover.translator(_OPEN_POINTS)),
    ]
    opening += continuation(cover)
    return _file([(cover, opening), *((each, list(_body(each))) for each in sheets)], seller)


def render_quotation(
    content: Content, offer: Offer, datasheets: Mapping[int, Document], seller: Seller
) -> bytes:
    """`datasheets` follow it, each by the number of its line."""
    bare = Document("", offer.language, ActiveAnswers({}), None, offer.date, offer.reference)
    cover = _sheet(content, bare, Layout("", "", [], boxed=False), seller)
    cover.layout = replace(cover.layout, title=quotation.title(offer, cover))
    parts = [(cover, [*quotation.body(offer, cover), *continuation(cover)])]
    for number, document in datasheets.items():
        sheet = _sheet(content, document, layouts()[document.form], seller)
        sheet.number = number
        parts.append((sheet, list(_body(sheet))))
    return _file(parts, seller)


def _sheet(content: Content, document: Document, layout: Layout, seller: Seller) -> Sheet:
    _ = translator(document.language)
    need = document.answers.get("need", "size")
    layout = replace(layout, blocks=[b for b in layout.blocks if need in b.needs or not b.needs])
    result = shown_result(document, layout.catalog)
    facts = Facts(content, document, result, _)
    width = PAPERS[document.paper][0] - 2 * _SIDE_MARGIN
    return Sheet(content, document, layout, result, facts, _, width, readable(seller.colour))


def _file(parts: Sequence[tuple[Sheet, list[Strip]]], seller: Seller) -> bytes:
    first = parts[0][0]
    paper = PAPERS[first.document.paper]
    room = paper[1] - _TOP_MARGIN - _BOTTOM_MARGIN
    filled = []
    for sheet, body in parts:
        strips, scale = paginate([letterhead(sheet, seller), *body], running_head(sheet), room)
        filled += [(sheet, page, scale) for page in strips]
    pages = []
    for number, (sheet, strips_of_page, scale) in enumerate(filled, 1):
        pages.append(_page(strips_of_page, footer(sheet, number, len(filled)), paper, scale))
        if sheet.number:
            prefix = f"item{sheet.number}-"
            pages[-1].widgets = [w._replace(name=prefix + w.name) for w in pages[-1].widgets]
    return write_pdf(
        pages,
        paper,
        title=" · ".join(filter(None, (first.word(first.layout.title), first.document.reference))),
        author=seller.name,
        language=first.document.language,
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

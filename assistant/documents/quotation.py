"""A quotation's own pages: the parties, the lines with their total, and the terms."""

import datetime
from collections.abc import Iterator, Sequence
from decimal import Decimal
from typing import NamedTuple

from assistant.commerce.money import show_money, show_percentage
from assistant.commerce.quotation import Line, Party, Quotation
from assistant.documents import theme
from assistant.documents.blocks.cells import Entry, grid
from assistant.documents.blocks.prose import heading, paragraph
from assistant.documents.pdf.strips import Box, Strip
from assistant.documents.pdf.styles import Style
from assistant.documents.sheet import Sheet
from assistant.wording.lead_times import lead_time

Texts = Sequence[tuple[str, Style]]
_PADDING = 4.5
_GUTTER = 10
_TOTALS_WIDTH = 230
# The item, its designation and its bores are set to the left, and the figures to the right.
_FIRST_FIGURE = 3


class Offer(NamedTuple):
    """A quotation as it is issued."""

    quotation: Quotation
    language: str
    number: str | None
    """None for a draft."""
    reference: str
    date: datetime.date
    valid_until: datetime.date
    replaces: str = ""


def title(offer: Offer, sheet: Sheet) -> str:
    _ = sheet.translator
    return _("Quotation {number}", number=offer.number) if offer.number else _("Draft quotation")


def body(offer: Offer, sheet: Sheet) -> Iterator[Strip]:
    _, quotation = sheet.translator, offer.quotation.in_language(offer.language)
    if offer.replaces:
        yield Strip(4)
        yield from paragraph(sheet, _("It replaces quotation {number}.", number=offer.replaces))
    yield _parties(sheet, quotation)
    yield heading(sheet, _("Items"))
    yield from _lines(sheet, quotation)
    yield _totals(sheet, quotation)
    yield heading(sheet, _("Terms"))
    terms = quotation.terms
    stated = (
        (_("Valid until"), _.date(offer.valid_until)),
        (_("Payment"), terms.payment),
        (_("Freight"), terms.freight),
        (_("Taxes"), terms.taxes),
    )
    yield from grid(sheet, [Entry(label, text) for label, text in stated if text], columns=4)
    if terms.notes:
        yield heading(sheet, _("Remarks"))
        yield from paragraph(sheet, terms.notes)
    yield Strip(10)
    yield from paragraph(sheet, _("The maker confirms the selection before an order."), theme.SMALL)


def _parties(sheet: Sheet, quotation: Quotation) -> Strip:
    _, strip, half = sheet.translator, Strip(), (sheet.width - _GUTTER) / 2
    words, top, inset = Strip(), 8, 9
    parties = ((_("Supplier"), quotation.seller), (_("Customer"), quotation.customer))
    bottom = max(
        _stack(words, place * (half + _GUTTER) + inset, top + 7, half - 2 * inset, texts)
        for place, texts in enumerate(_party(label, party, sheet) for label, party in parties)
    )
    strip.height = bottom + 7
    for place in range(len(parties)):
        strip.rectangle(Box(place * (half + _GUTTER), top, half, strip.height - top), theme.WASH)
    strip.place(words, 0, 0)
    return strip


def _party(label: str, party: Party, sheet: Sheet) -> Texts:
    _ = sheet.translator
    details = (
        party.cnpj and f"CNPJ {party.cnpj}",
        party.address,
        party.contact and _("Attention: {name}", name=party.contact),
        " · ".join(filter(None, (party.phone, party.email))),
    )
    return [(label, theme.LABEL), (party.name, theme.HEADING), *((d, theme.BODY) for d in details)]


def _lines(sheet: Sheet, quotation: Quotation) -> Iterator[Strip]:
    _ = sheet.translator
    titles = [_("Item"), _("Designation"), _("Bores"), _("Qty"), _("Unit price")]
    titles += [_("Discount"), _("Lead time"), _("Total")]
    rows = [_cells(sheet, quotation, n, line) for n, line in enumerate(quotation.lines, 1)]
    head: list[Texts] = [[(text, theme.LABEL)] for text in titles]
    widths = _widths(sheet, head, rows)
    strip = _row(sheet, widths, head)
    strip.keep_with_next = True
    yield strip
    for number, cells in enumerate(rows, 1):
        strip = _row(sheet, widths, cells)
        # The total never stands alone on a page.
        strip.keep_with_next = number == len(rows)
        yield strip


def _cells(sheet: Sheet, quotation: Quotation, number: int, line: Line) -> list[Texts]:
    _, priced = sheet.translator, line.unit_price is not None
    plain = (
        line.bores,
        _.number(line.quantity),
        _money(sheet, quotation, line.unit_price) if line.unit_price is not None else "–",
        f"{show_percentage(line.discount, _.locale)}%" if line.discount else "",
        lead_time(line.lead_time_days, _),
    )
    return [
        [(str(number), theme.QUIET)],
        [
            (line.designation, theme.STRONG),
            (line.description, theme.SMALL),
            (line.remark, theme.SMALL.coloured(theme.AMBER)),
        ],
        *([(text, theme.BODY)] for text in plain),
        [(_money(sheet, quotation, line.total) if priced else "–", theme.STRONG)],
    ]


def _widths(sheet: Sheet, head: Sequence[Texts], rows: Sequence[Sequence[Texts]]) -> list[float]:
    """A figure is never broken, a column that no line fills is left out, and names get the rest."""
    widths = []
    for heads, *cells in zip(head, *rows, strict=True):
        texts = [(text, style) for cell in cells for text, style in cell if text]
        needed = max(style.width(text) for text, style in (*heads, *texts))
        widths.append(needed + _GUTTER + 4 if texts else 0)
    widths[2] = min(widths[2], 0.17 * sheet.width)
    widths[1] += sheet.width - sum(widths)
    return widths


def _row(sheet: Sheet, widths: Sequence[float], cells: Sequence[Texts]) -> Strip:
    strip, x = Strip(), 0.0
    for place, (width, texts) in enumerate(zip(widths, cells, strict=True)):
        if width:
            align = int(place >= _FIRST_FIGURE)
            bottom = _stack(strip, x + align * width, _PADDING, width - _GUTTER, texts, align)
            strip.height = max(strip.height, bottom + _PADDING - 1)
        x += width
    strip.rule(0, strip.height, sheet.width, theme.HAIRLINE)
    return strip


def _totals(sheet: Sheet, quotation: Quotation) -> Strip:
    _, strip, y = sheet.translator, Strip(), 6.0
    left, right = sheet.width - _TOTALS_WIDTH, sheet.width - 8
    if freight := quotation.terms.freight_amount:
        for label, amount in ((_("Items"), quotation.subtotal), (_("Freight"), freight)):
            strip.text(left + 8, y + 9, label, theme.QUIET)
            strip.text(right, y + 9, _money(sheet, quotation, amount), theme.BODY, align=1)
            y += 14
    strip.rectangle(Box(left, y + 2, _TOTALS_WIDTH, 26), theme.tint(sheet.accent, 0.09))
    strip.text(left + 8, y + 18.5, _("Total"), theme.HEADING)
    total = _money(sheet, quotation, quotation.total)
    strip.text(right, y + 19, total, theme.FIGURE.coloured(sheet.accent), align=1)
    strip.height = y + 28
    return strip


def _stack(strip: Strip, x: float, y: float, width: float, texts: Texts, align: int = 0) -> float:
    for text, style in texts:
        if text:
            y = strip.lines(x, y, style.wrap(text, width), style, align)
    return y


def _money(sheet: Sheet, quotation: Quotation, amount: Decimal) -> str:
    return show_money(amount, quotation.currency, sheet.translator.locale)

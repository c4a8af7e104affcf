"""What every form has: the letterhead, the head of later pages, and the footer."""

from assistant.documents import theme
from assistant.documents.pdf.strips import Box, Strip
from assistant.documents.seller import Seller
from assistant.documents.sheet import Sheet
from assistant.i18n import N_

CONFIRMATION = N_("The maker confirms the selection before an order.")
_LOGO_WIDTH, _LOGO_HEIGHT = 120, 34
_SELLER_WIDTH = 160


def letterhead(sheet: Sheet, seller: Seller) -> Strip:
    strip = Strip()
    seller_bottom = _seller(strip, sheet, seller)
    room = sheet.width - (_SELLER_WIDTH + 12 if seller_bottom else 0)
    y = strip.lines(0, 0, theme.TITLE.wrap(_title(sheet), room), theme.TITLE)
    if sheet.layout.text:
        y = strip.lines(0, y, theme.QUIET.wrap(sheet.word(sheet.layout.text), room), theme.QUIET)
    y = strip.lines(0, y + 2, theme.STRONG.wrap(_identity(sheet), room), theme.STRONG)
    y = max(y, seller_bottom) + 6
    strip.rule(0, y, sheet.width, seller.colour, 1.5)
    strip.height = y + 5
    return strip


def running_head(sheet: Sheet) -> Strip:
    strip = Strip(22)
    strip.text(0, 8, _title(sheet), theme.STRONG)
    if sheet.result and sheet.result["designation"]:
        coupling = f"{sheet.result['designation']} · {sheet.result['status_text']}"
        strip.text(sheet.width, 8, coupling, theme.QUIET, align=1)
    strip.rule(0, 14, sheet.width, theme.HAIRLINE)
    return strip


def footer(sheet: Sheet, page: int, pages: int) -> Strip:
    _ = sheet.translator
    strip = Strip()
    legend = (f"{mark} {text}" for mark, text in sheet.facts.legend.items() if mark in sheet.marks)
    strip.text(0, 12, "    ".join(legend), theme.LABEL.coloured(theme.AMBER))
    strip.rule(0, 17, sheet.width, theme.HAIRLINE)
    strip.text(0, 27, _identity(sheet), theme.LABEL)
    if sheet.result and sheet.result["size"]:
        strip.text(0.6 * sheet.width, 27, _(CONFIRMATION), theme.LABEL, align=0.5)
    numbering = _("Page {page} of {pages}", page=page, pages=pages)
    strip.text(sheet.width, 27, numbering, theme.LABEL, align=1)
    strip.lines(0, 29.5, theme.LABEL.wrap(_source(sheet), sheet.width), theme.LABEL)
    return strip


def _source(sheet: Sheet) -> str:
    """The catalog and its revision, as they were when the selection was made."""
    _, result, selection = sheet.translator, sheet.result, sheet.document.selection
    if result is None:
        return ""
    catalog = selection["catalogs"].get(result["catalog"]) if selection else None
    if catalog is None and (line := sheet.content.known_lines.get(result["line"])):
        now = line.catalog
        catalog = {"maker": now.maker, "title": now.title, "revision": now.revision}
    if catalog is None:
        return ""
    if catalog["revision"]:
        return _("Catalog: {maker}, “{title}” ({revision}).", **catalog)
    return _("Catalog: {maker}, “{title}” (no revision stated).", **catalog)


def _identity(sheet: Sheet) -> str:
    _, document = sheet.translator, sheet.document
    date = _.date(document.date)
    if not document.reference:
        return _("Date: {date}", date=date)
    return _("Reference: {reference}  ·  Date: {date}", reference=document.reference, date=date)


def _title(sheet: Sheet) -> str:
    _, title = sheet.translator, sheet.word(sheet.layout.title)
    if sheet.number is None:
        return title
    return _("Item {number}: {title}", number=sheet.number, title=title)


def _seller(strip: Strip, sheet: Sheet, seller: Seller) -> float:
    """Draws the seller at the top right, and returns where that ends."""
    y = 0.0
    if logo := seller.logo:
        scale = min(_LOGO_WIDTH / logo.width, _LOGO_HEIGHT / logo.height)
        width, height = logo.width * scale, logo.height * scale
        strip.picture(Box(sheet.width - width, 0, width, height))
        y = height + 3
    name = theme.HEADING.coloured(sheet.accent)
    contacts = (seller.phone, seller.email, seller.website)
    for text, style in ((seller.name, name), *((each, theme.LABEL) for each in contacts)):
        if text:
            y = strip.lines(sheet.width, y, style.wrap(text, _SELLER_WIDTH), style, align=1)
    return y

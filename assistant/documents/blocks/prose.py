"""Headings, running text, legends, and the continuation of long values."""

from collections.abc import Iterable, Iterator

from assistant.documents import theme
from assistant.documents.layout_schema import Block
from assistant.documents.pdf.strips import Strip
from assistant.documents.pdf.styles import Style
from assistant.documents.sheet import Sheet


def heading(sheet: Sheet, title: str) -> Strip:
    style = theme.HEADING.coloured(sheet.accent)
    strip = Strip(keep_with_next=True)
    above = 6 if sheet.layout.boxed else 13
    strip.height = strip.lines(0, above, style.wrap(title, sheet.width), style) + 2
    return strip


def paragraph(
    sheet: Sheet, words: str, style: Style = theme.BODY, bullet: str = ""
) -> Iterator[Strip]:
    """A strip for each line, so that a text of any length can run over pages."""
    indent = 14 if bullet else 0
    for index, line in enumerate(style.wrap(words, sheet.width - indent)):
        strip = Strip(style.leading, keep_with_next=True)
        if index == 0:
            strip.text(0, style.size, bullet, theme.STRONG.coloured(sheet.accent))
        strip.text(indent, style.size, line, style)
        yield strip
    yield Strip(2.5)


def held_together(strips: Iterable[Strip]) -> Iterator[Strip]:
    """Keeps the strips on the page of whatever follows them."""
    for strip in strips:
        strip.keep_with_next = True
        yield strip


def text(sheet: Sheet, block: Block) -> Iterator[Strip]:
    if block.text:
        yield Strip(2, keep_with_next=True)
        yield from paragraph(sheet, sheet.word(block.text), theme.QUIET)


def legend(sheet: Sheet, block: Block) -> Iterator[Strip]:
    """Groups of codes, each group a paragraph."""
    for group in block.groups:
        entries = (f"{entry['code']} = {sheet.word(entry['label'])}" for entry in group.entries)
        yield from paragraph(sheet, f"{sheet.word(group.title)}: {'; '.join(entries)}", theme.SMALL)


def continuation(sheet: Sheet) -> Iterator[Strip]:
    _ = sheet.translator
    if sheet.continued:
        yield heading(sheet, _("Continuation"))
    for number, (label, value) in enumerate(sheet.continued, 1):
        yield from held_together(paragraph(sheet, f"[{number}] {label}", theme.STRONG))
        yield from paragraph(sheet, value)
        yield Strip(4)

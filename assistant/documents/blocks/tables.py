"""Tables of wrapped text, ruled between rows."""

from collections.abc import Iterator, Sequence

from assistant.documents import theme
from assistant.documents.pdf.strips import Strip
from assistant.documents.pdf.styles import Style
from assistant.documents.sheet import Sheet

Text = str | tuple[str, Style]
_GUTTER = 8
_PADDING = 2.4


def table_row(sheet: Sheet, shares: Sequence[float], texts: Sequence[Text]) -> Strip:
    """`shares` are the columns' parts of the page's width."""
    strip = Strip(keep_with_next=True)
    x = 0.0
    for share, text in zip(shares, texts, strict=True):
        words, style = (text, theme.BODY) if isinstance(text, str) else text
        lines = style.wrap(words, share * sheet.width - _GUTTER)
        strip.height = max(strip.height, strip.lines(x, _PADDING, lines, style) + _PADDING - 0.5)
        x += share * sheet.width
    strip.rule(0, strip.height, sheet.width, theme.HAIRLINE)
    return strip


def table(
    sheet: Sheet, shares: Sequence[float], titles: Sequence[str], rows: Sequence[Strip]
) -> Iterator[Strip]:
    """It stays on one page where it can."""
    if not rows:
        return
    if titles:
        yield table_row(sheet, shares, [(title, theme.LABEL) for title in titles])
    yield from rows
    yield Strip(2)

"""Fills pages with strips, and leaves no page nearly empty."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from assistant.documents.pdf.strips import Strip

# At the last of these, the 6.8 pt labels are still 6 pt.
_SHRINKS = (0.97, 0.94, 0.91, 0.88)
_THIN_PAGE = 0.3


class Pages(NamedTuple):
    strips: list[list[Strip]]
    scale: float


def paginate(strips: Sequence[Strip], head: Strip, height: float) -> Pages:
    """Where a little would spill onto a last page, everything shrinks a little instead."""
    pages = _fill(strips, head, height)
    if len(pages) > 1 and _height(pages[-1]) < _THIN_PAGE * height:
        for scale in _SHRINKS:
            fewer = _fill(strips, head, height / scale)
            if len(fewer) < len(pages):
                return Pages(fewer, scale)
    return Pages(pages, 1)


def _fill(strips: Sequence[Strip], head: Strip, height: float) -> list[list[Strip]]:
    pages: list[list[Strip]] = [[]]
    used = 0.0
    for group in _groups(strips):
        together = _height(group)
        # A group is broken if no page could hold it, or if moving it would leave this one thin.
        turn = used + together > height >= head.height + together and used > _THIN_PAGE * height
        for strip in group:
            is_blank = not (strip.operators or strip.widgets)
            if not is_blank and (turn or used + strip.height > height):
                pages.append([head])
                used, turn = head.height, False
            pages[-1].append(strip)
            used += strip.height
    return pages


def _height(strips: Sequence[Strip]) -> float:
    return sum(strip.height for strip in strips)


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

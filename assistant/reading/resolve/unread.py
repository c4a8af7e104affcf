"""The pieces of a message that seem to matter, and that no rule accounted for."""

from collections.abc import Collection, Iterator, Sequence

from assistant.reading.span import VALUES, Span
from assistant.reading.spans import Page

_MATTERS = VALUES - {"FOREIGN", "PERCENT"} | {"notable"}
_REACH = 5
_LARGEST_CHATTER = 10


def unread_spans(spans: Sequence[Span], used: Collection[int]) -> list[Span]:
    """A small number in words, as in "dois dias", is only talk."""
    return [
        span
        for span in spans
        if not _MATTERS.isdisjoint(span.classes)
        and span.start not in used
        and not (span.has("NUMBER") and span.text[0].isalpha() and span.figure < _LARGEST_CHATTER)
    ]


def unread_pieces(page: Page, unread: Sequence[Span]) -> list[str]:
    """Each with the words of its clause that stand near it."""
    starts = {span.start for span in unread}
    pieces: list[list[int]] = []
    for place, span in enumerate(page.spans if starts else ()):
        if span.start not in starts or span.start == span.end:
            continue
        first = min(_clause(page, range(place, max(place - _REACH, 0), -1), starts), default=place)
        last = max(
            _clause(page, range(place, min(place + _REACH, len(page.spans))), starts), default=place
        )
        if pieces and first <= pieces[-1][1]:
            pieces[-1][1] = last
        else:
            pieces.append([first, last])
    texts = (page.typed(page.spans[first : last + 1]).strip(" :-") for first, last in pieces)
    return list(dict.fromkeys(texts))


def _clause(page: Page, places: range, unread: set[int]) -> Iterator[int]:
    for place in places:
        span = page.spans[place]
        if span.has("stop", "line", "comma", "question", "STATED") or (
            span.classes <= VALUES and span.start not in unread
        ):
            return
        yield place

"""The pieces of a message that seem to matter, and that no rule accounted for."""

from collections.abc import Iterable, Iterator

from assistant.reading.rules import Candidate
from assistant.reading.span import VALUES, Span
from assistant.reading.spans import Page

_MATTERS = VALUES - {"FOREIGN", "PERCENT"} | {"notable"}
_REACH = 5


def unread_pieces(page: Page, candidates: Iterable[Candidate], unplaced: Iterable[Span]) -> list[str]:
    """Each with the words of its clause that stand near it."""
    used = {each.span.start for each in candidates} - {span.start for span in unplaced}
    pieces: list[list[int]] = []
    for place, span in enumerate(page.spans):
        is_chatter = span.has("NUMBER") and span.text[0].isalpha() and span.figure < 10
        if span.start in used or is_chatter or _MATTERS.isdisjoint(span.classes):
            continue
        first = min(_clause(page, range(place, max(place - _REACH, 0), -1), used))
        last = max(_clause(page, range(place, min(place + _REACH, len(page.spans))), used))
        if pieces and first <= pieces[-1][1]:
            pieces[-1][1] = last
        else:
            pieces.append([first, last])
    texts = (page.typed(page.spans[first : last + 1]).strip(" :-") for first, last in pieces)
    return list(dict.fromkeys(texts))


def _clause(page: Page, places: range, used: set[int]) -> Iterator[int]:
    for place in places:
        span = page.spans[place]
        if span.has("stop", "line", "comma", "question", "STATED") or (span.numerals and span.start in used):
            return
        yield place

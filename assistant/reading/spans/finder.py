"""From blocks to spans."""

from bisect import bisect_right
from collections import defaultdict
from collections.abc import Callable, Iterator, Mapping, Sequence
from typing import Any, NamedTuple

from assistant.reading.contest import contest
from assistant.reading.patterns import Alphabet, Finding, Matcher
from assistant.reading.scanner import Scanner
from assistant.reading.shape import Block
from assistant.reading.span import CLASSES, NOTHING, Span
from assistant.reading.spans import numbers, quantities, revisions
from assistant.reading.spans.codes import join_codes
from assistant.reading.spans.context import with_parting_dashes, with_short_names
from assistant.reading.spans.models import with_models


class Outright(NamedTuple):
    """What a block states with no rule."""

    says: Mapping[str, Any] = NOTHING
    field: str = ""
    """The one that its label names, if the rules are to read the block too."""
    unit: str = ""


Stated = Callable[[Block], Outright]


class Page(NamedTuple):
    text: str
    """The blocks, one after another. Spans point into it."""
    spans: list[Span]
    """With a stop at each end."""
    starts: list[int]
    blocks: Sequence[Block]

    def block_of(self, span: Span) -> Block:
        return self.blocks[max(bisect_right(self.starts, span.start) - 1, 0)]

    def typed(self, spans: Sequence[Span]) -> str:
        return self.text[spans[0].start : spans[-1].end]


class SpanFinder:
    def __init__(self, scanner: Scanner, alphabet: Alphabet) -> None:
        self._scanner = scanner
        self._passes = [
            (Matcher(rules, alphabet), margin)
            for rules, margin in (
                (numbers.rules, 0),
                (quantities.rules, quantities.MARGIN),
                (revisions.rules, 0),
            )
        ]

    def find(self, blocks: Sequence[Block], language: str, mark: str, stated: Stated) -> Page:
        texts: list[str] = []
        starts, spans, at = [], [_gap("stop", 0)], 0
        for block in blocks:
            if block.opens in ("entry", "row") or (texts and block.opens != "answer"):
                spans.append(_gap(block.opens, max(at - 1, 0)))
            spans += self._simple_spans(block, language, mark, at, stated)
            texts.append(block.typed)
            starts.append(at)
            at += len(block.typed) + 1
        text = "\n".join(texts)
        spans.append(_gap("stop", len(text)))
        spans = with_short_names(spans, self._scanner.lexicon.languages[language].head_noun)
        # Most replies are a number alone, which has nothing to be joined to.
        is_bare = len(spans) == 3 and spans[1].has("NUMBER")
        if not is_bare and any(span.numerals or span.has("once", "twice") for span in spans):
            spans = with_models(join_codes(with_parting_dashes(spans, text), text), text)
            for matcher, margin in self._passes:
                spans = _rewritten(spans, matcher.find(spans, text), margin)
        return Page(text, spans, starts, blocks)

    def _simple_spans(
        self, block: Block, language: str, mark: str, at: int, stated: Stated
    ) -> Iterator[Span]:
        says, field, unit = stated(block)
        if says:
            end = at if field else at + len(block.typed)
            yield Span(CLASSES["STATED"], "", at, end, says=says)
        if block.kind in ("footer", "signature") or (says and not field):
            return
        text = block.typed
        if field and block.label:
            colon = at + len(block.label)
            yield from self._scanner.scan(block.label, language, mark, at)
            yield Span(CLASSES["heading"], field, colon, colon + 1, means={"unit": unit})
            text, at = text[len(block.label) + 1 :], colon + 1
        for span in self._scanner.scan(text, language, mark, at):
            yield (
                span._replace(classes=CLASSES["asked"]) if span.text == "?" and block.age else span
            )


def _gap(kind: str, at: int) -> Span:
    return Span(CLASSES[kind], "", at, at)


def _quantities(finding: Finding[Span]) -> set[tuple[str, float]]:
    return {(span.unit, span.figure) for span in finding.products if span.unit and span.numerals}


def _rewritten(spans: list[Span], findings: list[Finding[Span]], margin: float) -> list[Span]:
    if not findings:
        return spans
    winners, rivals = contest(findings, len(spans), margin)
    others: dict[int, set[tuple[str, float]]] = defaultdict(set)
    for rival, _ in rivals:
        for place in range(rival.start, rival.end):
            others[place] |= _quantities(rival)
    rewritten, place = [], 0
    for winner in winners:
        rewritten += spans[place : winner.start]
        disputed = any(others[at] - _quantities(winner) for at in range(winner.start, winner.end))
        rewritten += (span._replace(hedged=True) if disputed else span for span in winner.products)
        place = winner.end
    return rewritten + spans[place:]

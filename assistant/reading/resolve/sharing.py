"""Gives each item its own candidates, and what the message says of all the items."""

from collections.abc import Iterator, Sequence
from itertools import islice, pairwise
from typing import NamedTuple

from assistant.reading.resolve.items import is_whole, item_starts
from assistant.reading.resolve.outline import ANCHORS, MEASURES, MOST_CANDIDATES, Outline
from assistant.reading.rules import Candidate, Scene
from assistant.reading.span import Span

_OF_ONE_ITEM = frozenset({"quantity", "installed_model", ""})
# An item's own word for these may be vaguer than the one for all, so both are kept.
_ADDED = frozenset({"wish", "driven", "no_machine", "only_owner", "no_spare"})
_OF_BOTH_SIDES = frozenset(
    {"driven", "power", "equipment_tag", "gear_ratio", "driver", "no_machine", "only_owner"}
)


class Part(NamedTuple):
    spans: Sequence[Span]
    candidates: Sequence[Candidate]


def split_items(scene: Scene, candidates: Sequence[Candidate]) -> list[Part]:
    outline = Outline(scene, candidates)
    cuts = item_starts(outline)
    if not cuts:
        return [Part(scene.page.spans, candidates)]
    ranges = list(pairwise([0, *cuts, outline.end]))
    preamble = _preamble(outline, ranges)
    shared = [
        each
        for each in (*preamble[:MOST_CANDIDATES], *islice(_said_of_all(outline), MOST_CANDIDATES))
        if each.field not in _OF_ONE_ITEM and each.values != ("whole",)
    ]
    shared += [each for each in candidates if _is_of_the_message(each)][:MOST_CANDIDATES]
    shared += [
        each
        for each in outline.counted[:MOST_CANDIDATES]
        if each.span.start < cuts[0] and each not in shared
    ]
    if "coupling_position" in outline.fields(*ranges[0]) and outline.fields(*ranges[1]).isdisjoint(
        ("power", "driven")
    ):
        # They are the two couplings of one gearbox.
        shared += [
            each
            for each in outline.candidates(*ranges[0])[:MOST_CANDIDATES]
            if each.field in _OF_BOTH_SIDES
        ]
    apart = set(map(id, (*shared, *_counting(outline, preamble, ranges))))
    parts: list[Part] = []
    for start, end in ranges:
        own = [each for each in outline.candidates(start, end) if id(each) not in apart]
        taken = {each.field for each in own} - _ADDED
        machines = {value for each in own if each.field == "driven" for value in each.values}
        lent = [
            each
            for each in shared
            if each.field not in taken
            and (
                each.field != "driven" or not machines or (each.sure and each.values[0] in machines)
            )
        ]
        if parts and "spare_part" in taken and "installed_model" not in taken:
            # "…and 4 spare elements" are for the coupling before.
            lent += [
                each
                for each in parts[-1].candidates[:MOST_CANDIDATES]
                if each.field in ("installed_model", "maker")
            ]
        elif parts and "spare_part" not in taken and _goes_on(outline.spans(start, end)):
            lent += [
                each
                for each in parts[-1].candidates[:MOST_CANDIDATES]
                if each.field == "spare_part"
            ]
        parts.append(
            Part(outline.spans(start, end), sorted([*lent, *own], key=lambda each: each.span.start))
        )
    dismissed = [each for each in candidates if each.field == "dismissed"][:MOST_CANDIDATES]
    return [part for part in parts if not _is_called_off(scene, part, dismissed)] or parts


def _goes_on(spans: Sequence[Span]) -> bool:
    """In "o elemento do AX 50 e do AX 70", the second is an element too."""
    words = [span for span in spans[:3] if not span.has("NUMBER", "PIECES")]
    return len(words) > 1 and words[0].has("and", "comma") and words[1].has("of", "on")


def _is_called_off(scene: Scene, part: Part, dismissed: Sequence[Candidate]) -> bool:
    """As by "forget the pump", above a quoted request for a pump and a dryer."""
    if not dismissed:
        return False
    age = max((scene.page.block_of(each.span).age for each in part.candidates), default=0)
    machines = {
        machine
        for each in part.candidates
        if each.field == "driven" and scene.page.block_of(each.span).age == age
        for machine in each.values
    }
    newer = [each for each in dismissed if scene.page.block_of(each.span).age < age]
    named = {each.side for each in newer if not machines.isdisjoint(each.values)}
    if any(each.side == "others" for each in newer) and machines:
        return "others" not in named
    return bool(named)


def _is_of_the_message(candidate: Candidate) -> bool:
    is_for_each = candidate.field == "quantity" and candidate.side == "each"
    return (
        is_for_each
        or candidate.field == "urgent"
        or (candidate.field == "wish" and candidate.values[0] not in ("equivalent", "whole"))
    )


def _preamble(outline: Outline, ranges: Sequence[tuple[int, int]]) -> Sequence[Candidate]:
    """What comes before the first item, which begins as the second one does."""
    first, second = ranges[:2]
    opening = outline.spans(*second)[0]
    pattern = outline.fields(*second) & (ANCHORS | MEASURES)
    kind = "entry" if opening.has("entry") else "line"
    marks = (
        [span.start for span in outline.spans(*first) if span.has(kind)]
        if opening.has("line")
        else []
    )
    for start in reversed(marks[-MOST_CANDIDATES:]):
        if pattern & outline.fields(*first) <= outline.fields(start, first[1]) or (
            len(marks) == 1 and kind == "entry"
        ):
            return outline.candidates(0, start)
    anchors = [each.span.start for each in outline.telling(*first) if each.field in ANCHORS]
    own = MEASURES | {"spare_part", "no_spare", "maker"}
    return [
        each
        for each in outline.candidates(0, anchors[0] if anchors else 0)
        if each.field not in own
    ]


def _counting(
    outline: Outline, preamble: Sequence[Candidate], ranges: Sequence[tuple[int, int]]
) -> list[Candidate]:
    """ "Preciso de 3 acoplamentos:" counts the items, and is no item's quantity."""
    counts = [each for each in preamble if each.field == "quantity"]
    others_have = "quantity" in outline.fields(*ranges[1])
    has_own = sum(each.field == "quantity" for each in outline.telling(*ranges[0])) > len(counts)
    return [
        each for each in counts if has_own or (not others_have and each.values == [len(ranges)])
    ]


def _said_of_all(outline: Outline) -> Iterator[Candidate]:
    """As in "Todos a 1750 rpm", in a sentence of its own."""
    spans, start = outline.spans(0, outline.end), None
    for before, span, after in zip(spans, spans[1:], [*spans[2:], spans[-1]], strict=False):
        opens = before.has("line", "stop", "comma", "on", "to") and not after.has("shaft", "side")
        if start is None and span.has("all") and opens:
            start = span.start
        elif start is not None and span.has("line", "stop"):
            if not is_whole(outline.fields(start, span.start)):
                yield from outline.candidates(start, span.start)[:MOST_CANDIDATES]
            start = None

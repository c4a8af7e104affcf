"""The newest word wins: a reply over what it quotes, and a correction over what came before."""

from bisect import bisect_left
from collections.abc import Sequence

from assistant.reading.resolve.draft import Draft
from assistant.reading.rules import Candidate
from assistant.reading.span import Span

_SIZING = frozenset(
    {"power", "torque", "speed", "motor_speed", "driver_shaft", "driven_shaft", "shaft_gap"}
)
# Several of these are no conflict: the first stands.
_FIRST_STANDS = frozenset(
    {"phone", "email", "fax", "contact_name", "company", "environment", "area_classification"}
    | {"comments", "application_description", "driver_key", "driven_key", "driver_model"}
    | {"driven_model", "needed_by", "installed_price"}
)
_LARGEST_CHANGE = 2.1
_REACH_OF_A_CORRECTION = 60
_MOST_LOOKED_AT = 20


def newest(draft: Draft, found: list[Candidate], unread: Sequence[Span]) -> list[Candidate]:
    page = draft.scene.page
    if len(found) > 1 and found[0].field in _FIRST_STANDS:
        return [min(found, key=lambda each: (not each.span.has("STATED"), each.span.start))]
    if len(found) > 1:
        ages = [page.block_of(each.span).age for each in found]
        found = [each for each, age in zip(found, ages, strict=True) if age == min(ages[:200])]
        latest = max(each.span.start for each in found)
        since = max((start for start in _corrections(draft) if start <= latest), default=0)
        found = [each for each in found if each.span.start >= since]
    if unread and found[0].field in _SIZING and _may_be_outdated(draft, found[-1].span, unread):
        return [each._replace(sure=False) for each in found]
    return found


def _corrections(draft: Draft) -> list[int]:
    """One that ends its line is about the value before it: "315 kW, sorry"."""
    spans, starts = draft.spans, []
    for place, span in enumerate(spans):
        if span.has("correction"):
            ends = place + 1 == len(spans) or spans[place + 1].has("line", "stop")
            values = [each for each in spans[max(place - 2, 0) : place] if each.numerals]
            starts.append(values[-1].start if ends and values else span.start)
    return starts


def _is_offered_instead(draft: Draft, number: Span, value: Span) -> bool:
    place = bisect_left(draft.spans, number.start, key=lambda span: span.start)
    if value.has("POWER") and any(
        span.has("article") and draft.scene.page.typed([span]).islower()
        for span in draft.spans[max(place - 2, 0) : place]
    ):
        return True
    before = [
        span
        for span in draft.spans[max(place - 3, 0) : place]
        if not span.has("article", "filler") or span.has("is")
    ]
    return (
        len(before) > 1
        and before[-1].has("is")
        and before[-2].has("comma", "stop", "dash", "and", "colon")
    )


def _may_be_outdated(draft: Draft, value: Span, unread: Sequence[Span]) -> bool:
    """Whether a like number that no rule understood is newer, or comes as a correction."""
    page = draft.scene.page
    for span in unread[:_MOST_LOOKED_AT]:
        sizes = sorted((span.figure, value.figure))
        if (
            not (span.has("NUMBER") or span.classes == value.classes)
            or sizes[1] > _LARGEST_CHANGE * sizes[0]
        ):
            continue
        if sizes[0] == sizes[1]:
            continue
        since = max(value.start, span.start - _REACH_OF_A_CORRECTION)
        corrects = any(since < start < span.start for start in _corrections(draft))
        # "Not the 50 hp: it's a 75", and "took off the 25 hp and put a 30 on".
        corrects = corrects or (
            0 < span.start - value.end < _REACH_OF_A_CORRECTION
            and _is_offered_instead(draft, span, value)
        )
        if corrects or page.block_of(span).age < page.block_of(value).age:
            return True
    return False

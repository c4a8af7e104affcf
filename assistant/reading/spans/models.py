"""A machine's model whose letters look like a unit or a label: "Netzsch NM 076", "Metso HP 300"."""

from collections.abc import Sequence

from assistant.reading.motors import is_motor_speed
from assistant.reading.span import CLASSES, Span
from assistant.reading.words.units import KIND_OF_UNIT

_MAKERS = ("brand", "machine_maker")
_LEAST_MOTOR_WATTS = 60


def with_models(spans: Sequence[Span], text: str) -> list[Span]:
    """A certain one becomes a code. The number of a possible one is hedged, so it is asked."""
    found = list(spans)
    for place in range(len(spans) - 3, 0, -1):
        before, first, second = spans[place - 1 : place + 2]
        if before.has("colon") and place > 1 and spans[place - 2].has("model"):
            before = spans[place - 2]
        if first.has("NUMBER") and second.unit:
            if _may_end_a_model(before, first, second, text):
                found[place] = first._replace(hedged=True)
        elif _looks_like_a_label(first) and second.has("NUMBER"):
            after = spans[place + 2 : place + 4]
            if before.has("NUMBER") or _is_among_ratings(first, second, after):
                continue
            if _is_padded(first, second) or _announces_a_model(before):
                typed = text[first.start : second.end].lower()
                found[place : place + 2] = [Span(CLASSES["CODE"], typed, first.start, second.end)]
            elif _may_begin_a_model(spans, place, text):
                found[place + 1] = second._replace(hedged=True)
    return found


def _looks_like_a_label(span: Span) -> bool:
    return span.has("gap_symbol") or (
        span.has("leading_unit") and KIND_OF_UNIT[span.unit] in ("power", "torque", "rpm")
    )


def _may_begin_a_model(spans: Sequence[Span], place: int, text: str) -> bool:
    """Its maker is near, as in "HP 300 da Metso", or it follows a name that we do not know."""
    before, unit = spans[place - 1 : place + 1]
    near = spans[max(place - 2, 0) : place + 4]
    if any(span.has(*_MAKERS) for span in near) and not any(span.has("line") for span in near):
        return not before.has("power", "torque", "speed", "driver")
    typed = text[unit.start : unit.end]
    return (typed == "KW" and before.has("MACHINE", "word", "model")) or (
        typed == "RPM" and before.has("word") and text[before.start : before.end].istitle()
    )


def _announces_a_model(span: Span) -> bool:
    return span.has(*_MAKERS) or (span.has("model") and not span.has("filler"))


def _is_padded(unit: Span, number: Span) -> bool:
    """People write "05 cv", but no torque has a zero before it."""
    return unit.unit == "Nm" and number.text.isdecimal() and number.text[0] == "0"


def _is_among_ratings(unit: Span, number: Span, after: Sequence[Span]) -> bool:
    """As on a plate, "KSB CV 30 RPM 1750"; or the number has a unit of its own."""
    if unit.unit == "rpm":
        return is_motor_speed(number.figure) or after[0].has("unit")
    return after[after[0].has("comma")].has("unit", "other", "frame")


def _may_end_a_model(before: Span, number: Span, unit: Span, text: str) -> bool:
    if _is_padded(unit, number):
        return True
    if KIND_OF_UNIT[unit.unit] not in ("power", "torque"):
        return False
    if unit.text == "w":
        is_slight = before.has("motor_maker") and number.figure < _LEAST_MOTOR_WATTS
        return is_slight or before.has("engine_maker") or _announces_a_model(before)
    is_named = before.has("model") and not before.has("filler")
    is_named = is_named or (unit.unit == "Nm" and before.has(*_MAKERS))
    return is_named and text[unit.start : unit.end].isupper()

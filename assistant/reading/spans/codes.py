"""Claims a code or a tag, such as `NM053` or `CV-07`, before its digits can be a quantity."""

from collections.abc import Iterator, Sequence
from itertools import pairwise

from assistant.reading.span import CLASSES, Span
from assistant.reading.words.units import KIND_OF_UNIT

# A label may touch its number, as in "eixo42" and "FS1,15".
_LABELS = (
    *("shaft", "diameter", "driver", "speed", "power", "torque", "gap", "gap_symbol", "ratio"),
    *("ratio_symbol", "factor", "quantity", "frame", "tag", "sae", "by", "of", "phone"),
)
_SHORTEST_WORD = 4


def join_codes(spans: Sequence[Span], text: str) -> list[Span]:
    clumps = list(_clumps(spans, text))
    # "RPM-1185 HP-300" is a plate, where "HP-300" alone is a model.
    on_plate = sum(_leads_with_unit(clump) for clump in clumps) > 1 and any(
        clump[0].unit == "rpm" for clump in clumps
    )
    joined: list[Span] = []
    for clump in clumps:
        if len(clump) > 1 and _is_code(clump, on_plate=on_plate):
            start, end = clump[0].start, clump[-1].end
            joined.append(Span(CLASSES["CODE"], text[start:end].lower(), start, end))
        else:
            joined += clump
    return joined


def _clumps(spans: Sequence[Span], text: str) -> Iterator[list[Span]]:
    """Runs of letters, digits and hyphens with no space in them."""
    clump: list[Span] = []
    for span in spans:
        belongs = span.text == "-" or (text[span.start : span.start + 1].isalnum() and span.text)
        if clump and not (belongs and span.start == clump[-1].end):
            yield clump
            clump = []
        if belongs and (clump or span.text != "-"):
            clump.append(span)
        else:
            yield [span]
    if clump:
        yield clump


def _leads_with_unit(clump: Sequence[Span]) -> bool:
    return len(clump) > 1 and clump[0].has("leading_unit") and clump[-1].has("NUMBER")


def _is_code(clump: Sequence[Span], *, on_plate: bool) -> bool:
    parts = [span for span in clump if span.text != "-"]
    if len(parts) < 2 or not any(span.has("NUMBER", "FRAME") for span in parts):
        return False
    if any(span.has("OWN_CODE") for span in parts):
        return False
    first, second = parts[:2]
    if first.has("leading_unit") and second.has("NUMBER"):
        names_a_model = KIND_OF_UNIT[first.unit] != "rpm" and first.unit not in ("kW", "Hz")
        if (names_a_model and not on_plate) or (second.text[0] == "0" and second.text.isdecimal()):
            return True
    elif (
        first.has("NUMBER")
        and second.has("word")
        and first.end == second.start
        and not any(map(second.text.__contains__, "aeiou"))
    ):
        return True
    elif not first.has("NUMBER", "FRAME", *_LABELS) or (
        first.has("of", "gap_symbol") and first.end < second.start
    ):
        # A word, a dash and a quantity: "bomba-30cv".
        parted = first.end < second.start and len(first.text) >= _SHORTEST_WORD
        return not (parted and parts[-1].unit and len(parts) > 2)
    return any(_fuses(left, right, last=right is parts[-1]) for left, right in pairwise(parts))


def _fuses(left: Span, right: Span, *, last: bool) -> bool:
    """Whether the two make a code where they meet: `6BT`, `6308-ZZ`, `21-P-101`."""
    if not left.has("NUMBER") or right.has("NUMBER"):
        return False
    if right.unit:
        return len(right.text) == 1 and not last and right.unit in ("poles", "C", "F", "s", "h")
    is_word = len(right.text) >= _SHORTEST_WORD
    return not (is_word or right.has("by", "factor", "gap", "diameter"))

"""Whether a line goes on in the next one."""

from collections.abc import Sequence

from assistant.reading.shape.glance import Glance
from assistant.reading.span import Span

_NARROWEST_WRAP, _USUAL_WRAP = 30, 55
_LONGEST_ANSWERED_LABEL = 45
_DANGLING = ("of", "on", "with", "is", "article", "and", "or", "between", "to", "comma")
_SUBJECTS = ("driver", "driven", "long", "gearbox", "coupling", "MACHINE", "input", "output")
_LABELS = ("shaft", "gap", "diameter", "speed", "power", "factor", "frame", "ratio")


def is_its_unit(line: str, following: str, glance: Glance) -> bool:
    """Even in a messenger, "cv" may come as a message of its own."""
    return line[-1].isdigit() and len(following) > 1 and glance.is_unit(following)


def runs_on(line: str, following: str, glance: Glance) -> bool:
    """A mail program wraps long lines, wherever the margin falls."""
    ending, opening = glance.spans(line)[-1:], glance.spans(following)[:2]
    if not ending or not opening or ending[0].has("stop", "question", "colon"):
        return False
    [last], first = ending, opening[0]
    if len(line) < _NARROWEST_WRAP:
        return glance.is_unit(line) and first.has("NUMBER")
    if ":" in following[:_NARROWEST_WRAP] and not following[0].islower():
        return False
    if last.has("NUMBER") and first.unit and len(first.text) > 1:
        return not any(span.has("NUMBER", "colon", "per_day", "per_hour") for span in opening)
    if last.has(*_DANGLING) and line[-1] not in "AV":
        return True
    starts_anew = first.has(*_SUBJECTS, *_LABELS) and not last.has("word")
    if last.has(*_LABELS):
        is_whole = starts_anew and _ends_with_a_measure(glance.spans(line))
        return not is_whole and (first.has("NUMBER", "FRAME") or following[0].islower())
    is_cut = not starts_anew or (len(line) >= _USUAL_WRAP and not last.unit)
    return following[0].islower() and not last.numerals and is_cut


def _ends_with_a_measure(spans: Sequence[Span]) -> bool:
    """As in "1-1/8 shaft", whose label has its value already."""
    before = spans[-3:-1]
    return any(span.has("NUMBER") for span in before) and not before[-1].has("comma", "and", "stop")


def is_answered_below(line: str, following: str, glance: Glance) -> bool:
    """A form that was copied from a page has each value under its label."""
    if len(line) > _LONGEST_ANSWERED_LABEL or ":" in following or ":" in line[:-1]:
        return False
    label = line.rstrip(":")
    if glance.is_unit(line) or not glance.is_label(label) or glance.headings.read(following):
        return False
    if glance.headings.field_named(label):
        return True
    parts = ("NUMBER", "unit", "FRAME", "slash", "diameter", "by")
    is_bare = all(span.has(*parts) for span in glance.spans(following))
    return is_bare and not glance.has(label, "want", "offer")

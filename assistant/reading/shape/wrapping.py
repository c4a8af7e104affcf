"""Whether a line goes on in the next one."""

from assistant.reading.shape.glance import Glance

_NARROWEST_WRAP = 40
_LONGEST_ANSWERED_LABEL = 45
_DANGLING = ("of", "on", "with", "is", "article", "and", "or", "between", "to", "comma")


def runs_on(line: str, following: str, glance: Glance) -> bool:
    """A mail program wraps long lines, wherever the margin falls."""
    ending, opening = glance.spans(line)[-1:], glance.spans(following)[:2]
    if not ending or not opening or ending[0].has("stop", "question", "colon"):
        return False
    [last], first = ending, opening[0]
    if ":" in following[: _NARROWEST_WRAP // 2] and not following[0].islower():
        return False
    if last.has("NUMBER") and first.unit and len(first.text) > 1:
        is_wrapped = len(line) >= _NARROWEST_WRAP and not any(span.has("NUMBER", "colon") for span in opening)
        return is_wrapped or len(following) == first.end
    if len(line) < _NARROWEST_WRAP:
        return bool(last.unit) and len(line) == last.end - last.start and first.has("NUMBER")
    if last.has(*_DANGLING) and line[-1] not in "AV":
        return True
    if last.has("shaft", "gap", "diameter", "speed", "power", "factor", "frame", "ratio"):
        return first.has("NUMBER", "FRAME") or following[0].islower()
    starts_anew = first.has("NUMBER", "driver", "MACHINE", "shaft", "speed", "power", "gap")
    return following[0].islower() and not last.numerals and (not starts_anew or last.has("word"))


def is_answered_below(line: str, following: str, glance: Glance) -> bool:
    """A form that was copied from a page has each value under its label."""
    if len(line) > _LONGEST_ANSWERED_LABEL or ":" in following or ":" in line[:-1]:
        return False
    label = line.rstrip(":")
    if not glance.is_label(label) or glance.is_label(following) and glance.headings.read(following):
        return False
    if glance.headings.field_named(label):
        return True
    opening = glance.spans(following)
    is_bare = all(span.has("NUMBER", "unit", "FRAME", "slash", "diameter", "by") for span in opening)
    return is_bare and not glance.has(label, "want", "offer")

"""Finds the signature and the footer of each message in a thread."""

import re
from collections.abc import Iterator, Sequence
from itertools import groupby

from assistant.reading.shape.glance import Glance
from assistant.reading.shape.threads import Line

NAME = re.compile(
    r"(?:[A-ZÀ-Ý]\. ?){0,2}[A-ZÀ-Ý][^\W\d]{1,30}"
    r"(?:[ '’-](?:(?:d[aeo]s?|van|von) )?[A-ZÀ-Ý](?:[^\W\d]{1,30}|\.)?){0,4}"
)
PARTS = re.compile(r"\s+[-–—/·•]\s+|\s*(?:,(?! ?[A-Z][A-Za-z]{1,3}\.$| LLC| Inc)|[|;<>])\s*")
_MOST_LINES = 10
_LONGEST_LINE = 90
_LONGEST_SMALL_WORD = 3
_SIGNS = ("PHONE", "EMAIL", "role", "firm", "phone")


def with_signatures(lines: Sequence[Line], glance: Glance) -> Iterator[Line]:
    for _, group in groupby(lines, key=lambda line: line.age):
        message = list(_with_footers(group, glance))
        start = _signature_start(message, glance)
        for place, line in enumerate(message):
            signs = place >= start and line.kind == "body" and _may_sign(line.text, glance)
            yield line._replace(kind="signature") if signs else line


def _with_footers(lines: Iterator[Line], glance: Glance) -> Iterator[Line]:
    """A footer runs to the end of its paragraph."""
    inside = False
    for line in lines:
        opening = glance.spans(line.text)[:3]
        inside = bool(line.text) and (inside or any(span.has("footer") for span in opening))
        inside = inside and not (
            glance.has(line.text, "leading_unit") and glance.has_figure(line.text)
        )
        yield line._replace(kind="footer") if inside else line


def _may_sign(text: str, glance: Glance) -> bool:
    if not text or len(text) > 2 * _LONGEST_LINE or text.endswith("?"):
        return False
    return not glance.tells_of_a_drive(text) or (
        glance.has(text, "role", "firm", "address") and not glance.has(text, "leading_unit", "want")
    )


def _signature_start(lines: Sequence[Line], glance: Glance) -> int:
    """After a closing word; or else at a name that only contact details follow."""
    filled = [(n, line.text) for n, line in enumerate(lines) if line.text and line.kind == "body"]
    ending = filled[-_MOST_LINES - 1 :]
    for place, text in ending:
        if text in ("--", "—") or (place and _closes(text, glance)):
            return place
    start, signed = len(lines), False
    for place, text in reversed(ending[len(filled) <= _MOST_LINES :]):
        if not _may_sign(text, glance) or len(text) > _LONGEST_LINE:
            break
        signed = signed or glance.has(text, *_SIGNS)
        opening = next(
            (span.start for span in glance.spans(text) if not span.has("dash", "title", "stop")), 0
        )
        name = PARTS.split(text[opening:])[0]
        if NAME.fullmatch(name) and not _is_about_the_order(name, glance):
            signed = signed or _is_name_and_firm(text, lines[place - 1].text, glance)
            if signed or not lines[place - 1].text or text[0] in "-–—":
                start = place
        elif not glance.has(text, *_SIGNS, "address", "NOISE") and not (
            signed and _is_a_title(text, glance)
        ):
            break
    return start


def _is_about_the_order(name: str, glance: Glance) -> bool:
    """ "Informar NCM" and "Frete CIF" are capitalised like names."""
    return glance.has(name, "MACHINE", "driver", "maker", "range", "instruction") or (
        name.split()[-1].isupper() and not name.isupper() and glance.has(name, "other")
    )


def _is_name_and_firm(text: str, above: str, glance: Glance) -> bool:
    """As in "Ann Sample, Sample Steel", under a finished sentence."""
    parts = PARTS.split(text)
    return (
        above.endswith((".", "?", "!"))
        and len(parts) == 2
        and not text.isupper()
        and all(NAME.fullmatch(part) for part in parts)
        and " " in parts[1]
        and _is_a_title(text, glance)
    )


def _is_a_title(text: str, glance: Glance) -> bool:
    """Of a post, a firm or a town that no word gives away."""
    words = [word for word in text.split() if len(word) > _LONGEST_SMALL_WORD]
    return all(word[0].isupper() for word in words) and not glance.has(
        text, "NUMBER", "colon", "MACHINE", "driver", "gearbox"
    )


def _closes(text: str, glance: Glance) -> bool:
    spans = glance.spans(text)
    if not spans or not spans[0].has("closing") or any(span.has("NUMBER") for span in spans[:3]):
        return False
    return len(text) < _LONGEST_LINE and _may_sign(text, glance)

"""What a block states outright, with no rule: a labelled text or choice, or a signature."""

import re
from collections.abc import Iterator
from itertools import pairwise

from assistant.answers.checking import AnswerError, check_answer
from assistant.answers.fields import Field, Vocabulary
from assistant.reading.scanner import Scanner
from assistant.reading.shape import Block, Headings
from assistant.reading.shape.signatures import NAME, PARTS
from assistant.reading.span import NOTHING, Span
from assistant.reading.spans import Outright
from assistant.reading.values import Values
from assistant.reading.words.spelling import plain, words_of

# Their labels alone do not settle them: beside a gearbox, "Rotação" may be the motor's.
_LEFT_TO_RULES = frozenset(
    {"speed", "driver_shaft", "driven_shaft", "service_factor", "ambient_temperature", "torque"}
    | {"supply_frequency", "poles", "motor_frame", "power"}
)
# These say more than their own field: "diesel" names a fuel, and a note may hold a speed.
_ALSO_PROSE = frozenset({"application_description", "driver", "environment", "comments"})
_NO_NAME = ("NUMBER", "PHONE", "EMAIL", "NOISE", "address", "phone", "fax", "colon")
_LONGEST_NAME = 6
_DIGITS = re.compile(r"\+?\(?[0-9][0-9 ().-]{7,18}[0-9]")


class Statements:
    def __init__(
        self, vocabulary: Vocabulary, scanner: Scanner, headings: Headings, values: Values
    ) -> None:
        self._vocabulary, self._scanner = vocabulary, scanner
        self._headings, self._values = headings, values

    def of(self, block: Block, language: str) -> Outright:
        if block.kind == "signature":
            return Outright(dict(reversed(list(self._signed(block.text, language)))))
        field = self._headings.field_named(block.label) if block.label and block.text else None
        if field is None:
            return Outright()
        by_id = block.label == field.id and "_" in field.id
        if field.id in _LEFT_TO_RULES and not by_id:
            is_word = field.id == "motor_frame" and len(block.text) == 1 and block.text.isalpha()
            return Outright({field.id: block.text} if is_word else NOTHING)
        if field.is_numeric:
            heading = self._headings.read(block.label)
            return Outright(field=field.id, unit=heading.unit if heading else "")
        found = self._values.candidates(field, block.text, language)
        values = [value for each in found for value in each.values]
        if len(values) != 1 or not self._is_all_its_value(field, block.text, language):
            return Outright()
        also_prose = field.id in _ALSO_PROSE and not by_id
        return Outright({field.id: values[0]}, field.id if also_prose else "")

    def _is_all_its_value(self, field: Field, text: str, language: str) -> bool:
        spans = self._scanner.scan(text, language)
        if field.is_free_text and plain(text) in self._scanner.lexicon.members("blank"):
            return False
        if field.id == "plant_unit" and self._scanner.lexicon.unit_named(text):
            return False
        if field.id == "installed_model":
            return len(spans) == 1 or not any(
                span.has("OWN_CODE", "maker", "range") for span in spans
            )
        if field.id in ("email", "phone"):
            return not any(span.has("word", "slash", "phone", "address") for span in spans)
        if field.id in ("contact_name", "company") and _is_a_sentence(spans):
            # In a ticket's history, "Cliente:" says who is speaking.
            return False
        if field.id == "contact_name":
            return not any(span.has("NUMBER", "PHONE", "EMAIL") for span in spans)
        # "Inversor: sim, até 2100 rpm" has more behind its yes.
        return field.is_free_text or not any(
            span.unit and span.has("leading_unit") for span in spans
        )

    def _signed(self, text: str, language: str) -> Iterator[tuple[str, str]]:
        """The likeliest value of each field comes first."""
        others, has_name = [], False
        for line in text.splitlines():
            yield from self._ways_to_reach(line, language)
            if not self._scanner.lexicon.members("seller").isdisjoint(words_of(line)):
                yield "seller", line
            for part in PARTS.split(self._after_closing(line, language)):
                spans = self._scanner.scan(part, language)
                if not spans or any(span.has(*_NO_NAME) for span in spans):
                    continue
                if _is_a_firm(spans):
                    yield "company", part
                elif any(span.has("role") for span in spans):
                    has_name = True
                elif not has_name and NAME.fullmatch(part.rstrip(".")):
                    has_name = True
                    yield "contact_name", part.rstrip(".")
                elif part[0].isupper() and len(spans) <= _LONGEST_NAME and not _is_a_place(spans):
                    others.append(part)
        # A lone word after the name is mostly a department.
        others.sort(key=lambda part: " " not in part)
        yield from (("company", part) for part in others[:1] if has_name)

    def _after_closing(self, line: str, language: str) -> str:
        for span in self._scanner.scan(line, language):
            if not span.has("closing", "comma", "stop", "dash", "and", "colon", "slash", "title"):
                return line[span.start :].strip("* ")
        return ""

    def _ways_to_reach(self, line: str, language: str) -> Iterator[tuple[str, str]]:
        spans = self._scanner.scan(line, language)
        yield from (("email", line[s.start : s.end]) for s in spans if s.has("EMAIL"))
        for found in _DIGITS.finditer(line):
            labels = [
                s
                for s in spans
                if s.end <= found.start() and s.has("fax", "phone", "address", "other")
            ]
            if any(s.has("NOISE") and s.start <= found.start() < s.end for s in spans):
                continue
            if (
                labels
                and not labels[-1].has("fax", "phone")
                and not any(s.has("PHONE") for s in spans)
            ):
                continue
            field = self._vocabulary["fax" if labels and labels[-1].has("fax") else "phone"]
            try:
                yield field.id, check_answer(field, found[0])
            except AnswerError:
                continue


def _is_a_sentence(spans: list[Span]) -> bool:
    is_rated = any(a.has("NUMBER") and b.has("leading_unit") for a, b in pairwise(spans))
    asks = any(span.has("want", "question", "greeting") and not span.has("firm") for span in spans)
    return is_rated or asks or (len(spans) > 1 and spans[0].has("coupling", "shaft"))


def _is_a_firm(spans: list[Span]) -> bool:
    """ "Example Engineering" is one, and "Engineering Manager" is not."""
    is_a_post = any(span.has("role") and not span.has("firm") for span in (spans[0], spans[-1]))
    has_legal_form = any(span.has("firm_suffix") for span in spans)
    return (
        len(spans) > 1
        and any(span.has("firm") for span in spans)
        and (has_legal_form or not is_a_post)
    )


def _is_a_place(spans: list[Span]) -> bool:
    """As in "Toledo OH" and "Betim/MG"."""
    return len(spans[-1].text) == 2

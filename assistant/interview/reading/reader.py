"""The reader: a message in, answers and doubts out."""

import unicodedata
from types import MappingProxyType
from typing import Any

from assistant.answers.checking import AnswerError, check_answer
from assistant.answers.fields import Answers, Field
from assistant.answers.machines import Machine
from assistant.content import Content
from assistant.i18n import Phrase
from assistant.interview.reading.amounts import join_amounts
from assistant.interview.reading.candidates import accepts_unit
from assistant.interview.reading.claims import Claim, Claims
from assistant.interview.reading.clauses import Message
from assistant.interview.reading.codes import mask, read_codes
from assistant.interview.reading.corrections import apply_corrections
from assistant.interview.reading.labelled import Entry, Labels
from assistant.interview.reading.machines import MachineIndex, key_words
from assistant.interview.reading.measures import read_amounts
from assistant.interview.reading.mentions import (
    read_machines,
    read_peak_kind,
    read_same_shaft,
    read_statements,
)
from assistant.interview.reading.results import Reading
from assistant.interview.reading.spelling import plain
from assistant.interview.reading.tokens import Tokeniser
from assistant.interview.reading.values import Values, unit_named

_NOTHING: Answers = MappingProxyType({})
_CODED_TEXT = frozenset({"motor_frame", "installed_model", "email", "phone"})
_ON_NAMEPLATES = ("service", "factor")
# These say more than their own field: "diesel" names a fuel, and a motor's speed is the coupling's.
_ALSO_PROSE = frozenset({"application_description", "driver", "environment", "motor_speed"})
_SUGGESTIONS = 6
_SHORTEST_CLUE = 5
_LONGEST_MACHINE_NAME = 100


def _holds_code(field: Field, value: str) -> bool:
    """Whether the value is a code among other words, which are then read by themselves."""
    if field.id == "installed_model":
        claims = Claims()
        read_codes(plain(value), value, claims)
        return field.id in claims.by_field
    return field.id != "phone" or any(map(str.isalpha, value))


def _only_describes(claims: Claims) -> bool:
    """ "Acoplamento de grade", said of the installed one, is no wish for the new one."""
    return claims.by_field.keys() <= {"family", "coupling_style", "driven"}


class Reader:
    """Builds its indexes once; after that it is safe to share between threads."""

    def __init__(self, content: Content) -> None:
        self._content = content
        self._vocabulary = content.vocabulary
        self._machines = MachineIndex(content)
        self._tokeniser = Tokeniser(self._machines)
        self._labels = Labels(content.vocabulary)
        self._values = Values(content, self._machines, self._tokeniser)

    def read(
        self, text: str, language: str, expecting: str | None = None, known: Answers = _NOTHING
    ) -> Reading:
        """`expecting` is the field just asked, so that a bare "55" or "sim" fills it."""
        text = unicodedata.normalize("NFC", text).strip()
        expected = self._vocabulary.get(expecting or "")
        claims = Claims()
        if text and not (expected and self._read_reply(expected, text, language, claims)):
            self._read_prose(text, language, expected, known, claims)
            if expected and expected.id == "installed_model" and _only_describes(claims):
                claims.by_field.clear()
            if expected and not claims.by_field:
                self._read_leftover(expected, text, language, claims)
        return claims.settle(self._content, language)

    def read_value(self, field_id: str, text: str, language: str, unit: str | None = None) -> Any:
        """One input box or cell, or None if blank. Raises `AnswerError`, also when ambiguous."""
        field, text = self._vocabulary[field_id], unicodedata.normalize("NFC", text).strip()
        if not text:
            return None
        default = unit_named(unit) if unit and field.is_numeric else ""
        if unit and field.kind == "quantity" and not (default and accepts_unit(field, default)):
            raise AnswerError(Phrase("{unit} is not a unit for this value.", unit=unit))
        if (printed := self._values.printed(field, text, language)) is not None:
            return check_answer(field, printed)
        found = self._values.claims(field, text, language, default)
        if not found and not field.is_numeric:
            claims = Claims()
            self._read_prose(text, language, field, _NOTHING, claims)
            found = claims.by_field.get(field_id, [])
        return self._values.settle(field, found, language)

    def search_machines(self, query: str, language: str, limit: int = 10) -> list[Machine]:
        """Best first; the common ones for an empty query."""
        return self._machines.search(query, language, limit)

    def _read_reply(self, field: Field, text: str, language: str, claims: Claims) -> bool:
        """Whether the whole text is the answer to the question just asked."""
        if field.is_free_text:
            entries = list(self._labels.entries(plain(text)))
            lines = sum(1 for line in text.splitlines() if line.strip())
            if entries and entries[0].start == 0 and len(entries) >= lines:
                return False
            if field.id in _CODED_TEXT:
                return False
        found = self._values.claims(field, text, language)
        if found:
            claims.by_field[field.id] = found
        if field.id == "driver" and found and list(found[0].values) == ["combustion_engine"]:
            for fuel in self._values.claims(self._vocabulary["fuel"], text, language):
                claims.add("fuel", fuel)
        # A yes or no may have more behind it: "sim, até 2100 rpm".
        return bool(found) and field.kind != "boolean"

    def _read_prose(
        self, original: str, language: str, expected: Field | None, known: Answers, claims: Claims
    ) -> None:
        if len(original) <= _LONGEST_MACHINE_NAME and (name := self._machines.named(original)):
            claims.state("driven", name, 0)
            return
        text = plain(original)
        for entry in list(self._labels.entries(text)):
            if self._read_entry(entry, original, language, claims):
                text = mask(text, entry.start, entry.end)
        text = read_codes(text, original, claims)
        tokens = join_amounts(self._tokeniser.tokenise(text, original, language), language)
        tags = {token.tag for token in tokens}
        units = {token.unit for token in tokens}
        words = {token.text for token in tokens}
        expecting = expected.id if expected else None
        message = Message(
            tokens, tags, units, words, language, expecting, known, self._vocabulary, claims
        )
        apply_corrections(message)
        read_statements(message)
        read_peak_kind(message)
        if "driven" in tags:
            read_machines(message)
        if "amount" in tags:
            read_amounts(message)
        if "same" in tags:
            read_same_shaft(message)

    def _read_entry(self, entry: Entry, original: str, language: str, claims: Claims) -> bool:
        field, value = entry.field, original[entry.value_start : entry.end].strip(" \t\r,")
        unit = unit_named(entry.unit) if entry.unit else ""
        if not value or not accepts_unit(field, unit) or (entry.unit and not unit):
            return False
        by_id = "_" in original[entry.start : entry.value_start]
        if key_words(original[entry.start : entry.value_start]) == _ON_NAMEPLATES and not by_id:
            return False
        if field.id == "speed":
            # Beside a gearbox, the prose decides whose speed it is.
            return False
        if field.id in _CODED_TEXT and " " in value and _holds_code(field, value):
            return False
        if field.id == "contact_name" and any(c.isdigit() or c == "@" for c in value):
            return False
        found = self._values.claims(field, value, language, unit)
        for claim in found:
            claims.add(field.id, claim._replace(place=entry.start))
        return bool(found) and (by_id or field.id not in _ALSO_PROSE)

    def _read_leftover(self, field: Field, text: str, language: str, claims: Claims) -> None:
        """The reply said nothing that the reader knows by itself."""
        if field.id in _CODED_TEXT:
            claims.state(field.id, text.upper() if field.id == "motor_frame" else text, 0)
        elif field.kind == "machine" and len(key_words(text)) <= 4 and "?" not in text:
            words = key_words(text)
            query = " ".join(word for word in words if len(word) >= _SHORTEST_CLUE)
            if query and {"nao", "not", "no"}.isdisjoint(words):
                similar = [each.id for each in self.search_machines(query, language, _SUGGESTIONS)]
                if similar:
                    claims.add(field.id, Claim(similar, 0, sure=False))

"""The reader: a message in, each item's answers and doubts out."""

import unicodedata
from collections.abc import Sequence
from functools import cache, partial
from pathlib import Path
from typing import Any, NamedTuple

from assistant.answers.checking import AnswerError, check_answer
from assistant.answers.fields import Answers, Field
from assistant.answers.machines import Machine
from assistant.content import Content
from assistant.folders import LOCALES
from assistant.i18n import Phrase
from assistant.reading.amounts import accepts_unit
from assistant.reading.patterns import Alphabet
from assistant.reading.resolve import resolve, settle
from assistant.reading.results import Doubt, Reading
from assistant.reading.rules import Candidate, Rulebook, Scene
from assistant.reading.scanner import Scanner
from assistant.reading.shape import Block, Headings, Shaper
from assistant.reading.span import NOTHING
from assistant.reading.spans import SpanFinder
from assistant.reading.stated import Statements
from assistant.reading.values import Values, whole
from assistant.reading.words.lexicon import load_lexicon
from assistant.reading.words.machines import MachineIndex
from assistant.reading.words.pieces import PIECE

_CODED_TEXT = frozenset({"motor_frame", "installed_model", "email", "phone"})
# Said of the installed coupling, "acoplamento de grade" is no wish for the new one.
_DESCRIBING = frozenset({"family", "coupling_style", "driven", "need", "spare_part"})
_SUGGESTIONS = 6
_SHORTEST_CLUE = 5
_LONGEST_MACHINE_NAME = 100
_MOST_WORDS_OF_A_MACHINE = 4


class Stages(NamedTuple):
    """What each stage made of a message, for whoever wants to look."""

    blocks: Sequence[Block]
    scene: Scene
    candidates: list[Candidate]
    reading: Reading


class Reader:
    """Builds its indexes once; after that it is safe to share between threads."""

    def __init__(self, content: Content, locales: Path = LOCALES) -> None:
        self._content, self._vocabulary = content, content.vocabulary
        self.lexicon = load_lexicon(locales)
        self.headings = Headings(content.vocabulary, self.lexicon)
        self._machines = MachineIndex(content, self.lexicon)
        self._scanner = Scanner(self.lexicon, self._machines)
        words = (word for each in self.lexicon.words.values() for word in each.values())
        alphabet = Alphabet(word.classes for word in words)
        self._shaper = Shaper(self._scanner, self.headings)
        self._finder = SpanFinder(self._scanner, alphabet)
        self._rulebook = Rulebook(alphabet)
        self._values = Values(content, self._scanner, self._finder)
        self._statements = Statements(self._vocabulary, self._scanner, self.headings, self._values)

    def read(
        self, text: str, language: str, expecting: str | None = None, known: Answers = NOTHING
    ) -> Reading:
        """`expecting` is the field just asked, so that a bare "55" or "sim" fills it."""
        # A table's first cell may be empty.
        text = unicodedata.normalize("NFC", text).rstrip().lstrip(" \r\n")
        if not text:
            return Reading({}, (), {})
        expected = self._vocabulary.get(expecting or "")
        if expected is None:
            return self._read_message(text, language, None, known)
        reply = self._as_reply(expected, text, language)
        # A yes or no may have more behind it: "sim, até 2100 rpm".
        if reply and expected.kind != "boolean":
            return self._settled(reply, language)
        reading = self._read_message(text, language, expected.id, known)
        if reply:
            return reading._replace(
                answers=reading.answers | self._settled(reply, language).answers
            )
        fields = {*reading.answers, *reading.problems, *(doubt.field for doubt in reading.doubts)}
        if expected.id == "installed_model" and fields <= _DESCRIBING:
            fields = set()
        leftover = [] if fields else self._as_leftover(expected, text, language)
        return self._settled(leftover, language) if leftover else reading

    def stages(
        self, text: str, language: str, expecting: str | None = None, known: Answers = NOTHING
    ) -> Stages:
        blocks = self._shaper.blocks(text, self._scanner.language_of(text, language))
        return self.read_blocks(blocks, language, expecting, known)

    def read_blocks(
        self,
        blocks: Sequence[Block],
        language: str,
        expecting: str | None = None,
        known: Answers = NOTHING,
    ) -> Stages:
        """For text whose shape is known already, such as a page with its layout."""
        blocks = blocks or [Block("prose", "")]
        words = self._scanner.language_of(" ".join(block.typed for block in blocks), language)
        languages = self.lexicon.languages[language], self.lexicon.languages[words]
        stated = partial(self._statements.of, language=words)
        page = self._finder.find(blocks, words, languages[0].decimal_mark, stated)
        scene = Scene(page, self._vocabulary, self._machines, languages, expecting, known)
        candidates = self._rulebook.candidates(scene)
        return Stages(
            blocks, scene, candidates, resolve(scene, candidates, self._content, language)
        )

    def read_value(self, field_id: str, text: str, language: str, unit: str | None = None) -> Any:
        """One input box or cell, or None if blank. Raises `AnswerError`, also when ambiguous."""
        field, text = self._vocabulary[field_id], unicodedata.normalize("NFC", text).strip()
        if not text:
            return None
        default = self.lexicon.unit_named(unit) if unit and field.is_numeric else ""
        if unit and field.kind == "quantity" and not (default and accepts_unit(field, default)):
            raise AnswerError(Phrase("{unit} is not a unit for this value.", unit=unit))
        if (printed := self._values.printed(field, text, language)) is not None:
            return check_answer(field, printed)
        found = self._values.candidates(field, text, language, default)
        if not found and not field.is_numeric:
            reading = self._read_message(text, language, field_id, NOTHING)
            doubted = [
                o.answers[field_id]
                for d in reading.doubts
                if d.field == field_id
                for o in d.options
            ]
            if field_id in reading.answers:
                found = [
                    whole(
                        field_id,
                        [reading.answers[field_id]],
                        sure=field_id not in reading.estimates,
                    )
                ]
            elif doubted:
                found = [whole(field_id, doubted, sure=False)]
        return self._values.settle(field, found, language)

    def doubt_among(self, field_id: str, values: Sequence[Any], language: str) -> Doubt:
        """The question that settles which of these is meant; or, of one, whether it is right."""
        return settle(
            {field_id: [whole(field_id, [*values], sure=False)]}, self._content, language
        ).doubts[0]

    def names_a_machine(self, text: str) -> bool:
        """Whether the whole text is a machine's name, a synonym or its id."""
        return self._machines.named(text) is not None

    def search_machines(self, query: str, language: str, limit: int = 10) -> list[Machine]:
        """Best first; the common ones for an empty query."""
        return self._machines.search(query, language, limit)

    def _read_message(
        self, text: str, language: str, expecting: str | None, known: Answers
    ) -> Reading:
        if len(text) <= _LONGEST_MACHINE_NAME and (name := self._machines.named(text)):
            return Reading({"driven": name}, (), {})
        return self.stages(text, language, expecting, known).reading

    def _settled(self, candidates: Sequence[Candidate], language: str) -> Reading:
        fields: dict[str, list[Candidate]] = {}
        for each in candidates:
            fields.setdefault(each.field, []).append(each)
        return Reading(*settle(fields, self._content, language)[:4])

    def _as_reply(self, field: Field, text: str, language: str) -> list[Candidate]:
        """If the whole text is the answer to the question just asked."""
        if field.id == "email" and (piece := PIECE.fullmatch(text)) and piece.lastgroup == "EMAIL":
            return [whole(field.id, [text])]
        if field.id in _CODED_TEXT or (field.is_free_text and self._is_a_form(text, language)):
            return []
        found = self._values.candidates(field, text, language)
        if field.id == "driver" and found and list(found[0].values) == ["combustion_engine"]:
            found += self._values.candidates(self._vocabulary["fuel"], text, language)
        return found

    def _is_a_form(self, text: str, language: str) -> bool:
        """Whether it consists of labelled lines."""
        if ":" not in text and "=" not in text and "\t" not in text:
            return False
        blocks = self._shaper.blocks(text, language)
        return bool(blocks) and all(block.label for block in blocks if block.opens != "cell")

    def _as_leftover(self, field: Field, text: str, language: str) -> list[Candidate]:
        """The reply said nothing that the reader knows by itself."""
        if field.id in _CODED_TEXT:
            return [whole(field.id, [text.upper() if field.id == "motor_frame" else text])]
        words = self._machines.key_words(text)
        if field.kind != "machine" or len(words) > _MOST_WORDS_OF_A_MACHINE or "?" in text:
            return []
        query = " ".join(word for word in words if len(word) >= _SHORTEST_CLUE)
        if not query or not self.lexicon.members("not").isdisjoint(words):
            return []
        similar = [each.id for each in self.search_machines(query, language, _SUGGESTIONS)]
        return [whole(field.id, similar, sure=False)] if similar else []


@cache
def reader_for(content: Content) -> Reader:
    """The one that the chat, the desk and lists share."""
    return Reader(content)

"""Picks one of a field's choices, or yes or no, from a short reply."""

import re
from typing import Any

from rapidfuzz.distance import OSA

from assistant.answers.fields import Field, Vocabulary
from assistant.i18n import translator
from assistant.reading.words.lexicon import Lexicon
from assistant.reading.words.spelling import words_of

_LONGEST_REPLY = 12
_CLAUSE_END = re.compile(r"[,.;!\n]| - ")


class Choices:
    def __init__(self, vocabulary: Vocabulary, lexicon: Lexicon) -> None:
        self._lexicon = lexicon
        # A form is ticked with an x or a 1.
        self._yes = lexicon.members("reply_yes") | {"1", "x"}
        self._no = lexicon.members("reply_no") | {"0"}
        self._plain_yes = lexicon.members("plain_yes")
        self._marks = {word for word in self._yes | self._no if len(word) == 1}
        self._unsure = lexicon.members("reply_unsure")
        self._padding = lexicon.members("reply_padding")
        self._has_gearbox = self._yes | lexicon.members("gearbox") | lexicon.members("there_is")
        self._spellings = {
            field.id: self._spell(field) for field in vocabulary.values() if field.kind == "choice"
        }

    def pick(self, field: Field, text: str) -> list[Any]:
        """The values that the whole text may mean."""
        if field.kind == "boolean":
            reply = self._yes_or_no(text)
            return [] if reply is None else [reply]
        spellings, typed = self._spellings[field.id], self._key(text)
        if field.id == "coupling_position" and typed and self._has_gearbox.issuperset(typed):
            return ["before_gearbox", "after_gearbox"]
        if typed and typed[0] in self._plain_yes and typed not in spellings:
            typed = typed[1:]
        if typed in spellings:
            return [spellings[typed]]
        if not typed or len(typed) > _LONGEST_REPLY:
            return []
        denies = not self._no.isdisjoint(typed)
        matching = [
            value
            for words, value in spellings.items()
            if all(any(_abbreviates(part, word) for word in words) for part in typed)
            and (denies or self._no.isdisjoint(words) or value == "none")
        ]
        return list(dict.fromkeys(matching))

    def _key(self, text: str) -> tuple[str, ...]:
        words = words_of(text.replace("½", " 1/2"))
        kept = tuple(self._lexicon.singular(word) for word in words if word not in self._padding)
        return kept or tuple(words)

    def _yes_or_no(self, text: str) -> bool | None:
        words = words_of(text)
        if not words or not self._unsure.isdisjoint(words):
            return None
        if any(phrase in " ".join(words) for phrase in self._unsure if " " in phrase):
            return None
        if len(words) > 1 and (words[0] in self._marks or text.rstrip().endswith("?")):
            return None
        if words[0] in self._plain_yes:
            return True
        # Only the opening clause is the reply: "sem inversor" does not answer another question.
        words = words_of(_CLAUSE_END.split(text, maxsplit=1)[0])
        rest = [word for word in words if word not in self._padding or len(words) == 1]
        if rest and all(word in self._yes or word in self._no for word in rest):
            return self._no.isdisjoint(rest)
        return None

    def _spell(self, field: Field) -> dict[tuple[str, ...], str]:
        lexicon = self._lexicon
        spellings: dict[tuple[str, ...], str] = {}
        for choice in field.choices:
            for language in lexicon.languages:
                spellings.setdefault(self._key(translator(language)(choice.label)), choice.value)
        tables = [each.fields[field.id] for each in lexicon.sources if field.id in each.fields]
        for choice in field.choices:
            replies = [word for table in tables for word in table.replies.get(choice.value, ())]
            if choice.value == "none":
                replies += sorted(lexicon.members("reply_none"))
            for reply in (choice.value, *replies):
                spellings.setdefault(self._key(reply), choice.value)
        return spellings


def _abbreviates(typed: str, word: str) -> bool:
    if typed == word or (len(typed) >= 3 and typed.isalpha() and word.startswith(typed)):
        return True
    return len(typed) >= 6 and OSA.distance(typed, word, score_cutoff=1) <= 1

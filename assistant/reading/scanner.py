"""Turns text into the simplest spans: known phrases, machines, numbers, and shapes of their own."""

import re
from collections.abc import Iterator

from assistant.reading.span import CLASSES, Span
from assistant.reading.words.lexicon import Lexicon
from assistant.reading.words.machines import MachineIndex
from assistant.reading.words.numerals import Numeral, parse_numeral
from assistant.reading.words.pieces import PIECE, keys_of
from assistant.reading.words.spelling import Speller, plain

_HYPHEN = frozenset("-")
_LETTERS = ("plain", "word")
_WORDS = re.compile("[a-z]+")
# A slip of the finger is mended only towards a word of these classes, or a machine's.
_TRADE = frozenset(
    {"power", "torque", "peak", "speed", "shaft", "diameter", "long", "gap", "ratio", "factor"}
    | {"quantity", "ambient", "temperature", "frame", "driver", "driven", "gearbox", "gearmotor"}
    | {"coupling", "term", "unit", "equivalent", "key"}
)


class Scanner:
    def __init__(self, lexicon: Lexicon, machines: MachineIndex) -> None:
        self.lexicon, self.machines = lexicon, machines
        entries = [entry for words in lexicon.words.values() for entry in words.items()]
        self._abbreviations = {
            code: {
                short: word
                for each in (*lexicon.sources, language)
                for short, word in each.abbreviations.items()
                if each is language or (short,) not in lexicon.words[code]
            }
            for code, language in lexicon.languages.items()
        }
        self._accented = {w: name for each in lexicon.sources for w, name in each.accented.items()}
        self._telling = {**machines.telling, **lexicon.telling}
        self._shortened = lexicon.members("shortened")
        self._speller = Speller(
            [*machines.words, *(w for key, word in entries if word.classes & _TRADE for w in key)],
            [word for key, _ in entries for word in key],
            lexicon.singular,
            [ending for each in lexicon.sources for ending in each.endings],
        )

    def language_of(self, text: str, given: str) -> str:
        """People do not always write in the language of the page."""
        votes = [code for word in _WORDS.findall(plain(text)) if (code := self._telling.get(word))]
        if votes.count(given) * 2 >= len(votes):
            return given
        return max(self.lexicon.languages, key=votes.count)

    def scan(self, text: str, language: str, mark: str = ".", offset: int = 0) -> list[Span]:
        """`mark` is the decimal mark to prefer, and `offset` where the text starts."""
        pieces, keys = self._pieces(text, language)
        stems = [self.lexicon.singular(key.removeprefix("#")) for key in keys]
        phrases, machines = self.lexicon.phrases[language], self.machines.phrases
        spans, place = [], 0
        while place < len(pieces):
            piece, word, mention, end = pieces[place], None, None, place + 1
            if piece.lastgroup == "NUMBER":
                keys[place] = piece[0]
            if keys[place] in phrases.following:
                word, end = phrases.longest(keys, place, _HYPHEN)
                if end > place + 2 and " - " in text[piece.start() : pieces[end - 1].end()]:
                    # Such a dash parts a list: "48 mm motor shaft - gap 140".
                    word, end = phrases.longest(keys, place, frozenset())
            if stems[place] in machines.following:
                mention, last = machines.longest(stems, place, self.machines.connectives)
                mention, end = (mention, last) if mention and last >= end else (None, end)
            end = max(end, place + 1)
            where = (
                " ".join(keys[place:end]),
                piece.start() + offset,
                pieces[end - 1].end() + offset,
            )
            if mention:
                mended = end == place + 1 and piece[0] not in (
                    keys[place],
                    *self._abbreviations[language],
                )
                spans.append(Span(CLASSES["MACHINE"], *where, hedged=mended, mention=mention))
            elif word:
                if name := self._accented.get(text[piece.start() : pieces[end - 1].end()].lower()):
                    word = word._replace(classes=frozenset({name}))
                number = (
                    (Numeral((word.number,)),)
                    if word.number or "number_word" in word.classes
                    else ()
                )
                spans.append(Span(word.classes, *where, word.unit, number, word.says, word.means))
            elif piece.lastgroup == "NUMBER":
                spans.append(Span(CLASSES["NUMBER"], *where, "", (parse_numeral(piece[0], mark),)))
            else:
                spans.append(Span(CLASSES.get(piece.lastgroup or "", CLASSES["word"]), *where))
            place = end
        return spans

    def _pieces(self, text: str, language: str) -> tuple[list[re.Match[str]], list[str]]:
        abbreviations, known = self._abbreviations[language], self._speller.known
        pieces = list(self._without_noise(plain(text), abbreviations))
        keys = keys_of(pieces)
        for place, key in enumerate(keys):
            if key in abbreviations:
                keys[place] = abbreviations[key]
            elif key not in known and pieces[place].lastgroup in _LETTERS:
                keys[place] = self._speller.mend(key)
        return pieces, keys

    def _without_noise(self, text: str, abbreviations: dict[str, str]) -> Iterator[re.Match[str]]:
        """The full stop of an abbreviation ends no sentence."""
        previous = ""
        for piece in PIECE.finditer(text):
            shortens = piece[0] == "." and (
                previous in self._shortened or previous in abbreviations
            )
            previous = piece[0]
            if not shortens and piece.lastgroup != "skipped":
                yield piece

"""Cuts a message into numbers, units, machines and cue words."""

import re
from collections.abc import Iterable
from dataclasses import dataclass

from assistant.interview.reading.lexicon import BREAKS, CUES, EVERYDAY_WORDS
from assistant.interview.reading.machines import CONNECTIVES, MachineIndex, Mention
from assistant.interview.reading.noise import blank_noise
from assistant.interview.reading.numerals import MULTIPLIERS, NUMBER_WORDS, NUMERAL, Numeral
from assistant.interview.reading.other_things import ALL_WORDS
from assistant.interview.reading.phrase_index import PhraseIndex
from assistant.interview.reading.spelling import Speller, singular
from assistant.interview.reading.statements import STATEMENTS, Statement
from assistant.interview.reading.unit_words import COMPOUND_UNIT, UNIT_WORDS

_PIECE = re.compile(rf"({COMPOUND_UNIT})(?![a-z])|([a-z]+)|({NUMERAL})|''|[^ \t*]")
_NOT_IN_UNIT = re.compile(r"[^a-z0-9°]")
_HYPHEN = frozenset("-")
_ABBREVIATIONS = frozenset(
    {"aprox", "approx", "pot", "rot", "diam", "dia", "dist", "comp", "compr", "temp", "amb", "max"}
    | {"min", "qtd", "qtde", "qty", "mod", "eletr", "elec"}
)
_IN_ENGLISH = {"no": "not", "tear": "word", "do": "filler"}
_TIMES = {"once": Numeral((1,)), "twice": Numeral((2,))}
_HOMONYMS = frozenset(
    {*_IN_ENGLISH, *_TIMES, "inch", "one", "c /", "e", "be", "i", "n", "dia", ".", "\n"}
)
_MACHINE_PARTS = frozenset({"head", "impeller", "roll", "roller"})
_PORTUGUESE = frozenset({"de", "da", "com", "eixo", "eixos", "na", "um", "uma", "e", "cv", "bomba"})
_ENGLISH = frozenset({"the", "with", "shaft", "shafts", "and", "is", "pump", "of", "gearbox"})


@dataclass(slots=True)
class Token:
    tag: str
    text: str
    start: int
    end: int
    unit: str = ""
    statement: Statement | None = None
    mention: Mention | None = None
    numerals: tuple[Numeral, ...] = ()
    """An amount holds several when it is a range, a pair or a list of alternatives."""
    link: str = ""
    """The tag of the word that joins those."""
    taken: bool = False
    """Whether a number has claimed this word as its label."""
    leads: bool = False
    """Whether this unit is known to go with the number after it."""
    hedged: bool = False
    """Whether this number needs confirming."""


_START = Token("stop", "", 0, 0)


class Tokeniser:
    def __init__(self, machines: MachineIndex) -> None:
        self._machines = machines
        self._phrases: PhraseIndex[tuple[str, str, Statement | None]] = PhraseIndex()
        for phrase, statement in STATEMENTS.items():
            self._phrases.add(phrase.split(" "), (statement.tag, "", statement))
        for phrase in (*CUES, *UNIT_WORDS):
            meaning = (CUES.get(phrase, "unit"), UNIT_WORDS.get(phrase, ""), None)
            self._phrases.add(phrase.split(" "), meaning)
        minor = {"filler", "other", "correction", "demand", "want", "runs", "unsure", "both"}
        trade = [*STATEMENTS, *UNIT_WORDS, *(cue for cue, tag in CUES.items() if tag not in minor)]
        self._speller = Speller(
            [*machines.words, *_split(trade)],
            [*_split(CUES), *EVERYDAY_WORDS, *ALL_WORDS, *NUMBER_WORDS, *MULTIPLIERS],
        )

    def tokenise(self, text: str, original: str, language: str) -> list[Token]:
        """`text` is the `plain` form of `original`."""
        pieces = list(_PIECE.finditer(blank_noise(text)))
        known, mend = self._speller.known, self._speller.mend
        words = [piece[0] for piece in pieces]
        for place, piece in enumerate(pieces):
            if piece.lastindex == 1:
                unit = "rpm" if piece[0] == "/min" else _NOT_IN_UNIT.sub("", piece[0])
                words[place] = unit if unit in UNIT_WORDS else "%"
            elif piece.lastindex == 2 and piece[0] not in known:
                words[place] = mend(piece[0])
        tokens = self._tag(pieces, words)
        _settle_homonyms(tokens, original, _is_english(words, language))
        _tag_owners_of_shafts(tokens)
        return tokens

    def _tag(self, pieces: list[re.Match[str]], words: list[str]) -> list[Token]:
        stems = list(map(singular, words))
        phrases, machines = self._phrases, self._machines.phrases
        tokens = []
        place = 0
        while place < len(words):
            piece, word = pieces[place], words[place]
            token, end = Token("word", word, *piece.span()), place + 1
            meaning = None
            if word in phrases.following:
                meaning, last = phrases.longest(words, place, _HYPHEN)
            if meaning:
                (token.tag, token.unit, token.statement), end = meaning, last
            elif piece.lastindex == 3:
                token.tag = "number"
            elif word in ("-", "/"):
                token.tag = word
            if stems[place] in machines.following:
                mention, last = machines.longest(stems, place, CONNECTIVES)
                if mention and last >= end:
                    if mention.generic:
                        nearby = stems[max(place - 2, 0) : last + 3]
                        mention = self._machines.refine(mention, nearby)
                    token, end = Token("driven", word, *piece.span(), mention=mention), last
            if end > place + 1:
                token.end, token.text = pieces[end - 1].end(), " ".join(words[place:end])
            tokens.append(token)
            place = end
        return tokens


def _split(phrases: Iterable[str]) -> list[str]:
    return [word for phrase in phrases for word in phrase.split()]


def _is_english(words: list[str], language: str) -> bool:
    """People do not always write in the language of the page."""
    lead = len(_ENGLISH.intersection(words)) - len(_PORTUGUESE.intersection(words))
    return lead > 0 if lead else language == "en"


def _settle_homonyms(tokens: list[Token], original: str, english: bool) -> None:
    for place, token in enumerate(tokens):
        if token.text not in _HOMONYMS:
            continue
        before = tokens[place - 1] if place else _START
        if english and token.text in _IN_ENGLISH and (place or not token.mention):
            token.tag, token.mention = _IN_ENGLISH[token.text], None
        elif token.text in _TIMES:
            token.tag, token.unit, token.numerals = "amount", "times", (_TIMES[token.text],)
        elif token.text == "c /" and before.tag == "number" and token.end - token.start > 2:
            token.tag, token.unit = "unit", "C"
        elif token.text == "inch" and before.text == "an":
            before.text = "one"
        else:
            written = original[token.start : token.end + 2]
            token.tag = _tag_in_context(token.text, written, before, english) or token.tag


def _tag_owners_of_shafts(tokens: list[Token]) -> None:
    """A "head shaft" is the machine's. In "200 mm impeller shaft 32", the part has its own size."""
    for before, part, after in zip([_START, *tokens], tokens, tokens[1:], strict=False):
        opens_clause = before.tag in BREAKS or before.tag == "and" or before.text == "the"
        if part.text in _MACHINE_PARTS and after.tag == "shaft" and opens_clause:
            part.tag = "driven"


def _tag_in_context(text: str, written: str, before: Token, english: bool) -> str:
    following = written[len(text) :].strip()[:1]
    if text == "e" and written[0] in "éÉ":
        return "is"
    if text == "be" and (not english or written.startswith("BE")):
        return "gap"
    if text == "i" and following and following in "=:123456789":
        return "ratio"
    if text == "n" and following == "=":
        return "speed"
    if text == "one" and before.tag in ("driver", "driven", "gearbox"):
        return "filler"
    if text == "dia" and before.unit == "h":
        return "per_day"
    if text == "." and before.text in _ABBREVIATIONS:
        return "filler"
    return before.tag if text == "\n" and before.text in (":", "\n") else ""

"""One spelling for text that people write in many ways."""

import re
from collections import defaultdict
from collections.abc import Callable, Iterable
from functools import lru_cache

from rapidfuzz import process
from rapidfuzz.distance import OSA

from assistant.text import fold

_LOOKALIKES = {
    '"': "“”„″",
    "'": "‘’′´`",
    "-": "‐‑‒–—−⁻",
    "°": "º˚",
    "ø": "Ø⌀∅φΦϕ",
    "x": "×",
    ".": "·⋅∙",
    "/": "⁄",
    "\n": "\r\u2028\u2029",
    " ": "\xa0\u2009\u202f",
}
_WORDS = re.compile(r"[a-z]+|[0-9]+")
_SOUNDS = str.maketrans("nzk", "msc")
_SHORTEST_TYPO, _SHORTEST_DOUBLE_TYPO = 5, 10


def _plain_characters() -> dict[int, str]:
    folded = {code: fold(chr(code)) for code in (*range(0x250), *range(0x2000, 0x2150))}
    table = {code: text for code, text in folded.items() if len(text) == 1}
    table.update({ord(odd): usual for usual, odds in _LOOKALIKES.items() for odd in odds})
    return table


_PLAIN = _plain_characters()


def plain(text: str) -> str:
    """Without case, accents or typographic marks, and with each character still in its place."""
    return text.translate(_PLAIN)


def words_of(text: str) -> list[str]:
    return _WORDS.findall(fold(text))


class Speller:
    """Mends a slip of the finger in a word of the trade."""

    def __init__(
        self,
        words: Iterable[str],
        leave_alone: Iterable[str],
        singular: Callable[[str], str],
        endings: Iterable[str],
    ) -> None:
        trade = set(words)
        self.known = frozenset(trade.union(leave_alone))
        self._singular, self._endings = singular, tuple(endings)
        self._by_initial: dict[str, list[str]] = defaultdict(list)
        for word in sorted(trade):
            if len(word) >= _SHORTEST_TYPO:
                self._by_initial[word[0]].append(word)
        self.mend = lru_cache(maxsize=4096)(self._mend)

    def _mend(self, word: str) -> str:
        if len(word) < _SHORTEST_TYPO or self._singular(word) in self.known:
            return word
        slips = 2 if len(word) >= _SHORTEST_DOUBLE_TYPO else 1
        near = self._by_initial.get(word[0], [])
        for match, _, _ in process.extract(word, near, scorer=OSA.distance, score_cutoff=slips):
            if self._is_slip(word, match):
                return match
        return word

    def _is_slip(self, typed: str, word: str) -> bool:
        if typed.endswith(self._endings):
            return typed[-3:] == word[-3:]
        if typed[:-1] == word and len(word) <= _SHORTEST_TYPO + 1:
            return typed[-1] == word[-1]
        if len(word) <= _SHORTEST_TYPO + 1 and len(typed) == len(word):
            # One changed letter in a short word is mostly a different word, unless it sounds alike.
            return sorted(typed.translate(_SOUNDS)) == sorted(word.translate(_SOUNDS))
        return True

"""Finds the longest known phrase that starts at a word."""

from collections.abc import Container, Iterable, Sequence
from typing import Generic, TypeVar

T = TypeVar("T")
_MOST_SKIPPED = 3


class PhraseIndex(Generic[T]):
    """A trie of words."""

    __slots__ = ("following", "meaning")

    def __init__(self) -> None:
        self.following: dict[str, PhraseIndex[T]] = {}
        self.meaning: T | None = None

    def add(self, words: Iterable[str], meaning: T) -> None:
        """The first meaning given to a phrase stays."""
        node = self
        for word in words:
            node = node.following.setdefault(word, PhraseIndex())
        if node.meaning is None:
            node.meaning = meaning

    def longest(
        self, words: Sequence[str], start: int, skip: Container[str]
    ) -> tuple[T | None, int]:
        """Its meaning and where it ends, passing over any `skip` words inside it."""
        node, meaning, end, skipped = self, None, start, 0
        for place in range(start, len(words)):
            following = node.following.get(words[place])
            if following is not None:
                node, skipped = following, 0
                if node.meaning is not None:
                    meaning, end = node.meaning, place + 1
            elif place > start and words[place] in skip and skipped < _MOST_SKIPPED:
                skipped += 1
            else:
                break
        return meaning, end

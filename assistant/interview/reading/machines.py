"""The driven machines by name, synonym and generic word."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from rapidfuzz import process
from rapidfuzz.distance import OSA

from assistant.answers.machines import Machine
from assistant.content import Content
from assistant.interview.reading.phrase_index import PhraseIndex
from assistant.interview.reading.spelling import singular, words_of

CONNECTIVES = frozenset(
    {"de", "do", "da", "dos", "das", "d", "a", "o", "e", "para", "tipo", "com", "em", "of", "the"}
    | {"for", "type", "with", "in", "and", "an", "um", "uma", "-", "(", ")", "'"}
)
_LONGEST_QUERY = 8
_LOOSE = 0.84
"""The likeness of a word that only begins somewhat like another is below this."""


class Mention(NamedTuple):
    machines: tuple[str, ...]
    generic: bool
    words: tuple[str, ...]


def key_words(text: str) -> tuple[str, ...]:
    return tuple(singular(word) for word in words_of(text) if word not in CONNECTIVES)


class MachineIndex:
    def __init__(self, content: Content) -> None:
        self._machines = content.machines
        self.phrases: PhraseIndex[Mention] = PhraseIndex()
        self._exact: dict[tuple[str, ...], str] = {}
        self._by_key: dict[tuple[str, ...], Mention] = {}
        self._by_word: dict[str, list[Mention]] = defaultdict(list)
        for text, ids, generic in _namings(content):
            mention = Mention(ids, generic, key_words(text))
            if not generic:
                self._exact.setdefault(tuple(words_of(text)), ids[0])
            self._by_key.setdefault(mention.words, mention)
            self.phrases.add(mention.words, mention)
            if "," in text:
                parts = [word for part in text.split(",") for word in (",", *key_words(part))]
                self.phrases.add(parts[1:], mention)
            for word in set(mention.words):
                self._by_word[word].append(mention)
        for name in content.machines:
            if not (known := self._by_key.get(key_words(name))) or not known.generic:
                self._exact.setdefault(tuple(words_of(name)), name)
        self.words = sorted(self._by_word)

    def named(self, text: str) -> str | None:
        """The machine of which this whole text is the name, a synonym or the id."""
        return text if text in self._machines else self._exact.get(tuple(words_of(text)))

    def refine(self, mention: Mention, nearby: Sequence[str]) -> Mention:
        """Narrow a generic word by its neighbours, as in "bomba KSB centrífuga"."""
        present = {*mention.words, *nearby}
        found = [
            other
            for other in self._by_word[mention.words[0]]
            if not other.generic
            and other.machines[0] in mention.machines
            and present.issuperset(other.words)
            and set(other.words) > set(mention.words)
        ]
        return found[0] if len({other.machines for other in found}) == 1 else mention

    def search(self, query: str, language: str, limit: int) -> list[Machine]:
        typed = key_words(query[:200])[:_LONGEST_QUERY] or tuple(words_of(query[:200]))[:1]
        if not typed:
            common = [machine for machine in self._machines.values() if machine.common]
            return [] if query.strip() else common[:limit]
        exact, whole = self.named(query.strip()), self._by_key.get(typed)
        first = [*([exact] if exact else []), *(whole.machines if whole else ())]
        ranked = dict.fromkeys([*first, *self._ranked(typed, language)])
        return [self._machines[name] for name in ranked][:limit]

    def _ranked(self, typed: Sequence[str], language: str) -> list[str]:
        scores = self._scores(typed)
        ranks: dict[str, float] = defaultdict(float)
        for mention, score in scores.items():
            for place, name in enumerate(mention.machines):
                bonus = 0.1 * self._machines[name].common - 0.03 * len(mention.words)
                ranks[name] = max(
                    ranks[name], score + bonus - 0.01 * place - 0.02 * mention.generic
                )
        # A machine that matches a word fewer than the best one is noise.
        floor = max(ranks.values(), default=0) - 0.6
        kept = [name for name, rank in ranks.items() if rank > floor]
        return sorted(kept, key=lambda name: (-ranks[name], self._machines[name].names[language]))

    def _scores(self, typed: Sequence[str]) -> dict[Mention, float]:
        matched: dict[Mention, list[float]] = defaultdict(list)
        for word in typed:
            best: dict[Mention, float] = {}
            for known, likeness in self._alike(word):
                for mention in self._by_word[known]:
                    leads = 0.05 * (mention.words[0] == known)
                    best[mention] = max(best.get(mention, 0), likeness + leads)
            for mention, likeness in best.items():
                matched[mention].append(likeness)
        # One shared word does not relate two longer names: "máquina de sorvete", "máquina de fiar".
        return {
            mention: sum(each)
            for mention, each in matched.items()
            if len(each) >= min(len(typed), 2) or (len(mention.words) == 1 and each[0] > _LOOSE)
        }

    def _alike(self, word: str) -> list[tuple[str, float]]:
        begun = [(w, 1.0 if w == word else 0.9) for w in self.words if w.startswith(word)]
        if begun or len(word) < 4:
            return begun
        beginnings = [known[: len(word)] for known in self.words]
        slips = 1 if len(word) < 8 else 2
        return [
            (self.words[place], likeness - 0.05 * distance)
            for pool, likeness in ((self.words, 0.9), (beginnings, 0.8))
            for _, distance, place in process.extract(
                word, pool, scorer=OSA.distance, score_cutoff=slips, limit=20
            )
        ]


def _namings(content: Content) -> Iterator[tuple[str, tuple[str, ...], bool]]:
    """In order of precedence. "Press (paper)" is a name, but "press" alone is not."""
    for machine in content.machines.values():
        for name in machine.names.values():
            yield name, (machine.id,), False
    for group in content.machine_groups:
        for word in group.words:
            yield word, group.machines, True
    for machine in content.machines.values():
        for synonyms in machine.synonyms.values():
            for synonym in synonyms:
                yield synonym, (machine.id,), False

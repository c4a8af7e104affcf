"""The driven machines by name, synonym and generic word."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from rapidfuzz import process
from rapidfuzz.distance import OSA

from assistant.answers.machines import Machine
from assistant.content import Content
from assistant.reading.words.lexicon import Lexicon
from assistant.reading.words.phrase_index import PhraseIndex
from assistant.reading.words.spelling import plain, words_of

_LONGEST_QUERY = 8
_LOOSE = 0.84
"""The likeness of a word that only begins somewhat like another is below this."""


class Mention(NamedTuple):
    machines: tuple[str, ...]
    generic: bool
    usual: bool
    """Whether the first of a generic word's machines may be taken as an estimate."""
    words: tuple[str, ...] = ()


class MachineIndex:
    def __init__(self, content: Content, lexicon: Lexicon) -> None:
        self._machines, self._singular = content.machines, lexicon.singular
        self.connectives = lexicon.members("connective") | set("-()'/")
        self.phrases: PhraseIndex[Mention] = PhraseIndex()
        self._exact: dict[tuple[str, ...], str] = {}
        self._by_key: dict[tuple[str, ...], Mention] = {}
        self._by_word: dict[str, list[Mention]] = defaultdict(list)
        for text, named in _namings(content, lexicon):
            mention = named._replace(words=self.key_words(text))
            if not mention.generic:
                self._exact.setdefault(tuple(words_of(text)), mention.machines[0])
            self._by_key.setdefault(mention.words, mention)
            self.phrases.add(mention.words, mention)
            if "," in text:
                parts = [word for part in text.split(",") for word in (",", *self.key_words(part))]
                self.phrases.add(parts[1:], mention)
            for word in set(mention.words):
                self._by_word[word].append(mention)
        for name in content.machines:
            if not (known := self._by_key.get(self.key_words(name))) or not known.generic:
                self._exact.setdefault(tuple(words_of(name)), name)
        self.words = sorted(self._by_word)
        spoken: dict[str, set[str]] = defaultdict(set)
        for machine in content.machines.values():
            for language, name in machine.names.items():
                for word in self.key_words(name):
                    spoken[word].add(language)
        self.telling = {word: each.pop() for word, each in spoken.items() if len(each) == 1}
        """The words of machines' names that only one language has, and which."""

    def key_words(self, text: str) -> tuple[str, ...]:
        return tuple(self._singular(w) for w in words_of(text) if w not in self.connectives)

    def named(self, text: str) -> str | None:
        """The machine of which this whole text is the name, a synonym or the id."""
        return text if text in self._machines else self._exact.get(tuple(words_of(text)))

    def narrowed(self, head: Mention, words: set[str]) -> Mention:
        """The closest name with the head's noun that the words spell out, in any order."""
        nouns = [word for word in head.words if (word,) in self._by_key] or [head.words[0]]
        if len(nouns) > 1 or not (head.generic or self._machines[head.machines[0]].common):
            return head
        fitting = [
            other
            for other in self._by_word[nouns[0]]
            if words.issuperset(other.words)
            and not set(other.words) <= set(head.words)
            and (head.generic or not other.generic)
        ]
        if not fitting:
            return head

        def closeness(mention: Mention) -> tuple[bool, bool, int]:
            particular = not mention.generic and not self._machines[mention.machines[0]].common
            return not mention.generic, particular, len(mention.words)

        best = max(map(closeness, fitting))
        tied = [mention for mention in fitting if closeness(mention) == best]
        if (not head.generic and not best[1]) or (
            head.generic and not best[0] and best[2] <= len(head.words)
        ):
            return head
        if len(names := dict.fromkeys(mention.machines[0] for mention in tied)) == 1:
            return tied[0]
        return Mention(tuple(names), generic=True, usual=False, words=head.words)

    def search(self, query: str, language: str, limit: int) -> list[Machine]:
        typed = self.key_words(query[:200])[:_LONGEST_QUERY] or tuple(words_of(query[:200]))[:1]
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


def _namings(content: Content, lexicon: Lexicon) -> Iterator[tuple[str, Mention]]:
    """In order of precedence. "Press (paper)" is a name, but "press" alone is not."""
    one = {name: Mention((name,), generic=False, usual=False) for name in content.machines}
    for machine in content.machines.values():
        yield from ((name, one[machine.id]) for name in machine.names.values())
    for group in content.machine_groups:
        for word in group.words:
            yield word, Mention(group.machines, generic=True, usual=group.first_is_usual)
    for machine in content.machines.values():
        for synonyms in machine.synonyms.values():
            yield from ((synonym, one[machine.id]) for synonym in synonyms)
    # Without its bracket, "Tube mill (grinding)" is still likely to be that machine.
    bare: dict[str, list[str]] = defaultdict(list)
    for machine in content.machines.values():
        for name in {name.partition(" (")[0] for name in machine.names.values() if " (" in name}:
            bare[name].append(machine.id)
    for name, ids in sorted(bare.items()):
        if plain(name) not in lexicon.members("no_machine"):
            yield name, Mention(tuple(ids), generic=True, usual=len(ids) == 1)
    for language in lexicon.sources:
        for name, phrases in language.machines.items():
            yield from ((phrase, one[name]) for phrase in phrases)

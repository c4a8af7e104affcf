"""One item's candidates, on their way to being answers."""

from collections.abc import Iterable, Sequence
from typing import Any

from assistant.answers.fields import Answers
from assistant.reading.rules import Candidate, Scene
from assistant.reading.span import Span


class Draft:
    def __init__(
        self, scene: Scene, spans: Sequence[Span], candidates: Iterable[Candidate], known: Answers
    ) -> None:
        self.scene, self.spans, self.known = scene, spans, known
        self.classes = frozenset().union(*{span.classes for span in spans})
        self.fields: dict[str, list[Candidate]] = {}
        self.unread: list[Span] = []
        """Values that a rule understood, but that have no place in this item."""
        self.add(candidates)

    def add(self, candidates: Iterable[Candidate]) -> None:
        for candidate in candidates:
            self.fields.setdefault(candidate.field, []).append(candidate)

    def take(self, field: str) -> list[Candidate]:
        return self.fields.pop(field, [])

    def get(self, field: str) -> list[Candidate]:
        return self.fields.get(field, [])

    def doubt(self, field: str) -> None:
        self.add([each._replace(sure=False) for each in self.take(field)])

    def has(self, *classes: str) -> bool:
        return not self.classes.isdisjoint(classes)

    def sure(self, field: str) -> Any:
        """The one value that the item plainly gives a field, or None."""
        found = [each.values for each in self.get(field) if each.sure]
        return (
            found[0][0]
            if found and all(len(each) == 1 and each == found[0] for each in found)
            else None
        )

    def current(self, field: str) -> Any:
        """What the item last says of a field, or else what was known."""
        found = self.get(field)
        return found[-1].values[0] if found and found[-1].values else self.known.get(field)

    def starts(self, field: str) -> set[int]:
        """Where a rule left a note about a word, such as `no_machine`."""
        return {each.span.start for each in self.take(field)}

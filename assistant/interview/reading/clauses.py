"""Which words around a number or a statement belong to it."""

from collections.abc import Container, Iterable
from dataclasses import dataclass

from assistant.answers.fields import Answers, Vocabulary
from assistant.interview.reading.claims import Claims
from assistant.interview.reading.lexicon import BREAKS, GLUE, ROLES, SIDES
from assistant.interview.reading.tokens import Token

_REACH = 12
_TOPIC_REACH = 40
_ENDS = BREAKS | {"amount", "code"}
_ONWARD = frozenset({"to", "para", "pra"})
_REMOVED = frozenset(
    {"tiramos", "tirei", "retiramos", "retirado", "removido", "removed", "bypassed"}
)
_TRAILS = ROLES | SIDES | {"both", "side", "per_day", "per_hour", "max", "min", "spacer"}
_DENIABLE = GLUE | ROLES | {"and", "want", "demand", "runs", "coupling", "driver", "side"}


@dataclass(slots=True)
class Message:
    tokens: list[Token]
    tags: set[str]
    units: set[str]
    words: set[str]
    language: str
    expecting: str | None
    known: Answers
    vocabulary: Vocabulary
    claims: Claims

    def current(self, field: str) -> object:
        """What this message says of a field, or else what was known."""
        stated = self.claims.latest(field)
        return self.known.get(field) if stated is None else stated

    def tag_at(self, place: int) -> str:
        return self.tokens[place].tag if 0 <= place < len(self.tokens) else "stop"

    def before(self, place: int) -> list[Token]:
        """The words back to the previous number or the start of the clause, nearest first."""
        words: list[Token] = []
        for token in reversed(self.tokens[max(place - _REACH, 0) : place]):
            if token.tag in _ENDS or token.taken:
                break
            words.append(token)
        return words

    def after(self, place: int) -> list[Token]:
        """The cue words that directly follow: "de comprimento", "on the pump side"."""
        words: list[Token] = []
        if self._text_at(place + 1) == "(":
            inside = self.tokens[place + 2 : place + 7]
            close = next((n for n, token in enumerate(inside) if token.text == ")"), 0)
            understood = all(token.tag in _TRAILS or token.tag in GLUE for token in inside[:close])
            return self.tokens[place + 1 : place + close + 3] if close and understood else []
        for token in self.tokens[place + 1 : place + _REACH]:
            if (
                token.tag in ("with", "-")
                or token.text in "()"
                or (words and token.text in _ONWARD)
            ):
                break
            if token.tag not in _TRAILS and token.tag not in GLUE and token.text != "in":
                break
            words.append(token)
        return words

    def sentence_before(self, place: int) -> list[Token]:
        """Nearest first. A line break does not end it, since lists go on from line to line."""
        words: list[Token] = []
        for token in reversed(self.tokens[max(place - _TOPIC_REACH, 0) : place]):
            if token.tag == "stop" and token.text != "\n":
                break
            words.append(token)
        return words

    def is_denied(self, place: int) -> bool:
        """As in "não é bomba", "sem inversor", "not 30 hp" and "inversor: não"."""
        for back in range(place - 1, max(place - 7, -1), -1):
            token = self.tokens[back]
            if token.tag == "not":
                return not token.taken
            if token.tag not in _DENIABLE or (
                token.tag == "and" and self.tag_at(back - 1) != "not"
            ):
                break
            if token.tag in ROLES | {"driver"} and self.tag_at(place) != "amount":
                break
            if token.text in ("with", "com") or (
                token.tag == "-" and self._text_at(back - 1) != "non"
            ):
                break
        if self.tokens[place].tag == "term" and self._is_removed(place):
            return True
        ahead = place + 1 + (self.tag_at(place + 1) in ("filler", "-"))
        refused = self.tag_at(ahead) == "not" or self._text_at(ahead) == "no"
        return refused and self.tag_at(ahead + 1) in BREAKS

    def _is_removed(self, place: int) -> bool:
        """As in "tiramos o inversor" and "the VFD was removed"."""
        words = self.before(place)[:2] + self.tokens[place + 1 : place + 3]
        return any(token.text in _REMOVED for token in words)

    def is_wondered(self, place: int) -> bool:
        """As in "não sei se tem inversor"."""
        return any(token.tag == "unsure" for token in self.before(place))

    def _text_at(self, place: int) -> str:
        return self.tokens[place].text if 0 <= place < len(self.tokens) else ""


def first_tag(tokens: Iterable[Token], wanted: Container[str]) -> str:
    for token in tokens:
        if token.tag in wanted:
            return token.tag
    return ""


def adjacent(words: list[Token]) -> list[Token]:
    """The words up to the first that is not understood."""
    for place, token in enumerate(words):
        if token.tag in ("word", "unit", "term"):
            return words[:place]
    return words


def take(words: list[Token], through: Container[str]) -> None:
    """Keep the next number from using these labels too."""
    last = max((place for place, token in enumerate(words) if token.tag in through), default=-1)
    for token in words[: last + 1]:
        token.taken = True

"""A plate's figures, after a second look at those that size the coupling."""

from collections import defaultdict
from collections.abc import Callable, Iterator, Sequence
from typing import Any

from assistant.files.findings import Sighting
from assistant.files.layout import Word
from assistant.files.plates.pairing import links_among
from assistant.files.plates.ranking import Guess, best_of, ranked
from assistant.files.plates.ratings import frequency_of
from assistant.files.plates.tokens import FRAME, Token, tokens_of
from assistant.units import Quantity

_DECISIVE = ("power", "speed")
_MOST_LOOKS = 6
# In heights of a label: how far to look beside one whose value was not found.
_BLANK_WIDTH = 8
_FEWEST_LABELS = 4

LookAgain = Callable[[Word], list[str]]


def looks_like_a_plate(words: Sequence[Word]) -> bool:
    """Or a motor's datasheet: a motor's figures, and many labels for its length."""
    tokens = tokens_of(words)
    labels = [token for token in tokens if token.is_label]
    signs = [
        token.kind for token in tokens if token.kind in ("frequency", "electrical", "other", FRAME)
    ]
    is_motors = len(signs) > 2 or not {"frequency", "electrical"}.isdisjoint(signs)
    return is_motors and len(labels) >= max(_FEWEST_LABELS, len(tokens) / 12)


def read_plate(words: Sequence[Word], look_again: LookAgain, frequency: float | None) -> Sighting:
    first = _ranked(words, frequency)
    places = list(dict.fromkeys(_worth_another_look(first, tokens_of(words))))[:_MOST_LOOKS]
    others = {place: look_again(place) for place in places}
    rounds = [first]
    for turn in range(max(map(len, others.values()), default=0)):
        anew = [p._replace(text=texts[turn % len(texts)]) for p, texts in others.items() if texts]
        kept = [word for word in words if not any(_covers(place, word) for place in anew)]
        rounds.append(_ranked(kept + anew, frequency))
    sighting = {field: _voted(field, rounds) for field in {**rounds[-1], **first}}
    sighting = {field: values for field, values in sighting.items() if values}
    motors = [rpm for rpm in sighting.get("speed", ()) if frequency_of(rpm)]
    if motors and "gear_ratio" in sighting:
        # A gearmotor's plate has both speeds, and where the coupling sits is still to be asked.
        del sighting["speed"]
        sighting["motor_speed"] = motors
    return sighting


def _covers(place: Word, word: Word) -> bool:
    return place.left <= word.x <= place.right and abs(word.y - place.y) < place.height / 3


def _ranked(words: Sequence[Word], frequency: float | None) -> dict[str, list[Guess]]:
    tokens = tokens_of(words)
    return ranked(tokens, links_among(tokens), frequency)


def _worth_another_look(found: dict[str, list[Guess]], tokens: Sequence[Token]) -> Iterator[Word]:
    for field in _DECISIVE:
        guesses = found.get(field, [])
        yield from (guess.token.source for guess in guesses[:2])
        if not guesses or guesses[0].score < 0.4:
            for label in (token.source for token in tokens if token.kind == field):
                right = max(
                    label.right + 2 * label.height, label.left + _BLANK_WIDTH * label.height
                )
                yield Word("", label.left, right, label.y, label.height)


def _voted(field: str, rounds: Sequence[dict[str, list[Guess]]]) -> list[Any]:
    guesses = [guess for found in (rounds[0], *rounds) for guess in found.get(field, ())]
    votes: dict[Any, float] = defaultdict(float)
    for guess in guesses:
        votes[guess.value] += guess.score
    best = (each.value for each in best_of([g._replace(score=votes[g.value]) for g in guesses]))
    return [value.to_json() if isinstance(value, Quantity) else value for value in best]

"""Gives each number on a plate the labels that it may belong to, by where they stand."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from assistant.files.plates.tokens import FRAME, NUMBER, Token

# In heights of the text.
_SAME_ROW, _REACH, _COLUMN_DEPTH = 0.55, 14, 9


class Link(NamedTuple):
    label: Token
    value: Token
    strength: float
    """From 0 to 1."""


def links_among(tokens: Sequence[Token]) -> list[Link]:
    """A number that another label holds more firmly is the weaker for it."""
    plate = _Plate(tokens)
    links = [link for token in tokens if token.is_label for link in plate.links_of(token)]
    firmest: dict[Token, float] = defaultdict(float)
    for link in links:
        firmest[link.value] = max(firmest[link.value], link.strength)
    return [link._replace(strength=link.strength**3 / firmest[link.value] ** 2) for link in links]


def _is_value(token: Token | None) -> bool:
    return token is not None and token.kind in (NUMBER, FRAME)


def _size(one: Token, other: Token) -> float:
    return max(one.place.height, other.place.height)


def _gap(left: Token, right: Token) -> float:
    return max(0, right.place.left - left.place.right) / _size(left, right)


def _closeness(left: Token, right: Token) -> float:
    if left.source == right.source:
        return 1 if _gap(left, right) < 0.01 else 0.95
    offset = abs(left.place.y - right.place.y) / _size(left, right)
    return 0.9 / (1 + _gap(left, right) / 10) * (1 - offset**2)


class _Plate:
    def __init__(self, tokens: Sequence[Token]) -> None:
        self._tokens = tokens
        self._after = {token: self._neighbour(token, 1) for token in tokens}
        self._before = {token: self._neighbour(token, -1) for token in tokens}

    def links_of(self, label: Token) -> Iterator[Link]:
        before, after = self._before[label], self._after[label]
        # Along a row, labels all stand before their values or all after them.
        leads, trails = self._run_ends(label)
        if after and _is_value(after):
            strength = _closeness(label, after) * (0.6 if trails and not leads else 1)
            yield from self._along(label, after, strength)
        if before and _is_value(before):
            strength = _closeness(before, label) * (0.6 if leads and not trails else 0.97)
            yield Link(label, before, strength * (1 if _gap(before, label) < 1.5 else 0.7))
        is_near = (after and _is_value(after) and _gap(label, after) < 3) or (
            before and _is_value(before) and _gap(before, label) < 1
        )
        yield from self._column(label, 0.3 if is_near else 0.85)

    def _neighbour(self, token: Token, side: int) -> Token | None:
        def distance(other: Token) -> float:
            gap = _gap(*(token, other)[::side])
            return gap + 4 * abs(other.place.y - token.place.y) / _size(token, other)

        row = [
            other
            for other in self._tokens
            if side * (other.place.x - token.place.x) > 0
            and abs(other.place.y - token.place.y) < _SAME_ROW * _size(token, other)
            and side * (other.place.x - (token.place.right if side > 0 else token.place.left)) > 0
        ]
        own = [other for other in row if other.source == token.source]
        if own:
            return min(own, key=lambda other: side * other.place.x)
        nearest = min(row, key=distance, default=None)
        return nearest if nearest and distance(nearest) < _REACH else None

    def _run_ends(self, label: Token) -> tuple[bool, bool]:
        """Whether its run of alternating labels and values opens with a label, or ends with one."""
        ends = []
        for neighbours in (self._before, self._after):
            token = label
            while (other := neighbours[token]) and (
                other.is_label if _is_value(token) else _is_value(other)
            ):
                token = other
            ends.append(token.is_label)
        return ends[0], ends[1]

    def _along(self, label: Token, first: Token, strength: float) -> Iterator[Link]:
        """A row may go on with the figures for another frequency."""
        yield Link(label, first, strength)
        second = self._after[first]
        if second and _is_value(second):
            yield Link(label, second, strength * 0.65)

    def _column(self, label: Token, strength: float) -> Iterator[Link]:
        def is_under(token: Token) -> bool:
            overlap = min(token.place.right, label.place.right) - max(
                token.place.left, label.place.left
            )
            depth = (token.place.y - label.place.y) / _size(label, token)
            return overlap > -0.4 * label.place.height and _SAME_ROW < depth < _COLUMN_DEPTH

        last = label
        for token in sorted(filter(is_under, self._tokens), key=lambda each: each.place.y):
            step = (token.place.y - last.place.y) / _size(last, token)
            if step > 3 or (not _is_value(token) and (last is not label or token.is_label)):
                return
            if _is_value(token):
                aside = abs(token.place.x - label.place.x) / _size(label, token)
                yield Link(label, token, strength / (1 + aside / 8))
                last, strength = token, strength * 0.97

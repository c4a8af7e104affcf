"""What a duty asks of one printed figure of a size."""

import math
from bisect import bisect_left
from collections.abc import Sequence
from functools import lru_cache

from assistant.selection.findings import NOISE, Check, new_check
from assistant.selection.sizes import Size


class Limit:
    """`value` must be at most the size's `figure`, or at least that if `is_minimum`.

    A size that does not have the figure passes.
    """

    __slots__ = ("_bound", "_figure", "_given_unit", "_is_minimum", "_name", "_unit", "_value")

    def __init__(
        self,
        name: str,
        value: float,
        figure: str,
        unit: str,
        *,
        is_minimum: bool = False,
        tolerance: float = 0,
        given_unit: str = "",
    ) -> None:
        self._name, self._value, self._figure, self._unit = name, value, figure, unit
        self._is_minimum, self._given_unit = is_minimum, given_unit
        self._bound = (value + tolerance) * NOISE if is_minimum else (value - tolerance) / NOISE

    def passing(self, sizes: tuple[Size, ...]) -> frozenset[int]:
        """The positions of the sizes that pass."""
        figures, positions = _ordered(sizes, self._figure, self._is_minimum)
        return positions[bisect_left(figures, -self._bound if self._is_minimum else self._bound)]

    def shares(self, sizes: tuple[Size, ...]) -> list[float]:
        """How much of each size's figure is in use: over 1 where the size fails."""
        bound = self._bound
        if self._is_minimum:
            return [figure / bound for figure in _column(sizes, self._figure, 0)]
        return [bound / figure for figure in _column(sizes, self._figure, math.inf)]

    def add_check(self, size: Size, checks: list[Check]) -> None:
        if figure := getattr(size, self._figure):
            is_minimum = self._is_minimum
            passed = figure <= self._bound if is_minimum else self._bound <= figure
            check = (self._name, self._value, figure, self._unit, passed, is_minimum)
            checks.append(new_check((*check, self._given_unit)))


@lru_cache(maxsize=512)
def _column(sizes: tuple[Size, ...], figure: str, lacking: float) -> Sequence[float]:
    return [getattr(size, figure) or lacking for size in sizes]


@lru_cache(maxsize=512)
def _ordered(
    sizes: tuple[Size, ...], figure: str, is_minimum: bool
) -> tuple[list[float], list[frozenset[int]]]:
    """The figures from strictest to laxest, and for each the positions of those as lax or more."""
    if is_minimum:
        figures = [-each for each in _column(sizes, figure, 0)]
    else:
        figures = [*_column(sizes, figure, math.inf)]
    order = sorted(range(len(sizes)), key=figures.__getitem__)
    return sorted(figures), [frozenset(order[start:]) for start in range(len(order) + 1)]

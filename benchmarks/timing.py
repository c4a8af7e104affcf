"""Times two pieces of work in turn, so that both meet the same machine."""

import time
from collections.abc import Callable
from typing import NamedTuple

Work = Callable[[], Callable[[], object]]
"""Prepares fresh input, untimed, and returns the call to time."""

_ROUNDS = 31
_WARMING_ROUNDS = 3


class Figure(NamedTuple):
    name: str
    value: float
    limit: float | None = None
    unit: str = "×"
    detail: str = ""

    @property
    def is_over(self) -> bool:
        return self.limit is not None and self.value > self.limit


def ratio(name: str, work: Work, floor: Work, limit: float | None, calls: int) -> Figure:
    """The median, over many short rounds, of the mean time of `work` over that of `floor`."""
    rounds = [
        (_mean_seconds(work, calls), _mean_seconds(floor, calls))
        for _ in range(_WARMING_ROUNDS + _ROUNDS)
    ][_WARMING_ROUNDS:]
    own, bare = sorted(rounds, key=lambda pair: pair[0] / pair[1])[_ROUNDS // 2]
    return Figure(name, own / bare, limit, detail=f"{own * 1000:.2f} ms / {bare * 1000:.2f} ms")


def _mean_seconds(work: Work, calls: int) -> float:
    seconds = 0.0
    for _ in range(calls):
        call = work()
        start = time.perf_counter()
        call()
        seconds += time.perf_counter() - start
    return seconds / calls

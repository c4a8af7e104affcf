"""A quick look at every size, so that only a few need their full checks.

It may let through a size that the checks then rule out, but never rules out one that they pass.
"""

from collections.abc import Iterator, Sequence

from assistant.selection.catalog import Line
from assistant.selection.duty import Duty
from assistant.selection.properties import GAP_TOLERANCE
from assistant.selection.sizes import Size

_ROUNDING = 1e-8
_LOW, _HIGH = 1 - _ROUNDING, 1 + _ROUNDING


class Shortlist:
    __slots__ = ("_long_gap", "_shaft", "_short_gap", "_speed", "_torque")

    def __init__(self, line: Line, duty: Duty, torque: float) -> None:
        self._torque = torque * _LOW
        self._speed = (duty.top_speed or 0) * _LOW
        self._shaft = max([duty.shaft(side).diameter or 0 for side in line.sides]) * _LOW
        gap = duty.gap if line.gap_rule == "range" else None
        self._short_gap = float("inf") if gap is None else (gap + GAP_TOLERANCE) * _HIGH
        self._long_gap = 0 if gap is None else (gap - GAP_TOLERANCE) * _LOW

    def hopeful(self, sizes: Sequence[Size]) -> Iterator[int]:
        """The positions of the sizes that may pass."""
        for index, size in enumerate(sizes):
            if (
                size.torque >= self._torque
                and size.widest_bore >= self._shaft
                and size.max_speed >= self._speed
                and (size.min_gap or 0) <= self._short_gap
                and (size.max_gap or self._long_gap) >= self._long_gap
            ):
                yield index

    def near_misses(self, sizes: Sequence[Size]) -> list[Size]:
        """The sizes that may pass, and for each limit the one that misses it alone by least."""
        hopeful: list[Size] = []
        best: dict[int, tuple[float, Size]] = {}
        for size in sizes:
            shares = (
                self._torque / size.torque,
                self._shaft / size.widest_bore,
                self._speed / size.max_speed,
                (size.min_gap or 0) / (self._short_gap or _ROUNDING),
                self._long_gap / size.max_gap if size.max_gap else 0,
            )
            missed = [share for share in shares if share > 1]
            if not missed:
                hopeful.append(size)
                continue
            # Sizes that miss several limits form one group, where fewer misses come first.
            group = shares.index(missed[0]) if len(missed) == 1 else -1
            distance = len(missed) - 1 / sum(missed)
            if group not in best or distance < best[group][0]:
                best[group] = distance, size
        return hopeful + [size for _, size in best.values()]

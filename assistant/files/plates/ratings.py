"""The powers and speeds that induction motors are built for."""

from collections.abc import Iterator

from assistant.units import Quantity

# The steps in which IEC and NEMA motors are sold, with the ones that Brazilian makers add.
_KILOWATTS = frozenset(
    (
        *(0.12, 0.18, 0.25, 0.37, 0.55, 0.75, 1.1, 1.5, 2.2, 3, 3.7, 4, 4.5, 5.5, 7.5, 9.2, 11, 15),
        *(18.5, 22, 30, 37, 45, 55, 75, 90, 110, 132, 150, 160, 185, 200, 220, 250, 260, 280, 300),
        *(315, 330, 355, 370, 400, 450, 500, 560, 630, 710, 800, 900, 1000),
    )
)
_HORSEPOWERS = frozenset(
    (
        *(0.16, 0.25, 0.33, 0.5, 0.75, 1, 1.5, 2, 3, 4, 5, 6, 7.5, 10, 12.5, 15, 20, 25, 30, 40),
        *(50, 60, 75, 100, 125, 150, 175, 200, 250, 300, 350, 400, 450, 500, 600, 700, 800, 1000),
    )
)
# 120 f / p, for 2 to 8 poles: the frequency of each synchronous speed.
_SYNCHRONOUS = {120 * hertz // poles: hertz for hertz in (50, 60) for poles in (2, 4, 6, 8)}
_MOST_SLIP = 0.099
# Full-load slip is about 6 % at 1 kW, and falls with the cube root of the power.
_SLIP_AT_1_KW, _WIDEST_DEPARTURE = 0.06, 2.5
_LOOK_ALIKES = {
    "0": "869",
    "1": "7",
    "2": "7",
    "3": "85",
    "5": "63",
    "6": "85",
    "7": "1",
    "8": "3",
    "9": "83",
}


def is_usual_rating(power: Quantity) -> bool:
    return power.value in (_KILOWATTS if power.unit == "kW" else _HORSEPOWERS)


def _field_speed(rpm: float) -> int | None:
    return min((top for top in _SYNCHRONOUS if (1 - _MOST_SLIP) * top <= rpm <= top), default=None)


def frequency_of(rpm: float) -> int | None:
    """The supply on which an induction motor runs at this speed, if one does."""
    top = _field_speed(rpm)
    return _SYNCHRONOUS[top] if top else None


def slips_as_usual(rpm: float, kw: float | None) -> bool:
    top = _field_speed(rpm)
    if top is None or kw is None:
        return top is not None
    return bool(1 - rpm / top <= _WIDEST_DEPARTURE * _SLIP_AT_1_KW / kw ** (1 / 3))


def look_alike_speeds(rpm: float, kw: float | None) -> Iterator[int]:
    """The likeliest speed that differs from a misread one by a digit of similar shape."""
    digits = str(rpm)
    others = [
        int(digits[:place] + other + digits[place + 1 :])
        for place, digit in enumerate(digits if digits.isdecimal() and len(digits) == 4 else "")
        for other in _LOOK_ALIKES.get(digit, "")
    ]
    yield from [other for other in others if slips_as_usual(other, kw) and other % 100][:1]

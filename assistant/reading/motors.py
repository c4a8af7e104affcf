"""What holds for any induction motor."""

import re

SLOWEST_MOTOR_RPM = 550
# 120 f / p, for 2 to 8 poles at 50 and 60 Hz.
_SYNCHRONOUS_RPM = (750, 900, 1000, 1200, 1500, 1800, 3000, 3600)
_MOST_SLIP = 0.07
_FRAME = re.compile(r"([0-9]{2,3})(?:/[0-9])?([A-Z/]*)")
_MM_PER_NEMA_STEP = 25.4 / 4
# Makers' tables put about 2 kW in a 100 mm frame, rising with the fourth power of its height.
_KW_AT_100_MM, _WIDEST_DEPARTURE = 2, 7


def is_motor_speed(rpm: float) -> bool:
    """Whether it is a synchronous speed, or just under one."""
    return any((1 - _MOST_SLIP) * top <= rpm <= top for top in _SYNCHRONOUS_RPM)


def suits_poles(rpm: float, poles: int, frequency: float | None) -> bool:
    tops = (120 * each / poles for each in ((frequency,) if frequency else (50, 60)))
    return any((1 - 2 * _MOST_SLIP) * top <= rpm <= top for top in tops)


def suits_frame(kw: float, frame: str) -> bool:
    """True also for a frame whose height is not known."""
    found = _FRAME.fullmatch(frame)
    if found is None or not found[2] or int(found[1]) < 63:
        return True
    is_nema = found[2][0] in "TJU"
    height = int(found[1]) // 10 * _MM_PER_NEMA_STEP if is_nema else int(found[1])
    usual = _KW_AT_100_MM * (height / 100) ** 4
    return usual / _WIDEST_DEPARTURE <= kw <= usual * _WIDEST_DEPARTURE

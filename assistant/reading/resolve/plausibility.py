"""Combinations of answers that are each allowed, but can hardly all be true."""

import math
from collections.abc import Iterator

from assistant.answers.duty import is_behind
from assistant.answers.fields import ActiveAnswers
from assistant.i18n import Phrase
from assistant.reading.results import Doubt, Option
from assistant.selection.properties import is_overstressed
from assistant.units import Quantity

_LARGEST_SHAFT_RATIO = 5
_LARGEST_SHAFT_MM = 1000
_FASTEST_RPM = 30_000
_NM_PER_KW_AT_1_RPM = 60_000 / (2 * math.pi)
_SHAFTS = ("driver_shaft", "driven_shaft")


def implausible(answers: ActiveAnswers) -> list[Doubt]:
    """At most one doubt per field. Its last option keeps the value as it is."""
    doubts: dict[str, Doubt] = {}
    for field, question in (*_shaft_questions(answers), *_other_questions(answers)):
        keep = Option(Phrase("Yes, that is right"), {field: answers[field]})
        doubts.setdefault(field, Doubt(field, question, (*_in_inches(answers, field), keep)))
    return list(doubts.values())


def _quantity(answers: ActiveAnswers, field: str) -> Quantity | None:
    return Quantity.from_json(answers[field]) if field in answers else None


def _torque(answers: ActiveAnswers) -> float:
    """In Nm. With no speed known, the least that any ordinary motor would give."""
    speed = answers.get("speed") or answers.get("motor_speed") or 3600
    if "speed" not in answers and is_behind(answers):
        speed /= answers.get("gear_ratio", 1)
    power, torque = _quantity(answers, "power"), _quantity(answers, "torque")
    from_power = power.base * _NM_PER_KW_AT_1_RPM / speed if power else 0
    return max(from_power, torque.base if torque else 0)


def _is_overloaded(shaft: Quantity, torque: float) -> bool:
    return is_overstressed(shaft.base, torque)


def _shaft_questions(answers: ActiveAnswers) -> Iterator[tuple[str, Phrase]]:
    shafts = {field: shaft for field in _SHAFTS if (shaft := _quantity(answers, field))}
    thin = [field for field, shaft in shafts.items() if _is_overloaded(shaft, _torque(answers))]
    for field in thin:
        yield (
            field,
            Phrase(
                "A {shaft} shaft looks too thin for this load. Is the diameter right?",
                shaft=shafts[field],
            ),
        )
    for field, shaft in shafts.items():
        if shaft.base > _LARGEST_SHAFT_MM:
            yield field, Phrase("A {shaft} shaft is unusually large. Is that right?", shaft=shaft)
    if len(shafts) == 2 and not thin:
        small, large = sorted(shafts, key=lambda field: shafts[field].base)
        if _LARGEST_SHAFT_RATIO * shafts[small].base < shafts[large].base <= _LARGEST_SHAFT_MM:
            yield (
                small,
                Phrase(
                    "One shaft is {small} and the other {large}. Is the smaller one right?",
                    small=shafts[small],
                    large=shafts[large],
                ),
            )


def _other_questions(answers: ActiveAnswers) -> Iterator[tuple[str, Phrase]]:
    speed, top = answers.get("speed"), answers.get("max_speed")
    if speed and speed > _FASTEST_RPM:
        fast = Quantity(speed, "rpm")
        yield "speed", Phrase("{speed} is unusually fast. Is that right?", speed=fast)
    if speed and top and top < speed:
        yield "max_speed", Phrase("The top speed is below the working speed. Is that right?")
    if answers.get("poles", 0) % 2:
        yield "poles", Phrase("Motors have an even number of poles. Is this number right?")


def _in_inches(answers: ActiveAnswers, field: str) -> tuple[Option, ...]:
    """The commonest slip is a size in inches given as millimetres."""
    shaft = _quantity(answers, field) if field in _SHAFTS else None
    if shaft is None or shaft.unit != "mm" or shaft.value > 12:
        return ()
    inches = Quantity(shaft.value, "in")
    if _is_overloaded(inches, _torque(answers)):
        return ()
    return (Option(Phrase("It is {size}", size=inches), {field: inches.to_json()}),)

"""Ranks a plate's readings by what a motor can be. The only reading is never dropped."""

import math
from collections.abc import Iterator, Sequence
from typing import Any, NamedTuple

from assistant.files.plates.pairing import Link
from assistant.files.plates.ratings import (
    frequency_of,
    is_usual_rating,
    look_alike_speeds,
    slips_as_usual,
)
from assistant.files.plates.tokens import FRAME, NUMBER, Token
from assistant.reading.motors import suits_frame, suits_poles
from assistant.units import Quantity

# Brazil and North America.
USUAL_FREQUENCY = 60
_MOST_OPTIONS = 3
# A reading with less than this share of the best one's score is not worth offering.
_WORTH_OFFERING = 0.22
_SAME_POWER = 0.06
_VOLTAGES = (208, 220, 230, 380, 415, 440, 460, 480, 575, 660, 690)
# Enough to outweigh an unusual rating, as the one for 60 Hz often is.
_IN_ITS_ROW = 3.3


class Guess(NamedTuple):
    value: Any
    score: float
    token: Token


def ranked(
    tokens: Sequence[Token], links: Sequence[Link], frequency: float | None
) -> dict[str, list[Guess]]:
    """By field, best first."""
    ratios = best_of(list(_plain(links, "ratio", 1.01, 30_000)))
    frames = best_of(list(_frames(tokens, links)))[:1]
    poles = [guess.value for guess in _plain(links, "poles", 2, 16) if guess.score > 0.7]
    powers = _corroborated(list(_powers(tokens, links)), frames)
    kw = max(powers, key=lambda guess: guess.score).value.base if powers else None
    stated = {guess.value for guess in _plain(links, "frequency", 50, 60) if guess.score > 0.3}
    speeds = [
        guess._replace(score=guess.score * _fitness(guess.value, kw, poles, stated, frequency))
        for guess in _speeds(tokens, links, kw)
    ]
    speeds = best_of(speeds)
    if len({frequency_of(guess.value) for guess in speeds} - {None}) > 1:
        powers = [_by_row(guess, speeds) for guess in powers]
    found = {"power": best_of(powers), "speed": speeds, "gear_ratio": ratios, "motor_frame": frames}
    return {field: guesses for field, guesses in found.items() if guesses}


def _number(text: str) -> float:
    number = float(text.replace(",", "."))
    return int(number) if number.is_integer() else number


def _plain(links: Sequence[Link], kind: str, least: float, most: float) -> Iterator[Guess]:
    for label, token, strength in links:
        if label.kind == kind and token.kind == NUMBER and strength > 0.2:
            numbers = map(_number, token.numbers)
            yield from (Guess(each, strength, token) for each in numbers if least <= each <= most)


def _frames(tokens: Sequence[Token], links: Sequence[Link]) -> Iterator[Guess]:
    labelled = {link.value: link.strength for link in links if link.label.kind == "frame"}
    for token in tokens:
        text = token.place.text.upper().replace(" ", "")
        # 100 M is as likely an altitude, and a model's code may hold anything.
        stands_alone = token.place.text in token.source.text.lower().split()
        if token.kind == FRAME and (token in labelled or stands_alone):
            yield Guess(text, 0.5 + labelled.get(token, 0), token)
        elif labelled.get(token, 0) > 0.7 and text in ("56", "63", "71", "80"):
            yield Guess(text, 0.5, token)


def _powers(tokens: Sequence[Token], links: Sequence[Link]) -> Iterator[Guess]:
    for label, token, strength in links:
        if label.kind == "power" and token.kind == NUMBER:
            yield from _rated(token, label.units, strength)
    claimed = {link.value for link in links if link.strength > 0.5}
    for token in tokens:
        # 7.5(10) needs no label.
        if token.kind == NUMBER and token not in claimed and "(" in token.place.text:
            low, *others = sorted(map(_number, token.numbers))
            if len(others) == 1 and _agree(Quantity(low, "kW"), Quantity(others[0], "cv")):
                yield Guess(Quantity(low, "kW"), 0.5, token)


def _rated(token: Token, units: Sequence[str], strength: float) -> Iterator[Guess]:
    texts = token.numbers
    if (
        len(texts) == 2
        and texts[0] in ("1", "3")
        and token.place.text in ("1/2", "1/3", "1/4", "3/4")
    ):
        texts = [f"{int(texts[0]) / int(texts[1]):.2f}"]
    elif len(texts) == 2 and (both := _in_both_units(texts, units)):
        units = both
    elif len(units) == 1 and "(" in token.place.text:
        # The label's second unit went unread.
        units = [*units, "hp" if units[0] == "kW" else "kW"]
    for place, text in enumerate(texts[:3]):
        unit = units[min(place, len(units) - 1)]
        power = Quantity(_number(text), unit)
        if not 0.05 <= power.value <= 20_000 or (power.value in _VOLTAGES and strength < 0.6):
            continue
        yield Guess(power, strength * (1 if is_usual_rating(power) else 0.45) * 0.9**place, token)
        if not is_usual_rating(power) and text.isdecimal() and len(text) > 1:
            # A stamped point is easily lost, or read as a nought: 5.5 as 55 or 505.
            for mended in {
                f"{text[:-1]}.{text[-1]}",
                f"{text[:-2]}.{text[-1]}" * (text[-2] == "0"),
            }:
                if mended and is_usual_rating(other := Quantity(_number(mended), unit)):
                    yield Guess(other, strength * 0.4, token)
        elif text.isdecimal() and len(text) == 2 and text[1] != "0":
            other = Quantity(_number(f"{text[0]}.{text[1]}"), unit)
            if is_usual_rating(other):
                yield Guess(other, strength * 0.15, token)


def _in_both_units(texts: Sequence[str], labelled: Sequence[str]) -> list[str]:
    """Their ratio tells which is which, whatever was read of the label."""
    horse = next((unit for unit in labelled if unit != "kW"), "hp")
    for units in (["kW", horse], [horse, "kW"]):
        if _agree(*map(Quantity, map(_number, texts), units)):
            return units
    return []


def _agree(one: Quantity, other: Quantity) -> bool:
    return math.isclose(one.base, other.base, rel_tol=_SAME_POWER)


def _corroborated(powers: list[Guess], frames: Sequence[Guess]) -> list[Guess]:
    """By the same power in the other unit, and by the frame."""
    weighed = []
    for guess in powers:
        is_metric = guess.value.unit == "kW"
        twins = [
            other.score
            for other in powers
            if (other.value.unit == "kW") != is_metric and _agree(guess.value, other.value)
        ]
        fits = not frames or suits_frame(guess.value.base, frames[0].value)
        score = (guess.score + 0.7 * max(twins, default=0)) * (1 if fits else 0.25)
        weighed.append(guess._replace(score=score))
    return weighed


def _speeds(tokens: Sequence[Token], links: Sequence[Link], kw: float | None) -> Iterator[Guess]:
    own = {
        link.value: link.strength
        for link in sorted(links, key=lambda link: link.strength)
        if link.label.kind == "speed"
    }
    claimed = {link.value for link in links if link.label.kind != "speed" and link.strength > 0.7}
    # On a motor's plate, a motor's speed needs no label.
    is_motors = kw or any(token.kind in (FRAME, "frequency", "electrical") for token in tokens)
    for token in tokens:
        for text in token.numbers if token.kind == NUMBER else ():
            # No plate gives thousandths of a turn: 1.750 is 1750.
            rpm = _number(text[0] + text[2:] if len(text) == 5 and text[1] in ".," else text)
            strength = own.get(token, 0)
            if (
                frequency_of(rpm)
                and is_motors
                and rpm % 100
                and rpm not in _VOLTAGES
                and token not in claimed
            ):
                strength = max(strength, 0.3)
            if strength and 1 <= rpm <= 30_000:
                yield Guess(rpm, strength, token)
                if not slips_as_usual(rpm, kw):
                    yield from (
                        Guess(each, strength * 0.55, token) for each in look_alike_speeds(rpm, kw)
                    )


def _fitness(
    rpm: float, kw: float | None, poles: Sequence[int], stated: set[float], supply: float | None
) -> float:
    frequency = frequency_of(rpm)
    if frequency is None:
        return 0.3 if rpm >= 100 else 0.15
    fitness = 1 if slips_as_usual(rpm, kw) else 0.5
    if poles and not any(suits_poles(rpm, each, None) for each in poles):
        fitness *= 0.6
    if stated and frequency not in stated:
        return fitness * 0.55
    return fitness * (1 if frequency == (supply or USUAL_FREQUENCY) else 0.5)


def _by_row(power: Guess, speeds: Sequence[Guess]) -> Guess:
    """A power that is in line with the other frequency's speed belongs to that frequency."""

    def is_in_line(speed: Guess) -> bool:
        here, there = power.token.place, speed.token.place
        return min(abs(here.y - there.y), abs(here.x - there.x) / 2) < 0.5 * here.height

    powers, turns = ([*map(_number, each.token.numbers)] for each in (power, speeds[0]))
    if len(powers) == len(turns) == 2 and "(" not in power.token.place.text:
        # 11/12.6 kW, 1460/1755 rpm.
        belongs = (power.value.value, speeds[0].value) in zip(powers, turns, strict=True)
        return power._replace(score=power.score * (_IN_ITS_ROW if belongs else 1))
    wanted = frequency_of(speeds[0].value)
    frequencies = {frequency_of(speed.value) for speed in speeds if is_in_line(speed)}
    if frequencies == {wanted}:
        return power._replace(score=power.score * _IN_ITS_ROW)
    return power._replace(score=power.score * (0.8 if frequencies - {wanted} else 1))


def best_of(guesses: Sequence[Guess]) -> list[Guess]:
    """Without repeats, in any unit."""
    best: list[Guess] = []
    for guess in sorted(guesses, key=lambda each: -each.score):
        if not any(_is_same(guess.value, other.value) for other in best):
            best.append(guess)
    return [each for each in best[:_MOST_OPTIONS] if each.score >= _WORTH_OFFERING * best[0].score]


def _is_same(one: Any, other: Any) -> bool:
    in_two_units = isinstance(one, Quantity) and one.unit != other.unit
    return _agree(one, other) if in_two_units else bool(one == other)

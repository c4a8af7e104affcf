"""Tells the coupling's speed from the motor's, which differ behind a gearbox."""

from typing import Any, NamedTuple

from assistant.interview.reading.candidates import candidates
from assistant.interview.reading.claims import Claim
from assistant.interview.reading.clauses import Message, adjacent, first_tag
from assistant.interview.reading.lexicon import BREAKS, SIDES

_SLOWEST_MOTOR_RPM = 550
_SPEED_FIELDS = ("speed", "motor_speed", "max_speed", "stopping_speed")
_OWNER = {"driver": "motor", "input": "motor", "coupling": "coupling", "output": "slow"}


class Speed(NamedTuple):
    values: list[Any]
    place: int
    owner: str


class Speeds:
    def __init__(self, message: Message) -> None:
        self._message = message
        self._found: list[Speed] = []

    def add(self, place: int) -> None:
        message = self._message
        amount, before, after = message.tokens[place], message.before(place), message.after(place)
        if message.tag_at(place + len(after) + 1) == "amount" and not first_tag(after[:1], {"on"}):
            after = []
        values = candidates(message.vocabulary["speed"], amount.numerals, "rpm", message.language)
        limit = first_tag(adjacent(before) + after[:2], {"max", "min"})
        owner = _OWNER.get(first_tag(after[:4], {"input", "output", "coupling"}), "")
        side = first_tag(before, SIDES - {"gearbox"})
        if not side and first_tag(after[:1], {"on", "of", "driver"}):
            side = first_tag(after, SIDES)
        if not owner or first_tag(before, {"input", "output"}):
            owner = _OWNER.get(side, side)
        if limit == "max":
            message.claims.add("max_speed", Claim(values, amount.start))
        elif len(values) == 2 and amount.link in ("to", "/") and self._steps_down(values):
            self._found.append(Speed(values[:1], amount.start, "motor"))
            self._found.append(Speed(values[1:], amount.start, "slow"))
        elif not limit:
            self._found.append(Speed(values, amount.start, owner or self._topic(place)))

    def _steps_down(self, values: list[Any]) -> bool:
        return "gearbox" in self._message.tags and values[0] > 2.5 * values[1]

    def _topic(self, place: int) -> str:
        words = self._message.sentence_before(place)
        side = first_tag(words, SIDES)
        return _OWNER.get(side, "") if side == "driver" or not first_tag(words, BREAKS) else ""

    def finish(self) -> None:
        message = self._message
        position = message.current("coupling_position")
        geared = position != "direct" and bool(
            position
            or message.current("gear_ratio")
            or message.expecting == "motor_speed"
            or not message.tags.isdisjoint(("gearbox", "gearmotor"))
            or {"motor", "slow"} <= {speed.owner for speed in self._found}
        )
        for speed in self._found:
            field = self._geared_field(speed, position) if geared else "speed"
            if message.expecting in _SPEED_FIELDS and len(self._found) == 1 and not speed.owner:
                field = message.expecting
            if field == "either":
                claim = Claim(speed.values, speed.place, False, ("speed", "motor_speed"))
                message.claims.add("speed", claim)
            elif field:
                message.claims.add(field, Claim(speed.values, speed.place))

    def _geared_field(self, speed: Speed, position: object) -> str:
        fast = max(speed.values, default=0) >= _SLOWEST_MOTOR_RPM
        if speed.owner == "coupling" and (position or not fast):
            return "speed"
        of_motor = fast and speed.owner != "slow"
        if position == "before_gearbox":
            return "speed" if of_motor or speed.owner == "motor" else ""
        if not of_motor:
            return "speed"
        has_slower = any(max(o.values, default=0) < speed.values[0] for o in self._found[:8])
        if speed.owner == "motor" or has_slower or self._message.current("gear_ratio"):
            return "motor_speed"
        return "either"

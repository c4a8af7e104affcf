"""Gives each length, once its role and its side are known, to the field of this coupling."""

from typing import NamedTuple

from assistant.interview.reading.candidates import candidates
from assistant.interview.reading.claims import Claim
from assistant.interview.reading.clauses import Message
from assistant.interview.reading.numerals import Numeral
from assistant.interview.reading.tokens import Token

SHAFTS = ("driver_shaft", "driven_shaft")


class Length(NamedTuple):
    amount: Token
    role: str
    side: str
    side_follows: bool = False


class LengthFields:
    def __init__(self, message: Message, sides: set[str]) -> None:
        self._message = message
        self._sides = sides

    def fill(self, lengths: list[Length]) -> None:
        sides = self._sides
        unsided = [f for f in lengths if f.role in ("shaft", "shafts") and not f.side]
        for found in lengths:
            amount = found.amount
            if found.role in ("gap", "spacer"):
                self._claim("shaft_gap", amount, amount.numerals, sure=found.role == "gap")
            elif found.role == "length":
                for field in self._fields(found, sides):
                    self._claim(f"{field}_length", amount, amount.numerals)
            elif len(unsided) == 2 and found in unsided and unsided[0].role == "shafts":
                self._claim(SHAFTS[found is unsided[1]], amount, amount.numerals)
            else:
                self._claim_shafts(found, self._fields(found, sides))

    def _fields(self, found: Length, sides: set[str]) -> tuple[str, ...]:
        message, side = self._message, found.side
        position = message.current("coupling_position")
        if side == "both" or (found.role == "shafts" and not side):
            return SHAFTS
        if side in ("input", "output") and not position and {"input", "output"} <= sides:
            # These are a gearbox's two ends, or with no gearbox the coupling's.
            geared = not message.tags.isdisjoint(("gearbox", "gearmotor", "ratio"))
            return () if geared else (SHAFTS[side == "output"],)
        if side == "gearbox":
            if position == "after_gearbox" or (not position and sides == {"gearbox", "driven"}):
                side = "output"
            elif position == "before_gearbox" or sides == {"gearbox", "driver"}:
                side = "input"
        if side in ("driver", "output", "gearmotor"):
            return SHAFTS[:1]
        if side in ("driven", "input"):
            return SHAFTS[1:]
        expected = (message.expecting or "").removesuffix("_length")
        return (expected,) if expected in SHAFTS else ()

    def _claim_shafts(self, found: Length, fields: tuple[str, ...]) -> None:
        amount, numerals = found.amount, found.amount.numerals
        if self._is_elsewhere(found.side):
            return
        paired = len(numerals) == 2 and amount.link in ("and", "/", "x")
        two_sides = amount.link != "x" and found.side in ("both", "driven_first")
        if paired and (
            found.role == "shafts" or two_sides or (amount.link, found.side) == ("and", "")
        ):
            if found.side == "both" and amount.link == "x":
                for field in SHAFTS:
                    self._claim(field, amount, numerals[:1])
                    self._claim(f"{field}_length", amount, numerals[1:])
                return
            order = SHAFTS[::-1] if found.side == "driven_first" else SHAFTS
            for field, numeral in zip(order, numerals, strict=True):
                self._claim(field, amount, (numeral,))
            return
        if paired and amount.link == "x":
            numerals = numerals[:1]
            for field in fields:
                self._claim(f"{field}_length", amount, amount.numerals[1:])
        for field in fields:
            self._claim(field, amount, numerals)
        if not fields:
            free = SHAFTS["driver" in self._sides]
            self._claim(free, amount, numerals, sure=False, fields=SHAFTS)

    def _is_elsewhere(self, side: str) -> bool:
        """A shaft on the far side of the gearbox is not one of this coupling's."""
        position = self._message.current("coupling_position")
        if position == "after_gearbox":
            return side in ("driver", "input")
        return position == "before_gearbox" and side in ("driven", "output")

    def _claim(
        self,
        field: str,
        amount: Token,
        numerals: tuple[Numeral, ...],
        *,
        sure: bool = True,
        fields: tuple[str, ...] = (),
    ) -> None:
        message = self._message
        # Among inches, a bare number is as doubtful in Portuguese as it always is in English.
        language = "en" if "in" in message.units and "mm" not in message.units else message.language
        values = candidates(message.vocabulary[field], numerals, amount.unit, language)
        message.claims.add(field, Claim(values, amount.start, sure, fields))

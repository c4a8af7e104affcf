"""Tells shaft diameters, shaft lengths and the gap apart, and finds each shaft's side."""

from typing import NamedTuple

from assistant.interview.reading.candidates import candidates
from assistant.interview.reading.claims import Claim
from assistant.interview.reading.clauses import Message, adjacent, first_tag, take
from assistant.interview.reading.length_labels import (
    LABELS,
    OWNERS,
    is_alike,
    label_words,
    role_before,
    role_of,
    side_of,
    sizes_the_machine,
)
from assistant.interview.reading.lexicon import BREAKS, GLUE
from assistant.interview.reading.numerals import Numeral
from assistant.interview.reading.tokens import Token
from assistant.interview.reading.unit_words import KIND_OF_UNIT

_SHAFTS = ("driver_shaft", "driven_shaft")
_SIDE_WORDS = OWNERS | {"side"}
_LENGTH_ROLES = frozenset({"shaft", "shafts", "diameter", "length", "gap", "spacer"})
_ORDER = frozenset({"driver", "driven", "and"})
_LARGEST_UNLABELLED_MM = 200


class Length(NamedTuple):
    amount: Token
    role: str
    side: str


class Lengths:
    def __init__(self, message: Message) -> None:
        self._message = message
        self._found: list[Length] = []
        self._sides: set[str] = set()

    def add(self, place: int) -> bool:
        """Whether the amount is a dimension of the shafts."""
        message = self._message
        amount, before, after = message.tokens[place], message.before(place), message.after(place)
        if before and all(token.tag in ("with", "is") or token.text == "is" for token in before):
            # "O eixo do motor de 20 cv tem 42 mm"
            rating = place - len(before) - 1
            if rating > 0 and KIND_OF_UNIT.get(message.tokens[rating].unit) == "power":
                before = before + message.before(rating)
        role = role_before(before, amount)

        side = side_of(label_words(before))
        trailing = self._trailing(place, after, role, side)
        if message.tag_at(place + 1) == "than":
            return True
        if trailing_role := role_of(trailing):
            weaker = role in ("", "diameter", "shaft", "shafts") and trailing_role != "diameter"
            role = trailing_role if weaker or not role else role
        if role == "length" and amount.link == "x":
            role = "shaft" if first_tag(before, {"shaft", "diameter"}) else ""
        side = side_of(trailing) or side
        if amount.link == "and" and not side:
            side = side_of(
                [t for t in message.tokens[place + 1 : place + 8] if t.tag in _ORDER][:3]
            )
            side = side if side == "driven_first" else ""
        role = self._implied_role(place, role, side, before + trailing)
        if role not in _LENGTH_ROLES:
            return False
        take(trailing, LABELS | _SIDE_WORDS)
        if role == "length" and not side and self._found:
            side = self._found[-1].side
        side = side or self._topic(place, role)
        self._found.append(Length(amount, role, side))
        if role in ("shaft", "shafts"):
            self._sides.add(side)
        return True

    def _trailing(self, place: int, after: list[Token], role: str, side: str) -> list[Token]:
        """The words after a number are its label only if they are not the next number's."""
        if not after:
            return after
        message = self._message
        ends_clause = message.tag_at(place + len(after) + 1) in BREAKS | {"and"}
        leads_on = message.tag_at(place + len(after) + 1) == "amount"
        introduced = after[0].tag in ("of", "on") or after[0].text in (
            "(",
            "in",
            "para",
            "long",
            "apart",
        )
        if role and not side and after[0].tag in OWNERS and leads_on:
            # In "eixo 60 motor eixo 42 bomba", the last word shows that sides follow numbers.
            second = place + len(after) + 1
            closes = message.tag_at(second + 1) in OWNERS and message.tag_at(second + 2) in BREAKS
            return after[:1] if closes else []
        if role and not introduced:
            names_machine = any(t.mention and len(t.mention.words) > 1 for t in after)
            return (
                after if ends_clause and not names_machine and not (side and side_of(after)) else []
            )
        if role and side:
            return after[:2] if role_of(after[:2]) else []
        if leads_on and not introduced and (side or not message.tokens[place].unit):
            return []
        cut = next((n for n, t in enumerate(after) if t.tag in ("gap", "other") and n > 1), None)
        return after[:cut] if cut and first_tag(after[:cut], LABELS | OWNERS) else after

    def _implied_role(self, place: int, role: str, side: str, words: list[Token]) -> str:
        """For "e da bomba 35", "lado motor 42" and a bare reply."""
        message = self._message
        amount = message.tokens[place]
        last = self._found[-1] if self._found else None
        follows = last is not None and amount.start - last.amount.end < 45
        expected = message.expecting in _SHAFTS
        if role == "diameter":
            owned = side in ("", "driver") or follows or expected
            return "shaft" if owned and not first_tag(words, {"coupling", "other"}) else ""
        if role == "length":
            of_shaft = first_tag(words, {"shaft", "shafts"}) or (follows and not side)
            return role if of_shaft else ""
        if expected and not role and not side:
            bare = all(token.tag in GLUE for token in words) and message.tag_at(place + 1) != "word"
            return "shaft" if bare else ""
        if role or not side or len(adjacent(words)) < len(words[:2]):
            return role
        if first_tag(words, {"side"}) or expected:
            return "shaft"
        if follows and last and last.role != "gap" and last.side != side:
            alike = is_alike(last.amount, amount) and not sizes_the_machine(words)
            return ("length" if last.role == "length" else "shaft") if alike else ""
        listed = message.sentence_before(place)
        if first_tag(listed, LABELS | {"amount"}) == "shafts":
            return "shaft"
        small = max(amount.numerals[0].readings, default=0) <= _LARGEST_UNLABELLED_MM
        return "shaft" if side == "driver" and amount.unit in ("mm", "in") and small else ""

    def _topic(self, place: int, role: str) -> str:
        """The machine that the sentence is about, as in "motor de 20 cv, eixo 42"."""
        if role != "shaft":
            return ""
        words = self._message.sentence_before(place)
        at = next((n for n, token in enumerate(words) if token.tag in OWNERS), None)
        if at is None:
            return ""
        between, side = words[:at], side_of(words[at : at + 3][: 1 if words[at].mention else 3])
        if side == "driven" and any(KIND_OF_UNIT.get(t.unit) == "power" for t in between):
            return ""
        if side == "driven" and first_tag(between, BREAKS):
            # In "motor de 20 cv numa bomba, eixo 42" it could be either's.
            return side if "driver" in self._sides or "driver" not in self._message.tags else ""
        return side

    def finish(self) -> None:
        sides = self._sides

        unsided = [f for f in self._found if f.role in ("shaft", "shafts") and not f.side]
        for found in self._found:
            amount = found.amount
            if found.role in ("gap", "spacer"):
                self._claim("shaft_gap", amount, amount.numerals, sure=found.role == "gap")
            elif found.role == "length":
                for field in self._fields(found, sides):
                    self._claim(f"{field}_length", amount, amount.numerals)
            elif len(unsided) == 2 and found in unsided and unsided[0].role == "shafts":
                self._claim(_SHAFTS[found is unsided[1]], amount, amount.numerals)
            else:
                self._claim_shafts(found, self._fields(found, sides))

    def _fields(self, found: Length, sides: set[str]) -> tuple[str, ...]:
        message, side = self._message, found.side
        position = message.current("coupling_position")
        if side == "both" or (found.role == "shafts" and not side):
            return _SHAFTS
        if side in ("input", "output") and not position and {"input", "output"} <= sides:
            # These are a gearbox's two ends, or with no gearbox the coupling's.
            geared = not message.tags.isdisjoint(("gearbox", "gearmotor", "ratio"))
            return () if geared else (_SHAFTS[side == "output"],)
        if side == "gearbox":
            if position == "after_gearbox" or (not position and sides == {"gearbox", "driven"}):
                side = "output"
            elif position == "before_gearbox" or sides == {"gearbox", "driver"}:
                side = "input"
        if side in ("driver", "output", "gearmotor"):
            return _SHAFTS[:1]
        if side in ("driven", "input"):
            return _SHAFTS[1:]
        expected = (message.expecting or "").removesuffix("_length")
        return (expected,) if expected in _SHAFTS else ()

    def _claim_shafts(self, found: Length, fields: tuple[str, ...]) -> None:
        amount, numerals = found.amount, found.amount.numerals
        if self._is_elsewhere(found.side):
            return
        paired = len(numerals) == 2 and amount.link in ("and", "/", "x")
        if paired and (
            found.role == "shafts" or (amount.link == "and" and found.side in ("", "driven_first"))
        ):
            if found.side == "both" and amount.link == "x":
                for field in _SHAFTS:
                    self._claim(field, amount, numerals[:1])
                    self._claim(f"{field}_length", amount, numerals[1:])
                return
            order = _SHAFTS[::-1] if found.side == "driven_first" else _SHAFTS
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
            free = _SHAFTS["driver" in self._sides]
            self._claim(free, amount, numerals, sure=False, fields=_SHAFTS)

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
        values = candidates(message.vocabulary[field], numerals, amount.unit, message.language)
        message.claims.add(field, Claim(values, amount.start, sure, fields))

"""Tells shaft diameters, shaft lengths and the gap apart, and finds each shaft's side."""

from typing import NamedTuple

from assistant.interview.reading.candidates import candidates
from assistant.interview.reading.claims import Claim
from assistant.interview.reading.clauses import Message, adjacent, first_tag, take
from assistant.interview.reading.lexicon import BREAKS, GLUE, ROLES, SIDES
from assistant.interview.reading.numerals import Numeral
from assistant.interview.reading.tokens import Token
from assistant.interview.reading.unit_words import KIND_OF_UNIT

_SHAFTS = ("driver_shaft", "driven_shaft")
_LABELS = ROLES | {"spacer"}
_OWNERS = (SIDES - {"coupling"}) | {"both"}
_SIDE_WORDS = _OWNERS | {"side"}
_LENGTH_ROLES = frozenset({"shaft", "shafts", "diameter", "length", "gap", "spacer"})
_ORDER = frozenset({"driver", "driven", "and"})
_MOST_STRAY_WORDS = 2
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
        role = _role_before(before, amount)

        side = _side(_label_words(before))
        trailing = self._trailing(place, after, role, side)
        if message.tag_at(place + 1) == "than":
            return True
        if trailing_role := _role(trailing):
            weaker = role in ("", "diameter", "shaft", "shafts") and trailing_role != "diameter"
            role = trailing_role if weaker or not role else role
        if role == "length" and amount.link == "x":
            role = "shaft" if first_tag(before, {"shaft", "diameter"}) else ""
        side = _side(trailing) or side
        if amount.link == "and" and not side:
            side = _side([t for t in message.tokens[place + 1 : place + 8] if t.tag in _ORDER][:3])
            side = side if side == "driven_first" else ""
        role = self._implied_role(place, role, side, before + trailing)
        if role not in _LENGTH_ROLES:
            return False
        take(trailing, _LABELS | _SIDE_WORDS)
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
        if role and not introduced:
            names_machine = any(t.mention and len(t.mention.words) > 1 for t in after)
            return (
                after if ends_clause and not names_machine and not (side and _side(after)) else []
            )
        if role and side:
            return after[:2] if _role(after[:2]) else []
        if leads_on and not introduced and (side or not message.tokens[place].unit):
            return []
        cut = next((n for n, t in enumerate(after) if t.tag in ("gap", "other") and n > 1), None)
        return after[:cut] if cut and first_tag(after[:cut], _LABELS | _OWNERS) else after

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
            alike = _is_alike(last.amount, amount) and not _sizes_the_machine(words)
            return ("length" if last.role == "length" else "shaft") if alike else ""
        listed = message.sentence_before(place)
        if first_tag(listed, _LABELS | {"amount"}) == "shafts":
            return "shaft"
        small = max(amount.numerals[0].readings, default=0) <= _LARGEST_UNLABELLED_MM
        return "shaft" if side == "driver" and amount.unit in ("mm", "in") and small else ""

    def _topic(self, place: int, role: str) -> str:
        """The machine that the sentence is about, as in "motor de 20 cv, eixo 42"."""
        if role != "shaft":
            return ""
        words = self._message.sentence_before(place)
        at = next((n for n, token in enumerate(words) if token.tag in _OWNERS), None)
        if at is None:
            return ""
        between, side = words[:at], _side(words[at : at + 3][: 1 if words[at].mention else 3])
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


def _is_alike(first: Token, second: Token) -> bool:
    """Two shafts that one coupling joins are not far apart in size."""
    if first.unit and second.unit and first.unit != second.unit:
        return second.numerals[0].fraction or first.numerals[0].fraction
    one, other = (min(each.numerals[0].readings, default=0) for each in (first, second))
    return max(one, other) <= 3 * min(one, other)


def _sizes_the_machine(words: list[Token]) -> bool:
    """ "Bomba de 50 mm" is the pump's size, where "e da bomba de 50 mm" is its shaft's."""
    return [token.tag for token in words[:2]] == ["of", "driven"] and not first_tag(
        words[2:3], {"of"}
    )


def _label_words(before: list[Token]) -> list[Token]:
    """The label nearest to the number: "bomba centrífuga eixo do motor" has only the motor."""
    words: list[Token] = []
    for token in before:
        owned = first_tag(words, _OWNERS)
        if owned and first_tag(words, _LABELS) and token.tag not in GLUE | {"both", "gearbox"}:
            break
        if token.tag == "and" and first_tag(words, _LABELS):
            break
        if token.tag == "word" and (owned or first_tag(words, _LABELS)):
            break
        words.append(token)
    return words


def _role_before(before: list[Token], amount: Token) -> str:
    near = adjacent(before)
    if amount.unit and not first_tag(near, _LABELS):
        strays = [place for place, token in enumerate(before) if token.tag == "word"]
        near = before[: strays[_MOST_STRAY_WORDS]] if len(strays) > _MOST_STRAY_WORDS else before
    return _role(near)


def _role(words: list[Token]) -> str:
    """ "Comprimento do eixo" is a length, "chaveta do eixo" something else."""
    labels = [token for token in words if token.tag in _LABELS]
    if not labels:
        return ""
    role = labels[0].tag
    for label in labels[1:3]:
        if role == "diameter":
            role = label.tag if label.tag in ("shaft", "shafts", "other") else role
        elif role in ("shaft", "shafts") and label.tag in ("gap", "length"):
            role = label.tag
        elif role in ("shaft", "gap") and label.tag == "other":
            low, high = sorted((words.index(label), words.index(labels[0])))
            return "other" if high - low == 2 and words[low + 1].tag == "of" else role
    return role


def _side(words: list[Token]) -> str:
    tags = [token.tag for token in words if token.tag in _OWNERS]
    if not tags:
        return ""
    if "both" in tags[:2]:
        return "both"
    if {"driver", "driven"} == set(tags[:2]) and first_tag(words, {"and", "/"}):
        owners = sorted((t for t in words if t.tag in _OWNERS), key=lambda token: token.start)
        return "both" if owners[0].tag == "driver" else "driven_first"
    if tags[0] in ("input", "output") and tags[1:2] in (["driver"], ["driven"]):
        # "Pump input shaft" is the pump's.
        return tags[1]
    if tags[0] in ("gearbox", "gearmotor") and tags[1:2] in (["input"], ["output"]):
        return tags[1]
    return tags[0]

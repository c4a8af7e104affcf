"""Tells shaft diameters, shaft lengths and the gap apart, and finds each shaft's side."""

from assistant.interview.reading.clauses import Message, adjacent, first_tag, take
from assistant.interview.reading.length_fields import SHAFTS, Length, LengthFields
from assistant.interview.reading.length_labels import (
    LABELS,
    LENGTH_ROLES,
    OWNERS,
    is_alike,
    is_first_of_two_sides,
    label_words,
    role_before,
    role_of,
    side_of,
    sizes_the_machine,
    trailing_label,
)
from assistant.interview.reading.lexicon import BREAKS, GLUE
from assistant.interview.reading.tokens import Token
from assistant.interview.reading.unit_words import KIND_OF_UNIT

_SIDE_WORDS = OWNERS | {"side"}
_ORDER = frozenset({"driver", "driven", "and"})
_ITS = frozenset({"dela", "dele", "its"})
_LARGEST_UNLABELLED_MM = 200


class Lengths:
    def __init__(self, message: Message) -> None:
        self._message = message
        self._found: list[Length] = []
        self._sides: set[str] = set()

    def add(self, place: int) -> bool:
        """Whether the amount is a dimension of the shafts."""
        message = self._message
        if message.tag_at(place + 1) == "than":
            return True
        amount, before = message.tokens[place], _words_before(message, place)
        role, side = role_before(before, amount), side_of(label_words(before))
        if not role and not side and self._completes_pair(place):
            self._found[-1] = self._found[-1]._replace(side="")
            self._found.append(Length(amount, "shaft", ""))
            return True
        trailing = trailing_label(message, place, message.after(place), role, side)
        if self._is_side_unclear(before, trailing, role, side):
            message.claims.hedged.add(amount.start)
        role = _stronger_role(role, role_of(trailing))
        if role == "length" and amount.link == "x":
            role = "shaft" if first_tag(before, {"shaft", "diameter"}) else ""
        side = _side_of_pair(message, place, before, side_of(trailing) or side)
        role = self._implied_role(place, role, side, before + trailing)
        if role not in LENGTH_ROLES:
            return False
        take(trailing, LABELS | _SIDE_WORDS)
        if role == "length" and not side and self._found:
            side = self._found[-1].side
        side = side or self._topic(place, role)
        self._found.append(Length(amount, role, side, bool(side_of(trailing))))
        if role in ("shaft", "shafts"):
            self._sides.add(side)
        return True

    def _completes_pair(self, place: int) -> bool:
        """The second of "eixos de 2 pol e 48 mm"."""
        if not self._found or self._found[-1].role != "shafts" or self._found[-1].side == "both":
            return False
        first, second = self._found[-1].amount, self._message.tokens[place]
        if len(first.numerals) > 1 or len(second.numerals) > 1 or second.start - first.end > 5:
            return False
        after = self._message.after(place)
        names_machine = after and after[0].mention and len(after[0].mention.words) > 1
        labelled = not names_machine and first_tag(after, LENGTH_ROLES | OWNERS)
        leads_on = self._message.tag_at(place + len(after) + 1) == "amount"
        if labelled and not (leads_on and self._message.tag_at(place - 1) == "and"):
            return False
        ends = self._message.tag_at(place + 1) in BREAKS
        return bool(second.unit) or (ends and is_alike(first, second))

    def _is_side_unclear(
        self, before: list[Token], trailing: list[Token], role: str, side: str
    ) -> bool:
        if side and first_tag(trailing[:1], {"on"}) and side_of(trailing) not in ("", side):
            # In "bomba centrífuga eixo de 42 no motor", the pump is only named in passing.
            return not any(token.mention and len(token.mention.words) > 1 for token in before)
        # After "motor shaft 2 in", a "4 in pump" may be the pump's size.
        sized = bool(trailing and trailing[0].mention) and not role and not role_of(trailing)
        return sized and bool(self._found) and not self._found[-1].side_follows

    def _implied_role(self, place: int, role: str, side: str, words: list[Token]) -> str:
        """For "e da bomba 35", "lado motor 42" and a bare reply."""
        message = self._message
        amount = message.tokens[place]
        last = self._found[-1] if self._found else None
        follows = last is not None and amount.start - last.amount.end < 45
        expected = message.expecting in SHAFTS
        small = max(amount.numerals[0].readings, default=0) <= _LARGEST_UNLABELLED_MM
        if role == "diameter":
            owned = (side in ("", "driver") and (small or not side)) or follows or expected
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
        measured = amount.unit in ("mm", "in") or is_first_of_two_sides(message, place)
        return "shaft" if side == "driver" and measured and small else ""

    def _topic(self, place: int, role: str) -> str:
        """The machine that the sentence is about, as in "motor de 20 cv, eixo 42"."""
        if role != "shaft":
            return ""
        words = self._message.sentence_before(place)
        at = next((n for n, token in enumerate(words) if token.tag in OWNERS), None)
        if at is None:
            return ""
        between, side = words[:at], side_of(words[at : at + 3][: 1 if words[at].mention else 3])
        if any(token.text in _ITS for token in between) and "driver" not in self._message.tags:
            return side
        if side == "driven" and any(KIND_OF_UNIT.get(t.unit) == "power" for t in between):
            return ""
        if side == "driven" and first_tag(between, BREAKS):
            # In "motor de 20 cv numa bomba, eixo 42" it could be either's.
            return side if "driver" in self._sides or "driver" not in self._message.tags else ""
        return side

    def finish(self) -> None:
        LengthFields(self._message, self._sides).fill(self._found)


def _words_before(message: Message, place: int) -> list[Token]:
    before = message.before(place)
    if before and all(token.tag in ("with", "is") or token.text == "is" for token in before):
        # "O eixo do motor de 20 cv tem 42 mm"
        rating = place - len(before) - 1
        if rating > 0 and KIND_OF_UNIT.get(message.tokens[rating].unit) == "power":
            return before + message.before(rating)
    return before


def _stronger_role(leading: str, trailing: str) -> str:
    weaker = leading in ("diameter", "shaft", "shafts") and trailing not in ("", "diameter")
    return (
        trailing if not leading or weaker or (leading, trailing) == ("spacer", "gap") else leading
    )


def _side_of_pair(message: Message, place: int, before: list[Token], side: str) -> str:
    """As in "driver/driven 48/42" and "35 e 42, bomba e motor"."""
    link = message.tokens[place].link
    if link == "/" and (named := side_of(before[:7])) in ("both", "driven_first"):
        return named
    if link == "and" and not side:
        order = [token for token in message.tokens[place + 1 : place + 8] if token.tag in _ORDER]
        return "driven_first" if side_of(order[:3]) == "driven_first" else ""
    return side

"""For each kind of unit, the field that an amount fills, or "" when it is something else."""

from collections.abc import Callable, Sequence

from assistant.interview.reading.clauses import Message, adjacent, first_tag, take
from assistant.interview.reading.lexicon import BREAKS, ROLES
from assistant.interview.reading.numerals import NUMBER_WORDS, Numeral
from assistant.interview.reading.service_factors import factor_field
from assistant.interview.reading.temperatures import temperature_field
from assistant.interview.reading.tokens import Token
from assistant.interview.reading.unit_words import KIND_OF_UNIT

_TORQUES = {"peak": "peak_torque", "brake": "brake_torque", "slip": "slip_torque"}
_LONGEST_SHIFT = 12

_CONSUMED = frozenset({"consome", "consumo", "absorbs", "draws"})


def _labels(message: Message, place: int, before: list[Token], wanted: set[str]) -> str:
    """The label before the amount, or else the one after it that no later number follows."""
    if label := first_tag(before, wanted):
        return label
    after = message.after(place)
    following = place + len(after) + 1
    if not first_tag(after[:1], {"of"}) and _needs_label(message, following, after, wanted):
        return ""
    take(after[:3], wanted)
    return first_tag(after[:3], wanted)


def _needs_label(message: Message, place: int, words: list[Token], wanted: set[str]) -> bool:
    """Whether a torque stands here that has no label but the words before it."""
    if message.tag_at(place) != "amount":
        return False
    if KIND_OF_UNIT.get(message.tokens[place].unit, "torque") != "torque":
        return False
    if first_tag(reversed(words), ROLES) not in wanted:
        return False
    own = message.after(place)
    return not first_tag(own[:1], wanted) or message.tag_at(place + len(own) + 1) == "amount"


def _expected_among(message: Message, fields: Sequence[str]) -> str:
    return next((field for field in fields if field == message.expecting), fields[0])


def _power(message: Message, place: int, before: list[Token]) -> str:
    amount = message.tokens[place]
    other = next((token for token in adjacent(before)[:3] if token.tag == "other"), None)
    if other and (amount.unit == "W" or other.text in _CONSUMED):
        return ""
    if message.tag_at(place + 1) == "than":
        return ""
    if amount.unit == "W" and not message.units.isdisjoint(("kW", "cv", "hp")):
        # Beside a motor's rating, watts are a heater's or a coil's.
        message.claims.hedged.add(amount.start)
    labels = {token.tag for token in adjacent(before)[:4]}
    if "peak" in labels or {"max", "power"} <= labels:
        return "max_power"
    return _expected_among(message, ("power", "max_power"))


def _torque(message: Message, place: int, before: list[Token]) -> str:
    label = _labels(message, place, before, {"peak", "brake", "slip", "torque"})
    if label == "torque":
        label = first_tag(adjacent(before), _TORQUES) or _labels(message, place, [], set(_TORQUES))
        return _TORQUES.get(label, "torque")
    fields = ("torque", *_TORQUES.values(), "holding_torque")
    return _TORQUES.get(label) or _expected_among(message, fields)


def _hours(message: Message, place: int, before: list[Token]) -> str:
    amount, after = message.tokens[place], message.after(place)
    if first_tag(after[:1], {"other"}) and after[0].text.startswith(("por ", "per ", "a ", "/ ")):
        return ""
    shifts = next(
        (t for t in message.tokens[max(place - 2, 0) : place] if t.unit == "shifts"), None
    )
    if shifts or any(token.unit == "shifts" for token in message.tokens[place + 1 : place + 2]):
        if max(amount.numerals[0].readings, default=0) > _LONGEST_SHIFT:
            return "hours_per_day"
        # "2 turnos de 8 h", or "two 8-hour shifts".
        count = _count_of(shifts or message.tokens[place - 1]) if place else 0
        if not count or message.tag_at(place - 1) in BREAKS:
            return ""
        amount.numerals = tuple(
            Numeral(tuple(count * hours for hours in each.readings)) for each in amount.numerals
        )
        return "hours_per_day"
    if first_tag(after[:2], {"per_day"}) or first_tag(before[:3], {"per_day"}):
        take(after[:2], {"per_day"})
        return "hours_per_day"
    alone = not before and message.tag_at(place + 1) in BREAKS
    in_a_day = len(amount.numerals) == 1 and max(amount.numerals[0].readings, default=99) <= 24
    runs = first_tag(adjacent(before), {"runs"}) or message.tag_at(place + 1) == "runs"
    return "hours_per_day" if in_a_day and (alone or runs) else ""


def _count_of(shifts: Token) -> float:
    if len(shifts.numerals) == 1 and shifts.unit in ("", "shifts"):
        return sum(shifts.numerals[0].readings[:1])
    return NUMBER_WORDS.get(shifts.text, 0) if not shifts.numerals else 0


def _starts(message: Message, place: int, before: list[Token]) -> str:
    period = first_tag(message.after(place)[:2], {"per_hour", "per_day", "other"})
    if period == "per_hour":
        take(message.after(place)[:2], {period})
    elif first_tag(before[:3], {"per_hour"}):
        period = "per_hour"
    return "starts_per_hour" if period == "per_hour" else ""


def _cylinders(message: Message, place: int, before: list[Token]) -> str:
    owners = {"driver", "driven"}
    after = message.tokens[place + 1 : place + 3]
    owner = first_tag(before, owners) or first_tag(after[:1], owners)
    if not owner and message.expecting in ("cylinders", "driven_cylinders"):
        return message.expecting
    owner = owner or first_tag(message.sentence_before(place), owners) or first_tag(after, owners)
    if owner == "driven":
        piston_machines = message.vocabulary["driven_cylinders"].when["driven"]
        driven = str(message.current("driven"))
        if driven in piston_machines or "compressor" in driven or "pump" in driven:
            return "driven_cylinders"
        return "cylinders" if message.current("driver") == "combustion_engine" else ""
    return "cylinders"


def _pieces(message: Message, place: int, before: list[Token]) -> str:
    owned = any(token.text in ("temos", "tenho", "have", "has", "tem") for token in before[:2])
    rate = message.tag_at(place + 1) in ("per_hour", "per_day")
    return "" if owned or rate or first_tag(adjacent(before)[:2], {"other"}) else "quantity"


RULES: dict[str, Callable[[Message, int, list[Token]], str]] = {
    "power": _power,
    "torque": _torque,
    "temperature": temperature_field,
    "deg": temperature_field,
    "h": _hours,
    "starts": _starts,
    "times": _starts,
    "cylinders": _cylinders,
    "factor": factor_field,
    "pieces": _pieces,
    "poles": lambda *_: "poles",
    "Hz": lambda message, place, before: (
        "" if first_tag(before, {"term", "max", "runs"}) else "supply_frequency"
    ),
    "ratio": lambda *_: "gear_ratio",
}

"""For each kind of unit, the field that an amount fills, or "" when it is something else."""

from collections.abc import Callable, Sequence

from assistant.interview.reading.clauses import Message, adjacent, first_tag, take
from assistant.interview.reading.lexicon import BREAKS, GLUE
from assistant.interview.reading.numerals import Numeral
from assistant.interview.reading.tokens import Token

_TORQUES = {"peak": "peak_torque", "brake": "brake_torque", "slip": "slip_torque"}
_LONGEST_SHIFT = 12

_CONSUMED = frozenset({"consome", "consumo", "absorbs", "draws"})
_HIGHEST_NAMEPLATE_FACTOR = 1.25
CHATTER = GLUE | BREAKS | {"correction", "not", "unsure", "runs", "max", "and", "between", "or"}
_ABOUT_THE_ROOM = (CHATTER | {"temperature", "min"}) - {"runs"}


def _labels(message: Message, place: int, before: list[Token], wanted: set[str]) -> str:
    """The label before the amount, or else the one after it that no later number follows."""
    if label := first_tag(before, wanted):
        return label
    after = message.after(place)
    if message.tag_at(place + len(after) + 1) == "amount" and not first_tag(after[:1], {"of"}):
        return ""
    take(after[:3], wanted)
    return first_tag(after[:3], wanted)


def _expected_among(message: Message, fields: Sequence[str]) -> str:
    return next((field for field in fields if field == message.expecting), fields[0])


def _power(message: Message, place: int, before: list[Token]) -> str:
    amount = message.tokens[place]
    other = next((token for token in adjacent(before)[:3] if token.tag == "other"), None)
    if other and (amount.unit == "W" or other.text in _CONSUMED):
        return ""
    if message.tag_at(place + 1) == "than" or first_tag(before, {"former"}):
        return ""
    labels = {token.tag for token in adjacent(before)[:4]}
    if "peak" in labels or {"max", "power"} <= labels:
        return "max_power"
    return _expected_among(message, ("power", "max_power"))


def _torque(message: Message, place: int, before: list[Token]) -> str:
    if any(token.text in ("aperto", "tightening", "bolt") for token in before):
        return ""
    label = _labels(message, place, before, {"peak", "brake", "slip", "torque"})
    if label == "torque":
        label = first_tag(adjacent(before), _TORQUES) or _labels(message, place, [], set(_TORQUES))
        return _TORQUES.get(label, "torque")
    fields = ("torque", *_TORQUES.values(), "holding_torque")
    return _TORQUES.get(label) or _expected_among(message, fields)


def _temperature(message: Message, place: int, before: list[Token]) -> str:
    after = message.after(place)[:3]
    label = first_tag(before, {"ambient", "other"}) or first_tag(after, {"ambient", "other"})
    if label:
        take(after, {label} if not first_tag(before, {label}) else ())
        return "ambient_temperature" if label == "ambient" else ""
    named = first_tag(before, {"temperature"}) or message.tokens[place].unit in ("C", "F")
    # A "working temperature" is as often the process's.
    plain = all(token.tag in _ABOUT_THE_ROOM for token in before)
    return "ambient_temperature" if named and plain and message.tag_at(place + 1) != "word" else ""


def _hours(message: Message, place: int, before: list[Token]) -> str:
    amount, after = message.tokens[place], message.after(place)
    if first_tag(after[:1], {"other"}) and after[0].text.startswith(("por ", "per ", "a ")):
        return ""
    shifts = next(
        (t for t in message.tokens[max(place - 2, 0) : place] if t.unit == "shifts"), None
    )
    if shifts or any(token.unit == "shifts" for token in message.tokens[place + 1 : place + 2]):
        if max(amount.numerals[0].readings, default=0) > _LONGEST_SHIFT:
            return "hours_per_day"
        if not shifts or len(shifts.numerals) != 1 or message.tag_at(place - 1) in BREAKS:
            return ""
        count = sum(shifts.numerals[0].readings[:1])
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


def _factor(message: Message, place: int, before: list[Token]) -> str:
    """A motor's own service factor, on its nameplate, says nothing about the coupling's."""
    nearby = before + message.tokens[place + 1 : place + 4]
    if first_tag(nearby, {"demand", "want", "min", "coupling"}):
        return "service_factor"
    value = max(message.tokens[place].numerals[0].readings, default=0)
    of_motor = "nameplate" in message.tags or first_tag(before, {"driver"})
    if message.expecting == "service_factor" and not of_motor:
        return "service_factor"
    return "" if of_motor or value <= _HIGHEST_NAMEPLATE_FACTOR else "service_factor"


def _pieces(message: Message, place: int, before: list[Token]) -> str:
    owned = any(token.text in ("temos", "tenho", "have", "has", "tem") for token in before[:2])
    return "" if owned or first_tag(adjacent(before)[:2], {"other"}) else "quantity"


RULES: dict[str, Callable[[Message, int, list[Token]], str]] = {
    "power": _power,
    "torque": _torque,
    "temperature": _temperature,
    "deg": _temperature,
    "h": _hours,
    "starts": _starts,
    "times": _starts,
    "cylinders": _cylinders,
    "factor": _factor,
    "pieces": _pieces,
    "poles": lambda *_: "poles",
    "Hz": lambda message, place, before: (
        "" if first_tag(before, {"term", "max", "runs"}) else "supply_frequency"
    ),
    "ratio": lambda *_: "gear_ratio",
}

"""Gives each amount in a message to the field that its unit and its label call for."""

from collections.abc import Callable, Sequence

from assistant.interview.reading.candidates import accepts_unit, candidates
from assistant.interview.reading.claims import Claim
from assistant.interview.reading.clauses import Message, adjacent, first_tag, take
from assistant.interview.reading.lengths import Lengths
from assistant.interview.reading.lexicon import BREAKS, GLUE, ROLES, SIDES
from assistant.interview.reading.numerals import Numeral
from assistant.interview.reading.speeds import Speeds
from assistant.interview.reading.tokens import Token
from assistant.interview.reading.unit_words import KIND_OF_UNIT

_TORQUES = {"peak": "peak_torque", "brake": "brake_torque", "slip": "slip_torque"}
_KIND_OF_ROLE = dict.fromkeys(("torque", "peak"), "torque") | {
    "power": "power",
    "speed": "rpm",
    "ambient": "temperature",
    "temperature": "temperature",
    "quantity": "pieces",
    "ratio": "ratio",
    "factor": "factor",
}
_SYNCHRONOUS_RPM = (900, 1200, 1500, 1800, 3000, 3600)
_LONGEST_SHIFT = 12
_CONSUMED = frozenset({"consome", "consumo", "absorbs", "draws"})
_HIGHEST_NAMEPLATE_FACTOR = 1.25
_CHATTER = GLUE | BREAKS | {"correction", "not", "unsure", "runs", "max", "and", "between", "or"}


_ABOUT_THE_ROOM = (_CHATTER | {"temperature", "min"}) - {"runs"}


def read_amounts(message: Message) -> None:
    lengths, speeds = Lengths(message), Speeds(message)
    previous = ""
    for place, amount in enumerate(message.tokens):
        if amount.tag != "amount":
            continue
        before = message.before(place)
        if message.is_denied(place):
            continue
        kind = KIND_OF_UNIT.get(amount.unit) or _kind_by_label(message, place, before)
        if not amount.unit and _continues(kind, before, previous):
            kind, amount.unit = KIND_OF_UNIT[previous], previous
        previous = "rpm" if kind == "rpm" else amount.unit
        if kind == "rpm" or (not kind and _is_motor_speed(message, place, before)):
            speeds.add(place)
        elif kind in ("length", "") and lengths.add(place):
            pass
        elif field := _field_of(message, place, kind, before):
            _claim(message, field, amount, _numerals(field, amount))
    lengths.finish()
    speeds.finish()


def _is_motor_speed(message: Message, place: int, before: list[Token]) -> bool:
    """In "100 cv 3560" and "motor de 1750", the number is a speed that only motors have."""
    amount, words = message.tokens[place], [token for token in before if token.tag not in GLUE]
    readings = amount.numerals[0].readings
    if len(amount.numerals) > 1 or not readings or message.tag_at(place + 1) == "word":
        return False
    if words:
        rated = len(words) == 1 and words[0].tag == "driver"
    else:
        rating = message.tokens[max(place - len(before) - 1, 0)]
        rated = KIND_OF_UNIT.get(rating.unit) == "power"
    slipping = any(0.94 * rpm <= readings[0] < rpm for rpm in _SYNCHRONOUS_RPM)
    return rated and slipping and message.expecting != "power"


def _continues(kind: str, before: list[Token], unit: str) -> bool:
    """In "500 Nm e pico de 1200" and "1750 rpm, máxima 2100", the unit carries on."""
    if unit == "rpm":
        return not kind and first_tag(adjacent(before), ROLES | {"max"}) == "max"
    return kind == "torque" == KIND_OF_UNIT.get(unit)


def _has_own_label(message: Message, place: int) -> bool:
    return bool(first_tag(message.after(place), ROLES | SIDES))


def _kind_by_label(message: Message, place: int, before: list[Token]) -> str:
    amount, near = message.tokens[place], adjacent(before)
    role = first_tag(near, ROLES)
    is_ratio = len(amount.numerals) == 2 and Numeral((1,)) in amount.numerals
    if is_ratio and amount.link in ("ratio", "to", "/", "x"):
        nearby = message.tokens[max(place - 6, 0) : place + 4]
        if first_tag(nearby, {"gearbox", "gearmotor", "ratio"}) and role in ("", "ratio"):
            return "ratio"
    if not role and not first_tag(near, SIDES):
        after = message.after(place)[:2]
        role = first_tag(after, {"factor", "ratio", "ambient", "power", "speed"})
        if role and message.tag_at(place + len(message.after(place)) + 1) != "amount":
            return _KIND_OF_ROLE[role]
        wanted = first_tag(near[:2], {"want"}) and message.tag_at(place + 1) in BREAKS | {"of"}
        return "pieces" if wanted and message.expecting in (None, "quantity") else ""
    if role == "factor" or not first_tag(before[:1], SIDES) or role in ("speed", "power", "ratio"):
        return _KIND_OF_ROLE.get(role, "")
    return ""


def _field_of(message: Message, place: int, kind: str, before: list[Token]) -> str:
    rule = _RULES.get(kind)
    field = rule(message, place, before) if rule else ""
    if field or not message.expecting:
        return field
    expected = message.vocabulary[message.expecting]
    if expected.kind not in ("quantity", "number", "integer"):
        return ""
    amount = message.tokens[place]
    bare = all(token.tag in _CHATTER for token in before) and not _has_own_label(message, place)
    ends = amount.unit or message.tag_at(place + 1) in _CHATTER
    return expected.id if bare and ends and accepts_unit(expected, amount.unit) else ""


def _numerals(field: str, amount: Token) -> Sequence[Numeral]:
    if field == "gear_ratio" and len(amount.numerals) == 2 and amount.link != "or":
        return [each for each in amount.numerals if each.readings != (1,)] or amount.numerals[:1]
    return amount.numerals


def _claim(message: Message, field: str, amount: Token, numerals: Sequence[Numeral]) -> None:
    values = candidates(message.vocabulary[field], numerals, amount.unit, message.language)
    message.claims.add(field, Claim(values, amount.start))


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
    return message.expecting if message.expecting in fields else fields[0]


def _power(message: Message, place: int, before: list[Token]) -> str:
    amount = message.tokens[place]
    other = next((token for token in adjacent(before)[:3] if token.tag == "other"), None)
    if other and (amount.unit == "W" or other.text in _CONSUMED):
        return ""
    if message.tag_at(place + 1) == "than":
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


_RULES: dict[str, Callable[[Message, int, list[Token]], str]] = {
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

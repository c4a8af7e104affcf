"""Turns each field's candidates into an answer, a doubt or a problem."""

import math
from collections.abc import Mapping, Sequence
from typing import Any

from assistant.answers.checking import AnswerError, check_answer
from assistant.answers.fields import Field
from assistant.content import Content
from assistant.i18n import Phrase, translator
from assistant.reading.results import Doubt, Item, Option
from assistant.reading.rules import Candidate
from assistant.units import DIMENSION_OF, Quantity

_MOST_OPTIONS = 8
# A nameplate rounds its second unit: 3.7 kW stands beside 5 cv, and 1.1 kW beside 1.5 hp.
_SAME_WITHIN = {"power": 0.05, "torque": 0.03, "length": 0.01, "temperature": 0.03}
_EITHER = {
    "speed": ("speed", "motor_speed"),
    **dict.fromkeys(("driver_shaft", "driven_shaft"), ("driver_shaft", "driven_shaft")),
}


def settle(fields: Mapping[str, Sequence[Candidate]], content: Content, language: str) -> Item:
    answers, doubts, problems, estimates = {}, [], {}, []
    for name, candidates in fields.items():
        field = content.vocabulary[name]
        standing = [each for each in candidates if each.sure] if name != "driven" else []
        standing = (
            standing or [each for each in candidates if each.side != "either"] or list(candidates)
        )
        standing = [each for each in standing if not each.estimate or name == "driven"] or standing
        is_estimate = all(
            each.estimate and each.values[:1] == standing[0].values[:1] for each in standing
        )
        if is_estimate and name == "driven":
            standing = [standing[0]._replace(values=standing[0].values[:1])]
        values, problem = _checked(field, standing)
        if not values:
            problems[name] = problem or not_a_number()
        elif len(values) == 1 and not problem and any(each.sure for each in standing):
            answers[name] = values[0]
            estimates += [name] * is_estimate
        elif standing[-1].side == "either" and len(values) == 1:
            doubts.append(_whose(content, _EITHER[name], values[0]))
        else:
            doubts.append(_which(content, field, values, language))
    return Item(answers, tuple(doubts), problems, tuple(estimates))


def not_a_number() -> Phrase:
    return Phrase("I could not read that as a number. Use plain digits, such as 1750 or 7.5.")


def restates(value: Any, earlier: Any) -> bool:
    """Whether it is the same again, perhaps in another unit."""
    if not isinstance(value, dict) or value["unit"] == earlier["unit"]:
        return bool(value == earlier)
    new, old = Quantity.from_json(value).base, Quantity.from_json(earlier).base
    return math.isclose(new, old, rel_tol=_SAME_WITHIN[DIMENSION_OF[value["unit"]]])


def _checked(field: Field, candidates: Sequence[Candidate]) -> tuple[list[Any], Phrase | None]:
    values: list[Any] = []
    problem = None
    for candidate in candidates:
        earlier = tuple(values)
        for given in candidate.values:
            try:
                value = check_answer(field, given)
            except AnswerError as error:
                problem = error.phrase
                continue
            repeated = value in values or any(restates(value, old) for old in earlier)
            if value is not None and not repeated and len(values) < _MOST_OPTIONS:
                values.append(value)
    return values, problem


def _which(content: Content, field: Field, values: list[Any], language: str) -> Doubt:
    options = tuple(Option(_label(content, field, v, language), {field.id: v}) for v in values)
    if field.kind == "machine":
        question = Phrase("Which of these is closest to your machine?")
    elif len(values) == 1:
        question = Phrase("{label}: did I get this right?", label=Phrase(field.label))
    elif field.kind == "quantity" and len({value["value"] for value in values}) == 1:
        question = Phrase("{label}: in which unit?", label=Phrase(field.label))
    else:
        question = Phrase("{label}: which of these should I use?", label=Phrase(field.label))
    return Doubt(field.id, question, options)


def _whose(content: Content, fields: tuple[str, ...], value: Any) -> Doubt:
    options = [Option(Phrase(content.vocabulary[name].label), {name: value}) for name in fields]
    if not isinstance(value, dict):
        question = Phrase("Which speed is {value}?", value=Quantity(value, "rpm"))
        return Doubt(fields[0], question, tuple(options))
    options.append(Option(Phrase("Both shafts"), dict.fromkeys(fields, value)))
    question = Phrase("Which shaft measures {value}?", value=Quantity.from_json(value))
    return Doubt(fields[0], question, tuple(options))


def _label(content: Content, field: Field, value: Any, language: str) -> Phrase | str:
    """Sent back as a message, a label reads as its own value."""
    if field.kind == "machine":
        names = content.machines[value].names
        return names.get(language, names["en"])
    if field.kind == "choice":
        return next(Phrase(choice.label) for choice in field.choices if choice.value == value)
    if field.kind == "boolean":
        return Phrase("Yes") if value else Phrase("No")
    if field.kind == "quantity":
        value = translator(language).quantity(Quantity.from_json(value))
    elif field.kind in ("number", "integer"):
        value = translator(language).quantity(Quantity(value, field.unit)).strip()
    # As bare text it would be translated, and the catalogs turn the example "30 kW" into "40 cv".
    return Phrase("{value}", value=value)

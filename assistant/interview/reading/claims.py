"""Collects what a message says about each field, and settles it into answers and doubts."""

import math
from collections.abc import Sequence
from typing import Any, NamedTuple

from assistant.answers.checking import AnswerError, check_answer
from assistant.answers.fields import Field
from assistant.content import Content
from assistant.i18n import Phrase, translator
from assistant.interview.reading.results import Doubt, Option, Reading
from assistant.units import Quantity

_MOST_OPTIONS = 8
# A nameplate rounds its second unit: 3.7 kW stands beside 5 cv, and 1.1 kW beside 1.5 hp.
_SAME_WITHIN = {"power": 0.05, "torque": 0.03, "length": 0.01, "temperature": 0.03}


class Claim(NamedTuple):
    values: Sequence[Any]
    """Its possible readings; none when the number is unusable."""
    place: int
    sure: bool = True
    fields: tuple[str, ...] = ()
    """The fields that it may belong to, when the text does not say which."""


class Claims:
    def __init__(self) -> None:
        self.by_field: dict[str, list[Claim]] = {}
        self.corrections: list[int] = []
        """The places at which the writer takes something back."""
        self.hedged: set[int] = set()
        """The places of values that give way to any other, and alone are only a doubt."""
        self.problems: dict[str, Phrase] = {}

    def state(self, field: str, value: Any, place: int) -> None:
        self.add(field, Claim((value,), place))

    def add(self, field: str, claim: Claim) -> None:
        if claim.place in self.hedged:
            claim = claim._replace(sure=False)
        self.by_field.setdefault(field, []).append(claim)

    def latest(self, field: str) -> Any:
        claims = self.by_field.get(field)
        return claims[-1].values[0] if claims and claims[-1].values else None

    def settle(self, content: Content, language: str) -> Reading:
        answers, doubts = {}, []
        for name, claims in self.by_field.items():
            field = content.vocabulary[name]
            standing = self._standing(claims)
            values, problem = _checked(field, standing)
            if not values:
                self.problems[name] = problem or not_a_number()
            elif len(values) == 1 and not problem and any(claim.sure for claim in standing):
                answers[name] = values[0]
            elif standing[-1].fields and len(values) == 1:
                doubts.append(_whose(content, standing[-1].fields, values[0]))
            else:
                doubts.append(_which(content, field, values, language))
        return Reading(answers, tuple(doubts), self.problems)

    def _standing(self, claims: list[Claim]) -> list[Claim]:
        if len(claims) == 1:
            return claims
        claims = sorted(claims, key=lambda claim: claim.place)
        last = max((place for place in self.corrections if place <= claims[-1].place), default=0)
        claims = [claim for claim in claims if claim.place >= last]
        claims = [claim for claim in claims if claim.place not in self.hedged] or claims
        return [claim for claim in claims if not claim.fields] or claims


def not_a_number() -> Phrase:
    return Phrase("I could not read that as a number. Use plain digits, such as 1750 or 7.5.")


def _checked(field: Field, claims: list[Claim]) -> tuple[list[Any], Phrase | None]:
    values: list[Any] = []
    problem = None
    for claim in claims:
        earlier = tuple(values)
        for given in claim.values:
            try:
                value = check_answer(field, given)
            except AnswerError as error:
                problem = error.phrase
                continue
            repeated = value in values or any(_restates(field, value, old) for old in earlier)
            if value is not None and not repeated and len(values) < _MOST_OPTIONS:
                values.append(value)
    return values, problem


def _restates(field: Field, value: Any, earlier: Any) -> bool:
    if field.kind != "quantity" or value["unit"] == earlier["unit"]:
        return False
    new, old = Quantity.from_json(value).base, Quantity.from_json(earlier).base
    return math.isclose(new, old, rel_tol=_SAME_WITHIN[field.dimension])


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
        return content.machines[value].names[language]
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

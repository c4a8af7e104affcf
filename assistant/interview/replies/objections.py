"""Why a value cannot be used, in plain words."""

import re

from assistant.i18n import Phrase, translator
from assistant.interview.intents.statements import is_electrical
from assistant.interview.questions.plan import Plan
from assistant.interview.replies.guidance import example_for
from assistant.interview.stored_phrases import Listed

_NEGATIVE = re.compile(r"(?<![\w.,])[-−–] ?\d")
_ZERO = re.compile(r"(?<![\d.,])0+(?:[.,]0+)?(?![.,]?\d)")
_AMOUNT_WITH_UNIT = re.compile(r"\d[\d.,/ ]{0,12}(?:[^\W\d]|[%°\"])[^\s]{0,11}")


def objections(
    plan: Plan, problems: dict[str, Phrase], asked: str | None, text: str
) -> list[Phrase]:
    remarks = []
    for name, problem in problems.items():
        reason = _plainly(plan, name, problem, text)
        label = Phrase(plan.vocabulary[name].label)
        named = Phrase("{label}: I couldn't use that. {problem}", label=label, problem=reason)
        remarks += [reason if name == asked else named, *example_for(plan, name)]
    return remarks


def _plainly(plan: Plan, name: str, problem: Phrase, text: str) -> Phrase:
    """A range says little to somebody who typed a zero or a minus sign."""
    if problem.values.keys() != {"low", "high"}:
        return problem
    minimum = plan.vocabulary[name].minimum
    if minimum >= 0 and _NEGATIVE.search(text):
        return Phrase("This can't be negative. Send it without the minus sign.")
    if minimum > 0 and _ZERO.search(text):
        return Phrase("This has to be more than zero. If you don't have it, say “I don't know”.")
    return Phrase("{problem} Check the number and its unit.", problem=problem)


def wrong_kind(plan: Plan, asked: str | None, text: str) -> list[Phrase]:
    """For an amount in a unit that the question cannot take, such as 30 mm for the power."""
    field = plan.vocabulary[asked] if asked else None
    if not field or not field.is_numeric:
        return []
    if not _AMOUNT_WITH_UNIT.fullmatch(text):
        return []
    remark = Phrase("I can't use {text} here: the unit is not one for this value.", text=text)
    if is_electrical(text):
        remark = Phrase("{text} is an electrical rating, and I can't size from it.", text=text)
    elif field.dimension != "length" and "shaft_gap" in plan.read(text, "shaft_gap").answers:
        remark = Phrase("{text} is a length, so it doesn't answer this question.", text=text)
    _ = translator(plan.conversation.language)
    units = [Phrase("{value}", value=_.unit(each)) for each in (*field.units, field.unit) if each]
    needed = Phrase("I need it in {units}.", units=Listed(units, alternatives=True))
    return [remark, *([needed] if units else []), *example_for(plan, asked)]

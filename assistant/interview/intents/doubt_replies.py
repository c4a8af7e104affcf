"""Replies to a question with options that are not one of its labels."""

from typing import Any

from assistant.interview import wordbook
from assistant.interview.intents.intent import Intent, Narrowing, Pick, Statement
from assistant.interview.intents.options import completed, offers_described
from assistant.interview.intents.stray_values import stray_explained
from assistant.interview.questions.plan import Plan
from assistant.interview.questions.prompt import Prompt
from assistant.reading import Reading


def doubt_reply(plan: Plan, prompt: Prompt, text: str) -> Intent | None:
    """The options come first: after "bomba", "centrífuga" is a pump and not a fan."""
    if prompt.purpose not in ("doubt", "implausible", "stray", "form"):
        return None
    if prompt.purpose == "stray" and (reading := stray_explained(plan, text)):
        return Statement(reading, text, corrects=True, places_stray=True)
    fitting = offers_described(plan, prompt, text)
    if len(fitting) == 1:
        return Pick(prompt, fitting[0])
    if prompt.purpose != "doubt":
        return None
    if prompt.target == "driven" and wordbook.is_all("the_usual", text):
        return Pick(prompt, prompt.offers[0]._replace(estimate=True))
    if (whole := completed(plan, prompt, text)) and _adds_to(plan, prompt, whole, text):
        return Statement(plan.read(whole, prompt.target), whole, corrects=True)
    return Narrowing(fitting) if fitting else None


def _adds_to(plan: Plan, prompt: Prompt, whole: str, text: str) -> bool:
    """Whether the words completed the value, instead of standing idle beside it."""
    if _candidates(plan.read(text)):
        return False
    shared = whole.replace(text, "") if text in whole else whole.split()[0]
    now, before = (_candidates(plan.read(each, prompt.target)) for each in (whole, shared))
    return bool(now) and now != before and all(each.keys() == {prompt.target} for each in now)


def _candidates(reading: Reading) -> list[dict[str, Any]]:
    options = [option.answers for doubt in reading.doubts for option in doubt.options]
    return [reading.answers, *options] if reading.answers else options

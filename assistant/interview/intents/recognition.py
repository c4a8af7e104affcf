"""What one message wants. Those that can only be the whole message are tried first."""

import re

from assistant.interview import wordbook
from assistant.interview.glossary import explanation
from assistant.interview.intents.commands import field_to_change, recognise
from assistant.interview.intents.composites import composite_intents
from assistant.interview.intents.intent import (
    Command,
    Inquiry,
    Intent,
    Narrowing,
    Pick,
    Revisit,
    Statement,
    Term,
)
from assistant.interview.intents.item_requests import item_by_item, item_request
from assistant.interview.intents.options import offer_by_place, offer_named, step_meant
from assistant.interview.intents.statements import is_electrical, read_comment
from assistant.interview.questions.plan import Plan
from assistant.interview.questions.prompt import Prompt
from assistant.interview.questions.step_prompts import next_step_prompt
from assistant.reading import Reading

_LONGEST_ASIDE = 80
_BARE_AMOUNT = re.compile(r"\d[\d.,/ ]*[^\W\d]{0,3}")


def intents_of(plan: Plan, prompt: Prompt | None, text: str) -> list[Intent]:
    asked = prompt.target if prompt else None
    if prompt and (offer := offer_named(plan, prompt, text)):
        return [Pick(prompt, offer)]
    if asked and _BARE_AMOUNT.fullmatch(text) and plan.vocabulary[asked].is_numeric:
        # Most answers are a bare amount, and need none of the rest.
        reading = plan.read(text, asked)
        if asked in reading.answers and not is_electrical(text):
            return [Statement(reading, text, corrects=True)]
    whole = _whole_intent(plan, prompt, text) if len(text) <= _LONGEST_ASIDE else None
    if whole is None and asked and plan.vocabulary[asked].multiline:
        whole = Statement(read_comment(plan, asked, text), text, corrects=True)
    if whole is None and (requests := item_by_item(plan, text)):
        return [*requests]
    whole = whole or item_request(plan, text)
    return [whole] if whole else composite_intents(plan, prompt, text)


def _whole_intent(plan: Plan, prompt: Prompt | None, text: str) -> Intent | None:
    if prompt and (picked := _pick(prompt, text)):
        return picked
    if command := recognise(text):
        asks_why = command == "help" and prompt and prompt.purpose == "next_step" and "?" in text
        return Inquiry(["why"], text) if asks_why else Command(command)
    wants_figure = (
        plan.shows_result or plan.own_code or plan.conversation.subject
    ) and wordbook.starts("asks_its_figure", text)
    if not wants_figure and (meaning := explanation(plan.vocabulary, text)):
        return Term(meaning)
    asked = prompt.target if prompt else None
    if (
        prompt
        and wordbook.is_all("has_none", text)
        and (prompt.stage == "contact" or asked == "installed_model")
    ):
        return Command("unknown")
    if asked and plan.vocabulary[asked].kind == "text" and prompt and prompt.stage != "contact":
        return None
    if asked == "quantity" and wordbook.is_all("just_one", text):
        return Statement(Reading({asked: 1}, (), {}), text)
    if asked and (earlier := _as_for_earlier_item(plan, asked, text)):
        return Statement(earlier, text, corrects=True)
    if asked == "shaft_gap" and asked not in plan.answers and _shafts_touch(text):
        return Command("shafts_touch")
    if name := field_to_change(plan, text):
        return Revisit(name)
    return _step(plan, prompt, text)


def _pick(prompt: Prompt, text: str) -> Intent | None:
    if offer := offer_by_place(prompt, text):
        return Pick(prompt, offer)
    if prompt.purpose == "held":
        names = ("is_another", "is_correction")
        pairs = zip(prompt.offers, names, strict=True)
        meant = [offer for offer, name in pairs if wordbook.is_all(name, text.partition(",")[0])]
        return Pick(prompt, meant[0]) if meant else None
    has_closed_list = prompt.purpose in ("doubt", "stray", "stock_gap") or prompt.target in (
        "driven",
        "driver",
    )
    if (has_closed_list or any(each.estimate for each in prompt.offers)) and wordbook.is_all(
        "none_of_these", text
    ):
        return Narrowing([])
    return None


def _as_for_earlier_item(plan: Plan, asked: str, text: str) -> Reading | None:
    """For a shaft, "the same" may as well mean the other shaft, so it is left alone."""
    others = [each for each in plan.conversation.items if each.id != plan.item.id]
    if asked not in ("shaft_gap", "speed") or len(others) != 1 or any(map(str.isdigit, text)):
        return None
    value = others[0].answers.get(asked)
    if value is None or asked in others[0].estimates or not wordbook.is_all("as_before", text):
        return None
    return Reading({asked: value}, (), {})


def _shafts_touch(text: str) -> bool:
    is_plain = not (wordbook.has("negation", text) or any(map(str.isdigit, text)))
    return is_plain and wordbook.has("shafts_touch", text)


def _step(plan: Plan, prompt: Prompt | None, text: str) -> Intent | None:
    """A next step can be asked for while another question is open, once there is a result."""
    at_hub = prompt is not None and prompt.purpose == "next_step"
    if not (at_hub or plan.shows_result or plan.own_code):
        return None
    steps = prompt if prompt and at_hub else next_step_prompt(plan)
    offer = offer_named(plan, steps, text)
    if offer is None:
        offer = step_meant(steps, text)
        raised = set(wordbook.entries_in("topics", text)) - {"price", "adequate"} if offer else ()
        if (
            offer is None
            or raised
            or (offer.value == "contact" and (not at_hub or plan.read(text).doubts))
        ):
            return None
    return Pick(steps, offer)

"""What one message does to a conversation."""

import re
from dataclasses import replace

from assistant.i18n import Phrase
from assistant.interview.choosing import choose, offer_meant, offer_named
from assistant.interview.commands import (
    Command,
    admits_not_knowing,
    split_correction,
    without_introduction,
)
from assistant.interview.conversation import Conversation
from assistant.interview.glossary import explanation
from assistant.interview.guidance import example_for, guidance, nothing_to_ask
from assistant.interview.obeying import obey
from assistant.interview.passing import close_doubt
from assistant.interview.plan import Plan
from assistant.interview.prompt import Prompt
from assistant.interview.reading import Reading
from assistant.interview.recording import record, said_back

_NOTHING = Reading({}, (), {})
_PASTED_DRIVE_FIELDS = 2
_SIGNATURE_LEAD = re.compile(r"([^,;:\n@\d]+)[,;\n]")


def hear(plan: Plan, prompt: Prompt | None, text: str, command: Command | None) -> Conversation:
    if prompt and (offer := offer_named(plan, prompt, text)):
        return choose(plan, prompt, offer)
    if command in ("yes", "no"):
        return _yes_or_no(plan, prompt, text, command == "yes")
    if command:
        return obey(plan, prompt, command)
    if meaning := explanation(plan.vocabulary, text):
        return plan.conversation.saying(meaning)
    asked = prompt.target if prompt else None
    correction = split_correction(text)
    if correction and _has_content(reading := _read_correction(plan, asked, *correction)):
        return _take(plan, prompt, reading)
    if correction and not _takes_any_text(plan, asked):
        return _unclear_correction(plan, prompt, correction[0])
    if prompt and (offer := offer_meant(plan, prompt, text)):
        return choose(plan, prompt, offer)
    return _hear_statement(plan, prompt, text)


def _hear_statement(plan: Plan, prompt: Prompt | None, text: str) -> Conversation:
    reading = _read(plan, prompt.target if prompt else None, text)
    if _has_content(reading):
        return _take(plan, prompt, reading)
    if admits_not_knowing(text):
        return obey(plan, prompt, "unknown")
    return plan.conversation.saying(*guidance(plan, prompt, text))


def _has_content(reading: Reading) -> bool:
    return bool(reading.answers or reading.doubts or reading.problems)


def _takes_any_text(plan: Plan, name: str | None) -> bool:
    return name is not None and plan.vocabulary[name].kind == "text"


def _reading(plan: Plan, text: str, expecting: str | None) -> Reading:
    return plan.context.reader.read(text, plan.conversation.language, expecting, plan.answers)


def _read(plan: Plan, asked: str | None, text: str) -> Reading:
    """A one-line text field would take anything, so first rule out what is not its answer."""
    if asked is None or plan.vocabulary[asked].multiline:
        return _reading(plan, text, asked)
    is_text = _takes_any_text(plan, asked)
    if admits_not_knowing(text) or (is_text and text.endswith("?")):
        return _reading(plan, text, None)
    if is_text and asked in ("contact_name", "company"):
        unprompted = _reading(plan, text, None)
        kinds = {plan.vocabulary[name].kind for name in unprompted.answers}
        if "quantity" in kinds or "speed" in unprompted.answers:
            return unprompted
        if unprompted.answers.keys() & {"email", "phone"}:
            return _with_leading_name(plan, asked, text, unprompted)
        text = without_introduction(text)
    return _reading(plan, text, asked)


def _with_leading_name(plan: Plan, asked: str, text: str, reading: Reading) -> Reading:
    """A signature such as "Compras, compras@example.com" starts with what was asked."""
    lead = _SIGNATURE_LEAD.match(without_introduction(text))
    named = _reading(plan, lead[1], asked).answers if lead else {}
    return reading._replace(answers=named | reading.answers)


def _read_correction(plan: Plan, asked: str | None, rest: str, has_copula: bool) -> Reading:
    """A value that names no field is about the last answer."""
    last = plan.conversation.last_field
    if last is not None and not _takes_any_text(plan, last):
        about_last = _reading(plan, rest, last)
        if about_last.answers or about_last.doubts:
            return about_last
        unprompted = _reading(plan, rest, None)
        if _has_content(unprompted) or _takes_any_text(plan, asked):
            return unprompted
        return about_last
    unprompted = _reading(plan, rest, None)
    if _has_content(unprompted) or last is None:
        return unprompted
    writing_comment = asked is not None and plan.vocabulary[asked].multiline
    return _reading(plan, rest, last) if has_copula and not writing_comment else _NOTHING


def _unclear_correction(plan: Plan, prompt: Prompt | None, rest: str) -> Conversation:
    if admits_not_knowing(rest):
        return obey(plan, prompt, "unknown")
    return plan.conversation.saying(
        Phrase("Tell me what to correct and its new value, as in “motor shaft 48 mm”.")
    )


def _take(plan: Plan, prompt: Prompt | None, reading: Reading) -> Conversation:
    conversation, stated = plan.conversation, reading.answers
    asked = prompt.target if prompt else None
    remarks = said_back(plan.context, conversation, stated, asked)
    for name, problem in reading.problems.items():
        label = Phrase(plan.vocabulary[name].label)
        named = Phrase("{label}: I couldn't use that. {problem}", label=label, problem=problem)
        remarks += [problem if name == asked else named, *example_for(plan, name)]
    conversation = conversation.saying(*remarks or [Phrase("Let me check one thing.")])
    if not (stated or reading.doubts):
        return conversation
    if prompt and asked in stated:
        conversation = close_doubt(conversation, prompt)
    last = asked if asked in stated else next(iter(stated)) if len(stated) == 1 else None
    pasted = sum(plan.vocabulary[name].section == "drive" for name in stated)
    conversation = replace(
        conversation,
        last_field=last,
        answer_count=conversation.answer_count + 1,
        result_due=conversation.result_due or pasted > _PASTED_DRIVE_FIELDS,
    )
    return record(plan.context, conversation, stated, doubts=reading.doubts)


def _yes_or_no(plan: Plan, prompt: Prompt | None, text: str, yes: bool) -> Conversation:
    """Many questions can be heard as yes-or-no ones: "Are there torque peaks? How high?"."""
    if prompt is None:
        return plan.conversation.saying(nothing_to_ask())
    if yes and len(prompt.offers) == 1:
        return choose(plan, prompt, prompt.offers[0])
    if prompt.purpose == "implausible" and yes:
        return obey(plan, prompt, "skip")
    asked = prompt.target
    if asked and plan.vocabulary[asked].kind in ("boolean", "choice"):
        reading = _reading(plan, text, asked)
        if _has_content(reading):
            return _take(plan, prompt, reading)
    if not yes and not prompt.required and prompt.purpose != "implausible":
        return obey(plan, prompt, "skip")
    if yes and prompt.offers:
        return plan.conversation.saying(Phrase("Then pick the option that fits."))
    return plan.conversation.saying(Phrase("Then go ahead and type it."), *example_for(plan, asked))

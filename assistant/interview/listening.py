"""What one message does to a conversation."""

import re

from assistant.i18n import Phrase
from assistant.interview.asides import hear_aside
from assistant.interview.choosing import choose, offer_meant, offer_named
from assistant.interview.commands import Command, admits_not_knowing, plain_words, split_correction
from assistant.interview.conversation import Conversation, revised
from assistant.interview.glossary import explanation
from assistant.interview.guidance import example_for, guidance, missed, nothing_to_ask
from assistant.interview.obeying import obey
from assistant.interview.objections import is_electrical, wrong_kind
from assistant.interview.picking import offer_by_place, offers_described, rejects_all
from assistant.interview.plan import Plan
from assistant.interview.prompt import Prompt
from assistant.interview.result_answers import answer
from assistant.interview.result_questions import ResultQuestion, result_question
from assistant.interview.settling import reject_options, settle_doubt
from assistant.interview.statements import (
    keeping_comment,
    read_correction,
    read_reply,
    takes_any_text,
)
from assistant.interview.strays import choice_out_of_turn, keep_stray, stray_value
from assistant.interview.taking import has_content, take
from assistant.interview.verdicts import shows_result
from assistant.reading import Reading

_NAMES_A_TYPE = re.compile(r"^\D+[0-9]{2}$")
_ASKS_A_FIGURE = re.compile(r"what(?:s| is) (?:the|its) ")


def hear(plan: Plan, prompt: Prompt | None, text: str, command: Command | None) -> Conversation:
    if prompt and (picked := _hear_pick(plan, prompt, text)):
        return picked
    if command in ("yes", "no"):
        return _yes_or_no(plan, prompt, text, command == "yes")
    about_result = prompt and prompt.purpose == "next_step" and command in ("help", "next_step")
    if (about_result or not command) and (remarks := _answer_question(plan, prompt, text)):
        return plan.conversation.saying(*remarks)
    if command:
        return obey(plan, prompt, command)
    if aside := hear_aside(plan, prompt, text):
        return aside
    asked = prompt.target if prompt else None
    correction = split_correction(text)
    if correction and has_content(reading := read_correction(plan, asked, *correction)):
        return take(plan, prompt, keeping_comment(plan, asked, text, reading), text)
    if correction and not takes_any_text(plan, asked):
        return _hear_loose_correction(plan, prompt, correction[0])
    if prompt and (settled := settle_doubt(plan, prompt, text)):
        return settled
    if prompt and (offer := offer_meant(plan, prompt, text)):
        return choose(plan, prompt, offer)
    return _hear_statement(plan, prompt, text)


def _hear_pick(plan: Plan, prompt: Prompt, text: str) -> Conversation | None:
    if offer := offer_named(plan, prompt, text) or offer_by_place(prompt, text):
        return choose(plan, prompt, offer)
    return reject_options(plan, prompt) if prompt.offers and rejects_all(text) else None


def _answer_question(plan: Plan, prompt: Prompt | None, text: str) -> list[Phrase]:
    """About a term or about the result. A comment keeps its questions, for the team to read."""
    asked = prompt.target if prompt else None
    meaning = explanation(plan.vocabulary, text)
    if meaning and not (shows_result(plan) and _ASKS_A_FIGURE.match(plain_words(text))):
        return [meaning]
    is_answer = takes_any_text(plan, asked) and (
        plan.vocabulary[asked or ""].multiline or not text.lower().endswith(("?", " pdf"))
    )
    question = None if is_answer else result_question(plan.context.content, text)
    if question:
        reading = plan.read(text, None if text.endswith("?") else asked)
        question = None if _tells_more(plan, question, reading) else question
    figures = answer(plan, question) if question else []
    return [meaning, *figures] if meaning else figures


def _tells_more(plan: Plan, question: ResultQuestion, reading: Reading) -> bool:
    """Asking whether it takes 3600 rpm must not change the speed that it was sized for."""
    if question.asks_for_a_limit and shows_result(plan):
        return False
    stated = reading.answers.keys() - {"installed_maker", "need", "spare_part", "family"}
    # "Victory N10" names a line of ours, where "Victory 89WU04" would be a coupling.
    if question.lines and _NAMES_A_TYPE.search(reading.answers.get("installed_model", "")):
        stated.discard("installed_model")
    return bool(stated or reading.doubts or reading.problems)


def _hear_statement(plan: Plan, prompt: Prompt | None, text: str) -> Conversation:
    asked = prompt.target if prompt else None
    if asked in ("power", "torque") and is_electrical(text):
        return _hear_unread(plan, prompt, text)
    reading = read_reply(plan, asked, text)
    # A search for the machine finds something in almost any words.
    if not has_content(reading) or (asked == "driven" and not reading.answers):
        reading = choice_out_of_turn(plan, asked, text) or reading
    if has_content(reading):
        return take(plan, prompt, reading, text)
    if admits_not_knowing(text):
        return obey(plan, prompt, "unknown")
    if prompt and asked != "driven" and len(fitting := offers_described(plan, prompt, text)) == 1:
        return choose(plan, prompt, fitting[0])
    return _hear_unread(plan, prompt, text)


def _hear_unread(plan: Plan, prompt: Prompt | None, text: str) -> Conversation:
    conversation = plan.conversation
    objection = wrong_kind(plan, prompt.target if prompt else None, text)
    insists = objection and prompt and (prompt.required or prompt.stage != "drive")
    if not insists and (stray := stray_value(plan, text)):
        return keep_stray(conversation, stray)
    if remarks := objection or guidance(plan, prompt, text):
        return conversation.saying(*remarks)
    return revised(conversation, misses=conversation.misses + 1).saying(*missed(plan, prompt, text))


def _hear_loose_correction(plan: Plan, prompt: Prompt | None, rest: str) -> Conversation:
    if admits_not_knowing(rest):
        return obey(plan, prompt, "unknown")
    if reading := choice_out_of_turn(plan, None, rest, corrects=True):
        return take(plan, prompt, reading, rest)
    if stray := stray_value(plan, rest):
        return keep_stray(plan.conversation, stray | {"corrects": True})
    return plan.conversation.saying(
        Phrase("Tell me what to correct and its new value, as in “motor shaft 48 mm”.")
    )


def _yes_or_no(plan: Plan, prompt: Prompt | None, text: str, yes: bool) -> Conversation:
    """Many questions can be heard as yes-or-no ones: "Are there torque peaks? How high?"."""
    if prompt is None:
        return plan.conversation.saying(nothing_to_ask())
    if yes and len(prompt.offers) == 1:
        return choose(plan, prompt, prompt.offers[0])
    if prompt.purpose == "implausible" and yes:
        return obey(plan, prompt, "skip")
    if not yes and prompt.purpose == "doubt" and (rejected := reject_options(plan, prompt)):
        return rejected
    asked = prompt.target
    if asked and plan.vocabulary[asked].kind in ("boolean", "choice"):
        for wording in (text, "sim" if yes else "não"):
            if has_content(reading := plan.read(wording, asked)):
                return take(plan, prompt, reading, text)
    if not yes and not prompt.required and prompt.purpose != "implausible":
        return obey(plan, prompt, "skip")
    if yes and prompt.offers and asked != "driven":
        return plan.conversation.saying(Phrase("Then pick the option that fits."))
    return plan.conversation.saying(Phrase("Then go ahead and type it."), *example_for(plan, asked))

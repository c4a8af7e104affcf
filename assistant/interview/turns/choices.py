"""What picking a button does."""

from dataclasses import replace

from assistant.i18n import Phrase
from assistant.interview.changes import excluding
from assistant.interview.conversation import Conversation, Goal
from assistant.interview.intents.intent import Statement
from assistant.interview.intents.statements import has_content
from assistant.interview.questions.doubt_prompts import NONE_OF_THESE, read_stray
from assistant.interview.questions.field_prompts import BY_SHAFTS, NO_CODE
from assistant.interview.questions.plan import Plan
from assistant.interview.questions.prompt import Offer, Prompt
from assistant.interview.replies.acknowledgements import said_back
from assistant.interview.stored_phrases import Stated
from assistant.interview.turns import items
from assistant.interview.turns.answers import take
from assistant.interview.turns.doubts import close_doubt, drop_stray, without_stray
from assistant.interview.turns.gearbox import start_other_side
from assistant.interview.turns.records import record
from assistant.interview.turns.skips import leave_item, pass_over, without_plate
from assistant.reading import Reading

_GOALS: dict[str | bool, tuple[Goal, Phrase]] = {
    "contact": ("contact", Phrase("Good. I only need to know how to reach you.")),
    "refine": ("refine", Phrase("Let's go. Skip what you don't know, or say “enough” to stop.")),
    "choose_form": ("choose_form", Phrase("Of course.")),
}


def choose(plan: Plan, prompt: Prompt, offer: Offer) -> Conversation:
    if prompt.purpose == "form":
        return choose_form(plan.conversation, str(offer.value))
    if prompt.purpose == "stray":
        if offer.value == NONE_OF_THESE:
            return drop_stray(plan.conversation)
        return place_stray(plan, read_stray(plan, str(offer.value)))
    if prompt.purpose == "held":
        return _release(plan, as_another=offer.value == "another")
    if prompt.purpose == "next_step":
        return _take_step(plan, offer)
    if offer.value == NO_CODE:
        return pass_over(plan, prompt, unknown=True)
    if offer.value == BY_SHAFTS:
        return without_plate(plan)
    stated = offer.answers or {}
    conversation = close_doubt(plan.conversation, prompt).with_item(
        last_field=next(iter(stated), prompt.target),
        answer_count=plan.item.answer_count + (prompt.target != "need"),
    )
    recorded = record(
        plan.then(conversation), stated, estimated=stated.keys() if offer.estimate else ()
    )
    if offer.estimate:
        [(name, value)] = stated.items()
        remarks = [Phrase("I'll use {value}, marked as an estimate.", value=Stated(name, value))]
    else:
        remarks = said_back(plan, plan.then(recorded), stated, prompt.target)
    said = conversation.saying(*remarks or [Phrase("All right.")]).remarks
    return replace(recorded, remarks=said + recorded.remarks[len(conversation.remarks) :])


def choose_form(conversation: Conversation, form: str) -> Conversation:
    return replace(conversation, form=form, goal="form").saying(
        Phrase("I'll ask only what that form still lacks. Say “enough” to leave the rest blank.")
    )


def place_stray(plan: Plan, reading: Reading) -> Conversation:
    if not has_content(reading):
        return drop_stray(plan.conversation)
    return take(
        plan.then(without_stray(plan.conversation)), None, reading, plan.item.strays[0]["text"]
    )


def _release(plan: Plan, *, as_another: bool) -> Conversation:
    text = plan.conversation.held or ""
    plan = plan.then(replace(plan.conversation, held=None))
    if not as_another:
        return items.take_statement(plan, None, Statement(plan.read(text), text, corrects=True))
    return items.take_as_another(
        plan, plan.context.reader.read(text, plan.conversation.language), text
    )


def _take_step(plan: Plan, offer: Offer) -> Conversation:
    if offer.value == "add_item":
        return items.add_blank(plan)
    if offer.value == "check_drive":
        reopened = excluding(plan.item.skipped, "power", "speed")
        return plan.conversation.with_item(checks_drive=True, skipped=reopened).saying(
            Phrase("Of course.")
        )
    conversation = leave_item(plan)
    if offer.value in _GOALS:
        goal, remark = _GOALS[offer.value]
        asking = replace(conversation, goal=goal)
        if goal == "contact" and not plan.open(plan.contact()):
            return asking
        return asking.saying(remark)
    conversation = replace(conversation, goal="next_step")
    if plan.item.other_side:
        return items.switch(plan.then(conversation), plan.item.other_side)
    started = start_other_side(plan.vocabulary, conversation)
    return started.saying(
        Phrase("That will be item {number}.", number=len(started.items)),
        Phrase("Motor and machine are the same, so this is quick."),
    )

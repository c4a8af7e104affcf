"""One message, from its intents to the reply."""

from collections.abc import Sequence
from dataclasses import replace
from typing import assert_never

from assistant.i18n import Phrase
from assistant.interview.conversation import Conversation
from assistant.interview.intents import intent as wants
from assistant.interview.intents.composites import composite_intents
from assistant.interview.intents.recognition import intents_of
from assistant.interview.intents.statements import announces_another
from assistant.interview.intents.stray_values import stray_value
from assistant.interview.questions.plan import Plan
from assistant.interview.questions.prompt import Prompt
from assistant.interview.questions.sequence import has_questions, open_prompt
from assistant.interview.replies.caveats import caveats
from assistant.interview.replies.guidance import closing
from assistant.interview.turns import items
from assistant.interview.turns.announcements import announce
from assistant.interview.turns.answers import note_requirement
from assistant.interview.turns.choices import choose, place_stray
from assistant.interview.turns.commands import go_back, obey
from assistant.interview.turns.doubts import keep_stray, narrow, reject_options
from assistant.interview.turns.inquiries import commercial_last, follow_up, inquire
from assistant.interview.turns.misses import make_way, miss
from assistant.interview.turns.skips import pass_over, passing


def take_message(before: Plan, text: str) -> Conversation:
    prompt = open_prompt(before)
    intents = intents_of(before, prompt, text)
    if intents == [wants.Command("back")]:
        return go_back(before.conversation)
    plan = before
    if _lets_it_go(before, prompt, intents, text):
        left = filter(None, (plan.conversation.held, *(each["text"] for each in plan.item.strays)))
        plan = plan.then(replace(plan.conversation.with_item(strays=()), held=None).noting(*left))
        prompt = open_prompt(plan)
        intents = intents_of(plan, prompt, text)
    plan = _applied(plan, prompt, intents)
    conversation = make_way(before, prompt, plan)
    if conversation.unanswered and conversation.unanswered is before.conversation.unanswered:
        conversation = replace(conversation, unanswered=())
    if conversation.misses and conversation.misses == before.conversation.misses:
        conversation = replace(conversation, misses=0)
    went_there = len(intents) == 1 and any(
        isinstance(each, wants.ItemRequest) and each.action == "switch" for each in intents
    )
    return conclude(
        before, plan.then(conversation), had_question=prompt is not None, goes_on=not went_there
    )


def conclude(
    before: Plan, plan: Plan, *, had_question: bool, goes_on: bool = False
) -> Conversation:
    """Says what changed. With `goes_on`, a finished item gives way to the next that waits."""
    plan = announce(_same_item(before, plan), plan)
    while goes_on and (waiting := _next_item(plan)):
        turned = plan.then(items.switch(plan, waiting))
        plan = announce(_unseen(turned), turned)
    conversation, item, earlier = commercial_last(plan.conversation), plan.item, before.item
    if had_question and conversation.goal != "next_step" and open_prompt(plan) is None:
        just_said = (item.standing, item.announced) != (earlier.standing, earlier.announced)
        reminders = (
            caveats(plan) if plan.shows_result and not (just_said or plan.diagnosing) else []
        )
        conversation = conversation.saying(*reminders, closing(conversation))
    if not conversation.remarks:
        conversation = conversation.saying(Phrase("All right."))
    return conversation.undoable_to(before.conversation)


def _applied(plan: Plan, prompt: Prompt | None, intents: Sequence[wants.Intent]) -> Plan:
    for place, intent in enumerate(intents):
        plan = plan.then(_apply(plan, open_prompt(plan) if place else prompt, intent))
    return plan


def _apply(plan: Plan, prompt: Prompt | None, intent: wants.Intent) -> Conversation:
    match intent:
        case wants.Pick():
            return choose(plan, intent.prompt, intent.offer)
        case wants.Command():
            return obey(plan, prompt, intent.name)
        case wants.Ignorance():
            return _not_knowing(plan, prompt, intent.fields)
        case wants.Statement():
            return _state(plan, prompt, intent)
        case wants.Inquiry():
            return inquire(plan, intent)
        case wants.ItemRequest():
            return _work_on_items(plan, intent)
        case wants.Unread():
            return miss(plan, prompt, intent.text)
    return _apply_aside(plan, prompt, intent)


def _apply_aside(plan: Plan, prompt: Prompt | None, intent: wants.Aside) -> Conversation:
    conversation = plan.conversation
    match intent:
        case wants.Narrowing():
            if prompt is None:
                return conversation
            if intent.offers:
                return narrow(plan, prompt, intent.offers)
            return reject_options(plan, prompt)
        case wants.Revisit():
            cleared = conversation.with_item(doubts=(), strays=())
            return replace(cleared, editing=intent.field).saying(Phrase("Of course."))
        case wants.StrayValue():
            return keep_stray(conversation, intent.stray)
        case wants.Term():
            return conversation.saying(Phrase(intent.explanation))
        case wants.FollowUp():
            return follow_up(plan, intent.text)
        case wants.Requirement():
            return note_requirement(plan, intent.text)
    assert_never(intent)


def _lets_it_go(
    plan: Plan, prompt: Prompt | None, intents: Sequence[wants.Intent], text: str
) -> bool:
    """Whether the customer went on without saying where an earlier message belongs."""
    if prompt is None or prompt.purpose not in ("held", "stray"):
        return False
    first = intents[0]
    if isinstance(first, wants.Statement):
        return not first.places_stray
    if isinstance(first, wants.Unread):
        return prompt.purpose == "held" or not stray_value(plan, text) or len(text.split()) > 2
    return isinstance(first, wants.Inquiry | wants.ItemRequest | wants.FollowUp)


def _state(plan: Plan, prompt: Prompt | None, statement: wants.Statement) -> Conversation:
    if statement.places_stray:
        return place_stray(plan, statement.reading)
    stated, waiting = statement.reading.answers, plan.conversation.unanswered
    if not waiting and plan.conversation.subject and statement.text.endswith("?"):
        waiting = plan.conversation.last_topics if announces_another(statement.text) else ()
    if (
        waiting
        and plan.blank
        and "installed_model" in stated
        and stated.keys() <= {"installed_model", "installed_maker", "need"}
    ):
        # The code was asked for to answer a question, and is no order.
        return inquire(
            plan, wants.Inquiry(list(waiting), statement.text, stated["installed_model"])
        )
    return items.take_statement(plan, prompt, statement)


def _not_knowing(plan: Plan, prompt: Prompt | None, fields: list[str]) -> Conversation:
    asked = prompt.target if prompt else None
    for name in plan.open(name for name in fields if name != asked and name != "need"):
        plan = plan.then(passing(plan, name, opens_detour=name in plan.missing))
    if (
        prompt
        and asked in fields
        and (prompt.purpose != "answer" or not plan.is_known(asked or ""))
    ):
        return pass_over(plan, prompt, unknown=True)
    return plan.conversation


def _work_on_items(plan: Plan, request: wants.ItemRequest) -> Conversation:
    match request.action:
        case "add":
            conversation = items.add_blank(plan)
        case "copy":
            conversation = items.copy(plan, request.item)
        case "switch":
            conversation = items.switch(plan, request.item)
        case "remove":
            return items.remove(plan, request.item)
        case "list":
            return items.list_all(plan)
        case "missing":
            return items.list_all(
                plan.then(plan.conversation.saying(Phrase("There is no such item.")))
            )
    plan = plan.then(conversation)
    # The item is settled, so what the rest states can only be about it.
    kept = [
        each._replace(corrects=True) if isinstance(each, wants.Statement) else each
        for each in (composite_intents(plan, None, request.rest) if request.rest else ())
        if not (request.action == "copy" and isinstance(each, wants.Unread))
    ]
    return _applied(plan, None, kept).conversation if kept else conversation


def _next_item(plan: Plan) -> str | None:
    conversation = plan.conversation
    waiting = items.next_pending(conversation)
    if waiting is None or conversation.wants_person or conversation.held or conversation.editing:
        return None
    return None if plan.item.strays or has_questions(plan) else waiting


def _same_item(before: Plan, plan: Plan) -> Plan:
    """The current item as it was before the turn."""
    current = plan.conversation.current
    if before.conversation.current == current:
        return before
    return (
        before.then(before.conversation.at(current))
        if before.conversation.has_item(current)
        else _unseen(plan)
    )


def _unseen(plan: Plan) -> Plan:
    return plan.then(plan.conversation.with_item(answers={}, no_load=False))

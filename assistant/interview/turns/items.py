"""Which item a statement is about; and adding, copying, removing and turning to one."""

import re
from dataclasses import replace
from typing import Literal

from assistant.answers.fields import Answers
from assistant.i18n import Phrase
from assistant.interview import wordbook
from assistant.interview.changes import excluding, merged
from assistant.interview.conversation import MOST_ITEMS, Conversation
from assistant.interview.intents.intent import Statement
from assistant.interview.intents.options import kinds_named
from assistant.interview.intents.statements import announces_another, with_need
from assistant.interview.intents.stray_values import choice_in_words
from assistant.interview.item import Item
from assistant.interview.questions.plan import SHAFTS, Plan
from assistant.interview.questions.prompt import Prompt
from assistant.interview.questions.sequence import has_questions
from assistant.interview.replies.guidance import sellers_phone
from assistant.interview.replies.item_lists import item_name, listing, turning_to
from assistant.interview.turns.answers import take, take_quietly
from assistant.interview.turns.records import record
from assistant.reading import Reading

Belonging = Literal["this", "another", "either"]
_IDENTITY = ("driven", "installed_model", "spare_part", "power")


def take_statement(plan: Plan, prompt: Prompt | None, statement: Statement) -> Conversation:
    reading, text = statement.reading, statement.text
    belonging = "this" if statement.corrects else _belonging(plan, prompt, reading, text)
    if reading.further_items:
        return _take_list(plan, reading, text, first_is_new=belonging != "this")
    if belonging == "either":
        return replace(plan.conversation, held=text).saying(
            Phrase("Just so that I don't mix them up:")
        )
    if belonging == "another":
        return take_as_another(plan, reading, text)
    if plan.blank and "spare_part" in reading.answers and plan.conversation.subject:
        reading = reading._replace(
            answers={"installed_model": plan.conversation.subject} | reading.answers
        )
    conversation = take(plan, prompt, _keeping_need(plan, reading), text)
    if len(conversation.items) > 1 and wordbook.has("for_all", text):
        return _for_pending_items(plan.then(conversation), reading.answers)
    return conversation


def _belonging(plan: Plan, prompt: Prompt | None, reading: Reading, text: str) -> Belonging:
    """A finished item is never overwritten unasked."""
    stated = reading.answers
    machines = [
        o.answers["driven"] for d in reading.doubts if d.field == "driven" for o in d.options
    ]
    if (
        plan.blank
        or not (machines or stated.keys() & _IDENTITY)
        or (prompt and prompt.purpose == "edit")
    ):
        return "this"
    if (
        (code := stated.get("installed_model"))
        and not stated.keys() & {"spare_part", "power"}
        and _is_own_size(plan, code)
    ):
        return "this"
    firm = {name: value for name, value in plan.answers.items() if name not in plan.item.estimates}
    clashes = [
        name
        for name in _IDENTITY
        if name in stated and firm.get(name, stated[name]) != stated[name]
    ]
    if machines and firm.get("driven", machines[0]) not in machines:
        clashes.append("driven")
    if "power" in clashes and stated.get("speed", firm.get("speed")) != firm.get(
        "speed", stated.get("speed")
    ):
        clashes.append("speed")
    if stated.keys() & {"driven", "power"} and not firm.keys() & {"driven", "power"}:
        # A drive with other shafts is not the drive of this part.
        clashes += [n for n in SHAFTS if n in stated and firm.get(n, stated[n]) != stated[n]]
    need = stated.get("need", plan.need)
    other_need = need != plan.need and "spare" in (need, plan.need)
    finished = not has_questions(plan)
    if (clashes or finished or other_need) and announces_another(text):
        return "another"
    if wordbook.has("corrects", text):
        return "this"
    if finished and (other_need or (need == "part" and plan.need == "size")):
        return "another"
    if finished and plan.need == "spare" and stated.keys() & {"power", "driven"}:
        return "another"
    if clashes == ["installed_model"] and any(
        d["field"] == "installed_model" for d in plan.item.doubts
    ):
        return "this"
    is_doubtful = finished or len(clashes) > 1 or reading.further_items
    return "either" if clashes and is_doubtful else "this"


def _is_own_size(plan: Plan, code: str) -> bool:
    """As in "quanto custa o 1040T31?", of the size that was just recommended."""
    results = plan.outcome()["results"] if plan.shows_result else []
    wanted = wordbook.plain_words(code).replace(" ", "")
    return any(
        wordbook.plain_words(each["designation"] or "-").replace(" ", "") == wanted
        for each in results
    )


def _keeping_need(plan: Plan, reading: Reading) -> Reading:
    """A code given for a spare or a drive does not turn the item into a whole part."""
    stated = dict(reading.answers)
    if (
        stated.get("need") == "part"
        and not plan.blank
        and (plan.need != "size" or "power" in plan.answers)
    ):
        if plan.need == "size" and _is_own_size(plan, stated.get("installed_model", "")):
            return reading
        del stated["need"]
    return reading._replace(answers=stated)


def take_as_another(plan: Plan, reading: Reading, text: str) -> Conversation:
    if len(plan.conversation.items) >= MOST_ITEMS:
        return _full(plan.conversation.noting(text))
    stated = reading.answers
    if "spare_part" in stated and "installed_model" not in stated:
        # "E a grade dele?" is about the coupling in view.
        code = (
            plan.answers.get("installed_model")
            if plan.need != "size"
            else plan.outcome()["designation"]
        )
        reading = reading._replace(answers=merged(stated, {"installed_model": code}))
    elif (
        plan.need == "spare"
        and "installed_model" in stated
        and "spare_part" not in stated
        and not wordbook.has("coupling", text)
    ):
        named = choice_in_words(plan, "spare_part", text)
        part = (named.answers if named else plan.answers).get("spare_part")
        reading = reading._replace(answers=merged(stated, {"need": "spare", "spare_part": part}))
    machine = plan.answers.get("driven")
    is_unnamed = "driven" not in stated and not reading.doubts
    if machine and is_unnamed and kinds_named(plan, [machine], text):
        # "A segunda também é centrífuga".
        reading = reading._replace(answers=reading.answers | {"driven": machine})
    added = plan.then(add_blank(plan))
    return take(added, None, with_need(added, reading, text), text)


def add_blank(plan: Plan) -> Conversation:
    if plan.blank:
        return plan.conversation.saying(Phrase("Of course."))
    if len(plan.conversation.items) >= MOST_ITEMS:
        return _full(plan.conversation)
    added = _leaving(plan).with_new_item()
    return added.saying(Phrase("That will be item {number}.", number=len(added.items)))


def add_copy(plan: Plan, original: Item, answers: Answers) -> Conversation:
    """The answers go on top of the original's. The caller keeps to `MOST_ITEMS`."""
    kept = {name: getattr(original, name) for name in ("no_load", "checks_drive", "settled")}
    added = _leaving(plan).with_new_item(
        estimates=excluding(original.estimates, *answers),
        skipped=excluding(original.skipped, *answers),
        **kept,
    )
    filled = added.with_answers(plan.vocabulary, merged(added.answers_of(original), answers))
    filled = filled.with_item(result_due=bool(filled.item.answers))
    return filled.saying(Phrase("That will be item {number}.", number=len(filled.items)))


def copy(plan: Plan, item_id: str) -> Conversation:
    if len(plan.conversation.items) >= MOST_ITEMS:
        return _full(plan.conversation)
    return add_copy(plan, plan.conversation[item_id], {})


def remove(plan: Plan, item_id: str) -> Conversation:
    conversation = plan.conversation
    name = item_name(plan.then(conversation.at(item_id)), brief=True)
    remark = Phrase(
        "I took out item {number} ({item}).", number=conversation.number_of(item_id), item=name
    )
    return replace(conversation, editing=None, held=None).without_item(item_id).saying(remark)


def switch(plan: Plan, item_id: str) -> Conversation:
    turned = _leaving(plan).at(item_id).with_item(pending=False, announced=None)
    return turned.saying(turning_to(plan.then(turned)))


def list_all(plan: Plan) -> Conversation:
    conversation = plan.conversation
    return conversation.saying(
        Phrase("Your enquiry has:"), *listing(plan, [each.id for each in conversation.items])
    )


def next_pending(conversation: Conversation) -> str | None:
    return next(
        (
            each.id
            for each in conversation.items
            if each.pending and each.id != conversation.current
        ),
        None,
    )


def _leaving(plan: Plan) -> Conversation:
    """The chat comes back to an item that is left half described."""
    conversation = plan.conversation.with_item(pending=not plan.blank and has_questions(plan))
    goal = "next_step" if conversation.goal in ("refine", "choose_form") else conversation.goal
    return replace(conversation, editing=None, held=None, ignored=0, subject=None, goal=goal)


def _take_list(plan: Plan, reading: Reading, text: str, *, first_is_new: bool) -> Conversation:
    """Every item is taken in, and the chat goes on with the first that has a question."""
    was_urgent, added = plan.conversation.is_urgent, []
    for place, each in enumerate(reading.items):
        if place or first_is_new:
            if len(plan.conversation.items) >= MOST_ITEMS:
                plan = plan.then(
                    _full(plan.conversation.noting(*(e.text for e in reading.items[place:])))
                )
                break
            plan = plan.then(_leaving(plan).with_new_item())
        own = Reading(each.answers, each.doubts, {}, each.estimates)
        conversation = take_quietly(
            plan, with_need(plan, own, each.text) if plan.blank else own, each.text
        )[0]
        plan = plan.then(conversation.noting(each.text or text) if each.problems else conversation)
        added.append(plan.item.id)
    # "Preciso de 3 acoplamentos:" only counts what follows.
    unread = [each for each in reading.unread if re.findall(r"\d+", each) != [str(len(added))]]
    conversation = _leaving(plan).noting(*unread)
    for item_id in added:
        conversation = conversation.with_item(item_id, result_due=not conversation[item_id].pending)
    remarks = [
        Phrase("I have {count} items:", count=len(added)),
        *listing(plan.then(conversation), added),
    ]
    if unread or any(each.problems for each in reading.items):
        remarks.append(Phrase("What I couldn't place, our team will see as you wrote it."))
    if conversation.is_urgent and not was_urgent:
        remarks += [Phrase("I have marked this as urgent."), *sellers_phone(plan)]
    conversation = conversation.saying(*remarks)
    first = next((each for each in added if conversation[each].pending), None)
    return switch(plan.then(conversation), first) if first else conversation


def _for_pending_items(plan: Plan, stated: Answers) -> Conversation:
    """As in "furo guia em todos". It fills blanks, and changes no answer."""
    conversation = plan.conversation
    for item in [each for each in conversation.items if each.pending]:
        lacking = {n: v for n, v in stated.items() if n not in item.answers and n not in _IDENTITY}
        conversation = record(plan.then(conversation.at(item.id)), lacking)
    return conversation.at(plan.item.id).saying(Phrase("That goes for the other items too."))


def _full(conversation: Conversation) -> Conversation:
    return conversation.saying(
        Phrase("An enquiry holds {limit} items at most. Please start another.", limit=MOST_ITEMS)
    )

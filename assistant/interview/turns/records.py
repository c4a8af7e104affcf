"""Taking answers in, with everything that follows from them."""

from collections.abc import Collection, Iterable, Sequence
from dataclasses import replace

from assistant.answers.fields import Answers
from assistant.i18n import Phrase
from assistant.interview.changes import changed_fields, excluding, including, merged
from assistant.interview.conversation import Conversation
from assistant.interview.estimates import estimated_values, stock_gaps, usual_speed
from assistant.interview.questions.doubt_prompts import store_doubt
from assistant.interview.questions.plan import Plan
from assistant.interview.questions.prompt import millimetres
from assistant.interview.stored_phrases import Stated
from assistant.interview.turns.gearbox import share_changes, side_changes
from assistant.reading import Doubt

_MOST_DOUBTS = 5
_IDLE_SECTIONS = ("contact", "order", "installed")
_IDLE_FIELDS = frozenset({"bush_maker", "driver_model", "fuel", "supply_frequency", "vibration"})
_REST_ON_NO_ANSWER = ("driven", "installed_model")


def record(
    plan: Plan, stated: Answers, *, estimated: Collection[str] = (), doubts: Sequence[Doubt] = ()
) -> Conversation:
    """None among the stated answers clears a field."""
    conversation, item, vocabulary = plan.conversation, plan.item, plan.vocabulary
    before = conversation.answers
    consequences, speed_doubt = side_changes(before, stated)
    changes = {**stated, **consequences}
    raised = [store_doubt(each) for each in (*doubts, speed_doubt) if each]
    closed = {*stated, *(doubt["field"] for doubt in raised)}
    waiting = [doubt for doubt in item.doubts if doubt["field"] not in closed]
    derived = consequences if {"speed", "motor_speed"} & {*estimated} else ()
    answers = merged(before, changes)
    contact = {name: answers.pop(name) for name in vocabulary.contact.intersection(answers)}
    updated = conversation.with_item(
        answers=answers,
        estimates=including(excluding(item.estimates, *changes), *estimated, *derived),
        # With the power found after all, the speed is worth asking for.
        skipped=excluding(
            item.skipped, *changes, *["speed"] * (item.no_load and "power" in stated)
        ),
        unknown=excluding(item.unknown, *changes),
        doubts=(*raised, *waiting)[:_MOST_DOUBTS],
    )
    updated = replace(
        updated,
        contact=contact,
        withheld=excluding(conversation.withheld, *changes),
        editing=None if stated else conversation.editing,
    )
    if item.estimates:
        updated = _without_stale_estimates(
            plan, plan.then(updated), changed_fields(item.answers, answers)
        )
    return share_changes(vocabulary, item.answers, updated)


def can_change_size(plan: Plan, field_ids: Iterable[str]) -> bool:
    return any(
        name not in _IDLE_FIELDS and plan.vocabulary[name].section not in _IDLE_SECTIONS
        for name in field_ids
        if name in plan.vocabulary
    )


def _is_offered(plan: Plan, name: str) -> bool:
    value, context = plan.item.answers[name], plan.context
    if name == "shaft_gap":
        gaps = stock_gaps(context, plan.answers, plan.conversation.language)
        return value in [millimetres(gap) for gap in gaps]
    offered = estimated_values(context.content, name, plan.answers)
    return value in (offered or [usual_speed(name, plan.answers)])


def _without_stale_estimates(before: Plan, plan: Plan, changed: list[str]) -> Conversation:
    """One that was offered stays only while it still would be. One from a message just stays."""
    conversation = plan.conversation
    for name in plan.item.estimates:
        if name in changed or name in _REST_ON_NO_ANSWER or name not in plan.item.answers:
            continue
        if name == "shaft_gap" and not can_change_size(plan, changed):
            continue
        if not _is_offered(plan, name) and _is_offered(before, name):
            item = conversation.item
            conversation = conversation.with_item(
                answers=merged(item.answers, {name: None}),
                estimates=excluding(item.estimates, name),
            ).saying(
                Phrase(
                    "My estimate of {value} no longer holds, so I dropped it.",
                    value=Stated(name, item.answers[name]),
                )
            )
    return conversation

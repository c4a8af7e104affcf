"""Taking answers in, with everything that follows from them."""

from collections.abc import Collection, Sequence

from assistant.answers.fields import Answers
from assistant.i18n import N_, Phrase
from assistant.interview.changes import changed_fields, excluding, including, merged
from assistant.interview.context import Context
from assistant.interview.conversation import Conversation, revised
from assistant.interview.doubts import store_doubt
from assistant.interview.estimates import estimated_values, stock_gaps
from assistant.interview.gearbox import share_changes, speed_changes
from assistant.interview.prompt import millimetres
from assistant.interview.stored_phrases import Stated
from assistant.interview.verdicts import can_change_size
from assistant.reading import Doubt

_MOST_DOUBTS = 5
_ACKNOWLEDGEMENTS = (N_("Right, {value}."), N_("Noted: {value}."), N_("OK, {value}."))


def record(
    context: Context,
    conversation: Conversation,
    stated: Answers,
    *,
    estimated: Collection[str] = (),
    doubts: Sequence[Doubt] = (),
) -> Conversation:
    """None among the stated answers clears a field."""
    before = conversation.answers
    consequences, speed_doubt = speed_changes(before, stated)
    changes = {**stated, **consequences}
    raised = [store_doubt(each) for each in (*doubts, speed_doubt) if each]
    closed = {*stated, *(doubt["field"] for doubt in raised)}
    waiting = [doubt for doubt in conversation.item.doubts if doubt["field"] not in closed]
    estimates = excluding(conversation.item.estimates, *changes)
    updated = revised(
        conversation.with_answers(context.content.vocabulary, merged(before, changes)),
        estimates=including(
            estimates,
            *estimated,
            *(consequences if {"speed", "motor_speed"} & {*estimated} else ()),
        ),
        skipped=excluding(conversation.item.skipped, *changes),
        unknown=excluding(conversation.item.unknown, *changes),
        doubts=(*raised, *waiting)[:_MOST_DOUBTS],
        editing=None if stated else conversation.editing,
    )
    updated = _without_stale_estimates(context, before, updated)
    return share_changes(context.content.vocabulary, before, updated)


def _without_stale_estimates(
    context: Context, before: Answers, conversation: Conversation
) -> Conversation:
    """An estimate stays only while it would still be offered. A machine's rests on no answer."""
    answers = context.active(conversation)
    changed = changed_fields(before, conversation.answers)
    for name in conversation.item.estimates:
        if name in changed or name == "driven":
            continue
        if name != "shaft_gap":
            offered = estimated_values(context.content, name, answers)
        elif can_change_size(context, changed):
            gaps = stock_gaps(context, answers, conversation.language)
            offered = [millimetres(gap) for gap in gaps]
        else:
            continue
        if conversation.answers.get(name) not in offered:
            conversation = revised(
                conversation,
                answers=merged(conversation.item.answers, {name: None}),
                estimates=excluding(conversation.item.estimates, name),
            ).saying(
                Phrase(
                    "My estimate of {value} no longer holds, so I dropped it.",
                    value=Stated(name, conversation.answers[name]),
                )
            )
    return conversation


def said_back(
    context: Context, conversation: Conversation, stated: Answers, asked: str | None
) -> list[Phrase]:
    """What was understood, for the customer to check."""
    vocabulary = context.content.vocabulary
    given = {name: stated[name] for name in vocabulary if stated.get(name) is not None}
    if not given:
        return []
    if len(given) > 1:
        return [Phrase("Here is what I understood:"), *(_line(context, *e) for e in given.items())]
    [(name, value)] = given.items()
    field, shown = vocabulary[name], Stated(name, value)
    if field.multiline:
        return [Phrase("Noted, in your own words.")]
    label = Phrase(field.label)
    if conversation.answers.get(name, value) != value:
        return [Phrase("Corrected. {label}: {value}.", label=label, value=shown)]
    if name == "contact_name":
        return [Phrase("Nice to meet you, {name}.", name=value)]
    speaks_for_itself = field.kind not in ("boolean", "integer", "number") or field.unit
    if name == asked and speaks_for_itself:
        wording = _ACKNOWLEDGEMENTS[conversation.item.answer_count % len(_ACKNOWLEDGEMENTS)]
        return [Phrase(wording, value=shown)]
    return [Phrase("Noted. {label}: {value}.", label=label, value=shown)]


def _line(context: Context, name: str, value: object) -> Phrase:
    label = Phrase(context.content.vocabulary[name].label)
    return Phrase("• {label}: {value}", label=label, value=Stated(name, value))

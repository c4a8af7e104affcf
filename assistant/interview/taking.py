"""Taking in what was read from a message, and saying so."""

from collections.abc import Mapping
from typing import Any

from assistant.i18n import Phrase
from assistant.interview.conversation import Conversation, revised
from assistant.interview.leftovers import kept_items, remarks_on_leftovers
from assistant.interview.objections import objections
from assistant.interview.passing import close_doubt
from assistant.interview.plan import Plan
from assistant.interview.prompt import Prompt
from assistant.interview.recording import record, said_back
from assistant.reading import Doubt, Reading, harshest_if_alike
from assistant.wording.report import SelectionReport

_PASTED_DRIVE_FIELDS = 2


def has_content(reading: Reading) -> bool:
    return bool(reading.answers or reading.doubts or reading.problems)


def take(plan: Plan, prompt: Prompt | None, reading: Reading, text: str) -> Conversation:
    reading, is_alike = _without_needless_doubt(plan, reading)
    conversation, stated = plan.conversation, reading.answers
    if _describes_electric_motor(plan, stated, text):
        stated = {"driver": "electric_motor"} | stated
    asked = prompt.target if prompt else None
    # A doubt may be about several fields, so what settles it is said back with its label.
    plainly_asked = asked if prompt and prompt.purpose != "doubt" else None
    remarks = said_back(plan.context, conversation, stated, plainly_asked)
    remarks += objections(plan, reading.problems, asked, text)
    remarks = remarks or [_why_ask(reading.doubts[0])]
    if is_alike:
        remarks.append(
            Phrase(
                "Each likely kind of that machine gives the same size, "
                "so I took the most demanding."
            )
        )
    conversation = conversation.saying(*remarks, *remarks_on_leftovers(reading))
    if not (stated or reading.doubts):
        return conversation
    if prompt and asked in stated:
        conversation = close_doubt(conversation, prompt)
    last = asked if asked in stated else next(iter(stated)) if len(stated) == 1 else None
    pasted = sum(plan.vocabulary[name].section == "drive" for name in stated)
    conversation = revised(
        conversation,
        last_field=last,
        answer_count=conversation.item.answer_count + 1,
        result_due=conversation.item.result_due or pasted > _PASTED_DRIVE_FIELDS,
    )
    estimated = ("driven",) if is_alike else reading.estimates
    stated = stated | kept_items(plan, reading)
    return record(plan.context, conversation, stated, estimated=estimated, doubts=reading.doubts)


def _without_needless_doubt(plan: Plan, reading: Reading) -> tuple[Reading, bool]:
    """Where every machine that a word may mean gives the same size, there is nothing to ask."""
    known = {**plan.answers, **reading.answers}
    if [doubt.field for doubt in reading.doubts] != ["driven"] or "driven" in known:
        return reading, False

    def select(machine: str) -> SelectionReport | None:
        answers = plan.vocabulary.active({**known, "driven": machine})
        return plan.context.select(answers, plan.conversation.language)

    machine = harshest_if_alike(
        (each.answers["driven"] for each in reading.doubts[0].options), select
    )
    if machine is None:
        return reading, False
    return reading._replace(answers=reading.answers | {"driven": machine}, doubts=()), True


def take_stray(plan: Plan, reading: Reading) -> Conversation:
    """The waiting value has found its field."""
    [stray, *rest] = plan.conversation.item.strays
    placed = Plan(plan.context, revised(plan.conversation, strays=tuple(rest)))
    if not has_content(reading):
        return placed.conversation.saying(Phrase("All right, I'll leave that value out."))
    return take(placed, None, reading, stray["text"])


def _describes_electric_motor(plan: Plan, stated: Mapping[str, Any], text: str) -> bool:
    known = {**plan.answers, **stated}
    if "driver" in known:
        return False
    # A generator has poles too, and an engine to drive it.
    may_be_generator = "generator" in known.get("driven", "") or "motor" not in text.lower()
    return "motor_frame" in stated or ("poles" in stated and not may_be_generator)


def _why_ask(doubt: Doubt) -> Phrase:
    values = [option.answers.get(doubt.field) for option in doubt.options]
    if doubt.field == "driven":
        return Phrase("The kind of machine changes the size.")
    if None in values:
        return Phrase("I have the value, and only need to know where it belongs.")
    if len(values) == 1:
        return Phrase("I want to be sure that I read that right.")
    if all(isinstance(each, str) for each in values):
        return Phrase("More than one option fits that.")
    if len({each["value"] for each in values if isinstance(each, dict)}) == 1:
        return Phrase("Only the unit is missing.")
    return Phrase("That can be read in more than one way.")

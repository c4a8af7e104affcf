"""Taking in what was read from a message, and saying so."""

from collections.abc import Iterator, Mapping
from dataclasses import replace
from typing import Any

from assistant.i18n import Phrase
from assistant.interview import wordbook
from assistant.interview.changes import merged
from assistant.interview.conversation import Conversation
from assistant.interview.questions.plan import SHAFTS, Plan
from assistant.interview.questions.prompt import Prompt
from assistant.interview.replies.acknowledgements import said_back, why_ask
from assistant.interview.replies.guidance import sellers_phone
from assistant.interview.replies.objections import objections
from assistant.interview.stored_phrases import Stated
from assistant.interview.turns.doubts import close_doubt
from assistant.interview.turns.records import record
from assistant.reading import Reading, harshest_if_alike
from assistant.wording.report import SelectionReport

_PASTED_DRIVE_FIELDS = 2
_CUMULATIVE = ("area_classification", "environment")
_MOST_QUOTED, _LONGEST_QUOTE = 3, 60


def take(plan: Plan, prompt: Prompt | None, reading: Reading, text: str) -> Conversation:
    asked = prompt.target if prompt else None
    conversation = plan.conversation
    if prompt and asked in reading.answers:
        conversation = close_doubt(conversation, prompt)
    conversation, stated = take_quietly(plan.then(conversation), reading, text, asked)
    if asked == "company" and "company" not in stated and stated.keys() & {"email", "phone"}:
        conversation = replace(conversation, withheld=(*conversation.withheld, "company"))
    after = plan.then(conversation)
    # A doubt may be about several fields, so what settles it is said back with its label.
    remarks = said_back(
        plan, after, stated, asked if prompt and prompt.purpose != "doubt" else None
    )
    remarks += objections(plan, reading.problems, asked, text)
    raised = [doubt for doubt in reading.doubts if doubt.field not in stated]
    if (
        raised
        and not remarks
        and after.sizing
        and (raised[0].field != "driven" or asked == "driven")
    ):
        remarks = [why_ask(raised[0])]
    remarks += _remarks(plan, after, reading, stated, text)
    conversation = replace(conversation, remarks=plan.conversation.remarks).saying(*remarks)
    consequences = after.conversation.remarks[len(plan.conversation.remarks) :]
    return replace(conversation, remarks=conversation.remarks + consequences)


def take_quietly(
    plan: Plan, reading: Reading, text: str, asked: str | None = None
) -> tuple[Conversation, dict[str, Any]]:
    """Gives the answers that were taken, too."""
    reading = _without_needless_doubt(plan, _without_known_machine(plan, reading, text))
    conversation, item, stated = plan.conversation, plan.item, reading.answers
    if reading.unread:
        conversation = conversation.noting(*reading.unread)
    if not (stated or reading.doubts):
        return conversation, stated
    if _describes_electric_motor(plan, stated, text):
        stated = {"driver": "electric_motor"} | stated
    elif "cylinders" in stated and "driver" not in plan.answers:
        stated = {"driver": "combustion_engine"} | stated
    stated = stated | _added_to(plan, stated, text)
    pasted = sum(plan.vocabulary[name].section == "drive" for name in stated)
    conversation = record(
        plan.then(conversation), stated, estimated=reading.estimates, doubts=reading.doubts
    )
    if stated.get("urgent") and conversation.goal == "next_step":
        conversation = replace(conversation, goal="contact")
    if "installed_kind" in stated and "installed_model" not in conversation.item.answers:
        conversation = conversation.skipping("installed_model")
    counted = conversation.with_item(
        last_field=asked if asked in stated else next(iter(stated)) if len(stated) == 1 else None,
        answer_count=item.answer_count + (stated.keys() != {"need"}),
        result_due=item.result_due or pasted > _PASTED_DRIVE_FIELDS or "family" in stated,
    )
    return counted, stated


def note_requirement(plan: Plan, text: str) -> Conversation:
    """It goes on every form, in the customer's words."""
    words = wordbook.plain_words(text)
    kept = (value for value in plan.answers.values() if isinstance(value, str))
    if any(words in wordbook.plain_words(value) for value in kept):
        return plan.conversation
    notes = "\n".join(filter(None, (plan.answers.get("product_notes"), text)))
    longest = int(plan.vocabulary["product_notes"].maximum)
    noted = plan.conversation.with_item(
        answers=merged(plan.item.answers, {"product_notes": notes[:longest]})
    )
    return noted.saying(
        Phrase("This goes on the datasheet, for the maker to confirm: “{text}”.", text=text)
    )


def _remarks(
    before: Plan, after: Plan, reading: Reading, stated: Mapping[str, Any], text: str
) -> Iterator[Phrase]:
    if "driven" in stated and "driven" in after.item.estimates and after.by_load:
        machine = Stated("driven", stated["driven"])
        if "driven" in reading.estimates:
            yield Phrase(
                "I took the machine as {machine}, which is the usual kind. "
                "Tell me if it is another.",
                machine=machine,
            )
        else:
            yield Phrase(
                "Each likely kind of that machine gives the same size, "
                "so I took the most demanding."
            )
    sold = (
        {line.catalog.family for line in after.context.content.lines.values()}
        if "family" in stated
        else ()
    )
    if sold and stated["family"] not in ("any", *sold):
        yield Phrase(
            "We don't sell that kind of coupling, so I'll show you which of ours does the job."
        )
    if stated.get("urgent") and not before.conversation.is_urgent:
        yield Phrase("I have marked this as urgent.")
        yield from sellers_phone(after)
    if reading.unread:
        quotes = [f"“{piece[:_LONGEST_QUOTE]}”" for piece in reading.unread[:_MOST_QUOTED]]
        more = ["…"] * (len(reading.unread) > _MOST_QUOTED)
        yield Phrase(
            "I couldn't place {pieces}, so our team will see it as you wrote it.",
            pieces=", ".join(quotes + more),
        )


def _added_to(plan: Plan, stated: Mapping[str, Any], text: str) -> dict[str, str]:
    """A second fact about the site joins the first: "non-sparking" does not undo "zone 1"."""
    joined = {}
    for name in _CUMULATIVE:
        old, new = plan.answers.get(name), stated.get(name)
        if (
            old
            and new
            and old not in new
            and not wordbook.has("corrects", text)
            and plan.conversation.editing != name
        ):
            joined[name] = (old if new in old else f"{old}; {new}")[
                : int(plan.vocabulary[name].maximum)
            ]
    return joined


def _without_known_machine(plan: Plan, reading: Reading, text: str) -> Reading:
    """ "A bomba", said of the pump that is already known, is no new doubt."""
    machine = plan.answers.get("driven")
    if machine is None:
        return reading
    if (
        reading.answers.keys() & SHAFTS
        and "power" not in reading.answers
        and not wordbook.has("corrects", text)
    ):
        # It only says whose shaft is meant.
        return reading._replace(doubts=tuple(d for d in reading.doubts if d.field != "driven"))
    doubts = tuple(
        d for d in reading.doubts if all(o.answers.get("driven") != machine for o in d.options)
    )
    return reading._replace(doubts=doubts)


def _without_needless_doubt(plan: Plan, reading: Reading) -> Reading:
    """Where every machine that a word may mean gives the same size, there is nothing to ask."""
    known = {**plan.answers, **reading.answers}
    if [doubt.field for doubt in reading.doubts] != ["driven"] or "driven" in known:
        return reading

    def select(machine: str) -> SelectionReport | None:
        answers = plan.vocabulary.active({**known, "driven": machine})
        return plan.context.selections.report(answers, plan.conversation.language)

    machine = harshest_if_alike(
        (each.answers["driven"] for each in reading.doubts[0].options), select
    )
    if machine is None:
        return reading
    return reading._replace(
        answers=reading.answers | {"driven": machine},
        doubts=(),
        estimates=(*reading.estimates, "driven"),
    )


def _describes_electric_motor(plan: Plan, stated: Mapping[str, Any], text: str) -> bool:
    if "driver" in stated or "driver" in plan.answers:
        return False
    if "poles" not in stated:
        return "motor_frame" in stated or ("power" in stated and wordbook.has("electric", text))
    # A generator has poles too, and an engine to drive it.
    machine = stated.get("driven") or plan.answers.get("driven", "")
    return "motor_frame" in stated or (
        "generator" not in machine
        and (wordbook.has("motor", text) or plan.need == "replace" or bool(machine))
    )

"""Closing, narrowing and rejecting a doubt; and values that wait for their field."""

from dataclasses import replace

from assistant.answers.fields import ActiveAnswers
from assistant.i18n import Phrase
from assistant.interview.changes import including
from assistant.interview.conversation import Conversation
from assistant.interview.item import Stray
from assistant.interview.questions.plan import Plan
from assistant.interview.questions.prompt import Offer, Prompt
from assistant.wording.report import recommended_result

_MOST_STRAYS = 3
_ANY_LOAD = {"power": {"value": 10, "unit": "kW"}, "speed": 1000}


def close_doubt(conversation: Conversation, prompt: Prompt) -> Conversation:
    item = conversation.item
    if prompt.purpose == "implausible":
        return conversation.with_item(settled=including(item.settled, prompt.key))
    if prompt.purpose == "doubt":
        return conversation.with_item(
            doubts=tuple(d for d in item.doubts if d["field"] != prompt.target)
        )
    return conversation


def narrow(plan: Plan, prompt: Prompt, fitting: list[Offer]) -> Conversation:
    doubts = [doubt.copy() for doubt in plan.item.doubts]
    doubt = next(each for each in doubts if each["field"] == prompt.target)
    pairs = zip(doubt["options"], prompt.offers, strict=True)
    doubt["options"] = [option for option, offer in pairs if offer in fitting]
    return plan.conversation.with_item(doubts=tuple(doubts)).saying(
        Phrase("More than one option fits that.")
    )


def reject_options(plan: Plan, prompt: Prompt) -> Conversation:
    conversation = plan.conversation
    if prompt.target == "driven":
        # It stays the open question, even where the machine came up out of turn.
        editing = conversation.editing if "driven" in plan.answers else "driven"
        return replace(close_doubt(conversation, prompt), editing=editing).saying(
            Phrase(
                "Then type the machine's name, or what it does, and I'll search again. To go on "
                "without it, say “I don't know”."
            )
        )
    if prompt.purpose == "stray":
        return drop_stray(conversation)
    if prompt.purpose == "doubt":
        return close_doubt(conversation, prompt).saying(Phrase("All right."))
    if prompt.target == "driver":
        return conversation.saying(
            Phrase(
                "The catalogs have factors only for these drivers. For any other, say “talk to a "
                "person” and our team will look at it."
            )
        )
    return conversation.saying(
        Phrase("Then type your own value, or say “I don't know” to go on without it.")
    )


def harshest_machine(plan: Plan, prompt: Prompt) -> Offer | None:
    """Of the kinds on offer, the one that asks most of a coupling, for whoever cannot tell."""
    torques = {}
    for place, offer in enumerate(prompt.offers):
        answers = ActiveAnswers({**_ANY_LOAD, **(offer.answers or {})})
        if any(
            answers.get("driven") in field.when.get("driven", ())
            for field in plan.vocabulary.values()
        ):
            continue  # A kind with questions of its own is one that its owner would know.
        report = plan.context.selections.report(answers, plan.conversation.language)
        if report and recommended_result(report):
            sized = [
                each["required_torque_nm"] or 0
                for each in report["results"]
                if each["status"] == "ok"
            ]
            torques[place] = max(sized)
    return prompt.offers[max(torques, key=torques.__getitem__)] if torques else None


def keep_stray(conversation: Conversation, stray: Stray) -> Conversation:
    strays = conversation.item.strays
    if len(strays) >= _MOST_STRAYS:
        return conversation.saying(
            Phrase("Let's take one value at a time. Send that one again in a moment.")
        )
    return conversation.with_item(strays=(*strays, stray)).saying(
        Phrase("I want to be sure that I read that right.")
    )


def without_stray(conversation: Conversation) -> Conversation:
    return conversation.with_item(strays=conversation.item.strays[1:])


def drop_stray(conversation: Conversation) -> Conversation:
    return without_stray(conversation).saying(Phrase("All right, I'll leave that value out."))

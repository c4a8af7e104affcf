"""Replies to a question with options that are not one of its labels."""

from typing import Any

from assistant.i18n import Phrase
from assistant.interview.choosing import choose
from assistant.interview.conversation import Conversation, revised
from assistant.interview.passing import close_doubt, pass_over
from assistant.interview.picking import completed, offers_described
from assistant.interview.plan import Plan
from assistant.interview.prompt import Offer, Prompt
from assistant.interview.strays import stray_explained
from assistant.interview.taking import take, take_stray
from assistant.reading import Reading


def settle_doubt(plan: Plan, prompt: Prompt, text: str) -> Conversation | None:
    """The options come first: after "bomba", "centrífuga" is a pump and not a fan."""
    if prompt.purpose not in ("doubt", "implausible", "stray"):
        return None
    if prompt.purpose == "stray" and (reading := stray_explained(plan, text)):
        return take_stray(plan, reading)
    fitting = offers_described(plan, prompt, text)
    if len(fitting) == 1:
        return choose(plan, prompt, fitting[0])
    if prompt.purpose != "doubt":
        return None
    if (whole := completed(plan, prompt, text)) and _adds_to(plan, prompt, whole, text):
        return take(plan, prompt, plan.read(whole, prompt.target), whole)
    return _narrowed(plan, prompt, fitting) if fitting else None


def _adds_to(plan: Plan, prompt: Prompt, whole: str, text: str) -> bool:
    """Whether the words completed the value, instead of standing idle beside it."""
    if _candidates(plan.read(text)):
        return False
    shared = whole.replace(text, "") if text in whole else whole.split()[0]
    now, before = (_candidates(plan.read(each, prompt.target)) for each in (whole, shared))
    return bool(now) and now != before and all(each.keys() == {prompt.target} for each in now)


def _candidates(reading: Reading) -> list[dict[str, Any]]:
    options = [option.answers for doubt in reading.doubts for option in doubt.options]
    return [reading.answers, *options] if reading.answers else options


def _narrowed(plan: Plan, prompt: Prompt, fitting: list[Offer]) -> Conversation:
    [doubt, *rest] = plan.conversation.item.doubts
    pairs = zip(doubt["options"], prompt.offers, strict=True)
    narrowed = doubt.copy()
    narrowed["options"] = [option for option, offer in pairs if offer in fitting]
    return revised(plan.conversation, doubts=(narrowed, *rest)).saying(
        Phrase("More than one option fits that.")
    )


def reject_options(plan: Plan, prompt: Prompt) -> Conversation | None:
    """What "none of these" leads to. None where the words may be one of the choices."""
    conversation = plan.conversation
    if prompt.target == "driven":
        # It stays the open question, even where the machine came up out of turn.
        editing = conversation.editing if "driven" in plan.answers else "driven"
        return revised(close_doubt(conversation, prompt), editing=editing).saying(
            Phrase(
                "Then type the machine's name, or what it does, and I'll search again. To go on "
                "without it, say “I don't know”."
            )
        )
    if prompt.purpose == "stray":
        return pass_over(plan, prompt, unknown=False)
    if prompt.purpose == "doubt":
        return close_doubt(conversation, prompt).saying(
            Phrase("Then I'll leave that out. You can type the right value at any point.")
        )
    if prompt.target == "driver":
        return conversation.saying(
            Phrase(
                "The catalogs have factors only for these drivers. For any other, say “talk to a "
                "person” and our team will look at it."
            )
        )
    if prompt.purpose == "stock_gap" or any(offer.estimate for offer in prompt.offers):
        return conversation.saying(
            Phrase("Then type your own value, or say “I don't know” to go on without it.")
        )
    return None

"""What to say when the customer needs help, or was not understood."""

import re

from assistant.i18n import Phrase
from assistant.interview.commands import plain_words
from assistant.interview.plan import Plan
from assistant.interview.prompt import Prompt

_LONGEST_FAREWELL = 5
_SENDING = re.compile(r"\b(?:envi(?:ar?|e)|mand(?:ar?|e)|send|submit)\b")
_OPENING = re.compile(r"\b(?:acoplamentos?|couplings?)\b")
_BROKEN = re.compile(r"\b(?:quebr|estour|troc|substitu|repor|broke|fail|replac)")
_WAITING = re.compile(
    r"\b(?:vou (?:la )?(?:perguntar|ver|olhar|medir|conferir|verificar)"
    r"|(?:momento|minuto|instante)$"
    r"|pera\w*|espera|aguard[ae]|ja volto|hold on|hang on|wait|(?:moment|minute|sec)$"
    r"|(?:let me|ill|i will) (?:go )?(?:ask|check|look|measure|see))\b"
)
_LEAVING = re.compile(r"\b(?:tchau|ate (?:mais|logo)|obrigad[oa]|valeu|(?:good)?bye|thanks)\b")
_SALES_TALK = re.compile(
    r"\b(?:preco|precos|valor dele|quanto (?:custa|fica|sai)|prazo|orcamento|cotacao|estoque|frete"
    r"|barat[oa]|car[oa]$|desconto|entrega|cheap\w*|expensive|discount"
    r"|price|prices|cost|costs|how much is|lead time|delivery|quote|quotation|in stock)\b"
)


def nothing_to_ask() -> Phrase:
    return Phrase(
        "I have no more questions. You can send the enquiry, or change anything by telling me, "
        "as in “actually it is 40 hp”."
    )


def example_for(plan: Plan, name: str | None) -> list[Phrase]:
    example = plan.example(name) if name else ""
    return [Phrase("For example: {example}.", example=Phrase(example))] if example else []


def help_with(plan: Plan, prompt: Prompt | None) -> list[Phrase]:
    if prompt is None:
        return [nothing_to_ask()]
    commands = Phrase(
        "At any point you can say “I don't know”, “back”, “start again” or “talk to a person”, "
        "or ask what a term means."
    )
    return [prompt.help, *example_for(plan, prompt.target), commands]


def guidance(plan: Plan, prompt: Prompt | None, text: str) -> list[Phrase]:
    """For a message that gives no answer but whose drift is clear; otherwise nothing."""
    words = plain_words(text)
    if prompt is None and _SENDING.search(words):
        return [Phrase("To send it, check the answers and use the send button.")]
    if _SALES_TALK.search(words):
        return [
            Phrase(
                "Prices and delivery times come from our team, once you send the enquiry. "
                "To go straight there, say “talk to a person”."
            )
        ]
    if _WAITING.search(words):
        return [Phrase("Take your time. Everything is saved, and we carry on from here.")]
    if _LEAVING.search(words) and len(words.split()) <= _LONGEST_FAREWELL:
        return [Phrase("You're welcome! Our team only sees the enquiry once you send it.")]
    if prompt and prompt.stage == "drive" and _OPENING.search(words) and "?" not in text:
        if _BROKEN.search(words):
            return [
                Phrase(
                    "Let's replace it. If you can read the code on the old one, send it and I'll "
                    "check whether it was the right size."
                )
            ]
        return [Phrase("Let's find the right coupling. I only need a few facts about the drive.")]
    return []


def missed(plan: Plan, prompt: Prompt | None, text: str) -> list[Phrase]:
    """Each miss in a row helps in another way."""
    misses = plan.conversation.misses
    if text.endswith("?") and not misses:
        return [
            Phrase(
                "That one I can't answer. I can explain terms such as service factor or gap, "
                "and for anything else you can ask to talk to a person."
            )
        ]
    if misses and not misses % 2:
        return [
            Phrase(
                "I'm not managing to follow, and I don't want to waste your time. Say “talk to a "
                "person” and our team takes over, with everything that you have told me."
            )
        ]
    if prompt is None:
        return (
            [nothing_to_ask()]
            if misses
            else [Phrase("Sorry, I didn't get that."), nothing_to_ask()]
        )
    if misses:
        way_out = Phrase("If you don't have this, say “I don't know”, or ask to talk to a person.")
        if prompt.target is None:
            way_out = Phrase("Pick one of the options, or ask to talk to a person.")
        lead = Phrase("Let me put it another way.")
        return [lead, prompt.help, *example_for(plan, prompt.target), way_out]
    if prompt.target == "driven":
        return [
            Phrase(
                "I didn't find that machine. Try another name, such as centrifugal pump or belt "
                "conveyor, or say “I don't know”."
            )
        ]
    if prompt.offers:
        return [Phrase("Sorry, I didn't get that. Pick one of the options, or say “help”.")]
    return [
        Phrase("Sorry, I didn't get that."),
        *(example_for(plan, prompt.target) or [prompt.help]),
    ]

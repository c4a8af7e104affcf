"""What to say when the customer needs help, or was not understood."""

import re

from assistant.i18n import Phrase
from assistant.interview.commands import plain_words
from assistant.interview.plan import Plan
from assistant.interview.prompt import Prompt

_SENDING = re.compile(r"\b(?:envi(?:ar?|e)|mand(?:ar?|e)|send|submit)\b")
_OPENING = re.compile(
    r"\b(?:preciso|quero|procuro|gostaria|need|want|looking)\b.*\b(?:acopl|coupl)"
)
_SALES_TALK = re.compile(
    r"\b(?:preco|precos|valor dele|quanto (?:custa|fica|sai)|prazo|orcamento|cotacao|estoque|frete"
    r"|price|prices|cost|costs|how much is|lead time|delivery|quote|quotation|in stock)\b"
)


def nothing_to_ask() -> Phrase:
    return Phrase(
        "I have no more questions. You can send the enquiry, or change anything by telling me, "
        "as in “actually it is 40 hp”."
    )


def example_for(plan: Plan, name: str | None) -> list[Phrase]:
    example = plan.vocabulary[name].example if name else ""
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
    """A useful reply to a message from which nothing could be read."""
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
    if prompt and prompt.stage == "drive" and _OPENING.search(words):
        return [Phrase("Let's find the right coupling. I only need a few facts about the drive.")]
    if text.endswith("?"):
        return [
            Phrase(
                "That one I can't answer. I can explain terms such as service factor or gap, "
                "and for anything else you can ask to talk to a person."
            )
        ]
    if prompt is None:
        return [Phrase("Sorry, I didn't get that."), nothing_to_ask()]
    if prompt.target == "driven" and not prompt.offers:
        return [
            Phrase(
                "I didn't find that machine. Try another name, such as centrifugal pump or belt "
                "conveyor, or say “I don't know”."
            )
        ]
    if prompt.offers:
        return [Phrase("Sorry, I didn't get that. Pick one of the options, or say “help”.")]
    return [Phrase("Sorry, I didn't get that."), prompt.help, *example_for(plan, prompt.target)]

"""Picking a button, by its label in either language."""

import re

from assistant.i18n import LANGUAGES, Phrase, translator
from assistant.interview.commands import plain_words
from assistant.interview.conversation import Conversation, Goal, revised
from assistant.interview.gearbox import start_other_side
from assistant.interview.passing import close_doubt, pass_over
from assistant.interview.plan import Plan
from assistant.interview.prompt import Offer, Prompt
from assistant.interview.recording import record, said_back
from assistant.interview.speech import say
from assistant.interview.stored_phrases import Stated
from assistant.interview.strays import NONE_OF_THESE, read_stray
from assistant.interview.taking import take_stray
from assistant.text import fold

_LONGEST_LABEL = 200
_STEPS: dict[str | bool, tuple[Goal, Phrase]] = {
    "contact": ("contact", Phrase("Good. I only need to know how to reach you.")),
    "refine": ("refine", Phrase("Let's go. Skip what you don't know, or say “enough” to stop.")),
    "choose_form": ("choose_form", Phrase("Of course.")),
}
_STEP_WORDS: dict[str | bool, re.Pattern[str]] = {
    "contact": re.compile(
        r"\b(?:cota|orcamento|envi|contato|comprar|quot|send|contact|buy|submit)"
    ),
    "refine": re.compile(r"\b(?:refin(?:ar|e)|detalhar)\b"),
    "choose_form": re.compile(r"\b(?:formulario|folha de dados|form\b|datasheet)"),
    "other_side": re.compile(r"\b(?:outro|other) (?:lado|acoplamento|side|coupling)"),
}
_NOT_JUST_A_REQUEST = re.compile(r"\d|\b(?:nao|sem|not|dont|without)\b")


def offer_named(plan: Plan, prompt: Prompt, text: str) -> Offer | None:
    if len(text) > _LONGEST_LABEL:
        return None
    wanted = _comparable(text)
    # The same digits can be two numbers, as in 1.750, so only words cross languages.
    has_digits = any(character.isdigit() for character in text)
    own = plan.conversation.language
    for language in (own,) if has_digits else dict.fromkeys((own, *LANGUAGES)):
        _ = translator(language)
        for offer in prompt.offers:
            if wanted == _comparable(say(plan.context.content, offer.label, _)):
                return offer
    return next((offer for offer in prompt.offers if offer.value == text), None)


def offer_meant(plan: Plan, prompt: Prompt, text: str) -> Offer | None:
    """A next step or a form asked for in other words, where just one fits."""
    words = plain_words(text[:_LONGEST_LABEL])
    if not words or "@" in text or _NOT_JUST_A_REQUEST.search(words):
        return None
    fitting = []
    if prompt.purpose == "next_step":
        fitting = [offer for offer in prompt.offers if _STEP_WORDS[offer.value].search(words)]
    elif prompt.purpose == "form":
        _ = translator(plan.conversation.language)
        fitting = [
            offer
            for offer in prompt.offers
            if set(words.split()) <= set(plain_words(_.say(offer.label)).split())
        ]
    return fitting[0] if len(fitting) == 1 else None


def _comparable(text: str) -> str:
    return " ".join(fold(text).split()).rstrip(".!")


def choose(plan: Plan, prompt: Prompt, offer: Offer) -> Conversation:
    conversation = plan.conversation
    if prompt.purpose == "form":
        return choose_form(conversation, str(offer.value))
    if prompt.purpose == "stray":
        if offer.value == NONE_OF_THESE:
            return pass_over(plan, prompt, unknown=False)
        return take_stray(plan, read_stray(plan, str(offer.value)))
    if offer.answers is None:
        return _take_step(plan, offer)
    remarks = said_back(plan.context, conversation, offer.answers, prompt.target)
    if offer.estimate:
        [(name, value)] = offer.answers.items()
        remarks = [Phrase("I'll use {value}, marked as an estimate.", value=Stated(name, value))]
    conversation = revised(
        close_doubt(conversation, prompt).saying(*remarks or [Phrase("All right, let's move on.")]),
        last_field=next(iter(offer.answers), prompt.target),
        answer_count=conversation.item.answer_count + 1,
    )
    estimated = offer.answers.keys() if offer.estimate else ()
    return record(plan.context, conversation, offer.answers, estimated=estimated)


def choose_form(conversation: Conversation, form: str) -> Conversation:
    return revised(conversation, form=form, goal="form").saying(
        Phrase("I'll ask only what that form still lacks. Say “enough” to leave the rest blank.")
    )


def _take_step(plan: Plan, offer: Offer) -> Conversation:
    conversation = plan.conversation
    if offer.value in _STEPS:
        goal, remark = _STEPS[offer.value]
        return revised(conversation, goal=goal).saying(remark)
    conversation = revised(conversation, goal="next_step")
    if conversation.item.other_side:
        return (
            conversation.at(conversation.item.other_side)
            .with_item(announced=None)
            .saying(Phrase("We are on the other coupling now. Both are kept in the enquiry."))
        )
    return start_other_side(plan.vocabulary, conversation).saying(
        Phrase("The first coupling is saved. Motor and machine are the same, so this is quick.")
    )

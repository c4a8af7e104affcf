"""Wording a conversation for the customer."""

from assistant.i18n import N_, Translator, translator
from assistant.interview.questions.plan import Plan
from assistant.interview.questions.prompt import Offer, Prompt
from assistant.interview.questions.sequence import open_prompt
from assistant.interview.speech import say
from assistant.interview.stored_phrases import load_phrase
from assistant.interview.view import (
    Button,
    ConversationView,
    Keyboard,
    Progress,
    QuestionView,
)

_KEYBOARDS: dict[str, Keyboard] = {
    "email": "email",
    "integer": "numeric",
    "number": "decimal",
    "phone": "tel",
    "quantity": "decimal",
}
SUGGESTIONS = {
    "unknown": N_("I don't know"),
    "skip": N_("Skip"),
    "enough": N_("Skip the rest"),
    "back": N_("Back"),
    "help": N_("Help"),
    "review": N_("Review answers"),
    "next_step": N_("More options"),
    "restart": N_("Start again"),
    "person": N_("Talk to a person"),
}


def present(plan: Plan) -> ConversationView:
    conversation, content = plan.conversation, plan.context.content
    _ = translator(conversation.language)
    prompt = open_prompt(plan)
    return {
        "answers": dict(plan.answers),
        "estimates": [name for name in plan.item.estimates if name in plan.answers],
        "reply": "\n".join(say(content, load_phrase(each), _) for each in conversation.remarks),
        "question": _question(plan, prompt, _) if prompt else None,
        "stage": prompt.stage if prompt else "review",
        "progress": _progress(plan, prompt),
        "show_result": plan.shows_result,
        "suggestions": [
            {"value": command, "label": _(SUGGESTIONS[command])}
            for command in _commands(plan, prompt)
        ],
    }


def _question(plan: Plan, prompt: Prompt, _: Translator) -> QuestionView:
    content = plan.context.content
    field = plan.vocabulary[prompt.target] if prompt.target else None
    kind = field.kind if field else "choice"
    return {
        "field": prompt.field,
        "text": say(content, prompt.text, _),
        "help": say(content, prompt.help, _),
        "example": _(plan.example(field.id)) if field else "",
        "kind": kind,
        "keyboard": _KEYBOARDS.get(kind, "text"),
        "multiline": bool(field and field.multiline),
        "choices": _buttons(plan, prompt.offers, _),
        "units": [
            {"value": unit, "label": _.unit(unit)} for unit in (field.units if field else ())
        ],
        "optional": not prompt.required,
        "picture": prompt.picture,
    }


def _buttons(plan: Plan, offers: tuple[Offer, ...], _: Translator) -> list[Button]:
    buttons: list[Button] = []
    # One choice by itself is not worth a button that hides it.
    folds = sum(offer.rare for offer in offers) > 1
    for offer in offers:
        buttons.append({"value": offer.value, "label": say(plan.context.content, offer.label, _)})
        if offer.rare and folds:
            buttons[-1]["rare"] = True
        if offer.picture:
            buttons[-1]["picture"] = offer.picture
    return buttons


def _commands(plan: Plan, prompt: Prompt | None) -> list[str]:
    conversation = plan.conversation
    asks_value = prompt is not None and prompt.target is not None
    stage = prompt.stage if prompt and prompt.purpose != "edit" else "edit" if prompt else "review"
    valid = {
        "unknown": asks_value and stage != "contact" and not (prompt and prompt.field == "need"),
        "skip": asks_value and stage != "drive",
        "enough": asks_value and stage in ("refine", "form", "contact"),
        "back": bool(conversation.history),
        "help": prompt is not None,
        "review": stage == "next_step",
        "next_step": stage == "review",
        "restart": stage in ("next_step", "review"),
        "person": not conversation.wants_person and stage not in ("contact", "review"),
    }
    return [command for command in SUGGESTIONS if valid[command]]


def _progress(plan: Plan, prompt: Prompt | None) -> Progress:
    """Counts up to the review from the start, so that the bar does not fall back at the result."""
    goal = plan.conversation.goal
    extra = plan.stage("refine") if goal == "refine" else plan.form() if goal == "form" else []
    names = {*plan.item_questions(), *extra, *plan.contact()} - {"need"}
    left = max(len(plan.open(names)), 1) if prompt else 0
    return {"done": len(names) - left, "total": len(names)}

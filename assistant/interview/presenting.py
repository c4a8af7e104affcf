"""Wording a conversation for the customer."""

from assistant.answers.fields import Field
from assistant.i18n import N_, Translator, translator
from assistant.interview.asking import open_prompt
from assistant.interview.field_prompts import field_offers
from assistant.interview.plan import CONTACT, REFINEMENTS, Plan
from assistant.interview.prompt import Offer, Prompt
from assistant.interview.speech import say
from assistant.interview.stored_phrases import load_phrase
from assistant.interview.verdicts import shows_result
from assistant.interview.view import (
    Button,
    ConversationView,
    Keyboard,
    Progress,
    QuestionView,
    ReviewRow,
    ReviewSection,
)
from assistant.wording.answers import show_answer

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
        "estimates": [name for name in conversation.item.estimates if name in plan.answers],
        "reply": "\n".join(say(content, load_phrase(each), _) for each in conversation.remarks),
        "question": _question(plan, prompt, _) if prompt else None,
        "stage": prompt.stage if prompt else "review",
        "progress": _progress(plan, prompt),
        "show_result": shows_result(plan),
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
    content = plan.context.content
    return [{"value": offer.value, "label": say(content, offer.label, _)} for offer in offers]


def _commands(plan: Plan, prompt: Prompt | None) -> list[str]:
    conversation = plan.conversation
    asks_value = prompt is not None and prompt.target is not None
    stage = prompt.stage if prompt and prompt.purpose != "edit" else "edit" if prompt else "review"
    valid = {
        "unknown": asks_value and stage != "contact",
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
    extra = plan.refinements() if goal == "refine" else plan.form() if goal == "form" else []
    names = [*plan.drive(), *plan.follow_ups(), *extra, *plan.contact()]
    total = len(set(names))
    left = max(len(plan.open(set(names))), 1) if prompt else 0
    return {"done": total - left, "total": total}


def review(plan: Plan) -> list[ReviewSection]:
    _ = translator(plan.conversation.language)
    asked = {*plan.drive(), *plan.follow_ups(), *REFINEMENTS, *CONTACT, "torque"}
    sections = [
        ReviewSection(
            id=section.id,
            title=_(section.title),
            rows=[
                _row(plan, field, _)
                for field in section.fields
                if field.id in plan.answers
                or ((field.id in asked or section.id == "duty") and plan.applies(field.id))
            ],
        )
        for section in plan.vocabulary.sections
    ]
    return [section for section in sections if section["rows"]]


def _row(plan: Plan, field: Field, _: Translator) -> ReviewRow:
    value = plan.answers.get(field.id)
    return {
        "field": field.id,
        "label": _(field.label),
        "text": "" if value is None else show_answer(plan.context.content, field.id, value, _),
        "estimate": field.id in plan.conversation.item.estimates,
        "kind": field.kind,
        "choices": _buttons(plan, field_offers(field), _),
    }

"""The one step in which a file's values are confirmed."""

from collections.abc import Iterator
from typing import NamedTuple

from assistant.i18n import N_, Translator, translator
from assistant.interview.files.offers import FileOffer, open_offer
from assistant.interview.files.placing import contradicts
from assistant.interview.questions.plan import Plan
from assistant.interview.view import ConversationView, QuestionView, SeenValue
from assistant.wording.answers import show_answer

FIELD = "file_values"
CHOICES = {
    "yes": N_("Yes, that's right"),
    "correct": N_("Correct this item"),
    "another": N_("Add as another item"),
    "no": N_("Don't use these"),
}


class Row(NamedTuple):
    item: int
    field: str
    label: str


def choices_for(plan: Plan, offer: FileOffer) -> list[str]:
    """A finished item is never overwritten unasked."""
    return ["correct", "another", "no"] if contradicts(plan, offer.best) else ["yes", "no"]


def rows_of(plan: Plan, offer: FileOffer, _: Translator) -> Iterator[Row]:
    for place, item in enumerate(offer.items):
        for name in item:
            label = _(plan.vocabulary[name].label)
            if len(offer.items) > 1:
                label = _("Item {number} · {label}", number=place + 1, label=label)
            yield Row(place, name, label)


def with_offer(plan: Plan, view: ConversationView) -> ConversationView:
    """It takes the place of whatever the chat would ask."""
    offer = open_offer(plan.conversation)
    if offer is None:
        return view
    stage = "drive" if view["stage"] in ("review", "next_step") else view["stage"]
    return {**view, "question": _question(plan, offer), "stage": stage, "suggestions": []}


def _question(plan: Plan, offer: FileOffer) -> QuestionView:
    _, content = translator(plan.conversation.language), plan.context.content
    choices = choices_for(plan, offer)
    values: list[SeenValue] = [
        {
            "field": name,
            "label": label,
            "options": [show_answer(content, name, each, _) for each in offer.items[place][name]],
        }
        for place, name, label in (rows_of(plan, offer, _) if offer.pictured else ())
    ]
    question: QuestionView = {
        "field": FIELD,
        "text": _text(values, "yes" in choices, _),
        "help": _("A photo is easy to misread, so check each figure. To correct one, type it.")
        if offer.pictured
        else "",
        "example": "",
        "kind": "choice",
        "keyboard": "text",
        "multiline": False,
        "choices": [{"value": each, "label": _(CHOICES[each])} for each in choices],
        "units": [],
        "optional": True,
        "picture": None,
    }
    if offer.pictured:
        question["seen"] = {"attachment": offer.attachment, "values": values}
    return question


def _text(values: list[SeenValue], fits: bool, _: Translator) -> str:
    if not values:
        if fits:
            return _("Shall I use the values in the file?")
        return _("The file differs from what I have. Is it a correction, or another item?")
    named = [f"{each['label']}: {each['options'][0]}" for each in values]
    listed = "; ".join(named)
    if fits:
        return _("I read this in the picture. {values}. Is it right?", values=listed)
    return _(
        "I read this in the picture, and it differs from what I have. {values}. What shall I do?",
        values=listed,
    )

"""The current item's answers by section, with the blanks that are worth filling."""

from assistant.answers.fields import Field
from assistant.i18n import Translator, translator
from assistant.interview.questions.field_prompts import field_offers
from assistant.interview.questions.plan import Plan
from assistant.interview.view import ReviewRow, ReviewSection
from assistant.wording.answers import show_answer

_ALWAYS = ("contact_name", "company", "email", "phone", "quantity", "comments")


def review(plan: Plan) -> list[ReviewSection]:
    _ = translator(plan.conversation.language)
    asked = {*plan.item_questions(), *_ALWAYS}
    if plan.sizing:
        duty = (name for name, field in plan.vocabulary.items() if field.section == "duty")
        asked.update(
            plan.stage("refine"), duty, ("driver", "power", "torque", "coupling_position", "speed")
        )
    sections = [
        ReviewSection(
            id=section.id,
            title=_(section.title),
            rows=[
                _row(plan, field, _)
                for field in section.fields
                if field.id in plan.answers or (field.id in asked and plan.applies(field.id))
            ],
        )
        for section in plan.vocabulary.sections
    ]
    return [section for section in sections if section["rows"]]


def _row(plan: Plan, field: Field, _: Translator) -> ReviewRow:
    value = plan.answers.get(field.id)
    return {
        "field": field.id,
        "label": _(plan.label(field.id)),
        "text": "" if value is None else show_answer(plan.context.content, field.id, value, _),
        "estimate": field.id in plan.item.estimates,
        "kind": field.kind,
        "choices": [
            {"value": each.value, "label": _.say(each.label)} for each in field_offers(field)
        ],
    }

"""The questions that fill no field: what to do next, which form, and where a message belongs."""

from assistant.i18n import Phrase, translator
from assistant.interview.questions.plan import Plan
from assistant.interview.questions.prompt import Offer, Prompt
from assistant.interview.view import Stage

OTHER_SIDE = {"before_gearbox": "after_gearbox", "after_gearbox": "before_gearbox"}


def next_step_prompt(plan: Plan) -> Prompt:
    # The first choice ends the chat, so that a client which always takes it cannot loop.
    offers = [Offer("contact", Phrase("Ask for a quote"))]
    if plan.need != "spare" and not plan.sizing:
        offers.append(Offer("check_drive", Phrase("Check it against the drive")))
    offers.append(Offer("add_item", Phrase("Add another item")))
    if plan.item.other_side:
        offers.append(Offer("other_side", Phrase("Switch to the other coupling")))
    elif plan.answers.get("coupling_position") in OTHER_SIDE:
        offers.append(Offer("other_side", Phrase("Size the other side of the gearbox")))
    if plan.by_load and plan.open(plan.stage("refine")):
        offers.append(Offer("refine", Phrase("Refine the size"), rare=True))
    if plan.context.form_fields:
        offers.append(Offer("choose_form", Phrase("Fill in a maker's form"), rare=True))
    return Prompt(
        purpose="next_step",
        field="next_step",
        target=None,
        stage="next_step",
        text=Phrase("What would you like to do next?"),
        help=Phrase("Asking for a quote sends this to our team, and commits you to nothing."),
        offers=tuple(offers),
    )


def form_prompt(plan: Plan) -> Prompt:
    _ = translator(plan.conversation.language)
    return Prompt(
        purpose="form",
        field="form",
        target=None,
        stage="form",
        text=Phrase("Which form shall we fill in?"),
        help=Phrase("I only ask what the form still lacks, and you can stop at any point."),
        offers=tuple(
            Offer(form, Phrase("{value}", value=plan.context.form_title(form, _)))
            for form in plan.context.form_fields
        ),
    )


def held_prompt(stage: Stage) -> Prompt:
    return Prompt(
        purpose="held",
        field="confirmation",
        target=None,
        stage=stage,
        text=Phrase("Is that another item, or a correction to this one?"),
        help=Phrase("Another item is added to the enquiry, and this one stays as it is."),
        offers=(
            Offer("another", Phrase("Another item")),
            Offer("correction", Phrase("A correction")),
        ),
    )

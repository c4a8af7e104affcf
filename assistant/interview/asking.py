"""Which question is open."""

from assistant.i18n import Phrase, translator
from assistant.interview.doubts import doubt_prompt
from assistant.interview.estimates import estimated_values
from assistant.interview.field_prompts import field_prompt
from assistant.interview.gearbox import OTHER_SIDE
from assistant.interview.plan import Plan
from assistant.interview.prompt import Offer, Prompt, millimetres
from assistant.interview.stored_phrases import Stated
from assistant.interview.strays import stray_prompt
from assistant.interview.view import Stage


def open_prompt(plan: Plan) -> Prompt | None:
    """None once there is nothing left to ask."""
    conversation = plan.conversation
    prompt = drive_prompt(plan)
    if prompt is None:
        prompt = _follow_up_prompt(plan) or _goal_prompt(plan)
    stage: Stage = prompt.stage if prompt else "drive"
    if conversation.editing and not (conversation.item.doubts or conversation.item.strays):
        return field_prompt(plan, conversation.editing, stage)._replace(purpose="edit")
    return stray_prompt(plan, stage) or doubt_prompt(plan, stage) or prompt


def drive_prompt(plan: Plan) -> Prompt | None:
    conversation = plan.conversation
    lacking = plan.open(plan.drive())
    for name in plan.drive() if conversation.item.unknown else lacking:
        if name in lacking or _awaits_estimate(plan, name):
            return field_prompt(plan, name, "drive")
        if (
            name == "shaft_gap"
            and name in conversation.item.unknown
            and conversation.item.stock_gaps
        ):
            return _stock_gap_prompt(conversation.item.stock_gaps)
    return None


def _awaits_estimate(plan: Plan, name: str) -> bool:
    """A field that was unknown comes back once its detour has given something to offer."""
    return (
        name in plan.conversation.item.unknown
        and not plan.is_known(name)
        and bool(estimated_values(plan.context.content, name, plan.answers))
    )


def _stock_gap_prompt(gaps: tuple[float, ...]) -> Prompt:
    return Prompt(
        purpose="stock_gap",
        field="stock_gap",
        target="shaft_gap",
        stage="drive",
        text=Phrase("These are stock spacer lengths for this drive. Shall I assume one for now?"),
        help=Phrase(
            "On a new drive, the machines can be set to a stock length. On an existing one, "
            "measure from shaft end to shaft end before you order."
        ),
        offers=tuple(
            Offer(
                f"estimate_{index}",
                Phrase("Assume {value}", value=Stated("shaft_gap", millimetres(gap))),
                {"shaft_gap": millimetres(gap)},
                estimate=True,
            )
            for index, gap in enumerate(gaps, 1)
        ),
        picture="gap",
    )


def _follow_up_prompt(plan: Plan) -> Prompt | None:
    goal = plan.conversation.goal
    stage: Stage = "refine" if goal == "refine" else "form" if goal == "form" else "drive"
    return _first_open(plan, plan.follow_ups(), stage)


def _first_open(plan: Plan, names: list[str], stage: Stage) -> Prompt | None:
    lacking = plan.open(names)
    return field_prompt(plan, lacking[0], stage) if lacking else None


def _goal_prompt(plan: Plan) -> Prompt | None:
    match plan.conversation.goal:
        case "refine":
            return _first_open(plan, plan.refinements(), "refine") or next_step_prompt(plan)
        case "next_step":
            return next_step_prompt(plan)
        case "choose_form":
            return _form_prompt(plan)
        case "form":
            prompt = _first_open(plan, plan.form(), "form")
            return prompt or _first_open(plan, plan.contact(), "contact")
        case "contact":
            return _first_open(plan, plan.contact(), "contact")
    return None


def next_step_prompt(plan: Plan) -> Prompt:
    # The first choice ends the chat, so that a client which always takes it cannot loop.
    offers = [Offer("contact", Phrase("Ask for a quote"))]
    if plan.open(plan.refinements()):
        offers.append(Offer("refine", Phrase("Refine the size")))
    if plan.context.form_fields:
        offers.append(Offer("choose_form", Phrase("Fill in a maker's form")))
    if plan.conversation.item.other_side:
        offers.append(Offer("other_side", Phrase("Switch to the other coupling")))
    elif plan.answers.get("coupling_position") in OTHER_SIDE:
        offers.append(Offer("other_side", Phrase("Size the other side of the gearbox")))
    return Prompt(
        purpose="next_step",
        field="next_step",
        target=None,
        stage="next_step",
        text=Phrase("What would you like to do next?"),
        help=Phrase(
            "Refining asks about hours, starts, temperature and peaks, which can change the size."
        ),
        offers=tuple(offers),
    )


def _form_prompt(plan: Plan) -> Prompt:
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

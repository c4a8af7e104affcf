"""Which question is open."""

from assistant.i18n import Phrase
from assistant.interview.estimates import estimated_values
from assistant.interview.questions.doubt_prompts import doubt_prompt, stray_prompt
from assistant.interview.questions.field_prompts import field_prompt
from assistant.interview.questions.plan import Plan
from assistant.interview.questions.prompt import Offer, Prompt, millimetres
from assistant.interview.questions.step_prompts import form_prompt, held_prompt, next_step_prompt
from assistant.interview.stored_phrases import Stated
from assistant.interview.view import Stage

_STOCK_GAP = "stock_gap"


def open_prompt(plan: Plan) -> Prompt | None:
    """None once there is nothing left to ask."""
    conversation, item = plan.conversation, plan.item
    # Whoever waits for a person is asked how to be reached, and nothing more.
    handed_over = conversation.wants_person and conversation.goal in ("contact", "review")
    prompt = (None if handed_over else _item_prompt(plan)) or _goal_prompt(plan)
    stage: Stage = prompt.stage if prompt else "drive"
    if conversation.held:
        return held_prompt(stage)
    if conversation.editing and not (item.doubts or item.strays):
        return field_prompt(plan, conversation.editing, stage)._replace(purpose="edit")
    return (
        stray_prompt(plan, stage) or (None if handed_over else doubt_prompt(plan, stage)) or prompt
    )


def next_of_item(plan: Plan) -> str | None:
    """The first open one of the few questions that describe the item."""
    item = plan.item
    for name in plan.stage("item"):
        if plan.is_known(name):
            continue
        if name not in item.skipped:
            return name
        if name in item.unknown:
            # An unknown field comes back once its detour has given something to offer.
            if estimated_values(plan.context.content, name, plan.answers):
                return name
            if (
                name == "shaft_gap"
                and item.stock_gaps
                and plan.answers.get("coupling_style") != "close"
            ):
                return _STOCK_GAP
    return None


def has_questions(plan: Plan) -> bool:
    """Whether the current item is still being described."""
    return bool(
        next_of_item(plan) or plan.open(plan.stage("follow_up")) or doubt_prompt(plan, "drive")
    )


def _item_prompt(plan: Plan) -> Prompt | None:
    name, goal = next_of_item(plan), plan.conversation.goal
    if name == _STOCK_GAP:
        return _stock_gap_prompt(plan.item.stock_gaps)
    if name:
        return field_prompt(plan, name, "drive")
    stage: Stage = "refine" if goal == "refine" else "form" if goal == "form" else "drive"
    return _first_open(plan, plan.stage("follow_up"), stage)


def _first_open(plan: Plan, names: list[str], stage: Stage) -> Prompt | None:
    lacking = plan.open(names)
    return field_prompt(plan, lacking[0], stage) if lacking else None


def _goal_prompt(plan: Plan) -> Prompt | None:
    match plan.conversation.goal:
        case "refine":
            return _first_open(plan, plan.stage("refine"), "refine") or next_step_prompt(plan)
        case "next_step":
            return next_step_prompt(plan)
        case "choose_form":
            return form_prompt(plan)
        case "form":
            prompt = _first_open(plan, plan.form(), "form")
            return prompt or _first_open(plan, plan.contact(), "contact")
        case "contact":
            return _first_open(plan, plan.contact(), "contact")
    return None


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
        offers=(
            Offer("no_spacer", Phrase("No spacer"), {"coupling_style": "close"}),
            *(
                Offer(
                    f"estimate_{index}",
                    Phrase("Assume {value}", value=Stated("shaft_gap", millimetres(gap))),
                    {"shaft_gap": millimetres(gap)},
                    estimate=True,
                )
                for index, gap in enumerate(gaps, 1)
            ),
        ),
        picture="gap",
    )

"""Going past questions: skipping one, not knowing it, or ending a whole run."""

from dataclasses import replace

from assistant.i18n import N_, Phrase
from assistant.interview.changes import excluding, including
from assistant.interview.conversation import Conversation
from assistant.interview.estimates import estimated_values, likeliest_gaps, stock_gaps, usual_speed
from assistant.interview.questions.doubt_prompts import unsettled
from assistant.interview.questions.plan import Plan
from assistant.interview.questions.prompt import Prompt
from assistant.interview.questions.sequence import next_of_item, open_prompt
from assistant.interview.stored_phrases import Stated
from assistant.interview.turns.doubts import close_doubt, drop_stray, harshest_machine
from assistant.interview.turns.records import record

_DETOUR_REMARKS = {
    "torque": N_(
        "The power is on the motor nameplate. If you can't get to it, the torque will do."
    ),
    "poles": N_("No problem: I can estimate it from the number of poles."),
    "gear_ratio": N_("No problem: I can work it out from the ratio and the motor speed."),
    "motor_speed": N_("No problem: I can work it out from the ratio and the motor speed."),
    "motor_frame": N_("No problem: the motor frame tells me the usual shaft."),
    "stock_gap": N_("No problem. The picture shows where to measure, when you get the chance."),
}
_CONSEQUENCES = {
    "driver": N_("All right, I'll assume an electric motor."),
    "coupling_position": N_("All right. Just be sure that the speed is the one at the coupling."),
    "driver_shaft": N_("All right. That shaft stays unchecked, so measure it before you order."),
    "driven_shaft": N_("All right. That shaft stays unchecked, so measure it before you order."),
    "shaft_gap": N_("All right. The gap stays unchecked, so measure it before you order."),
    "hours_per_day": N_("All right, I'll assume that it runs 24 hours a day."),
    "starts_per_hour": N_("All right, I'll assume up to 5 starts an hour."),
    "peak_kind": N_("To be safe, I'll count them as acting in both directions."),
}
_OF_THE_SPEED = ("speed", "motor_speed", "poles", "supply_frequency")
_NO_PROBLEM = N_("No problem.")


def pass_over(plan: Plan, prompt: Prompt, *, unknown: bool) -> Conversation:
    """Not knowing a field opens its detour; skipping does so only for a required one."""
    conversation, name = plan.conversation, prompt.target
    if prompt.purpose == "stray":
        return drop_stray(conversation)
    if prompt.purpose == "held":
        noted = replace(conversation, held=None).noting(conversation.held or "")
        return noted.saying(Phrase("Then our team will see it as you wrote it."))
    if name is None:
        return replace(conversation, goal="contact").saying(Phrase("All right."))
    if name == "need" and prompt.purpose == "answer":
        return record(plan, {"need": "size"}).saying(
            Phrase("No problem: a few questions will tell.")
        )
    if prompt.purpose in ("doubt", "implausible"):
        conversation = close_doubt(conversation, prompt)
        if name in plan.answers:
            return conversation.saying(Phrase("All right, I left it as it was."))
        if name == "driven" and (harshest := harshest_machine(plan, prompt)) and harshest.answers:
            remark = Phrase(
                "No problem. To be safe, I'll size for the most demanding of them: {machine}.",
                machine=Stated(name, harshest.answers[name]),
            )
            return record(plan.then(conversation), harshest.answers, estimated=[name]).saying(
                remark
            )
        prompt = prompt._replace(required=plan.is_required(name))
    if prompt.purpose == "edit":
        conversation = replace(conversation, editing=None)
        if not unknown:
            return conversation.saying(Phrase("All right, I left it as it was."))
        conversation = record(plan.then(conversation), {name: None})
    # Declining an estimate ends the matter, or it would be offered again.
    declined = any(offer.estimate for offer in prompt.offers) and not plan.may_have_gearbox
    passed = passing(
        plan.then(conversation), name, opens_detour=(unknown or prompt.required) and not declined
    )
    passed = passed.with_item(last_field=name, answer_count=passed.item.answer_count + 1)
    return passed.saying(*_remark(plan.then(passed), name))


def passing(plan: Plan, name: str, *, opens_detour: bool) -> Conversation:
    conversation, item = plan.conversation, plan.item
    if name in plan.vocabulary.contact:
        return replace(conversation, withheld=including(conversation.withheld, name))
    conversation = conversation.skipping(name)
    if not opens_detour:
        return conversation.with_item(unknown=excluding(item.unknown, name), stock_gaps=())
    if name == "shaft_gap" and plan.need == "size" and _is_designing(plan):
        gaps = stock_gaps(plan.context, plan.answers, conversation.language)
        conversation = conversation.with_item(stock_gaps=likeliest_gaps(gaps))
    return conversation.with_item(unknown=including(item.unknown, name))


def _is_designing(plan: Plan) -> bool:
    """Stock spacers help whoever knows the rest of one drive well, and only delay the others."""
    return (
        len(plan.conversation.items) == 1
        and {"driver_shaft", "driven_shaft"} <= plan.answers.keys()
    )


def assume_speed(plan: Plan) -> Conversation:
    """With the power known, a usual speed marked as an estimate says more than the shafts alone."""
    if plan.missing != ["speed"] or not plan.sizing or not is_without_load(plan):
        return plan.conversation
    name = "motor_speed" if plan.behind_gearbox and "gear_ratio" in plan.answers else "speed"
    speed = usual_speed(name, plan.answers)
    if speed is None or plan.may_have_gearbox or plan.item.last_field not in _OF_THE_SPEED:
        return plan.conversation
    remark = Phrase(
        "No problem. I'll use {value}, the usual speed, as an estimate.", value=Stated(name, speed)
    )
    return record(plan, {name: speed}, estimated=[name]).saying(remark)


def is_without_load(plan: Plan) -> bool:
    """The power or the speed was passed over, and nothing that could stand in is left to ask."""
    passed = [name for name in plan.missing if name in plan.item.skipped]
    if not passed:
        return False
    hopeful = plan.then(plan.conversation.with_item(no_load=False))
    return any(not _has_way_round(hopeful, name) for name in passed)


def _has_way_round(plan: Plan, name: str) -> bool:
    if name not in plan.item.unknown:
        return False
    if estimated_values(plan.context.content, name, plan.answers):
        return True
    steps = [step for step in plan.detour(name) if step in plan.stage("item")]
    return bool(plan.open(steps)) or any(
        _has_way_round(plan, s) for s in steps if not plan.is_known(s)
    )


def _remark(plan: Plan, passed: str) -> list[Phrase]:
    if is_without_load(plan) and not plan.no_load:
        return []
    following = open_prompt(plan)
    name = following.field if following else ""
    if name == "stock_gap" or name in plan.detour(passed):
        return [Phrase(_DETOUR_REMARKS.get(name, _NO_PROBLEM))]
    if name == "installed_kind":
        return [Phrase("No problem: its look and two measurements are often enough.")]
    if passed == "coupling_position" and plan.side_open:
        return [Phrase(_NO_PROBLEM)]
    if passed in ("driver_shaft", "driven_shaft") and not plan.sizing:
        return [Phrase("No problem. Our team confirms the bores with you before the order.")]
    return [Phrase(_CONSEQUENCES.get(passed, _NO_PROBLEM))]


def without_plate(plan: Plan) -> Conversation:
    """Whatever else the plate would have told is not asked either."""
    conversation = plan.conversation
    lacking = [
        name
        for name in plan.missing
        if not estimated_values(plan.context.content, name, plan.answers)
    ]
    if not lacking:
        return conversation.skipping("motor_frame").saying(Phrase(_NO_PROBLEM))
    skipping = conversation.skipping(*lacking, "poles", "motor_frame")
    return skipping.with_item(last_field=lacking[0], unknown=excluding(plan.item.unknown, *lacking))


def end_run(plan: Plan, prompt: Prompt) -> Conversation:
    """Leave the optional questions of the present stage."""
    conversation = leave_item(plan)
    if prompt.stage == "contact":
        conversation = replace(
            conversation, withheld=including(conversation.withheld, *plan.vocabulary.contact)
        )
    elif prompt.stage != "drive" or plan.blank:
        conversation = replace(
            conversation, goal="next_step" if prompt.stage == "refine" else "contact"
        )
    return conversation.saying(Phrase("All right, we'll go with what we have."))


def conclude_if_whole(plan: Plan) -> Conversation:
    """For answers that come as data, where `speed` is by definition the coupling's."""
    conversation = plan.conversation
    if conversation.goal != "next_step" or not plan.has_any(("email", "phone")):
        return conversation
    lacking = plan.open(plan.stage("item"))
    if lacking and (lacking != ["coupling_position"] or plan.side_open):
        return conversation
    return replace(conversation.skipping(*lacking), goal="review")


def leave_item(plan: Plan) -> Conversation:
    """Close every question about the item, even where that leaves no selection."""
    settled = including(plan.item.settled, *unsettled(plan))
    conversation = replace(plan.conversation, editing=None, held=None)
    plan = plan.then(conversation.with_item(unknown=(), doubts=(), strays=(), settled=settled))
    # Skipping one question can raise another.
    while next_of_item(plan) or plan.open(plan.stage("follow_up")):
        plan = plan.then(plan.conversation.skipping(*plan.open(plan.item_questions())))
    return plan.conversation

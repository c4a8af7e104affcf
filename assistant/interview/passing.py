"""Going past questions: skipping one, not knowing it, or ending a whole run."""

from assistant.i18n import N_, Phrase
from assistant.interview.asking import open_prompt
from assistant.interview.changes import excluding, including
from assistant.interview.conversation import Conversation, revised
from assistant.interview.doubts import unsettled
from assistant.interview.estimates import estimated_values, likeliest_gaps, stock_gaps
from assistant.interview.plan import Plan
from assistant.interview.prompt import Prompt
from assistant.interview.recording import record

_DETOUR_REMARKS = {
    "service_factor": N_("No problem, there is another way."),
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
    "motor_frame": N_("All right, we'll go on without it."),
    "shaft_gap": N_("All right. The gap stays unchecked, so measure it before you order."),
    "hours_per_day": N_("All right, I'll assume that it runs 24 hours a day."),
    "starts_per_hour": N_("All right, I'll assume up to 5 starts an hour."),
    "peak_kind": N_("To be safe, I'll count them as acting in both directions."),
}
_CANNOT_DO_WITHOUT = {
    "power": N_(
        "I can't size a coupling without the power or the torque. Look for cv, hp or kW on the "
        "nameplate, or ask to talk to a person and our team will help."
    ),
    "speed": N_(
        "I can't size a coupling without the speed. Look for rpm on the nameplate, or ask to "
        "talk to a person and our team will help."
    ),
}


def pass_over(plan: Plan, prompt: Prompt, *, unknown: bool) -> Conversation:
    """Not knowing a field opens its detour; skipping does so only for a required one."""
    conversation, name = plan.conversation, prompt.target
    if prompt.purpose == "stray":
        return revised(conversation, strays=conversation.item.strays[1:]).saying(
            Phrase("All right, I'll leave that value out.")
        )
    if name is None:
        return revised(conversation, goal="contact").saying(Phrase("All right, let's move on."))
    if prompt.purpose in ("doubt", "implausible"):
        conversation = close_doubt(conversation, prompt)
        if name in plan.answers:
            return conversation.saying(Phrase("All right, I left it as it was."))
        prompt = prompt._replace(required=plan.is_required(name))
    if prompt.purpose == "edit":
        conversation = revised(conversation, editing=None)
        if not unknown:
            return conversation.saying(Phrase("All right, I left it as it was."))
        conversation = record(plan.context, conversation, {name: None})
    passed = _passing(Plan(plan.context, conversation), prompt, unknown or prompt.required)
    passed = revised(passed, last_field=name, answer_count=passed.item.answer_count + 1)
    return passed.saying(Phrase(_remark(Plan(plan.context, passed), prompt)))


def close_doubt(conversation: Conversation, prompt: Prompt) -> Conversation:
    if prompt.purpose == "implausible":
        return revised(conversation, settled=including(conversation.item.settled, prompt.key))
    if prompt.purpose == "doubt":
        return revised(conversation, doubts=conversation.item.doubts[1:])
    return conversation


def _passing(plan: Plan, prompt: Prompt, opens_detour: bool) -> Conversation:
    name = prompt.target or ""
    conversation = plan.conversation.skipping(name)
    content = plan.context.content
    estimate_declined = prompt.purpose == "stock_gap" or (
        not prompt.required and bool(estimated_values(content, name, plan.answers))
    )
    if not opens_detour or estimate_declined:
        return revised(
            conversation, unknown=excluding(conversation.item.unknown, name), stock_gaps=()
        )
    if name == "shaft_gap":
        gaps = stock_gaps(plan.context, plan.answers, conversation.language)
        conversation = revised(conversation, stock_gaps=likeliest_gaps(gaps))
    return revised(conversation, unknown=including(conversation.item.unknown, name))


def _remark(plan: Plan, passed: Prompt) -> str:
    following = open_prompt(plan)
    if following is None:
        return N_("No problem.")
    name = following.field
    if following.required and name in plan.conversation.item.skipped:
        if following.offers and name != passed.field:
            return N_("All right, let's move on.")
        return _CANNOT_DO_WITHOUT[name]
    if passed.target == "coupling_position" and plan.side_is_open:
        return N_("No problem.")
    if name == "stock_gap" or name in plan.detour(passed.field):
        return _DETOUR_REMARKS.get(name, N_("All right, let's move on."))
    return _CONSEQUENCES.get(passed.target or "", N_("All right, let's move on."))


def end_run(plan: Plan, prompt: Prompt) -> Conversation:
    """Leave the optional questions of the present stage."""
    conversation = plan.conversation
    if prompt.stage == "drive" and plan.missing and not conversation.item.without_size:
        lacking = "speed" if plan.missing[0] == "speed" else "power"
        return conversation.saying(Phrase(_CANNOT_DO_WITHOUT[lacking]))
    conversation = leave_drive(plan)
    if prompt.stage == "contact":
        conversation = conversation.skipping(*plan.open(plan.contact()))
    elif prompt.stage != "drive":
        conversation = revised(
            conversation, goal="next_step" if prompt.stage == "refine" else "contact"
        )
    return conversation.saying(Phrase("All right, we'll go with what we have."))


def conclude_if_whole(plan: Plan) -> Conversation:
    """For answers that come as data, where `speed` is by definition the coupling's."""
    conversation, known = plan.conversation, plan.answers.keys()
    if conversation.goal != "next_step" or known.isdisjoint(("email", "phone")):
        return conversation
    lacking = plan.open(plan.drive())
    if lacking and (lacking != ["coupling_position"] or plan.side_is_open):
        return conversation
    return revised(conversation.skipping(*lacking), goal="review")


def leave_drive(plan: Plan) -> Conversation:
    """Close every question about the drive, even where that leaves no selection."""
    conversation = plan.conversation
    return revised(
        conversation.skipping(*plan.open([*plan.drive(), *plan.follow_ups()])),
        unknown=(),
        doubts=(),
        strays=(),
        settled=including(conversation.item.settled, *unsettled(plan)),
        editing=None,
        without_size=bool(plan.missing),
    )

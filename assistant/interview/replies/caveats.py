"""What a recommendation has not checked, or only assumes."""

from assistant.answers.duty import frame_shaft
from assistant.i18n import N_, Phrase
from assistant.interview.questions.plan import SHAFTS, Plan
from assistant.interview.stored_phrases import Listed

_IN_A_LIST = {
    "driven": N_("the kind of machine"),
    "installed_model": N_("the old coupling's size"),
    "driver_shaft": N_("the driving shaft"),
    "driven_shaft": N_("the driven shaft"),
    "shaft_gap": N_("the gap between the shafts"),
    "speed": N_("the speed"),
    "motor_speed": N_("the motor speed"),
}


def unchecked(plan: Plan) -> list[str]:
    missing = [
        name
        for name in ("speed", *SHAFTS)[plan.no_load :]
        if plan.applies(name) and not plan.is_known(name)
    ]
    return [name for name in missing if name not in _from_frame(plan)]


def estimated(plan: Plan) -> list[str]:
    estimates = plan.item.estimates
    given = [name for name in _IN_A_LIST if name in estimates and name in plan.answers]
    return [*_from_frame(plan), *given]


def _from_frame(plan: Plan) -> list[str]:
    shaft = frame_shaft(plan.answers, plan.context.content.standards)
    return ["driver_shaft"] if shaft and plan.applies("driver_shaft") else []


def caveats(plan: Plan) -> list[Phrase]:
    remarks = []
    if names := unchecked(plan):
        message = N_("I have yet to check {items}, which can change the size or the model.")
        remarks.append(Phrase(message, items=_listed(names)))
    if names := estimated(plan):
        message = N_("I only estimated {items}, so confirm that before you order.")
        remarks.append(Phrase(message, items=_listed(names)))
    if plan.missing:
        return remarks
    if not (plan.item.announced or "driver" in plan.answers) and "driver" not in plan.open(
        plan.stage("item")
    ):
        remarks.append(Phrase("I am assuming an electric motor."))
    side_unknown = plan.side_open or "coupling_position" in plan.item.skipped
    if side_unknown and "speed" in plan.answers:
        remarks.append(Phrase("I am assuming that the speed given is the one at the coupling."))
    elif plan.side_open:
        remarks.append(
            Phrase("I am assuming that it goes on the gearbox output, where the torque is highest.")
        )
    return remarks


def _listed(names: list[str]) -> Listed:
    return Listed([Phrase(_IN_A_LIST[name]) for name in names])

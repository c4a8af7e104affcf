"""The question for one field, worded for the case at hand."""

from collections.abc import Sequence

from assistant.answers.fields import Field
from assistant.i18n import N_, Phrase
from assistant.interview.estimates import TYPICAL_SLIP_PERCENT, frame_shafts, typical_speeds
from assistant.interview.plan import Plan
from assistant.interview.prompt import Offer, Prompt
from assistant.interview.stored_phrases import Stated
from assistant.interview.view import Picture, Stage

PICTURES: dict[str, Picture] = {
    "driver_shaft": "shaft",
    "driven_shaft": "shaft",
    "driver_shaft_length": "shaft",
    "driven_shaft_length": "shaft",
    "shaft_gap": "gap",
    "power": "nameplate",
    "speed": "nameplate",
    "motor_speed": "nameplate",
    "poles": "nameplate",
    "supply_frequency": "nameplate",
    "motor_frame": "nameplate",
}
_USUAL_VALUES = {"poles": (2, 4, 6, 8), "supply_frequency": (60, 50)}
_DRIVER_SHAFTS = {
    "electric_motor": N_("What is the diameter of the motor shaft?"),
    "combustion_engine": N_("What is the diameter of the engine's shaft?"),
}
_MACHINE_SHAFT = N_("And the diameter of the machine's shaft?")
_BY_POSITION = {
    ("speed", "direct"): N_("What is the running speed, in rpm?"),
    ("speed", "before_gearbox"): N_("What is the speed going into the gearbox, in rpm?"),
    ("speed", "after_gearbox"): N_("What is the gearbox's output speed, in rpm?"),
    ("driver_shaft", "after_gearbox"): N_("What is the diameter of the gearbox's output shaft?"),
    ("driven_shaft", "direct"): _MACHINE_SHAFT,
    ("driven_shaft", "before_gearbox"): N_("And the diameter of the gearbox's input shaft?"),
    ("driven_shaft", "after_gearbox"): _MACHINE_SHAFT,
}


def field_prompt(plan: Plan, name: str, stage: Stage) -> Prompt:
    field = plan.vocabulary[name]
    estimates = _estimate_offers(plan, name)
    text, explanation = _wording(plan, field)
    if estimates:
        text, explanation = _estimate_wording(plan, name, text)
    is_output_speed = name == "speed" and plan.behind_gearbox
    offers = estimates or field_offers(field) or _usual_offers(plan, name)
    if name == "coupling_position" and "gear_ratio" in plan.answers:
        offers = tuple(offer for offer in offers if offer.value != "direct")
    return Prompt(
        purpose="answer",
        field=name,
        target=name,
        stage=stage,
        text=text,
        help=explanation,
        offers=offers,
        required=plan.is_required(name),
        picture=None if is_output_speed else PICTURES.get(name),
    )


def field_offers(field: Field) -> tuple[Offer, ...]:
    """A field's own choices. The machines are too many for that, and are searched."""
    if field.kind == "boolean":
        return (
            Offer(True, Phrase("Yes"), {field.id: True}),
            Offer(False, Phrase("No"), {field.id: False}),
        )
    if field.kind == "choice":
        return tuple(
            Offer(each.value, Phrase(each.label), {field.id: each.value}) for each in field.choices
        )
    return ()


def _usual_offers(plan: Plan, name: str) -> tuple[Offer, ...]:
    values: Sequence[int | str] = _USUAL_VALUES.get(name, ())
    if name == "driven":
        common = plan.context.reader.search_machines("", plan.conversation.language)
        values = [machine.id for machine in common]
    return tuple(
        Offer(str(value), Phrase("{value}", value=Stated(name, value)), {name: value})
        for value in values
    )


def _wording(plan: Plan, field: Field) -> tuple[Phrase, Phrase]:
    answers, unknown = plan.answers, plan.conversation.item.unknown
    text = _BY_POSITION.get((field.id, answers.get("coupling_position", "")), field.question)
    explanation = field.help
    if field.id == "power" and answers.get("driver") == "electric_motor":
        text = N_("What is the motor's power?")
    elif field.id == "coupling_position" and "gear_ratio" in answers:
        text = N_("On which side of the gearbox does the coupling go?")
    elif field.id == "gear_ratio" and "coupling_position" not in answers:
        text = N_("If there is a gearbox, what is its ratio?")
    elif field.id == "speed" and plan.behind_gearbox:
        explanation = N_("If you don't know it, I work it out from the motor speed and the ratio.")
    elif field.id == "driver_shaft" and not plan.behind_gearbox:
        text = _DRIVER_SHAFTS.get(answers.get("driver", ""), text)
    elif field.id == "service_factor" and "driven" in unknown:
        text = N_("Do you know which service factor to use?")
        explanation = N_("Without the machine, I can size with a factor from your specification.")
    elif field.id == "brake_torque" and answers.get("special_need") == "disc_brake":
        text = N_("What braking torque is needed to stop the machine?")
    if field.id in ("driver_shaft", "driven_shaft") and text != field.question:
        explanation = N_("Measure it with a caliper, away from the key.")
    return Phrase(text), Phrase(explanation)


def _estimate_offers(plan: Plan, name: str) -> tuple[Offer, ...]:
    if name == "driver_shaft":
        return tuple(
            Offer(
                f"estimate_{index}",
                Phrase("Use {value} as an estimate", value=Stated(name, shaft)),
                {name: shaft},
                estimate=True,
            )
            for index, shaft in enumerate(frame_shafts(plan.context.content, plan.answers), 1)
        )
    if name not in ("speed", "motor_speed"):
        return ()
    speeds = typical_speeds(name, plan.answers)
    label = N_("Use {value} as an estimate")
    if len(speeds) > 1:
        label = N_("Estimate {value} ({frequency} Hz supply)")
    return tuple(
        Offer(
            f"estimate_{index}",
            Phrase(label, value=Stated(name, speed), frequency=frequency),
            {name: speed},
            estimate=True,
        )
        for index, (frequency, speed) in enumerate(speeds.items(), 1)
    )


def _estimate_wording(plan: Plan, name: str, plain: Phrase) -> tuple[Phrase, Phrase]:
    if name == "driver_shaft":
        frame = plan.answers["motor_frame"]
        shafts = frame_shafts(plan.context.content, plan.answers)
        text = Phrase("Frame {frame} comes with more than one shaft. Which is yours?", frame=frame)
        if len(shafts) == 1:
            text = Phrase(
                "Frame {frame} usually has a {shaft} shaft. Shall I use that, or do you have "
                "the measurement?",
                frame=frame,
                shaft=Stated(name, shafts[0]),
            )
        return text, Phrase("Special shafts exist, so measure yours before you order.")
    explanation = Phrase(
        "The estimate is the synchronous speed less a typical slip of {slip} %. "
        "The nameplate has the exact figure.",
        slip=TYPICAL_SLIP_PERCENT,
    )
    speeds = list(typical_speeds(name, plan.answers).values())
    if len(speeds) > 1:
        return plain, explanation
    text = Phrase(
        "With {poles} poles, the motor turns at about {speed}. Shall I use that, or do you have "
        "the exact speed?",
        poles=plan.answers["poles"],
        speed=Stated(name, speeds[0]),
    )
    return text, explanation

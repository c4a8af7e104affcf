"""The question for one field, worded for the case at hand."""

from collections.abc import Sequence
from typing import cast

from assistant.answers.fields import Field
from assistant.i18n import N_, Phrase
from assistant.interview.estimates import (
    TYPICAL_SLIP_PERCENT,
    USUAL_ENGINE_RPM,
    estimated_values,
    frame_shafts,
    typical_speeds,
)
from assistant.interview.questions.plan import Plan
from assistant.interview.questions.prompt import Offer, Prompt
from assistant.interview.stored_phrases import Stated
from assistant.interview.view import Picture, Stage

BY_SHAFTS, NO_CODE = "by_shafts", "no_code"
_MACHINES_IN_SIGHT = 4
_PILOT_BORES = {"driver_hub_finish": "pilot", "driven_hub_finish": "pilot"}


def field_prompt(plan: Plan, name: str, stage: Stage) -> Prompt:
    field = plan.vocabulary[name]
    text = Phrase(field.text("question", plan.lookup))
    explanation = Phrase(field.text("help", plan.lookup))
    offers = _estimate_offers(plan, name)
    if offers:
        text, explanation = _estimate_wording(plan, name, text)
    offers = offers or field_offers(field) or _usual_offers(plan, field) or _ways_round(plan, name)
    if name == "coupling_position" and "gear_ratio" in plan.answers:
        offers = tuple(offer for offer in offers if offer.value != "direct")
    if name == "need" and plan.conversation.unanswered:
        text = Phrase("Which coupling is it? Give me its code, such as 1070T10, for its figures.")
        offers = ()
    elif name == "need" and (code := plan.conversation.subject):
        text = Phrase("Anything else I can do for you?")
        quote = Phrase("Quote the {code}", code=code)
        offers = (Offer("quote", quote, {"need": "part", "installed_model": code}), *offers)
        offers = tuple(offer for offer in offers if offer.value != "part")
    return Prompt(
        purpose="answer",
        field=name,
        target=name,
        stage=stage,
        text=text,
        help=explanation,
        offers=offers,
        required=plan.is_required(name),
        picture=None if name == "speed" and plan.behind_gearbox else picture_of(field),
    )


def picture_of(field: Field) -> Picture | None:
    return cast(Picture, field.picture) or None


def field_offers(field: Field) -> tuple[Offer, ...]:
    """A field's own choices. The machines are too many for that, and are searched."""
    if field.kind == "boolean":
        return (
            Offer(True, Phrase("Yes"), {field.id: True}),
            Offer(False, Phrase("No"), {field.id: False}),
        )
    return tuple(
        Offer(
            e.value,
            Phrase(e.button or e.label),
            {field.id: e.value},
            rare=e.rare,
            picture=e.picture,
        )
        for e in (field.choices if field.kind == "choice" else ())
    )


def _usual_offers(plan: Plan, field: Field) -> tuple[Offer, ...]:
    values: Sequence[int | str] = field.usual
    if field.kind == "machine":
        common = plan.context.reader.search_machines("", plan.conversation.language)
        values = [machine.id for machine in common]
    return tuple(
        Offer(
            str(value),
            Phrase("{value}", value=Stated(field.id, value)),
            {field.id: value},
            rare=place >= _MACHINES_IN_SIGHT,
        )
        for place, value in enumerate(values)
    )


def _ways_round(plan: Plan, name: str) -> tuple[Offer, ...]:
    """For those who came with an old coupling or its code, and may have nothing else."""
    if plan.need == "size":
        return ()
    if name == "installed_model" and name not in plan.answers:
        return (Offer(NO_CODE, Phrase("There is no code")),)
    if name == "power" and not plan.own_code:
        return (Offer(BY_SHAFTS, Phrase("Go by the shafts alone")),)
    if name == "driver_shaft" and not plan.sizing:
        return (Offer("pilot", Phrase("Pilot bores"), _PILOT_BORES),)
    return ()


def _estimate_offers(plan: Plan, name: str) -> tuple[Offer, ...]:
    values = estimated_values(plan.context.content, name, plan.answers)
    if not values:
        return ()
    label = N_("Use {value} as an estimate")
    by_speed = {speed: hertz for hertz, speed in typical_speeds(name, plan.answers).items()}
    if name != "driver_shaft" and len(by_speed) > 1:
        labels = [
            Phrase(
                "Estimate {value} ({frequency} Hz supply)",
                value=Stated(name, each),
                frequency=by_speed[each],
            )
            for each in values
        ]
    else:
        labels = [Phrase(label, value=Stated(name, each)) for each in values]
    return tuple(
        Offer(f"estimate_{index}", text, {name: value}, estimate=True)
        for index, (text, value) in enumerate(zip(labels, values, strict=True), 1)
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
    if not plan.electric:
        text = Phrase(
            "Engines like that usually work at about {speed}. Shall I use that, or do you know "
            "the speed?",
            speed=Stated(name, USUAL_ENGINE_RPM),
        )
        return text, Phrase("Read it on the tachometer while the machine works.")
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

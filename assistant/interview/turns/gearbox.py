"""The two sides of a gearbox: keeping their speeds apart, and carrying answers across."""

from typing import Any

from assistant.answers.duty import is_behind, sits_on_motor
from assistant.answers.fields import ActiveAnswers, Answers, Vocabulary
from assistant.i18n import Phrase
from assistant.interview.changes import changed_fields, excluding, merged
from assistant.interview.conversation import Conversation
from assistant.interview.questions.plan import SHAFTS
from assistant.interview.questions.step_prompts import OTHER_SIDE
from assistant.interview.stored_phrases import Stated
from assistant.reading import Doubt, Option

_SLOWEST_MOTOR_RPM, _FASTEST_MOTOR_RPM = 250, 20_000
_SHARED_SECTIONS = ("drive", "motor", "duty")
_SHARED_ORDER_FIELDS = ("equipment_tag", "application_description", "driven_model", "driven_size")
_OWN_TO_A_SIDE = frozenset(
    {"coupling_position", "speed", "max_speed", "torque", "peak_torque", "brake_torque", *SHAFTS}
)


def side_changes(before: Answers, stated: Answers) -> tuple[dict[str, Any], Doubt | None]:
    """What else a change of side or of motor speed does to the coupling's speed and torque."""
    after = merged(before, stated)
    if is_behind(after) and not is_behind(before):
        changes = (
            _torques(before, stated, after.get("gear_ratio"))
            if before.get("coupling_position")
            else {}
        )
        speed, motor_speed = before.get("speed"), after.get("motor_speed")
        if "speed" in stated or speed is None:
            return changes, None
        if speed == motor_speed:
            return changes | {"speed": None}, None
        if motor_speed is None and speed >= _SLOWEST_MOTOR_RPM:
            return changes | {"speed": None}, _whose_speed(speed)
        return changes, None
    if stated.get("coupling_position") and not is_behind(after) and _is_at_output(before):
        ratio = before.get("gear_ratio") if after["coupling_position"] == "before_gearbox" else None
        changes = _torques(before, stated, ratio and 1 / ratio)
        for name in ("speed", "max_speed"):
            if name in before and name not in stated:
                derived = ratio and not (name == "speed" and "motor_speed" in after)
                changes[name] = _speed_within_limits(before[name] * ratio) if derived else None
        return changes, None
    if is_behind(before) and not is_behind(after) and "speed" not in stated:
        return {"speed": None}, None
    follows_motor = "speed" in before and before["speed"] == before.get("motor_speed")
    if follows_motor and "motor_speed" in stated and "speed" not in stated and not is_behind(after):
        return {"speed": after.get("motor_speed")}, None
    return {}, None


def _is_at_output(answers: Answers) -> bool:
    """Whether the speed and torque so far are those that come out of the gearbox."""
    if "coupling_position" in answers or "speed" not in answers:
        return is_behind(answers)
    return "gear_ratio" in answers and not sits_on_motor(ActiveAnswers(dict(answers)))


def _torques(before: Answers, stated: Answers, factor: float | None) -> dict[str, Any]:
    """A torque is carried across by the ratio. Without one it is dropped, and asked for again."""
    return {
        name: before[name] | {"value": float(f"{before[name]['value'] * factor:.4g}")}
        if factor
        else None
        for name in ("torque", "peak_torque")
        if name in before and name not in stated
    }


def _speed_within_limits(speed: float) -> float | None:
    return round(speed, 1) if _SLOWEST_MOTOR_RPM <= speed <= _FASTEST_MOTOR_RPM else None


def _whose_speed(speed: float) -> Doubt:
    return Doubt(
        "speed",
        Phrase(
            "Is {speed} the motor's speed, or the speed coming out of the gearbox?",
            speed=Stated("speed", speed),
        ),
        (
            Option(Phrase("It is the motor's"), {"motor_speed": speed}),
            Option(Phrase("It is the gearbox output"), {"speed": speed}),
        ),
    )


def start_other_side(vocabulary: Vocabulary, conversation: Conversation) -> Conversation:
    answers = conversation.answers
    carried = {name: value for name, value in answers.items() if _is_shared(vocabulary, name)}
    carried["coupling_position"] = OTHER_SIDE[answers["coupling_position"]]
    source, target = _motor_speed_fields(answers)
    if source in answers:
        carried[target] = answers[source]
    elif "speed" in answers and "gear_ratio" in answers:
        input_speed = round(answers["speed"] * answers["gear_ratio"], 1)
        if vocabulary["speed"].minimum <= input_speed <= vocabulary["speed"].maximum:
            carried["speed"] = input_speed
    item = conversation.item
    estimates = [name for name in item.estimates if _is_shared(vocabulary, name)]
    added = conversation.with_new_item(
        answers=carried,
        estimates=(*estimates, target) if source in item.estimates else tuple(estimates),
        skipped=tuple(name for name in item.skipped if _is_shared(vocabulary, name)),
        other_side=item.id,
        no_load=item.no_load,
    )
    return added.with_item(item.id, other_side=added.current)


def share_changes(vocabulary: Vocabulary, before: Answers, after: Conversation) -> Conversation:
    """Both couplings sit in one drive, so a corrected power holds for both."""
    item = after.item
    if item.other_side is None:
        return after
    changed, other = changed_fields(before, item.answers), after[item.other_side]
    changes = {name: item.answers.get(name) for name in changed if _is_shared(vocabulary, name)}
    source, target = _motor_speed_fields(item.answers)
    if source in changed and (source in item.answers or target in other.estimates):
        changes[target] = item.answers.get(source)
    estimates = excluding(other.estimates, *changes)
    if target in changes and source in item.estimates:
        estimates += (target,)
    return after.with_item(other.id, answers=merged(other.answers, changes), estimates=estimates)


def _motor_speed_fields(answers: Answers) -> tuple[str, str]:
    """Which field holds the motor's speed on this side, and which on the other."""
    return ("motor_speed", "speed") if is_behind(answers) else ("speed", "motor_speed")


def _is_shared(vocabulary: Vocabulary, name: str) -> bool:
    if name in _OWN_TO_A_SIDE or name not in vocabulary:
        return False
    return vocabulary[name].section in _SHARED_SECTIONS or name in _SHARED_ORDER_FIELDS

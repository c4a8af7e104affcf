"""The two sides of a gearbox: keeping their speeds apart, and carrying answers across."""

from typing import Any

from assistant.answers.duty import is_behind
from assistant.answers.fields import Answers, Vocabulary
from assistant.i18n import Phrase
from assistant.interview.changes import changed_fields, excluding, merged
from assistant.interview.conversation import Conversation
from assistant.interview.plan import SHAFTS
from assistant.interview.stored_phrases import Stated
from assistant.reading import Doubt, Option

OTHER_SIDE = {"before_gearbox": "after_gearbox", "after_gearbox": "before_gearbox"}
_SLOWEST_MOTOR_RPM = 250
_SHARED_SECTIONS = ("drive", "motor", "duty")
_SHARED_ORDER_FIELDS = ("equipment_tag", "application_description", "driven_model", "driven_size")
_OWN_TO_A_SIDE = frozenset(
    {"coupling_position", "speed", "max_speed", "torque", "peak_torque", "brake_torque", *SHAFTS}
)


def speed_changes(before: Answers, stated: Answers) -> tuple[dict[str, Any], Doubt | None]:
    """What else a change of side or of motor speed does to the coupling's speed."""
    after = merged(before, stated)
    if "speed" in stated:
        return {}, None
    speed, motor_speed = before.get("speed"), after.get("motor_speed")
    if is_behind(after):
        if speed is None or is_behind(before):
            return {}, None
        if speed == motor_speed:
            return {"speed": None}, None
        if motor_speed is None and speed >= _SLOWEST_MOTOR_RPM:
            return {"speed": None}, _whose_speed(speed)
        return {}, None
    if is_behind(before):
        return {"speed": None}, None
    if "motor_speed" in stated and speed is not None and speed == before.get("motor_speed"):
        return {"speed": motor_speed}, None
    return {}, None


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

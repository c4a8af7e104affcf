"""Answers to another question than the open one: "na saída", or a bare "55 mm"."""

from assistant.interview import wordbook
from assistant.interview.intents.options import key_words
from assistant.interview.item import Stray
from assistant.interview.questions.plan import SHAFTS, Plan
from assistant.interview.questions.situation import is_induction_speed
from assistant.reading import Reading

_LONGEST_VALUE = 30
_LONGEST_CHOICE = 60
_MOST_PLACING_WORDS = 3
_SLOWEST_BARE_SPEED, _FASTEST_BARE_SPEED = 1000, 3600
_MOST_WORDS_OF_A_CHOICE = 10


def choice_out_of_turn(
    plan: Plan, asked: str | None, text: str, *, corrects: bool = False
) -> Reading | None:
    """The reading, where just one of the item's other questions has the text as a choice."""
    if len(text) > _LONGEST_CHOICE or text.endswith("?"):
        return None
    if text.partition(" ")[0].endswith((",", ".", "!")) and (
        rest := wordbook.after("denial", text)
    ):
        text, corrects = rest, True
    choices = (name for name in plan.item_questions() if plan.vocabulary[name].kind == "choice")
    names = [
        n
        for n in choices
        if n not in (asked, "coupling_position", "need") and (corrects or not plan.is_known(n))
    ]
    # A side is only heard out of turn in words that could be about nothing else.
    if asked != "coupling_position" and plan.sizing and wordbook.has("names_a_side", text):
        names.append("coupling_position")
    fitting = [reading for name in names if name in (reading := plan.read(text, name)).answers]
    return fitting[0] if len(fitting) == 1 else None


def stray_value(plan: Plan, text: str, *, corrects: bool = False) -> Stray | None:
    """The text as a value that some of the item's measures could have."""
    if len(text) > _LONGEST_VALUE or not any(map(str.isdigit, text)):
        return None
    measures = ["power", "speed"] * plan.sizing + [*SHAFTS] * (plan.need != "spare")
    fitting = []
    for name in filter(plan.applies, measures + ["quantity"] * (plan.need != "size")):
        reading = plan.read(text, name)
        if name in reading.answers or any(doubt.field == name for doubt in reading.doubts):
            fitting.append(name)
    return {"text": text, "fields": fitting, "corrects": corrects} if fitting else None


def stray_explained(plan: Plan, text: str) -> Reading | None:
    """The waiting value, read together with the words that place it: "cv", "eixo do motor"."""
    if len(key_words(text)) > _MOST_PLACING_WORDS or any(map(str.isdigit, text)):
        return None
    stray = plan.item.strays[0]
    for joined in (f"{stray['text']} {text}", f"{text} {stray['text']}"):
        reading = plan.read(joined)
        if any(plan.vocabulary[name].kind in ("quantity", "number") for name in reading.answers):
            return reading
    return None


def bare_speed(plan: Plan, text: str) -> dict[str, float]:
    """Of a drive's figures, only a speed is a bare number in the thousands, or near a motor's."""
    if not text.replace(".", "").replace(",", "").isdecimal():
        return {}
    stated = plan.read(text, "motor_speed" if plan.behind_gearbox else "speed").answers
    return stated if stated and all(_is_a_speed(each) for each in stated.values()) else {}


def _is_a_speed(value: float) -> bool:
    return is_induction_speed(value) or _SLOWEST_BARE_SPEED <= value <= _FASTEST_BARE_SPEED


def choice_in_words(plan: Plan, field: str, text: str) -> Reading | None:
    """The one choice that any word of a sentence names: "é de mola, com graxa"."""
    words = [word for word in wordbook.plain_words(text).split() if len(word) > 2]
    if len(words) > _MOST_WORDS_OF_A_CHOICE or wordbook.has("negation", text):
        return None
    readings = (plan.read(word, field).answers for word in words)
    named = {each[field]: each for each in readings if field in each}
    return Reading(next(iter(named.values())), (), {}) if len(named) == 1 else None

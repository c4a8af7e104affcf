"""Answers to another question than the open one: "na saída", or a bare "55 mm"."""

import re

from assistant.i18n import Phrase
from assistant.interview.conversation import Conversation, revised
from assistant.interview.item import Stray
from assistant.interview.picking import key_words
from assistant.interview.plan import SHAFTS, Plan
from assistant.interview.prompt import Offer, Prompt
from assistant.interview.view import Stage
from assistant.reading import Reading

NONE_OF_THESE = "none_of_these"
_BOTH_SHAFTS = "both_shafts"
_LONGEST_VALUE = 30
_LONGEST_CHOICE = 60
_MOST_STRAYS = 3
_MOST_PLACING_WORDS = 3
_MEASURES = ("power", "speed", *SHAFTS)
_DENIAL = re.compile(r"(?:n[aã]o|no)[,.!]+ *(?:(?:[eé]|it['’]?s|it is) +)?", re.IGNORECASE)
# A side is only heard out of turn in words that could be about nothing else.
_NAMES_A_SIDE = re.compile(
    r"\b(?:sa[ií]da|entrada|antes|depois|ap[oó]s|diret[oa]|lado|output|input|before|after|behind"
    r"|direct(?:ly)?|side|(?:low|high)[ -]speed)\b",
    re.IGNORECASE,
)


def choice_out_of_turn(
    plan: Plan, asked: str | None, text: str, *, corrects: bool = False
) -> Reading | None:
    """The reading, where just one of the drive's other questions has the text as a choice."""
    if len(text) > _LONGEST_CHOICE or text.endswith("?"):
        return None
    if denial := _DENIAL.match(text):
        text, corrects = text[denial.end() :], True
    names = [
        name
        for name in (*plan.drive(), *plan.follow_ups())
        if name != asked
        and plan.vocabulary[name].kind == "choice"
        and (
            _NAMES_A_SIDE.search(text)
            if name == "coupling_position"
            else corrects or not plan.is_known(name)
        )
    ]
    fitting = [reading for name in names if name in (reading := plan.read(text, name)).answers]
    return fitting[0] if len(fitting) == 1 else None


def stray_value(plan: Plan, text: str) -> Stray | None:
    """The text as a value that some of the drive's measures could have."""
    if len(text) > _LONGEST_VALUE or not any(map(str.isdigit, text)):
        return None
    fitting = []
    for name in filter(plan.applies, _MEASURES):
        reading = plan.read(text, name)
        if name in reading.answers or any(doubt.field == name for doubt in reading.doubts):
            fitting.append(name)
    return {"text": text, "fields": fitting, "corrects": False} if fitting else None


def read_stray(plan: Plan, place: str) -> Reading:
    """The waiting value, as the customer placed it."""
    text = plan.conversation.item.strays[0]["text"]
    return plan.read(f"shafts {text}") if place == _BOTH_SHAFTS else plan.read(text, place)


def keep_stray(conversation: Conversation, stray: Stray) -> Conversation:
    if len(conversation.item.strays) >= _MOST_STRAYS:
        return conversation.saying(
            Phrase("Let's take one value at a time. Send that one again in a moment.")
        )
    remark = Phrase("I have {text}, and only need to know where it belongs.", text=stray["text"])
    if conversation.item.strays:
        remark = Phrase("I'll come to {text} right after this one.", text=stray["text"])
    return revised(conversation, strays=(*conversation.item.strays, stray)).saying(remark)


def stray_prompt(plan: Plan, stage: Stage) -> Prompt | None:
    if not plan.conversation.item.strays:
        return None
    stray = plan.conversation.item.strays[0]
    names = stray["fields"]
    if not stray["corrects"]:
        names = [name for name in names if not plan.is_known(name)] or names
    offers = [Offer(name, Phrase(plan.vocabulary[name].label)) for name in names]
    pair = read_stray(plan, _BOTH_SHAFTS).answers
    if pair.get("driver_shaft") != pair.get("driven_shaft") and pair.keys() >= set(SHAFTS[:2]):
        offers.insert(0, Offer(_BOTH_SHAFTS, Phrase("Both shafts, the driver's first")))
    return Prompt(
        purpose="stray",
        field="confirmation",
        target=None,
        stage=stage,
        text=Phrase("What is {text}?", text=stray["text"]),
        help=Phrase("I would rather ask than guess. You can also type the right value."),
        offers=(*offers, Offer(NONE_OF_THESE, Phrase("None of these"))),
    )


def stray_explained(plan: Plan, text: str) -> Reading | None:
    """The waiting value, read together with the words that place it: "cv", "eixo do motor"."""
    if len(key_words(text)) > _MOST_PLACING_WORDS or any(map(str.isdigit, text)):
        return None
    stray = plan.conversation.item.strays[0]
    for joined in (f"{stray['text']} {text}", f"{text} {stray['text']}"):
        reading = plan.read(joined)
        if any(plan.vocabulary[name].kind in ("quantity", "number") for name in reading.answers):
            return reading
    return None

"""The open question, before it is worded."""

from typing import Any, Literal, NamedTuple

from assistant.answers.fields import Answers
from assistant.i18n import Phrase
from assistant.interview.view import Picture, Stage

Purpose = Literal[
    "answer", "edit", "doubt", "implausible", "stray", "held", "stock_gap", "next_step", "form"
]


class Offer(NamedTuple):
    """A button. Picking it records its answers; without any, its value says what to do."""

    value: str | bool
    label: Phrase
    answers: Answers | None = None
    estimate: bool = False
    rare: bool = False
    picture: str = ""


class Prompt(NamedTuple):
    purpose: Purpose
    field: str
    """What clients see. It names an answer field only while that field awaits a value."""
    target: str | None
    """The field that a typed value fills."""
    stage: Stage
    text: Phrase
    help: Phrase
    offers: tuple[Offer, ...] = ()
    required: bool = False
    picture: Picture | None = None
    key: str = ""
    """Identifies an implausible combination, so that it is queried once."""


def millimetres(value: float) -> dict[str, Any]:
    return {"value": int(value) if value == int(value) else value, "unit": "mm"}

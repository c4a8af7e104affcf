"""A conversation in words, as the API returns it and the widget draws it. Plain JSON data."""

from typing import Any, Literal, NotRequired, TypedDict

Stage = Literal["drive", "next_step", "refine", "form", "contact", "review"]
Keyboard = Literal["decimal", "numeric", "text", "email", "tel"]
Picture = Literal["shaft", "gap", "nameplate", "outside", "hub"]


class Button(TypedDict):
    """The label of a choice or a suggestion, sent as a message, picks it."""

    value: str | bool
    label: str
    rare: NotRequired[bool]
    """It can wait behind "other"."""
    picture: NotRequired[str]
    """The kind of coupling to draw on it."""


class SeenValue(TypedDict):
    field: str
    label: str
    options: list[str]
    """As people read them, best first. A yes takes the first."""


class Seen(TypedDict):
    attachment: str
    values: list[SeenValue]


class QuestionView(TypedDict):
    field: str
    """An answer field, or `next_step`, `form`, `stock_gap` or `confirmation`."""
    text: str
    help: str
    example: str
    kind: str
    """A kind of answer field. Any kind may come with choices, such as an estimate."""
    keyboard: Keyboard
    multiline: bool
    choices: list[Button]
    units: list[Button]
    optional: bool
    picture: Picture | None
    seen: NotRequired[Seen]
    """What was read in a picture, where `field` is `file_values`."""


class Progress(TypedDict):
    done: int
    total: int


class ConversationView(TypedDict):
    answers: dict[str, Any]
    """The active ones."""
    estimates: list[str]
    reply: str
    """Lines of plain text, to be shown before the question."""
    question: QuestionView | None
    stage: Stage
    """`review` exactly when there is no question."""
    progress: Progress
    show_result: bool
    suggestions: list[Button]


class ReviewRow(TypedDict):
    field: str
    label: str
    text: str
    """Empty where the field is unanswered."""
    estimate: bool
    kind: str
    choices: list[Button]


class ReviewSection(TypedDict):
    id: str
    title: str
    rows: list[ReviewRow]

"""A file comes in."""

from typing import Any, NamedTuple

from assistant.i18n import Phrase
from assistant.interview.conversation import Conversation
from assistant.interview.files.offers import FileOffer, queued
from assistant.interview.files.placing import contradicts, place, targets_of
from assistant.interview.questions.doubt_prompts import store_doubt
from assistant.interview.questions.plan import Plan
from assistant.reading import Item as ReadItem


class Arrival(NamedTuple):
    attachment: str
    is_picture: bool
    items: tuple[ReadItem, ...] = ()
    sightings: tuple[dict[str, list[Any]], ...] = ()
    unread: tuple[str, ...] = ()
    remarks: tuple[Phrase, ...] = ()
    was_read: bool = False


def take_file(plan: Plan, arrival: Arrival) -> Conversation:
    plan = plan.then(plan.conversation.saying(*_opening(arrival), *arrival.remarks))
    if arrival.items:
        plan = plan.then(_take_text(plan, arrival))
    if not arrival.sightings:
        return plan.conversation
    seen = [_for_this_drive(plan, each) for each in arrival.sightings]
    nothing: list[list[Any]] = [[] for _ in seen]
    return queued(plan.conversation, FileOffer(arrival.attachment, True, seen, nothing, nothing))


def _opening(arrival: Arrival) -> list[Phrase]:
    if arrival.items or arrival.sightings:
        return [
            Phrase("Thanks for the photo.")
            if arrival.is_picture
            else Phrase("I have read the file.")
        ]
    if arrival.is_picture:
        kept = Phrase("The photo is attached, and our team will see it.")
    else:
        kept = Phrase("The file is attached, and our team will see it.")
    return [kept, *[Phrase("I found no figures in it that I can use.")] * arrival.was_read]


def _take_text(plan: Plan, arrival: Arrival) -> Conversation:
    # Whoever is in the chat has said who they are, and the file may be somebody else's.
    given = plan.conversation.contact
    read = [
        item._replace(answers={n: value for n, value in item.answers.items() if n not in given})
        for item in arrival.items
    ]
    read = [_beside_firm_answers(plan, item) for item in read] if len(read) == 1 else read
    stated = [{n: v for n, v in each.answers.items() if n not in each.estimates} for each in read]
    if not contradicts(plan, stated):
        return place(plan, read, targets_of(plan, stated), arrival.unread)
    offer = FileOffer(
        arrival.attachment,
        False,
        [{name: [value] for name, value in item.answers.items()} for item in read],
        [list(item.estimates) for item in read],
        [list(map(store_doubt, item.doubts)) for item in read],
    )
    return queued(plan.conversation.noting(*arrival.unread), offer)


def _beside_firm_answers(plan: Plan, item: ReadItem) -> ReadItem:
    """A file's estimate never takes the place of what the customer has said."""
    answers = _for_this_drive(plan, item.answers)
    weak = {name for name in item.estimates if name in plan.answers}
    return item._replace(
        answers={name: value for name, value in answers.items() if name not in weak},
        estimates=tuple(name for name in item.estimates if name in answers and name not in weak),
    )


def _for_this_drive(plan: Plan, values: dict[str, Any]) -> dict[str, Any]:
    """A motor's own plate or datasheet knows nothing of a gearbox that the chat has heard of."""
    known = plan.answers
    is_geared = "gear_ratio" in known or known.get("coupling_position") == "after_gearbox"
    if not is_geared or values.keys() & {
        "motor_speed",
        "gear_ratio",
        "coupling_position",
        "driven",
    }:
        return values
    return {"motor_speed" if name == "speed" else name: value for name, value in values.items()}

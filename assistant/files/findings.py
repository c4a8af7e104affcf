"""What was read in a file, and the JSON in which it leaves the reading process."""

from typing import Any, NamedTuple

from assistant.i18n import Phrase
from assistant.reading.results import Doubt, Item, Option
from assistant.units import Quantity

Sighting = dict[str, list[Any]]
"""One item as seen in a picture: for each field, the values that it may have, best first."""


class Findings(NamedTuple):
    items: tuple[Item, ...] = ()
    """From text. The first has the contact details."""
    sightings: tuple[Sighting, ...] = ()
    """From pictures. None of it counts until someone confirms it."""
    unread: tuple[str, ...] = ()
    remarks: tuple[Phrase, ...] = ()
    """On the parts of the file that were not read."""

    def to_json(self) -> dict[str, Any]:
        return {
            "items": list(map(_dump_item, self.items)),
            "sightings": self.sightings,
            "unread": self.unread,
            "remarks": list(map(dump_words, self.remarks)),
        }

    @classmethod
    def from_json(cls, data: dict[str, Any]) -> "Findings":
        return cls(
            tuple(map(_load_item, data["items"])),
            tuple(data["sightings"]),
            tuple(data["unread"]),
            tuple(map(load_words, data["remarks"])),
        )


def is_empty(item: Item) -> bool:
    return not (item.answers or item.doubts or item.problems)


def dump_words(value: Any) -> Any:
    """A phrase, or any value that one can hold."""
    if isinstance(value, Phrase):
        values = {name: dump_words(each) for name, each in value.values.items()}
        return {"message": value.message, "values": values}
    return value.to_json() if isinstance(value, Quantity) else value


def load_words(data: Any) -> Any:
    match data:
        case {"message": message, "values": values}:
            return Phrase(message, **{name: load_words(each) for name, each in values.items()})
        case {"value": value, "unit": unit}:
            return Quantity(value, unit)
    return data


def _dump_item(item: Item) -> list[Any]:
    doubts = [
        [field, dump_words(question), [[dump_words(o.label), o.answers] for o in options]]
        for field, question, options in item.doubts
    ]
    problems = {field: dump_words(problem) for field, problem in item.problems.items()}
    return [item.answers, doubts, problems, item.estimates]


def _load_item(data: list[Any]) -> Item:
    answers, doubts, problems, estimates = data
    return Item(
        answers,
        tuple(
            Doubt(
                field, load_words(question), tuple(Option(load_words(o[0]), o[1]) for o in options)
            )
            for field, question, options in doubts
        ),
        {field: load_words(problem) for field, problem in problems.items()},
        tuple(estimates),
    )

"""Phrases as JSON, so that what was just said can be said again in another language."""

from collections.abc import Sequence
from typing import Any, NamedTuple

from assistant.i18n import Phrase
from assistant.units import Quantity

StoredPhrase = dict[str, Any]


class Stated(NamedTuple):
    """An answer among a phrase's values, to be shown as people read it."""

    field: str
    value: Any


class Quoted(NamedTuple):
    """Words of the selection, in the conversation's language."""

    text: str


class Listed(NamedTuple):
    """Phrases to be joined as `a, b and c`."""

    items: list[Phrase]
    alternatives: bool = False


class Joined(NamedTuple):
    """Values to be set one after another, as `a, b, c`."""

    items: Sequence[Any]


def store_phrase(phrase: Phrase) -> StoredPhrase:
    values = {name: _store_value(value) for name, value in phrase.values.items()}
    return {"message": phrase.message, "values": values}


def load_phrase(stored: StoredPhrase) -> Phrase:
    values = {name: _load_value(value) for name, value in stored["values"].items()}
    return Phrase(stored["message"], **values)


def _store_value(value: Any) -> Any:
    if isinstance(value, Phrase):
        return {"phrase": store_phrase(value)}
    if isinstance(value, Quantity):
        return {"quantity": value.to_json()}
    if isinstance(value, Stated):
        return {"answer": list(value)}
    if isinstance(value, Quoted):
        return {"quoted": value.text}
    if isinstance(value, Joined):
        return {"joined": list(map(_store_value, value.items))}
    if isinstance(value, Listed):
        return {"items": list(map(store_phrase, value.items)), "or": value.alternatives}
    return value


def _load_value(value: Any) -> Any:
    match value:
        case {"phrase": phrase}:
            return load_phrase(phrase)
        case {"quantity": quantity}:
            return Quantity.from_json(quantity)
        case {"answer": answer}:
            return Stated(*answer)
        case {"quoted": text}:
            return Quoted(text)
        case {"joined": items}:
            return Joined(list(map(_load_value, items)))
        case {"items": items, "or": alternatives}:
            return Listed(list(map(load_phrase, items)), alternatives)
    return value

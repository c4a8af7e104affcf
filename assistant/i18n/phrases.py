"""Messages that are chosen in one place and worded in another."""

from typing import Any


def N_(message: str) -> str:
    """Mark a message for translation without translating it yet."""
    return message


class Phrase:
    """A message with its values, waiting for a language: `Translator.say` words it.

    Numbers and quantities among the values are formatted, and nested phrases are worded.
    """

    __slots__ = ("message", "values")

    def __init__(self, message: str, /, **values: Any) -> None:
        self.message = message
        self.values = values

    def __repr__(self) -> str:
        return f"Phrase({self.message!r}, **{self.values!r})"

"""One translator per language, over the gettext catalogs in locales/."""

import datetime
from collections.abc import Sequence
from functools import cache
from typing import Any

from babel import Locale
from babel.dates import format_date, format_time
from babel.lists import format_list
from babel.messages.pofile import read_po

from assistant.folders import LOCALES
from assistant.i18n.numbers import NumberFormat
from assistant.i18n.phrases import Phrase
from assistant.units import Quantity


class Translator(NumberFormat):
    """By convention it is called `_`: `_("Size {size}", size=name)`."""

    def __init__(self, language: str) -> None:
        self.language = language
        self.locale = Locale.parse(language, sep="-")
        super().__init__(self.locale)
        self._messages: dict[str, str] = {}
        self._in_context: dict[tuple[str, str], str] = {}
        self._load()

    def __call__(self, message: str, /, **values: Any) -> str:
        """Translate a message. Numbers, quantities and phrases among the values are worded."""
        text = self._messages.get(message, message)
        if not values:
            return text
        for name, value in values.items():
            if type(value) is float:
                values[name] = self.rounded(value)
            elif type(value) is not str:
                values[name] = self._word(value)
        return text.format_map(values)

    def say(self, phrase: Phrase | str) -> str:
        return self(phrase) if isinstance(phrase, str) else self(phrase.message, **phrase.values)

    def within(self, context: str, message: str) -> str:
        """Translate a message whose wording depends on where it stands, as on a maker's form."""
        return self._in_context.get((context, message), message)

    def join(self, items: Sequence[str], *, alternatives: bool = False) -> str:
        """`a, b and c`, or `a, b or c`."""
        return format_list(items, "or" if alternatives else "standard", self.locale)

    def date(self, day: datetime.date) -> str:
        # A numeric date is ambiguous in English, so the month is named there.
        return format_date(day, "medium" if self.language == "en" else "short", self.locale)

    def moment(self, moment: datetime.datetime) -> str:
        return (
            f"{self.date(moment.date())} {format_time(moment.time(), 'short', None, self.locale)}"
        )

    def _word(self, value: Any) -> Any:
        if isinstance(value, Quantity):
            return self.quantity(value)
        if isinstance(value, int):
            return self.number(value, 0)
        if isinstance(value, Phrase):
            return self.say(value)
        return value

    def _load(self) -> None:
        for path in sorted((LOCALES / str(self.locale) / "LC_MESSAGES").glob("*.po")):
            with path.open("rb") as file:
                catalog = read_po(file)
            for entry in catalog:
                if not (entry.id and entry.string):
                    continue
                if entry.context:
                    self._in_context[entry.context, str(entry.id)] = str(entry.string)
                else:
                    self._messages[str(entry.id)] = str(entry.string)


@cache
def translator(language: str) -> Translator:
    return Translator(language)

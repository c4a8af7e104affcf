"""What a column's header or a form's label names: a field, and perhaps its unit."""

import re
from collections.abc import Iterator
from functools import lru_cache
from typing import NamedTuple

from assistant.answers.fields import Field, Vocabulary
from assistant.i18n import translator
from assistant.reading.amounts import accepts_unit
from assistant.reading.words.files import COMMON
from assistant.reading.words.lexicon import Lexicon
from assistant.reading.words.spelling import plain, words_of
from assistant.reading.words.units import KIND_OF_UNIT

_DIAMETER = re.compile(r"ø|\bdiam")
_BRACKETS = re.compile(r"(.*)[(\[{]([^()\[\]{}]*)[)\]}](.*)")
_BREAKS = re.compile(r"[\s_,:/-]+|(?<=[a-z.])(?=[A-Z\"°º])|(?<=\.)")
_WIDE_BRACKETS = str.maketrans("\uff08\uff09\uff3b\uff3d", "()[]")
_LONGEST_HEADER = 100
# A unit with no name, and beside the word for a motor alone.
_FIELDS_OF_UNITS = {
    "power": ("power", "power"),
    "torque": ("torque", "torque"),
    "rpm": ("speed", "motor_speed"),
    "poles": ("poles", "poles"),
    "Hz": ("supply_frequency", "supply_frequency"),
}


class Heading(NamedTuple):
    fields: tuple[str, ...]
    unit: str = ""
    language: str = ""
    is_open: bool = False
    """Whether its meaning depends on the other columns. Only then can it have several fields."""


class Headings:
    """Case, accents, spacing, small words and `Ø` make no difference."""

    def __init__(self, vocabulary: Vocabulary, lexicon: Lexicon) -> None:
        self._vocabulary, self._lexicon = vocabulary, lexicon
        self._ignored = lexicon.members("header_filler")
        self._exact: dict[str, Heading] = {}
        self._loose: dict[str, Heading] = {}
        self._open: dict[str, Heading] = {}
        for source in lexicon.sources:
            for fields, names in source.columns.items():
                heading = Heading(tuple(fields.split()), is_open=True)
                self._open.update({key: heading for name in names for key in self._keys(name)})
        for name, field in vocabulary.items():
            for language in lexicon.languages:
                self._add(translator(language)(field.label), name, language)
            self._add(name, name, "en")
        for source in lexicon.sources:
            for name, words in source.fields.items():
                for label in words.labels:
                    self._add(label, name, "" if source.code == COMMON else source.code)
        self.read = lru_cache(maxsize=2048)(self._read)

    def field_named(self, label: str) -> Field | None:
        """For a label beside its value, where there are no other columns to go by."""
        heading = self.read(label)
        if heading and heading.is_open:
            heading = self._exact.get(self._keys(label)[0])
        return self._vocabulary[heading.fields[0]] if heading else None

    def is_named(self, text: str, word_class: str) -> bool:
        return self._keys(text)[1] in {self._keys(n)[1] for n in self._lexicon.members(word_class)}

    def unit_for(self, field: Field, text: str) -> str:
        """The unit that the text names, if the field can be measured in it."""
        unit = self._lexicon.unit_named(text)
        return unit if field.is_numeric and accepts_unit(field, unit) else ""

    def _keys(self, text: str) -> tuple[str, str]:
        words = words_of(text)
        kept = [word for word in words if word not in self._ignored]
        if len(kept) > 2 and not self._lexicon.members("shaft").isdisjoint(kept):
            kept = [word for word in kept if word not in self._lexicon.members("diameter")]
        return "".join(words), "".join(kept)

    def _add(self, name: str, field: str, language: str) -> None:
        keys = self._keys(name)
        if "ø" in name:
            keys = f"ø{keys[0]}", f"ø{keys[1]}"
        for index, key in zip((self._exact, self._loose), keys, strict=True):
            known = index.setdefault(key, Heading((field,), "", language))
            if known.fields == (field,) and known.language != language:
                index[key] = known._replace(language="")

    def _read(self, text: str) -> Heading | None:
        text = " ".join(text.translate(_WIDE_BRACKETS).split()).strip("*:# ")
        if text in self._vocabulary:
            # An id says nothing of the language in which the numbers are written.
            return Heading((text,))
        if not text or len(text) > _LONGEST_HEADER:
            return None
        for name, unit in _splits(text):
            if heading := self._with_unit(name, unit):
                return heading
        return self._named(text) or self._with_remark(text)

    def _named(self, text: str) -> Heading | None:
        whole, short = self._keys(text)
        heading = (
            self._open.get(whole)
            or self._exact.get(whole)
            or self._open.get(short)
            or self._loose.get(short)
        )
        field = self._vocabulary.get(heading.fields[0]) if heading else None
        if _DIAMETER.search(plain(text)) and not (field and field.dimension == "length"):
            # `Ø máquina` is its shaft, not the machine.
            return self._loose.get(f"ø{short}")
        return heading

    def _with_unit(self, name: str, text: str) -> Heading | None:
        unit = self._lexicon.unit_named(text)
        if not unit:
            return None
        alone, beside_motor = _FIELDS_OF_UNITS.get(KIND_OF_UNIT[unit], ("", ""))
        key = self._keys(name)[1]
        if field := beside_motor if key in self._lexicon.members("motor") else "" if key else alone:
            return Heading((field,), unit) if len(text) > 1 else None
        heading = (
            self._named(name)
            or self._with_remark(name)
            or self._named(self._without_preposition(name))
        )
        if heading is None or heading.is_open:
            return None
        return heading._replace(unit=unit) if self._fits(heading, text) else None

    def _without_preposition(self, name: str) -> str:
        """For `Power in kW`."""
        rest, _, last = name.rpartition(" ")
        return rest if plain(last) in self._lexicon.members("before_unit") else name

    def _fits(self, heading: Heading, unit: str) -> bool:
        field = self._vocabulary.get(heading.fields[0])
        return bool(field and self.unit_for(field, unit))

    def _with_remark(self, text: str) -> Heading | None:
        """`Gap (DBSE)`, `Inversor (sim/não)`, or `Potência (cv ou kW)`, whose cells say which."""
        match = _BRACKETS.fullmatch(text)
        heading = self._named(match[1] + match[3]) if match else None
        if match is None or heading is None:
            return None
        field = self._vocabulary.get(heading.fields[0])
        again = self._named(match[2])
        units = [
            w for w in re.split(r"[\s/,]+", match[2]) if plain(w) not in self._lexicon.members("or")
        ]
        harmless = (
            (field and not field.is_numeric)
            or (again and again.fields == heading.fields)
            or (len(units) > 1 and all(self._fits(heading, unit) for unit in units))
            or self.is_named(match[2], "header_remark")
        )
        return heading if harmless else None


def _splits(text: str) -> Iterator[tuple[str, str]]:
    """Each way to part a header into a name and a unit."""
    yield "", text
    if match := _BRACKETS.fullmatch(text):
        yield match[1] + match[3], match[2]
    for gap in _BREAKS.finditer(text):
        before, after = text[: gap.start()], text[gap.end() :]
        yield before, after
        if len(before) > 1:
            yield after, before

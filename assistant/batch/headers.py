"""What one header cell names: a field, and perhaps its unit."""

import re
from collections.abc import Iterator
from functools import lru_cache
from typing import NamedTuple

from assistant.answers.fields import Field, Vocabulary
from assistant.batch import column_names as names
from assistant.i18n import LANGUAGES, translator
from assistant.interview.reading import (
    KIND_OF_UNIT,
    accepts_unit,
    plain,
    unit_named,
    words_of,
)

_IGNORED = frozenset(
    {"de", "do", "da", "dos", "das", "no", "em", "of", "the", "diametro", "diam", "diameter"}
)
_DIAMETER = re.compile(r"ø|\bdiam")
_BRACKETS = re.compile(r"(.*)[(\[{]([^()\[\]{}]*)[)\]}](.*)")
_BREAKS = re.compile(r"[\s_,:/-]+|(?<=[a-z.])(?=[A-Z\"°º])|(?<=\.)")
_LONGEST_HEADER = 100


class Heading(NamedTuple):
    fields: tuple[str, ...]
    """One, unless the name is an open one."""
    unit: str = ""
    language: str = ""


def _keys(text: str) -> tuple[str, str]:
    words = words_of(text)
    kept = [word for word in words if word not in _IGNORED]
    if len(kept) > 2 and "dia" in (kept[0], kept[-1]) and "shaft" in kept:
        kept.remove("dia")
    return "".join(words), "".join(kept)


def is_named(text: str, spellings: str) -> bool:
    return _keys(text)[1] in {_keys(each)[1] for each in spellings.split("|")}


def unit_for(field: Field, text: str) -> str:
    """The unit that the text names, if the field can be measured in it."""
    unit = unit_named(text.strip("()[] "))
    return unit if field.is_numeric and accepts_unit(field, unit) else ""


class Headers:
    def __init__(self, vocabulary: Vocabulary) -> None:
        self._vocabulary = vocabulary
        self._exact: dict[str, Heading] = {}
        self._loose: dict[str, Heading] = {}
        for spellings, fields in names.OPEN_NAMES.items():
            for name in spellings.split("|"):
                self._add(name, fields, "")
        self._add("fator de serviço", ("service_factor",), "pt-BR")
        for name, field in vocabulary.items():
            for language in LANGUAGES:
                self._add(translator(language)(field.label), (name,), language)
            self._add(name, (name,), "en")
        for name, lists in names.TRADE_NAMES.items():
            for language, spellings in zip((*LANGUAGES, ""), lists, strict=True):
                for spelling in filter(None, spellings.split("|")):
                    self._add(spelling, (name,), language)
        self.read = lru_cache(maxsize=2048)(self._read)

    def _add(self, name: str, fields: tuple[str, ...], language: str) -> None:
        for index, key in zip((self._exact, self._loose), _keys(name), strict=True):
            known = index.setdefault(key, Heading(fields, "", language))
            if known.fields == fields and known.language != language:
                index[key] = known._replace(language="")

    def _read(self, text: str) -> Heading | None:
        text = " ".join(text.split()).strip("*:# ")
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
        whole, short = _keys(text)
        heading = self._exact.get(whole) or self._loose.get(short)
        field = self._vocabulary.get(heading.fields[0]) if heading else None
        if _DIAMETER.search(plain(text)) and not (field and field.dimension == "length"):
            # `Ø máquina` is its shaft, not the machine.
            return self._loose.get(f"eixo{short}") if short in ("motor", "maquina") else None
        return heading

    def _with_unit(self, name: str, text: str) -> Heading | None:
        unit = unit_named(text)
        if not unit:
            return None
        alone, beside_motor = names.FIELDS_OF_UNITS.get(KIND_OF_UNIT[unit], ("", ""))
        if field := {"": alone, "motor": beside_motor}.get(_keys(name)[1]):
            return Heading((field,), unit) if len(text) > 1 else None
        heading = (
            self._named(name) or self._with_remark(name) or self._named(name.removesuffix(" in"))
        )
        if heading is None or len(heading.fields) > 1 or heading.fields[0].endswith("?"):
            return None
        return heading._replace(unit=unit) if self._fits(heading, text) else None

    def _fits(self, heading: Heading, unit: str) -> bool:
        field = self._vocabulary.get(heading.fields[0])
        return bool(field and unit_for(field, unit))

    def _with_remark(self, text: str) -> Heading | None:
        """`Gap (DBSE)`, `Inversor (sim/não)`, or `Potência (cv ou kW)`, whose cells say which."""
        match = _BRACKETS.fullmatch(text)
        heading = self._named(match[1] + match[3]) if match else None
        if match is None or heading is None:
            return None
        field = self._vocabulary.get(heading.fields[0])
        again = self._named(match[2])
        units = re.split(r"\s*(?:/|,| ou | or )\s*", match[2], flags=re.IGNORECASE)
        harmless = (
            (field and not field.is_numeric)
            or (again and again.fields == heading.fields)
            or (len(units) > 1 and all(self._fits(heading, unit) for unit in units))
            or is_named(match[2], "opcional|optional|i|1|x 1")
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

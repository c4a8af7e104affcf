"""What the free-text answers say of the site, and which makers they name."""

import re
from collections.abc import Iterable, Mapping, Sequence

from assistant.answers.fields import Answers
from assistant.selection.catalog import Catalog
from assistant.text import fold

MEANINGS = ("negation", "hazardous", "safe_area", "corrosive")
_WORD = re.compile(r"[a-z0-9]+\*?")
_CLAUSE_END = re.compile(r"[,;.\n()]")
_NEGATION_REACH = 3
"""So many words may stand between a negation and what it denies: "no dust or corrosives"."""


def _plain(text: str) -> str:
    return " ".join(_WORD.findall(fold(text)))


def _pattern(phrases: Iterable[str]) -> re.Pattern[str]:
    longest_first = sorted(filter(None, map(_plain, phrases)), key=len, reverse=True)
    either = "|".join(phrase.replace("*", r"\w*") for phrase in longest_first)
    return re.compile(rf"\b(?:{either or '(?!)'})\b")


class Cues:
    def __init__(
        self, words: Mapping[str, Mapping[str, Sequence[str]]], catalogs: Iterable[Catalog]
    ) -> None:
        """`words` has, for each language, the phrases of each of `MEANINGS`."""
        self._catalogs_by_name: dict[str, list[str]] = {}
        for catalog in catalogs:
            for name in dict.fromkeys(map(_plain, (catalog.id, catalog.maker, *catalog.aliases))):
                self._catalogs_by_name.setdefault(name, []).append(catalog.id)
        makers = {"maker": _pattern(self._catalogs_by_name)}
        self._languages = [
            {meaning: _pattern(own.get(meaning, ())) for meaning in MEANINGS} | makers
            for own in words.values()
        ]

    def is_hazardous(self, answers: Answers) -> bool:
        """Any classification counts, unless it says that the area has none."""
        area = answers.get("area_classification", "")
        plain = _plain(area) if area else ""
        classified = plain and not any(own["safe_area"].search(plain) for own in self._languages)
        return bool(classified or self._affirmed("hazardous", area, answers.get("environment", "")))

    def is_corrosive(self, answers: Answers) -> bool:
        return bool(self._affirmed("corrosive", answers.get("environment", "")))

    def catalogs_named(self, text: str) -> tuple[str, ...]:
        """In the order named. "Rexnord" is both of its catalogs, and "Rexnord Victory" only one."""
        named = [self._catalogs_by_name[name] for name in self._affirmed("maker", text)]
        precise = {ids[0] for ids in named if len(ids) == 1}
        found = (each for ids in named for each in [i for i in ids if i in precise] or ids)
        return tuple(dict.fromkeys(found))

    def _affirmed(self, meaning: str, *texts: str) -> list[str]:
        clauses = (clause for text in texts if text for clause in _CLAUSE_END.split(text))
        return [word for clause in clauses for word in self._in_clause(meaning, _plain(clause))]

    def _in_clause(self, meaning: str, clause: str) -> list[str]:
        """Only a word's own language denies it: the "no" of "no litoral" is "on the"."""
        found: dict[int, str] = {}
        denied = set()
        for own in self._languages:
            for match in own[meaning].finditer(clause):
                found[match.start()] = match[0]
                before = clause[: match.start()].split()[-_NEGATION_REACH:]
                if own["negation"].search(" ".join(before)):
                    denied.add(match.start())
        return [found[start] for start in sorted(found.keys() - denied)]

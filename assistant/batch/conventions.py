"""Whether a file writes its decimals with a comma or a point, going by the file alone."""

import re
from collections import defaultdict

_DECIMAL_MARK = re.compile(
    r"(?<![0-9.,])(?:[0-9]+([.,])(?:[0-9]{1,2}|[0-9]{4,})|(?:0|[0-9]{4,})([.,])[0-9]{3}"
    r"|[0-9]{1,3}(?:[., ][0-9]{3})+([.,])[0-9]{1,2})(?![0-9.,/])"
)
_BY_LANGUAGE = {"pt-BR": ",", "en": "."}
_BY_DELIMITER = {";": ",", ",": "."}


class Conventions:
    def __init__(self, language: str, delimiter: str) -> None:
        self._by_column: dict[int, set[str]] = defaultdict(set)
        self._hints = {_BY_LANGUAGE.get(language, ""), _BY_DELIMITER.get(delimiter, "")} - {""}

    def observe(self, column: int, text: str) -> None:
        """Learn from a cell such as `7,5`, whose mark cannot be a thousands mark."""
        for marks in _DECIMAL_MARK.findall(text):
            self._by_column[column].add("".join(marks))

    def seen_in(self, column: int) -> set[str]:
        return self._by_column.get(column, set())

    def decimal_mark(self, column: int) -> str:
        """Empty when nothing tells, or when the strongest signs disagree."""
        marks = self.seen_in(column) or set().union(*self._by_column.values()) or self._hints
        return next(iter(marks)) if len(marks) == 1 else ""

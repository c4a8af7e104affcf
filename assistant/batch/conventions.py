"""Whether a file writes its decimals with a comma or a point, going by the file alone."""

import re
from collections import defaultdict

_DECIMAL_MARK = re.compile(
    r"(?<![0-9.,])(?:[0-9]+([.,])(?:[0-9]{1,2}|[0-9]{4,})|(?:0|[0-9]{4,})([.,])[0-9]{3}"
    r"|[0-9]{1,3}(?:[., ][0-9]{3})+([.,])[0-9]{1,2})(?![0-9.,/])"
)
_MOTOR_SPEED = re.compile(r"[1-3]([.,])[0-9]{3}(?![0-9.,])")
_OTHER_MARK = {".": ",", ",": "."}
_BY_LANGUAGE = {"pt-BR": ",", "en": "."}
_BY_DELIMITER = {";": ",", ",": "."}


class Conventions:
    def __init__(self, language: str, delimiter: str) -> None:
        self._by_column: dict[int, set[str]] = defaultdict(set)
        self._implied: set[str] = set()
        self._hints = {_BY_LANGUAGE.get(language, ""), _BY_DELIMITER.get(delimiter, "")} - {""}

    def observe(self, column: int, text: str) -> None:
        """Learn from a cell such as `7,5`, whose mark cannot be a thousands mark."""
        for marks in _DECIMAL_MARK.findall(text):
            self._by_column[column].add("".join(marks))

    def observe_speed(self, text: str) -> None:
        """A speed of `1,760` shows the thousands mark, well enough to cast doubt on other signs."""
        if speed := _MOTOR_SPEED.match(text):
            self._implied.add(_OTHER_MARK[speed[1]])

    def seen_in(self, column: int) -> set[str]:
        return self._by_column.get(column, set())

    def decimal_mark(self, column: int) -> str:
        """Empty when nothing tells, or when the strongest signs disagree."""
        elsewhere = set().union(*self._by_column.values()) or self._hints
        marks = self.seen_in(column) or (elsewhere and elsewhere | self._implied)
        return next(iter(marks)) if len(marks) == 1 else ""

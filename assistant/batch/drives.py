"""A list once it has been read."""

from collections.abc import Sequence
from typing import NamedTuple

from assistant.answers.fields import ActiveAnswers
from assistant.i18n import Translator
from assistant.text import fold


class Problem(NamedTuple):
    column: str
    """Its header as the file has it; empty when the problem is the whole row's."""
    text: str

    def describe(self, _: Translator) -> str:
        if not self.column:
            return self.text
        return _("Column “{column}”: {problem}", column=self.column, problem=self.text)


class Drive(NamedTuple):
    row: int
    """As a spreadsheet program numbers it."""
    sheet: str
    """Empty unless the workbook holds lists on several sheets."""
    answers: ActiveAnswers
    errors: tuple[Problem, ...]
    """With any of these the drive is not sized."""
    warnings: tuple[Problem, ...]
    estimates: Sequence[str] = ()
    """The answers that stand in for what the list does not give."""
    machine_name: str = ""
    """What the row calls its machine, where that could not be recognised."""

    @property
    def tag(self) -> str:
        return str(self.answers.get("equipment_tag", ""))

    @property
    def source(self) -> str | int:
        return f"{self.sheet}!{self.row}" if self.sheet else self.row

    def place(self, _: Translator) -> str:
        if self.sheet:
            return _("Sheet “{sheet}”, row {row}", sheet=self.sheet, row=str(self.row))
        return _("Row {row}", row=str(self.row))


class EquipmentList(NamedTuple):
    drives: list[Drive]
    unrecognised: list[str]
    notices: list[str]


def machine_key(name: str) -> str:
    """The same for rows that call their machine alike, whatever the case or the accents."""
    return fold(name)

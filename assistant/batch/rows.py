"""Reads one row into a drive, with whatever is wrong with it."""

import math
from collections.abc import Iterator
from typing import Any, NamedTuple

from assistant.answers.duty import is_behind
from assistant.answers.fields import ActiveAnswers, Vocabulary
from assistant.batch.cells import Cell
from assistant.batch.conventions import Conventions
from assistant.batch.drives import Drive, Problem
from assistant.batch.layout import Column, Layout
from assistant.batch.values import CellReader, Style
from assistant.i18n import Translator
from assistant.reading import implausible
from assistant.sizing import missing_for_selection
from assistant.units import Quantity

# Motor tables round: 40 cv is listed as 30 kW.
_SAME_POWER, _SAME_OTHERWISE = 0.05, 0.005
_LONGEST_QUOTE = 60


class Record(NamedTuple):
    """What is kept of a row until the whole table has shown its conventions."""

    number: int
    cells: tuple[Cell, ...]
    """One for each of the layout's columns."""
    units: dict[int, str] | None
    hints_at_gearbox: bool
    overflows: bool


class RowReader:
    def __init__(
        self,
        vocabulary: Vocabulary,
        cells: CellReader,
        layout: Layout,
        conventions: Conventions,
        _: Translator,
    ) -> None:
        self._vocabulary, self._cells, self._translator = vocabulary, cells, _
        self._columns = layout.columns
        self._titles = {column.field: column.title for column in reversed(layout.columns)}
        geared = bool({"gear_ratio", "motor_speed"} & self._titles.keys() or layout.gearbox_hints)
        self._styles = []
        for column in layout.columns:
            mark = conventions.decimal_mark(column.position)
            language = layout.language or ("pt-BR" if mark == "," else "en")
            may_crawl = geared or bool(conventions.seen_in(column.position))
            self._styles.append(Style(language, mark, may_crawl))

    def drive(self, record: Record) -> Drive:
        _ = self._translator
        given, errors, warnings = self._read_cells(record)
        if record.overflows:
            text = _(
                "The row has more cells than the header. Put a value that holds the separator, "
                "such as 7,5, in quotes."
            )
            errors = [Problem("", text)]
        if not errors:
            errors += self._settle_speed(given, record.hints_at_gearbox)
        answers = self._vocabulary.active(given)
        if not errors:
            errors += self._missing(answers)
        if not errors:
            warnings += self._doubts(answers)
        return Drive(record.number, "", answers, tuple(errors), tuple(warnings))

    def _read_cells(self, record: Record) -> tuple[dict[str, Any], list[Problem], list[Problem]]:
        _ = self._translator
        given: dict[str, Any] = {}
        errors: list[Problem] = []
        warnings: list[Problem] = []
        for column, cell, style in zip(self._columns, record.cells, self._styles, strict=True):
            field = self._vocabulary[column.field]
            unit = (record.units or {}).get(column.position, column.unit)
            value, reason = self._cells.read(field, cell, unit, style)
            if value is not None and field.id in given:
                value, reason = self._reconcile(column, given[field.id], value)
            if reason:
                text = _("“{value}” cannot be used. {reason}", value=_quote(cell), reason=reason)
                # A faulty e-mail address or remark does not change the size.
                (warnings if field.is_free_text else errors).append(Problem(column.title, text))
            elif value is not None:
                given[field.id] = value
        return given, errors, warnings

    def _reconcile(self, column: Column, first: Any, second: Any) -> tuple[Any, str]:
        """Two columns for one field, such as kW and cv, must agree. The larger figure stands."""
        if first == second:
            return first, ""
        if isinstance(first, dict):
            tolerance = _SAME_POWER if column.field == "power" else _SAME_OTHERWISE
            if math.isclose(_base(first), _base(second), rel_tol=tolerance):
                return max(first, second, key=_base), ""
        _ = self._translator
        return None, _("It differs from column “{column}”.", column=self._titles[column.field])

    def _settle_speed(self, given: dict[str, Any], hints_at_gearbox: bool) -> Iterator[Problem]:
        """The motor's speed is the coupling's only where there is no sign of a gearbox."""
        if "motor_speed" not in given or given.keys() & {"speed", "coupling_position"}:
            return
        if given.get("gear_ratio", 1) == 1 and not hints_at_gearbox:
            given["speed"] = given.pop("motor_speed")
            return
        _ = self._translator
        text = _(
            "There is a gearbox, so the motor's speed is not enough. Add the column “Coupling "
            "position” (before or after the gearbox), or “Speed” with the speed at the coupling."
        )
        yield Problem(self._titles["motor_speed"], text)

    def _missing(self, answers: ActiveAnswers) -> Iterator[Problem]:
        _ = self._translator
        for name in missing_for_selection(answers):
            title = self._titles.get(name) or _(self._vocabulary[name].label)
            yield Problem(title, _("A value is needed here to select a coupling."))

    def _doubts(self, answers: ActiveAnswers) -> Iterator[Problem]:
        _ = self._translator
        for doubt in implausible(answers):
            yield Problem(self._titles.get(doubt.field, ""), _.say(doubt.question))
        shaft = self._titles.get("driver_shaft", "")
        if is_behind(answers) and "driver_shaft" in answers and "motor" in shaft.lower():
            yield Problem(shaft, _("Behind a gearbox, this must be the gearbox's output shaft."))
        placed = answers.keys() & {"coupling_position", "motor_speed"}
        if "speed" in answers and answers.get("gear_ratio", 1) != 1 and not placed:
            text = _("This was taken as the speed at the coupling; the gear ratio was not applied.")
            yield Problem(self._titles["speed"], text)


def _base(quantity: dict[str, Any]) -> float:
    return Quantity.from_json(quantity).base


def _quote(cell: Cell) -> str:
    text = " ".join(str(cell).split())
    return text if len(text) <= _LONGEST_QUOTE else text[:_LONGEST_QUOTE] + "…"

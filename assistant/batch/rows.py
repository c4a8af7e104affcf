"""Reads one row into a drive, with whatever is wrong with it."""

import math
from collections.abc import Iterator, Mapping
from typing import Any, NamedTuple

from assistant.answers.duty import is_behind
from assistant.answers.fields import ActiveAnswers
from assistant.batch import stand_ins
from assistant.batch.cells import Cell
from assistant.batch.conventions import Conventions
from assistant.batch.descriptions import Description
from assistant.batch.drives import Drive, Problem, machine_key
from assistant.batch.layout import LOADS, Column, Layout
from assistant.batch.values import CellReader, Style, is_blank
from assistant.content import Content
from assistant.i18n import Translator
from assistant.reading import implausible
from assistant.sizing import missing_for_selection, parts_by_code
from assistant.units import Quantity

# Motor tables round: 40 cv is listed as 30 kW.
_SAME_POWER, _SAME_OTHERWISE = 0.05, 0.005
_LONGEST_QUOTE, _LONGEST_DESCRIPTION = 60, 1000
_DESCRIBING = ("driven", "application_description")
_SPEEDS = frozenset({"speed", "motor_speed"})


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
        content: Content,
        cells: CellReader,
        layout: Layout,
        conventions: Conventions,
        _: Translator,
        picked: Mapping[str, str],
    ) -> None:
        self._picked = picked
        self._content, self._vocabulary = content, content.vocabulary
        self._cells, self._translator = cells, _
        self._columns, self._language = layout.columns, layout.language
        self._has_loads = not LOADS.isdisjoint(layout.fields)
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
        described = self._described(record, given)
        unnamed = [error for error in errors if described and error.column == described[0].title]
        estimates: dict[str, Problem] = {}
        if errors == unnamed:
            errors += self._settle_speed(given, record.hints_at_gearbox, estimates)
        if errors == unnamed and described:
            warnings += self._settle_machine(given, *described, estimates)
            errors = [] if "driven" in given else errors
        unknown = self._unknown_machine(record, given, described)
        if self._picked.get(machine_key(unknown)) in self._content.machines:
            given["driven"] = self._picked[machine_key(unknown)]
            errors = [error for error in errors if error not in unnamed]
            warnings = [w for w in warnings if not (described and w.column == described[0].title)]
        if not errors:
            errors += self._missing(given)
        answers = self._vocabulary.active(given)
        if not errors:
            warnings += (*estimates.values(), *self._doubts(answers))
        # A motor's speed that has become the coupling's takes its mark along.
        names = [name if name in answers else "speed" for name in estimates]
        return Drive(record.number, "", answers, tuple(errors), tuple(warnings), names, unknown)

    def _unknown_machine(
        self, record: Record, given: dict[str, Any], described: tuple[Column, Description] | None
    ) -> str:
        """Its name in the list; for want of one, the row's. Empty if no machine is lacking."""
        if not self._has_loads or given.keys() & {"driven", "service_factor"}:
            return ""
        if described:
            cell = record.cells[self._columns.index(described[0])]
            return " ".join(str(cell).split())[:_LONGEST_DESCRIPTION]
        _ = self._translator
        row = _("Row {row}", row=str(record.number))
        return " · ".join(filter(None, (row, given.get("equipment_tag"))))

    def _described(
        self, record: Record, given: dict[str, Any]
    ) -> tuple[Column, Description] | None:
        """Where no cell names the machine outright. It also fills what has no column."""
        texts = {
            column.field: (column, str(cell), style)
            for column, cell, style in zip(self._columns, record.cells, self._styles, strict=True)
            if column.field in _DESCRIBING and not is_blank(str(cell))
        }
        if not texts or ("driven" in given and self._has_loads):
            return None
        column, text, style = texts.get("driven") or texts["application_description"]
        description = self._cells.describe(text, style.language)
        if "driven" not in given:
            given.setdefault(
                "application_description", " ".join(text.split())[:_LONGEST_DESCRIPTION]
            )
        given |= {n: v for n, v in description.answers.items() if not self._has_column_for(n)}
        return None if "driven" in given else (column, description)

    def _has_column_for(self, field: str) -> bool:
        return field in self._titles or (field in _SPEEDS and not _SPEEDS.isdisjoint(self._titles))

    def _settle_machine(
        self,
        given: dict[str, Any],
        column: Column,
        description: Description,
        estimates: dict[str, Problem],
    ) -> Iterator[Problem]:
        _, machines = self._translator, description.machines
        if len(machines) == 1:
            given["driven"], remark = (
                machines[0],
                stand_ins.usual_machine(self._content, machines[0], _),
            )
        else:
            alike, remark = stand_ins.alike_machine(self._content, given, machines, _)
            given |= {"driven": alike} if alike else {}
        if "driven" in given and description.is_estimate:
            estimates["driven"] = Problem(column.title, remark)
        elif "driven" not in given and column.field != "driven" and self._has_loads:
            yield Problem(column.title, _.say(self._cells.unclear_machine(machines)))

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

    def _settle_speed(
        self, given: dict[str, Any], hints_at_gearbox: bool, estimates: dict[str, Problem]
    ) -> Iterator[Problem]:
        """The motor's speed is the coupling's only where there is no sign of a gearbox."""
        if "poles" in given and _SPEEDS.isdisjoint(given):
            speed, remark = stand_ins.speed_from_poles(given, self._language, self._translator)
            given["motor_speed"] = speed
            estimates["motor_speed"] = Problem(self._titles.get("poles", ""), remark)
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
        yield Problem(self._titles.get("motor_speed", ""), text)

    def _missing(self, given: dict[str, Any]) -> Iterator[Problem]:
        _ = self._translator
        missing = missing_for_selection(self._vocabulary.active(given))
        if "power" in missing and "installed_model" in given and not self._has_loads:
            code = " ".join(filter(None, (given.get("installed_maker"), given["installed_model"])))
            given["need"] = "part"
            if not parts_by_code(self._content, code, _):
                text = _(
                    "“{code}” is in none of our catalogs, so we lack its figures. Add the power, "
                    "the speed and the machine to get a size for its drive.",
                    code=code,
                )
                yield Problem(self._titles.get("installed_model", ""), text)
            return
        for name in missing:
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
            yield Problem(self._titles.get("speed", ""), text)


def _base(quantity: dict[str, Any]) -> float:
    return Quantity.from_json(quantity).base


def _quote(cell: Cell) -> str:
    text = " ".join(str(cell).split())
    return text if len(text) <= _LONGEST_QUOTE else text[:_LONGEST_QUOTE] + "…"

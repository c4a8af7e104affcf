"""A file's bytes in, its drives out."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from itertools import chain, islice
from string import ascii_uppercase

from assistant.batch.blocks import SAMPLE_ROWS, Block, read_blocks
from assistant.batch.cells import Row, Table
from assistant.batch.conventions import Conventions
from assistant.batch.delimited import delimited_readings
from assistant.batch.drives import Drive, EquipmentList
from assistant.batch.layout import LayoutFinder
from assistant.batch.limits import LARGEST_FILE, MEGABYTE, MOST_ROWS, ListError, not_a_spreadsheet
from assistant.batch.rows import RowReader
from assistant.batch.values import CellReader
from assistant.batch.workbooks import workbook_tables
from assistant.content import Content
from assistant.i18n import Phrase, Translator
from assistant.reading import reader_for

_ZIP, _OLD_OFFICE, _PDF = b"PK\x03\x04", b"\xd0\xcf\x11\xe0", b"%PDF"
_MOST_LISTED = 20


def read_list(content: Content, data: bytes, name: str, _: Translator) -> EquipmentList:
    """Raises `ListError`. The bytes decide the format: `name` is only for its message."""
    try:
        return _ListReader(content, _).read(data)
    except ListError as error:
        raise ListError(error.phrase, f"{name}: {_.say(error.phrase)}") from error


class _ListReader:
    def __init__(self, content: Content, _: Translator) -> None:
        reader = reader_for(content)
        self._content, self._finder = content, LayoutFinder(content.vocabulary, reader)
        self._vocabulary, self._translator = content.vocabulary, _
        self._cells = CellReader(content, _)

    def read(self, data: bytes) -> EquipmentList:
        _check_kind(data)
        tables = workbook_tables(data) if data.startswith(_ZIP) else [self._delimited(data)]
        sheets: list[tuple[Table, list[Block]]] = []
        others: dict[str, list[str]] = {}
        room = MOST_ROWS
        for table in tables:
            top = list(islice(table.rows, SAMPLE_ROWS))
            if not top:
                continue
            top = top[self._finder.header_among(top) :]
            layout = self._finder.layout(top)
            if not self._finder.is_a_list(layout, top):
                others[table.name] = [str(cell) for cell in top[0].cells if cell != ""]
                continue
            blocks = read_blocks(self._finder, chain(top, table.rows), table.delimiter, room)
            room -= sum(len(block.records) + len(block.skipped) for block in blocks)
            sheets.append((table, blocks))
        if not sheets:
            raise ListError(_no_header(next(iter(others.values()), [])))
        return self._assemble(sheets, list(others))

    def _delimited(self, data: bytes) -> Table:
        readings, failures = [], []
        for table in delimited_readings(data):
            top: list[Row] = []
            rest: Iterator[Row] = table.rows
            try:
                top.extend(islice(table.rows, SAMPLE_ROWS))
            except ListError as error:
                # It matters only if this turns out to be the right delimiter.
                failures.append(error)
                rest = _failing(error)
            score = max(((self._finder.score(row), len(row.cells)) for row in top), default=None)
            if score:
                readings.append((score, table._replace(rows=chain(top, rest))))
        best = max(readings, key=lambda reading: reading[0], default=None)
        if failures and not (best and best[0][0][0]):
            raise failures[0]
        return best[1] if best else Table("", iter(()))

    def _assemble(
        self, sheets: list[tuple[Table, list[Block]]], others: list[str]
    ) -> EquipmentList:
        _ = self._translator
        blocks = [block for _table, blocks in sheets for block in blocks]
        unrecognised = list(dict.fromkeys(chain.from_iterable(map(self._unrecognised, blocks))))
        notices = list(dict.fromkeys(chain.from_iterable(map(self._notices, blocks))))
        if unrecognised:
            text = _("Columns not recognised, and not used: {names}.", names=_listed(unrecognised))
            notices.insert(0, text)
        if others:
            notices.append(_("Sheets with no equipment list: {names}.", names=_listed(others)))
        drives = [
            drive._replace(sheet=table.name) if len(sheets) > 1 else drive
            for table, blocks in sheets
            for block in blocks
            for drive in self._drives(block, table.delimiter)
        ]
        if not drives:
            raise ListError(Phrase("The list has a header, but no drives beneath it."))
        return EquipmentList(drives, unrecognised, notices)

    def _drives(self, block: Block, delimiter: str) -> Iterator[Drive]:
        layout = block.layout
        conventions = Conventions(layout.language, delimiter)
        for index, column in enumerate(layout.columns):
            field = self._vocabulary[column.field]
            cells = {record.cells[index] for record in block.records if field.is_numeric}
            for text in (cell for cell in cells if isinstance(cell, str)):
                conventions.observe(column.position, text)
                if field.unit == "rpm":
                    conventions.observe_speed(text)
        rows = RowReader(self._content, self._cells, layout, conventions, self._translator)
        # Each record is let go as its drive is made.
        block.records.reverse()
        while block.records:
            yield rows.drive(block.records.pop())

    def _unrecognised(self, block: Block) -> Iterator[str]:
        _ = self._translator
        yield from block.layout.unrecognised.values()
        for position in sorted(block.untitled):
            yield _("column {letter} (no header)", letter=_letters(position))

    def _notices(self, block: Block) -> Iterator[str]:
        _ = self._translator
        titles = defaultdict(list)
        for column in block.layout.columns:
            titles[column.field].append(column.title)
        for field, names in titles.items():
            if len(names) > 1:
                yield _(
                    "Several columns give “{field}”: {names}. They must agree in each row.",
                    field=_(self._vocabulary[field].label),
                    names=_listed(names),
                )
        if block.skipped:
            rows = _listed([str(number) for number in block.skipped])
            yield _("Rows passed over as titles, remarks or totals: {rows}.", rows=rows)


def _check_kind(data: bytes) -> None:
    if len(data) > LARGEST_FILE:
        limit = LARGEST_FILE // MEGABYTE
        raise ListError(Phrase("The file is larger than {limit} MB. Split the list.", limit=limit))
    if data.startswith(_OLD_OFFICE):
        raise ListError(
            Phrase(
                "This is an old Excel file (.xls), or it has a password. Save it as XLSX or CSV, "
                "with no password."
            )
        )
    if data.startswith(_PDF):
        raise not_a_spreadsheet()


def _no_header(titles: Sequence[str]) -> Phrase:
    if not titles:
        return Phrase("The file is empty.")
    return Phrase(
        "No column of power or torque was found. The header needs one such as “Power (kW)”, "
        "and has: {names}.",
        names=_listed(titles),
    )


def _failing(error: ListError) -> Iterator[Row]:
    yield from ()
    raise error


def _listed(names: Sequence[str]) -> str:
    shown = [name[:80] for name in names[:_MOST_LISTED]]
    return "; ".join(shown + ["…"] * (len(names) > _MOST_LISTED))


def _letters(position: int) -> str:
    before, last = divmod(position, len(ascii_uppercase))
    return (_letters(before - 1) if before else "") + ascii_uppercase[last]

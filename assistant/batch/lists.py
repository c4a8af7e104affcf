"""A file's bytes in, its drives out."""

from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from itertools import chain, islice
from string import ascii_uppercase

from assistant.batch.blocks import SAMPLE_ROWS, Block, read_blocks
from assistant.batch.cells import Table
from assistant.batch.conventions import Conventions
from assistant.batch.drives import Drive, EquipmentList
from assistant.batch.files import read_tables
from assistant.batch.layout import LayoutFinder
from assistant.batch.limits import MOST_ROWS, ListError
from assistant.batch.rows import RowReader
from assistant.batch.values import CellReader
from assistant.content import Content
from assistant.i18n import Phrase, Translator
from assistant.reading import reader_for

_MOST_LISTED = 20


def read_list(
    content: Content, data: bytes, name: str, _: Translator, picked: Mapping[str, str] | None = None
) -> EquipmentList:
    """Raises `ListError`. The bytes decide the format: `name` is only for its message.

    `picked` gives the machine for names that are not recognised, by their `machine_key`.
    """
    try:
        return _ListReader(content, _, picked or {}).read(data)
    except ListError as error:
        raise ListError(error.phrase, f"{name}: {_.say(error.phrase)}") from error


class _ListReader:
    def __init__(self, content: Content, _: Translator, picked: Mapping[str, str]) -> None:
        self._picked = picked
        reader = reader_for(content)
        self._content, self._finder = content, LayoutFinder(content.vocabulary, reader)
        self._vocabulary, self._translator = content.vocabulary, _
        self._cells = CellReader(content, _)

    def read(self, data: bytes) -> EquipmentList:
        tables = read_tables(data, self._finder.score, SAMPLE_ROWS)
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
        rows = RowReader(
            self._content, self._cells, layout, conventions, self._translator, self._picked
        )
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


def _no_header(titles: Sequence[str]) -> Phrase:
    if not titles:
        return Phrase("The file is empty.")
    return Phrase(
        "No column of power or torque was found. The header needs one such as “Power (kW)”, "
        "and has: {names}.",
        names=_listed(titles),
    )


def _listed(names: Sequence[str]) -> str:
    shown = [name[:80] for name in names[:_MOST_LISTED]]
    return "; ".join(shown + ["…"] * (len(names) > _MOST_LISTED))


def _letters(position: int) -> str:
    before, last = divmod(position, len(ascii_uppercase))
    return (_letters(before - 1) if before else "") + ascii_uppercase[last]

"""A spreadsheet's bytes in, its tables out, whatever its format."""

from collections.abc import Callable, Iterable, Iterator
from itertools import chain, islice

from assistant.batch.cells import Row, Table
from assistant.batch.decoding import decode
from assistant.batch.delimited import delimited_readings
from assistant.batch.limits import LARGEST_FILE, MEGABYTE, ListError, not_a_spreadsheet
from assistant.batch.old_workbooks import old_workbook_tables
from assistant.batch.open_documents import MEDIA_TYPE, open_document_tables
from assistant.batch.web_pages import MARKUP, web_page_tables
from assistant.batch.workbooks import open_archive, workbook_tables
from assistant.i18n import Phrase

HeaderScore = Callable[[Row], tuple[bool, int]]
"""Whether a row has the columns that a header needs, and how many known ones it has."""

_ZIP, _OLD_OFFICE, _PDF = b"PK\x03\x04", b"\xd0\xcf\x11\xe0", b"%PDF"
_HEAD = 1024


def read_tables(data: bytes, score: HeaderScore, header_within: int) -> Iterable[Table]:
    """Raises `ListError`, at once or as the rows are read."""
    return sheets_in(data) or [_delimited(data, score, header_within)]


def sheets_in(data: bytes) -> Iterator[Table] | None:
    """None for delimited text, which only its header can tell how to cut."""
    _check_kind(data)
    if data.startswith(_OLD_OFFICE):
        return old_workbook_tables(data)
    if data.startswith(_ZIP):
        is_open_document = MEDIA_TYPE in data[:_HEAD]
        return (
            open_document_tables(open_archive(data)) if is_open_document else workbook_tables(data)
        )
    is_markup = b"<" in data[:_HEAD] and MARKUP.match(text := decode(data))
    return web_page_tables(text) if is_markup else None


def _delimited(data: bytes, header_score: HeaderScore, header_within: int) -> Table:
    readings, failures = [], []
    for table in delimited_readings(data):
        top: list[Row] = []
        rest: Iterator[Row] = table.rows
        try:
            top.extend(islice(table.rows, header_within))
        except ListError as error:
            # It matters only if this turns out to be the right delimiter.
            failures.append(error)
            rest = _failing(error)
        score = max(((header_score(row), len(row.cells)) for row in top), default=None)
        if score:
            readings.append((score, table._replace(rows=chain(top, rest))))
    best = max(readings, key=lambda reading: reading[0], default=None)
    if failures and not (best and best[0][0][0]):
        raise failures[0]
    return best[1] if best else Table("", iter(()))


def _check_kind(data: bytes) -> None:
    if len(data) > LARGEST_FILE:
        limit = LARGEST_FILE // MEGABYTE
        raise ListError(Phrase("The file is larger than {limit} MB. Split the list.", limit=limit))
    if data.startswith(_PDF):
        raise not_a_spreadsheet()


def _failing(error: ListError) -> Iterator[Row]:
    yield from ()
    raise error

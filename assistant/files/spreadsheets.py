"""A spreadsheet's rows as items."""

from itertools import islice

from assistant.batch import Drive, ListError, read_list
from assistant.batch.decoding import decode
from assistant.batch.files import sheets_in
from assistant.files.context import Context
from assistant.files.findings import Findings
from assistant.files.limits import FileError, unsupported
from assistant.files.texts import read_text
from assistant.i18n import translator
from assistant.reading import Item

_MOST_ROWS_AS_TEXT = 1000


def read_sheet(context: Context, data: bytes) -> Findings:
    """What is no equipment list, such as a datasheet or a list of codes, is read as if pasted."""
    try:
        return _as_list(context, data) or read_text(context, _as_pasted(data))
    except ListError as error:
        raise FileError("unreadable_list", error.phrase) from None


def read_text_file(context: Context, data: bytes) -> Findings:
    try:
        return _as_list(context, data) or read_text(context, decode(data))
    except ListError:
        raise unsupported() from None


def _as_list(context: Context, data: bytes) -> Findings | None:
    _ = translator(context.language)
    try:
        drives = read_list(context.content, data, "", _).drives
    except ListError:
        return None
    if not any(drive.answers for drive in drives):
        return None
    # A cell that could not be used is kept, in the list's own words, for someone to look at.
    unread = [
        f"{drive.place(_)}: {error.describe(_)}"
        for drive in drives
        for error in drive.errors
        if error.column
    ]
    return Findings(tuple(_item(drive) for drive in drives if drive.answers), unread=tuple(unread))


def _item(drive: Drive) -> Item:
    estimates = tuple(name for name in drive.estimates if name in drive.answers)
    return Item(dict(drive.answers), (), {}, estimates)


def _as_pasted(data: bytes) -> str:
    lines = []
    for sheet in sheets_in(data) or ():
        rows = list(islice(sheet.rows, _MOST_ROWS_AS_TEXT))
        used = sorted({at for row in rows for at, cell in enumerate(row.cells) if cell != ""})
        for before, row in zip([None, *rows], rows, strict=False):
            if before is None or row.number > before.number + 1:
                lines.append("")
            cells = (f"{row.at(at)} {getattr(row.at(at), 'suffix', '')}" for at in used)
            lines.append("\t".join(" ".join(cell.split()) for cell in cells).rstrip())
    return "\n".join(lines)

"""Hands a file to the reader of its kind."""

from pathlib import Path

from assistant.files.context import Context
from assistant.files.emails import read_email
from assistant.files.findings import Findings
from assistant.files.kinds import LOCKED, kind_of
from assistant.files.limits import MOST_ITEMS, locked, unsupported
from assistant.files.pdfs import read_pdf
from assistant.files.pictures import open_picture
from assistant.files.scans import read_pictures
from assistant.files.spreadsheets import read_sheet, read_text_file
from assistant.i18n import Phrase


def read_file(context: Context, path: Path) -> Findings:
    """Raises `FileError`."""
    found = _by_kind(context, path)
    if len(found.items) <= MOST_ITEMS:
        return found
    remark = Phrase(
        "The file has {count} items, and I read the first {limit}.",
        count=len(found.items),
        limit=MOST_ITEMS,
    )
    return found._replace(items=found.items[:MOST_ITEMS], remarks=(*found.remarks, remark))


def _by_kind(context: Context, path: Path) -> Findings:
    kind = kind_of(path)
    match kind.family:
        case "picture":
            return read_pictures(context, [open_picture(path)])
        case "pdf":
            return read_pdf(context, path)
        case "email":
            return read_email(context, path, _by_kind)
        case "sheet":
            return read_sheet(context, path.read_bytes())
        case "text":
            return read_text_file(context, path.read_bytes())
    raise locked() if kind == LOCKED else unsupported()

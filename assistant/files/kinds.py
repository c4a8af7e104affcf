"""Tells what a file is from its first bytes. Its name, and what the sender claims, do not count."""

import re
from pathlib import Path
from typing import Literal, NamedTuple

Family = Literal["picture", "pdf", "email", "sheet", "text", "other"]


class Kind(NamedTuple):
    family: Family
    media_type: str


JPEG, PNG = Kind("picture", "image/jpeg"), Kind("picture", "image/png")
PDF = Kind("pdf", "application/pdf")
XLSX = Kind("sheet", "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet")
ODS = Kind("sheet", "application/vnd.oasis.opendocument.spreadsheet")
XLS = Kind("sheet", "application/vnd.ms-excel")
EMAIL = Kind("email", "message/rfc822")
TEXT = Kind("text", "text/plain")
OTHER = Kind("other", "application/octet-stream")
LOCKED = Kind("other", "application/x-ole-storage")
"""An Office file with a password, which hides even what kind it is."""

_HEAD = 16 * 1024
_PIECE = 64 * 1024
_SIGNATURES = (
    (rb"\xff\xd8\xff", JPEG),
    (rb"\x89PNG\r\n\x1a\n", PNG),
    (rb"RIFF....WEBP", Kind("picture", "image/webp")),
    (rb"GIF8[79]a", Kind("picture", "image/gif")),
    (rb"BM....\x00{4}", Kind("picture", "image/bmp")),
    (rb"II\*\x00|MM\x00\*", Kind("picture", "image/tiff")),
    (rb"....ftyp(?:avi[fs]|mif1.{4,12}avif)", Kind("picture", "image/avif")),
    (rb"....ftyp(?:hei[cxms]|hev[cx]|m[is]f1)", Kind("picture", "image/heic")),
    (rb"PK\x03\x04.{26}mimetype.{0,64}opendocument\.spreadsheet", ODS),
)
_ZIP, _OLD_OFFICE = b"PK\x03\x04", b"\xd0\xcf\x11\xe0"
_PDF = re.compile(rb"%PDF-[12]\.[0-9]\s*(?:%|[0-9]+ [0-9]+ obj|$)")
_HEADER = re.compile(r"(?:[!-9;-~]+:|[ \t]|From ).*")
_MAIL_HEADERS = {"mime-version", "content-type", "message-id", "received", "date", "subject", "to"}
# Drawings and documents that are written as text: SVG, DXF, STEP, IGES, RTF, PostScript, STL.
_NOT_PROSE = re.compile(
    r"(?:<\?xml[^>]*>\s*)?(?:<!--.*?-->\s*|<!DOCTYPE svg[^>]*>\s*)*<svg|(?:999\s.*?)?0\s+SECTION"
    r"|ISO-10303|[^\n]{60,72}S[ 0]{6}1\s|\{\\rtf|%!PS|solid [^\n]*\s+facet",
    re.DOTALL,
)
_MARKUP = re.compile(r"<[?!a-z]", re.IGNORECASE)
_TABLE = re.compile(r"<(?:\w+:)?table[\s>]|schemas-microsoft-com:office", re.IGNORECASE)


def kind_of(path: Path) -> Kind:
    """It never unpacks or parses, so a web worker may call it."""
    with path.open("rb") as file:
        head = file.read(_HEAD)
    for signature, kind in _SIGNATURES:
        if re.match(signature, head, re.DOTALL):
            return kind
    if head.startswith(_ZIP):
        return XLSX if _holds(path, rb"xl/workbook\w*\.xml") else OTHER
    if head.startswith(_OLD_OFFICE):
        return _old_office(path)
    if head.startswith(b"%PDF-") or _PDF.search(head[:1024]):
        return PDF
    return _written(head)


def _old_office(path: Path) -> Kind:
    def has_stream(*names: str) -> bool:
        entries = (f"{name}\0".encode("utf-16-le") for name in names)
        return _holds(path, b"|".join(map(re.escape, entries)))

    if has_stream("EncryptedPackage"):
        return LOCKED
    # These can have a workbook inside them.
    if has_stream("WordDocument", "PowerPoint Document", "__properties_version1.0"):
        return OTHER
    return XLS if has_stream("Workbook", "Book") else OTHER


def _holds(path: Path, pattern: bytes) -> bool:
    tail = b""
    with path.open("rb") as file:
        while piece := file.read(_PIECE):
            if re.search(pattern, tail + piece):
                return True
            tail = piece[-64:]
    return False


def _written(head: bytes) -> Kind:
    # Without its marks and zeros, UTF-16 looks like any other text.
    narrow = head.lstrip(b"\xef\xbb\xbf\xff\xfe").replace(b"\0", b"")
    controls = len(re.findall(rb"[\x01-\x08\x0e-\x19\x1c-\x1f]", narrow))
    if not narrow or controls > len(narrow) / 50 or 5 * len(narrow) < len(head):
        return OTHER
    text = narrow.decode("latin-1").strip()
    if _is_email(text):
        return EMAIL
    if _NOT_PROSE.match(text):
        return OTHER
    if _MARKUP.match(text):
        # What an ERP calls .xls. It is never served as the page that it is.
        return XLS if _TABLE.search(text) else OTHER
    return TEXT


def _is_email(text: str) -> bool:
    lines = re.split(r"\r?\n\r?\n", text, maxsplit=1)[0].splitlines()
    names = {line.partition(":")[0].lower() for line in lines}
    # The last line may have been cut short.
    well_formed = all(map(_HEADER.fullmatch, lines[:-1]))
    return well_formed and len(names & {"from", *_MAIL_HEADERS}) >= 2 - ("received" in names)

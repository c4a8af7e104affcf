"""Strict Open XML is XLSX under other names, which openpyxl takes for an empty workbook."""

import io
import re
from zipfile import ZIP_DEFLATED, ZipFile

from assistant.batch.limits import MEGABYTE

_STRICT = re.compile(rb"http://purl\.oclc\.org/ooxml/(spreadsheetml|officeDocument|drawingml)/")
_USUAL = rb"http://schemas.openxmlformats.org/\1/2006/"


def is_strict(archive: ZipFile) -> bool:
    if "xl/workbook.xml" not in archive.namelist():
        return False
    with archive.open("xl/workbook.xml") as part:
        return bool(_STRICT.search(part.read(MEGABYTE)))


def as_transitional(archive: ZipFile) -> bytes:
    stream = io.BytesIO()
    with ZipFile(stream, "w", ZIP_DEFLATED, compresslevel=1) as copy:
        for name in archive.namelist():
            with archive.open(name) as source, copy.open(name, "w") as target:
                rest = b""
                while piece := source.read(MEGABYTE):
                    # No name is cut in two where a tag ends.
                    whole, end, rest = (rest + piece).rpartition(b">")
                    target.write(_STRICT.sub(_USUAL, whole + end))
                target.write(rest)
    return stream.getvalue()

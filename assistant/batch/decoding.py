"""Turns a text file's bytes into text.

General-purpose detectors pick the wrong code page for a short list with a few accents. These
lists are in Portuguese or English, so the code page that spells those best is the right one.
"""

import codecs
import re
from contextlib import suppress

from assistant.batch.limits import ListError
from assistant.i18n import Phrase

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_CODE_PAGES = ("cp1252", "mac_roman", "cp850")
_LIKELY = re.compile("[áàâãçéêíóôõúüÁÀÂÃÇÉÊÍÓÔÕÚØø°ºª½¼¾²³×·–—’“”\xa0]")
_UNLIKELY = re.compile(
    "[a-z][ÁÀÂÃÇÉÊÍÓÔÕÚ]|[A-Z]{2}[áàâãçéêíóôõú]|[a-z][·—\xa0][a-z]| [ñóíìî] |\ufffd"
)
_READ_TWICE = re.compile("[ÃÂ][\x80-\xbf‡ƒ‰Š“”•š˜]")
_SAMPLE = 200_000


def decode(data: bytes) -> str:
    if encoding := _wide_encoding(data):
        text = data.decode(encoding, errors="replace")
    else:
        text = _decode_narrow(data.removeprefix(codecs.BOM_UTF8))
    text = text.rstrip("\x00\x1a").lstrip("\ufeff")
    sample = text[:1000]
    if sum(char < "\t" or char == "\ufffd" for char in sample) > len(sample) / 50:
        raise ListError(Phrase("This file is not a spreadsheet. Send the list as XLSX or CSV."))
    return _mend(text)


def _wide_encoding(data: bytes) -> str:
    for mark, encoding in _MARKS:
        if data.startswith(mark):
            return encoding
    even, odd = data[:200:2], data[1:200:2]
    if odd.count(0) > len(odd) / 2 > even.count(0):
        return "utf-16-le"
    return "utf-16-be" if even.count(0) > len(even) / 2 > odd.count(0) else ""


def _decode_narrow(data: bytes) -> str:
    with suppress(UnicodeDecodeError):
        return data.decode()
    # Line by line, since rows may have been added to a UTF-8 file by another program.
    lines = data.splitlines(keepends=True)
    sample = b"".join(line for line in lines if not _is_utf8(line))[:_SAMPLE]
    page = max(_CODE_PAGES, key=lambda name: _naturalness(sample.decode(name, errors="replace")))
    return "".join(line.decode("utf-8" if _is_utf8(line) else page, "replace") for line in lines)


def _is_utf8(line: bytes) -> bool:
    return line.decode(errors="ignore").encode() == line


def _naturalness(text: str) -> int:
    return len(_LIKELY.findall(text)) - 2 * len(_UNLIKELY.findall(text))


def _mend(text: str) -> str:
    """`PotÃªncia` is UTF-8 that a spreadsheet opened as Windows-1252 and saved again."""
    if _READ_TWICE.search(text):
        with suppress(UnicodeError):
            return text.encode("cp1252").decode()
    return text

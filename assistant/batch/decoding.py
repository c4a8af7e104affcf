"""Turns a text file's bytes into text.

General-purpose detectors pick the wrong code page for a short list with a few accents. These
lists are in Portuguese or English, so the code page that spells those best is the right one.
"""

import codecs
import re
from contextlib import suppress

from assistant.batch.limits import not_a_spreadsheet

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
_UTF8_ACCENT = re.compile("[À-Öà-ü]")
_STRAY_BYTES = {0xDC00 + b: bytes([b]).decode("cp1252", "replace") for b in range(0x80, 0x100)}
_SAMPLE = 200_000


def decode(data: bytes) -> str:
    if encoding := _wide_encoding(data):
        text = data.decode(encoding, errors="replace")
    else:
        text = _decode_narrow(data.removeprefix(codecs.BOM_UTF8))
    text = text.rstrip("\x00\x1a").lstrip("\ufeff")
    sample = text[:1000]
    if sum(char < "\t" or char == "\ufffd" for char in sample) > len(sample) / 50:
        raise not_a_spreadsheet()
    return _READ_TWICE.sub(_mend, text)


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
    text = data.decode(errors="surrogateescape")
    if _UTF8_ACCENT.search(text):
        # UTF-8 to which a Windows program added some text.
        return text.translate(_STRAY_BYTES)
    sample = data[:_SAMPLE] if not data[:_SAMPLE].isascii() else data
    page = max(_CODE_PAGES, key=lambda name: _naturalness(sample.decode(name, errors="replace")))
    return data.decode(page, errors="replace")


def _naturalness(text: str) -> int:
    return len(_LIKELY.findall(text)) - 2 * len(_UNLIKELY.findall(text))


def _mend(pair: re.Match[str]) -> str:
    """`PotÃªncia` is UTF-8 that a spreadsheet opened as Windows-1252 and saved again."""
    return pair[0].encode("latin-1" if pair[0][1] <= "\xff" else "cp1252").decode()

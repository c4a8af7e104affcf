"""The embedded typefaces.

ReportLab subsets a font for each document, which is slow and not thread-safe. Here each face is
cut once into fixed subsets, so encoding keeps no state and a subset is built only once.
"""

import codecs
import threading
import unicodedata
import zlib
from functools import cache
from itertools import groupby
from pathlib import Path
from typing import NamedTuple

from reportlab.pdfbase.ttfonts import TTFontFile, makeToUnicodeCMap

REPLACEMENT = "\ufffd"
EMPTY_BOX, TICKED_BOX = "☐", "☒"

_FOLDER = Path(__file__).resolve().parent.parent / "fonts"
_SUBSET_SIZE = 200
# ASCII keeps its own codes, and what the forms commonly print follows it.
_COMMON = (
    "\0" * 32
    + "".join(map(chr, range(32, 127)))
    + "ÀÁÂÃÇÉÊÍÓÔÕÚÜàáâãçéêíóôõúüñªº°±²³µ·×÷Ø¼½¾–—‘’“”•…†‡−≤≥≈→"
    + EMPTY_BOX
    + TICKED_BOX
)
_COMMON_CODES = codecs.charmap_build(_COMMON)


class Subset(NamedTuple):
    """The parts of a PDF font. The two streams are deflated."""

    base_name: str
    widths: str
    metrics: str
    program: bytes
    program_length: int
    to_unicode: bytes


class Face:
    def __init__(self, file_name: str, prefix: str) -> None:
        self._file = TTFontFile(str(_FOLDER / file_name))
        self._file_lock = threading.Lock()
        self._widths = {chr(code): width for code, width in self._file.charWidths.items()}
        rare = "".join(sorted(self._widths.keys() - set(_COMMON)))
        parts = ["\0" + rare[at : at + _SUBSET_SIZE] for at in range(0, len(rare), _SUBSET_SIZE)]
        self.subsets = {f"{prefix}{n}": part for n, part in enumerate([_COMMON, *parts])}
        self._common = f"{prefix}0"
        self._places = {
            character: (name, code)
            for name, part in self.subsets.items()
            for code, character in enumerate(part)
        }

    def printable(self, text: str) -> str:
        """The text with a visible mark for each character that the face lacks."""
        if text.isascii() and text.isprintable():
            return text
        return "".join(
            character if character in self._widths else _stand_in(character)
            for character in unicodedata.normalize("NFC", text)
        )

    def width(self, text: str, size: float) -> float:
        try:
            return float(sum(map(self._widths.__getitem__, text)) * size / 1000)
        except KeyError:
            return self.width(self.printable(text), size)

    def show(self, text: str, size: float) -> str:
        """The operators that show the text. In hexadecimal, it can never be read as PDF."""
        try:
            codes = codecs.charmap_encode(text.replace("\0", REPLACEMENT), "strict", _COMMON_CODES)
        except UnicodeEncodeError:
            places = map(self._places.__getitem__, self.printable(text))
            return " ".join(
                f"/{name} {size:g} Tf <{bytes(code for _, code in run).hex()}> Tj"
                for name, run in groupby(places, key=lambda place: place[0])
            )
        return f"/{self._common} {size:g} Tf <{codes[0].hex()}> Tj"

    def build_subset(self, name: str) -> Subset:
        file, characters = self._file, self.subsets[name]
        codes = list(map(ord, characters))
        with self._file_lock:
            program = file.makeSubset(codes)
        tag = name[0] * 5 + chr(ord("A") + int(name[1:]))
        base_name = f"{tag}+{file.name.decode()}"
        return Subset(
            base_name=base_name,
            widths=" ".join(f"{self._widths.get(character, 0):g}" for character in characters),
            metrics=(
                f"/Ascent {file.ascent:g} /Descent {file.descent:g} /CapHeight {file.capHeight:g} "
                f"/FontBBox [{' '.join(f'{edge:g}' for edge in file.bbox)}] "
                f"/StemV {file.stemV} /ItalicAngle 0 /Flags 4"
            ),
            program=zlib.compress(program),
            program_length=len(program),
            to_unicode=zlib.compress(makeToUnicodeCMap(base_name, codes).encode()),
        )


def _stand_in(character: str) -> str:
    if character.isspace():
        return " "
    # Joiners and direction marks have no shape in any font.
    return "" if unicodedata.category(character) == "Cf" else REPLACEMENT


REGULAR = Face("InterForms-Regular.ttf", "R")
BOLD = Face("InterForms-Bold.ttf", "B")
FACES_BY_SUBSET = {name: face for face in (REGULAR, BOLD) for name in face.subsets}


@cache
def subset(name: str) -> Subset:
    return FACES_BY_SUBSET[name].build_subset(name)

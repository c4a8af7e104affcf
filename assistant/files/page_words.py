"""The words on a PDF's page, with their places."""

import math
from collections import Counter
from collections.abc import Iterator
from typing import Any, NamedTuple

import pypdfium2.raw as pdfium

from assistant.files.layout import Word

# In heights of the text: letters further apart than this belong to two words.
_WORD_GAP = 0.2


class Letter(NamedTuple):
    text: str
    box: tuple[float, float, float, float]
    """Left, bottom, right and top, as the PDF has them."""
    quarter_turns: int


def letters_of(page: Any, most: int) -> list[Letter]:
    text = page.get_textpage()
    letters = []
    for index in range(min(text.count_chars(), most)):
        code = pdfium.FPDFText_GetUnicode(text, index)
        turns = round(pdfium.FPDFText_GetCharAngle(text, index) / (math.pi / 2)) % 4
        # PDFium gives a hyphen at the end of a line as U+0002.
        sign = "-" if code == 2 else chr(code) if 0 < code < 0x110000 else " "
        letters.append(Letter(sign, text.get_charbox(index, loose=True), turns))
    return letters


def words_of(letters: list[Letter]) -> Iterator[Word]:
    """Those that run the way most of the page does, as if it were turned upright."""
    turns = Counter(each.quarter_turns for each in letters if not each.text.isspace())
    usual = max(turns, key=turns.__getitem__, default=0)
    word = None
    for letter in letters:
        is_space = letter.text.isspace() or letter.quarter_turns != usual
        new = placed(letter.text, letter.box, usual)
        if word and not is_space and _follows(word, new):
            word = word._replace(text=word.text + new.text, right=max(word.right, new.right))
            continue
        if word:
            yield word
        word = None if is_space else new
    if word:
        yield word


def placed(text: str, box: tuple[float, float, float, float], quarter_turns: int = 0) -> Word:
    left, bottom, right, top = box
    for _ in range(quarter_turns):
        left, bottom, right, top = -top, left, -bottom, right
    return Word(text, left, right, -(top + bottom) / 2, top - bottom)


def _follows(word: Word, letter: Word) -> bool:
    is_level = abs(letter.y - word.y) < word.height / 2
    return is_level and word.left <= letter.left < word.right + _WORD_GAP * word.height

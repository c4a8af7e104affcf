"""Text styles, and the breaking of text into lines."""

from collections.abc import Iterator
from typing import NamedTuple

from assistant.documents.pdf.fonts import Face

_LINE_SPACING = 1.35
# A box sized from a text's width must not wrap that text through a rounding error.
_SLACK = 0.01


class Style(NamedTuple):
    face: Face
    size: float
    colour: str

    @property
    def leading(self) -> float:
        return self.size * _LINE_SPACING

    def width(self, text: str) -> float:
        return self.face.width(text, self.size)

    def coloured(self, colour: str) -> "Style":
        return Style(self.face, self.size, colour)

    def wrap(self, text: str, width: float) -> list[str]:
        """Lines no wider than `width`. Line breaks are kept, and nothing is dropped."""
        return [line for part in text.split("\n") for line in self._lines(part, width + _SLACK)]

    def _lines(self, paragraph: str, width: float) -> Iterator[str]:
        if self.width(paragraph) <= width:
            yield paragraph
            return
        space = self.width(" ")
        line: list[str] = []
        used = 0.0
        for word, word_width in self._words(paragraph, width):
            if line and used + word_width > width:
                yield " ".join(line)
                line, used = [], 0.0
            line.append(word)
            used += word_width + space
        yield " ".join(line)

    def _words(self, paragraph: str, width: float) -> Iterator[tuple[str, float]]:
        """Words with their widths. One that is wider than a line comes in full-line pieces."""
        for word in self.face.printable(paragraph).split(" "):
            used = self.width(word)
            start = 0
            if used > width:
                used = 0.0
                for index, character in enumerate(word):
                    step = self.width(character)
                    if used + step > width and index > start:
                        yield word[start:index], width
                        start, used = index, 0.0
                    used += step
            yield word[start:], used

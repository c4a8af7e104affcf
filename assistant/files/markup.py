"""An email's HTML as the text that copying it would give: tabs between cells."""

import re
from html.parser import HTMLParser

_HIDDEN = frozenset({"script", "style", "title"})
_BLOCKS = frozenset({"p", "div", "br", "li", "h1", "h2", "h3", "h4", "blockquote", "hr", "pre"})


class _Copier(HTMLParser):
    def __init__(self) -> None:
        super().__init__()
        # The page, and within it each open row, as cells.
        self._rows: list[list[str]] = [[""]]
        self._hidden = False
        self._numbers: list[int | None] = []

    def text(self) -> str:
        while len(self._rows) > 1:
            self._end_row()
        lines = (line.strip(" ") for line in self._rows[0][0].split("\n"))
        return re.sub(r"\n{3,}", "\n\n", "\n".join(lines))

    def handle_starttag(self, tag: str, attrs: list[tuple[str, str | None]]) -> None:
        self._hidden = tag in _HIDDEN
        if tag == "tr":
            self._rows.append([])
        elif tag in ("td", "th") and len(self._rows) > 1:
            self._rows[-1].append("")
        elif tag in ("ol", "ul"):
            self._numbers.append(0 if tag == "ol" else None)
        elif tag == "br":
            self._write("\n")
        elif tag in _BLOCKS or tag == "table":
            self._start_line()
        if tag == "li":
            self._write(self._bullet())

    def handle_endtag(self, tag: str) -> None:
        self._hidden = False
        if tag == "tr" and len(self._rows) > 1:
            self._end_row()
        elif tag in ("ol", "ul") and self._numbers:
            self._numbers.pop()
        elif tag in ("table", "p"):
            self._start_line()
            self._write("\n" * (tag == "table"))
        elif tag in _BLOCKS - {"br"}:
            self._start_line()

    def handle_data(self, data: str) -> None:
        if not self._hidden:
            self._write(re.sub(r"\s+", " ", data))

    def _bullet(self) -> str:
        if not self._numbers or self._numbers[-1] is None:
            return "- "
        self._numbers[-1] += 1
        return f"{self._numbers[-1]}. "

    def _write(self, text: str) -> None:
        if self._rows[-1]:
            self._rows[-1][-1] += text

    def _start_line(self) -> None:
        if self._rows[-1] and not self._rows[-1][-1].rstrip(" ").endswith("\n"):
            self._write("\n")

    def _end_row(self) -> None:
        cells = self._rows.pop()
        # A table that only lays the page out has one cell to a row, or tables inside it.
        if len(cells) == 1 or any("\t" in cell for cell in cells):
            line = "\n".join(cells)
        else:
            line = "\t".join(" ".join(cell.split()) for cell in cells)
        self._start_line()
        self._write(f"{line}\n")


def text_of_html(page: str) -> str:
    copier = _Copier()
    copier.feed(page)
    copier.close()
    return copier.text()

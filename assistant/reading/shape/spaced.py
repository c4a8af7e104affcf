"""Finds the columns of a table whose cells have nothing but a space between them."""

import re
from collections.abc import Sequence

from assistant.reading.shape.glance import Glance

_WORD = re.compile(r"[^\s(\[]+(?:\s?[(\[][^()\[\]]{1,12}[)\]])?|\S+")
_CONNECTION = re.compile(r"[ΔY∆△D]{1,2}(?:/[ΔY∆△D]{1,2})?|φ|ø")
_FRACTION = re.compile(r"[0-9]{1,2}/[0-9]{1,2}\"?")
_FIRST_FIGURE = re.compile(r"(?<= )\S*[0-9]")
_PLAIN_TITLES = re.compile(r"[^,;:?|\t]+")
_FEWEST_FOLDED = 4
_LONGEST_NAME = 5
_LONGEST_HEADER = 160


def spaced_header(line: str, glance: Glance) -> list[str]:
    """Each column takes as many words as still name one field. Empty if it is no header."""
    if len(line) > _LONGEST_HEADER or ":" in line or "?" in line or glance.has_figure(line):
        return []
    words = [word for word in _WORD.findall(line) if not _CONNECTION.fullmatch(word)]
    cells: list[str] = []
    while words:
        names = (" ".join(words[:count]) for count in range(min(len(words), _LONGEST_NAME), 1, -1))
        name = next((each for each in names if _is_one_label(each, glance)), words[0])
        cells.append(name)
        words = words[len(_WORD.findall(name)) :]
    labels = sum(glance.is_label(cell) or glance.has(cell, "current_symbol") for cell in cells)
    return cells if labels >= 2 and 3 * labels >= 2 * len(cells) else []


def _is_one_label(name: str, glance: Glance) -> bool:
    first, *rest = name.split()
    if (
        glance.is_unit(first)
        and len(rest) == 1
        and not glance.has(rest[0], "driver", "output", "input")
    ):
        return False
    spans = glance.spans(name)
    owned = len(spans) == 2 and any(
        (one.has("shaft") and other.has("MACHINE", "gearbox", "input", "output", "part"))
        or (one.unit == "rpm" and other.has("input", "output"))
        for one, other in (spans, spans[::-1])
    )
    return len(spans) == 1 or owned or glance.headings.read(name) is not None


def spaced_row(line: str, header: Sequence[str], glance: Glance) -> list[str]:
    """As many cells as the header has, or none."""
    cells: list[str] = []
    for word in _WORD.findall(line):
        if _CONNECTION.fullmatch(word):
            continue
        if cells and _runs_on(cells[-1], word, glance):
            cells[-1] += f" {word}"
        else:
            cells.append(word)
    texts = [n for n, cell in enumerate(cells) if not any(map(str.isdigit, cell))]
    if len(cells) < len(header) or len(texts) == len(cells):
        return []
    # Only a column of words can hold spaces, and then every other cell is counted from its end.
    wide = [n for n, name in enumerate(header) if _holds_words(name, glance)]
    if len(cells) == len(header):
        figures_fit = all(
            n in wide or not _is_numeric(header[n], glance) or cells[n] == "-" for n in texts
        )
        return cells if figures_fit else []
    if len(wide) != 1 or wide[0] not in texts:
        return []
    start, end = wide[0], wide[0] + len(cells) - len(header) + 1
    if any(n >= end and _is_numeric(header[n - end + start + 1], glance) for n in texts):
        return []
    if end - 1 not in texts and not re.fullmatch("0?[0-9]", cells[end - 1]):
        return []
    return [*cells[:start], " ".join(cells[start:end]), *cells[end:]]


def unfolded(line: str, glance: Glance) -> list[str]:
    """A header and its row, where copying has put them on one line."""
    figure = _FIRST_FIGURE.search(line, 0, _LONGEST_HEADER)
    words = line[: figure.start()].split() if figure else []
    if len(words) < _FEWEST_FOLDED or not _PLAIN_TITLES.fullmatch(" ".join(words[:_FEWEST_FOLDED])):
        return [line]
    if not glance.has(" ".join(words), "leading_unit"):
        return [line]
    for count in range(len(words), _FEWEST_FOLDED - 1, -1):
        header = spaced_header(" ".join(words[:count]), glance)
        row = line.split(maxsplit=count)[-1]
        if len(header) >= _FEWEST_FOLDED and spaced_row(row, header, glance):
            return [" ".join(words[:count]), row]
    return [line]


def _runs_on(cell: str, word: str, glance: Glance) -> bool:
    if cell.isdecimal() and len(cell) == 1 and _FRACTION.fullmatch(word):
        return glance.spans(word)[0].numerals[0].fraction
    if cell[-1].isdigit():
        return glance.is_unit(word) and (len(word) > 1 or word in '"VA')
    has_digits = any(map(str.isdigit, cell + word))
    return not has_digits and "-" not in (cell, word)


def _holds_words(name: str, glance: Glance) -> bool:
    heading = glance.headings.read(name)
    return (heading is not None and heading.fields[0].startswith(("driven?", "application"))) or (
        heading is not None and heading.fields == ("driven",)
    )


def _is_numeric(name: str, glance: Glance) -> bool:
    return glance.has(name, "leading_unit", "power", "speed", "shaft", "gap", "torque", "ratio")

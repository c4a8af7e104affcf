"""A message ten times as long, in each of the shapes that the reader knows."""

from collections.abc import Callable, Iterator
from functools import partial
from pathlib import Path

from assistant.content import load_content
from assistant.reading import reader_for
from benchmarks.timing import Figure, Work, ratio

_SHORT, _LONG = 1000, 10_000
# What comes first, and what repeats.
_SHAPES = {
    "prose": ("", "O motor é de {n} cv a 1750 rpm, o eixo tem 42 mm e a bomba fica na linha 2. "),
    "table": ("TAG\tMáquina\tcv\trpm\tEixo motor\n", "B-{n}\tBomba centrífuga\t{n}\t1750\t42\n"),
    "items": ("Favor cotar:\n", "{n}) moinho de martelos {n} cv 1770 rpm, eixos 55 e 60 mm\n"),
    "thread": ("", "> Qual a potência do motor?\nSão {n} cv, desculpe a demora.\n"),
}


def measure(folder: Path) -> Iterator[Figure]:
    read = reader_for(load_content()).read

    def work(text: str) -> Work:
        def prepare() -> Callable[[], object]:
            return partial(read, text, "pt-BR")

        return prepare

    for name, (opening, piece) in _SHAPES.items():
        text = opening + "".join(piece.format(n=n) for n in range(1, 400))
        title = f"Reading 10,000 characters / 1,000: {name}"
        yield ratio(title, work(text[:_LONG]), work(text[:_SHORT]), 13, calls=1)

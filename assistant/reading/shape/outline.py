"""From a message to its blocks."""

from collections.abc import Iterator, Sequence
from itertools import groupby

from assistant.reading.scanner import Scanner
from assistant.reading.shape.blocks import Block, Opening
from assistant.reading.shape.entries import inline_entries, with_entries
from assistant.reading.shape.glance import Glance
from assistant.reading.shape.headings import Headings
from assistant.reading.shape.pairs import line_blocks, with_slashes_as_colons
from assistant.reading.shape.signatures import with_signatures
from assistant.reading.shape.spaced import unfolded
from assistant.reading.shape.tables import table_at
from assistant.reading.shape.threads import Line, thread_lines
from assistant.reading.shape.wrapping import is_answered_below, is_its_unit, runs_on


class Shaper:
    def __init__(self, scanner: Scanner, headings: Headings) -> None:
        self._scanner, self._headings = scanner, headings

    def blocks(self, text: str, language: str) -> list[Block]:
        glance = Glance(self._scanner, self._headings, language)
        lines = list(thread_lines(text, glance))
        if len(lines) > 1:
            lines = list(with_signatures(lines, glance))
        blocks: list[Block] = []
        for (age, kind), group in groupby(lines, key=lambda line: (line.age, line.kind)):
            for block in _blocks_of(kind, list(group), glance):
                answers = blocks and blocks[-1].text.endswith("?") and block.kind == "prose"
                # A subject line is often older than the message under it.
                blocks.append(
                    block._replace(
                        age=age + (kind == "subject"),
                        opens="answer"
                        if answers and _is_reply(blocks[-1], block, age)
                        else block.opens,
                    )
                )
        return blocks


def _is_reply(question: Block, block: Block, age: int) -> bool:
    return not block.text.endswith("?") and (block.opens == "line" or age < question.age)


def _blocks_of(kind: str, lines: Sequence[Line], glance: Glance) -> Iterator[Block]:
    texts = [line.text for line in lines]
    if kind in ("signature", "sender"):
        yield Block("signature", "\n".join(texts), opens="paragraph")
    elif kind == "footer":
        yield Block("footer", " ".join(texts), opens="paragraph")
    else:
        texts = [entry for text in texts for entry in inline_entries(text)]
        texts = [part for text in with_slashes_as_colons(texts) for part in unfolded(text, glance)]
        yield from _body(texts, glance, wraps=kind != "chat")


def _body(lines: Sequence[str], glance: Glance, *, wraps: bool) -> Iterator[Block]:
    entries = list(with_entries(lines, glance))
    opens: Opening = "line"
    place = 0
    while place < len(lines):
        blocks, end = table_at(lines, place, glance)
        if not blocks:
            text, is_entry = entries[place]
            opens = "entry" if is_entry else opens if text or opens == "entry" else "paragraph"
            blocks, end = _paragraph_line(entries, place, glance, wraps=wraps)
        if blocks:
            yield blocks[0] if blocks[0].opens == "row" else blocks[0]._replace(opens=opens)
            yield from blocks[1:]
            opens = "line"
        place = end


def _paragraph_line(
    entries: Sequence[tuple[str, bool]], start: int, glance: Glance, *, wraps: bool
) -> tuple[list[Block], int]:
    """A line with those that it runs on into, and where they end."""
    parts = [entries[start][0]]
    for end in range(start + 1, len(entries)):
        following, is_entry = entries[end]
        if is_entry or not following or not parts[-1]:
            break
        if len(parts) == 1 and is_answered_below(parts[0], following, glance):
            return [Block("pair", following, parts[0].rstrip(":"))], end + 1
        if not (
            is_its_unit(parts[-1], following, glance)
            or (wraps and runs_on(parts[-1], following, glance))
        ):
            break
        parts.append(following)
    return list(line_blocks(" ".join(parts), glance)), start + len(parts)

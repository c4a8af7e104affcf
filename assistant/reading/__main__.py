"""Prints what each stage makes of a message: `python -m assistant.reading TEXT [LANGUAGE]`."""

import sys
from collections.abc import Iterator

from assistant.content import load_content
from assistant.i18n import DEFAULT_LANGUAGE, translator
from assistant.reading.reader import Stages, reader_for


def describe(stages: Stages, language: str) -> Iterator[str]:
    page, reading = stages.scene.page, stages.reading
    yield "shape"
    for block in stages.blocks:
        yield f"  {block.opens:9} {block.kind:9} {'>' * block.age}{block.typed!r}"
    yield "spans"
    for span in page.spans:
        if span.end > span.start:
            yield f"  {page.typed([span])!r:28.28} {' '.join(sorted(span.classes))}"
    yield "rules"
    for each in stages.candidates:
        if each.rule:
            parts = (each.field or "something else", each.side, *map(str, each.values))
            yield f"  {each.rule}: {' '.join(filter(None, parts))}{'' if each.sure else ' ?'}"
    yield "resolve"
    for number, item in enumerate(reading.items, 1):
        for field, value in item.answers.items():
            yield f"  item {number}: {field} = {value}{' (estimate)' * (field in item.estimates)}"
        for question in (*(doubt.question for doubt in item.doubts), *item.problems.values()):
            yield f"  item {number}: {translator(language).say(question)}"
    yield from (f"  unread: {piece!r}" for piece in reading.unread)


if __name__ == "__main__":
    if len(sys.argv) not in (2, 3):
        sys.exit(__doc__)
    chosen = sys.argv[2] if len(sys.argv) == 3 else DEFAULT_LANGUAGE
    print(*describe(reader_for(load_content()).stages(sys.argv[1], chosen), chosen), sep="\n")

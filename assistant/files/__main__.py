"""Prints what is read in a file: `python -m assistant.files FILE [LANGUAGE]`."""

import sys
from collections.abc import Iterator
from pathlib import Path

from assistant.content import load_content
from assistant.files.context import Context
from assistant.files.findings import Findings
from assistant.files.limits import FileError
from assistant.files.reading import read_file
from assistant.i18n import DEFAULT_LANGUAGE, Translator, translator


def describe(found: Findings, _: Translator) -> Iterator[str]:
    for number, item in enumerate(found.items, 1):
        for field, value in item.answers.items():
            yield f"item {number}: {field} = {value}{' (estimate)' * (field in item.estimates)}"
        for doubt in item.doubts:
            options = " | ".join(_.say(option.label) for option in doubt.options)
            yield f"item {number}: {_.say(doubt.question)} {options}"
        yield from (f"item {number}: {name}: {_.say(why)}" for name, why in item.problems.items())
    for number, sighting in enumerate(found.sightings, 1):
        yield from (f"seen {number}: {field} = {values}" for field, values in sighting.items())
    yield from (f"unread: {piece!r}" for piece in found.unread)
    yield from map(_.say, found.remarks)


if __name__ == "__main__":
    if len(sys.argv) not in (2, 3):
        sys.exit(__doc__)
    words = translator(sys.argv[2] if len(sys.argv) == 3 else DEFAULT_LANGUAGE)
    try:
        findings = read_file(Context(load_content(), words.language), Path(sys.argv[1]))
    except FileError as error:
        sys.exit(words.say(error.phrase))
    print(*describe(findings, words), sep="\n")

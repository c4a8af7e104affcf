"""An equipment list ten times as long."""

import io
import time
from collections.abc import Iterator
from pathlib import Path

from assistant.batch import read_list, size_list, write_results
from assistant.content import load_content
from assistant.i18n import translator
from benchmarks.drives import typed_answers
from benchmarks.timing import Figure

_COLUMNS = ("driven", "power", "speed", "driver_shaft", "driven_shaft", "shaft_gap")


def measure(folder: Path) -> Iterator[Figure]:
    _seconds(200)
    # The short list runs before and after, so that a change in the machine's pace evens out.
    before, long, after = _seconds(1000), _seconds(10_000), _seconds(1000)
    short = (before + after) / 2
    yield Figure(
        "List of 10,000 drives / 1,000", long / short, 12, "×", f"{long:.1f} s / {short:.1f} s"
    )


def _seconds(drives: int) -> float:
    rows: list[tuple[str, ...]] = [("equipment_tag", *_COLUMNS)]
    for number in range(drives):
        typed = typed_answers()
        rows.append((f"P-{number}", *(typed[column] for column in _COLUMNS)))
    data = "\n".join(";".join(row) for row in rows).encode()
    content, _ = load_content(), translator("pt-BR")
    start = time.perf_counter()
    equipment = read_list(content, data, "drives.csv", _)
    write_results(content, size_list(content, equipment, _), io.BytesIO(), "csv", _)
    seconds = time.perf_counter() - start
    if len(equipment.drives) != drives or any(drive.errors for drive in equipment.drives):
        raise RuntimeError("The benchmark's list was not read whole")
    return seconds

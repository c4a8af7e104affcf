"""An equipment list of 10,000 drives, from XLSX to XLSX."""

import io
import time
from collections.abc import Callable, Iterator
from functools import partial
from pathlib import Path

from openpyxl import Workbook, load_workbook

from assistant.batch import read_list, size_list, write_results, write_summary
from assistant.content import load_content
from assistant.i18n import translator
from benchmarks.drives import MACHINES, random_answers
from benchmarks.timing import Figure

_DRIVES = 10_000
_ROUNDS = 3
_HEADERS = (
    "TAG",
    "Máquina acionada",
    "Potência (kW)",
    "Rotação (rpm)",
    "Eixo do motor (mm)",
    "Eixo da máquina (mm)",
    "Distância entre eixos (mm)",
)


def measure(folder: Path) -> Iterator[Figure]:
    _size(_workbook(100), summary=False)
    data = _workbook(_DRIVES)
    for name, summary, limit in (("summary", True, 6), ("every line", False, 12)):
        rounds = []
        for _ in range(_ROUNDS):
            # The floor runs before and after, so that a change in the machine's pace evens out.
            before = _seconds(lambda: _copy(data))
            own = _seconds(partial(_size, data, summary))
            rounds.append((own, (before + _seconds(lambda: _copy(data))) / 2))
        own, floor = sorted(rounds, key=lambda pair: pair[0] / pair[1])[_ROUNDS // 2]
        detail = f"{own:.1f} s / {floor:.1f} s"
        yield Figure(f"List of {_DRIVES:,} drives, {name}", own / floor, limit, "×", detail)


def _workbook(drives: int) -> bytes:
    workbook = Workbook(write_only=True)
    sheet = workbook.create_sheet()
    sheet.append(_HEADERS)
    for number in range(drives):
        drive = random_answers()
        lengths = (drive[name]["value"] for name in ("driver_shaft", "driven_shaft", "shaft_gap"))
        load = drive["power"]["value"], drive["speed"]
        sheet.append([f"P-{number}", MACHINES[drive["driven"]], *load, *lengths])
    workbook.save(stream := io.BytesIO())
    return stream.getvalue()


def _copy(data: bytes) -> None:
    """The floor: openpyxl reads each row, and writes one for it."""
    copy = Workbook(write_only=True)
    sheet = copy.create_sheet()
    source = load_workbook(io.BytesIO(data), read_only=True)
    for row in source.worksheets[0].iter_rows(values_only=True):
        sheet.append(row)
    copy.save(io.BytesIO())


def _size(data: bytes, summary: bool) -> None:
    content, _ = load_content(), translator("pt-BR")
    equipment = read_list(content, data, "drives.xlsx", _)
    if not equipment.drives or any(drive.errors for drive in equipment.drives):
        raise RuntimeError("The benchmark's list was not read whole")
    sized = size_list(content, equipment, _, depth="best" if summary else "brief")
    (write_summary if summary else write_results)(content, sized, io.BytesIO(), "xlsx", _)


def _seconds(work: Callable[[], None]) -> float:
    start = time.perf_counter()
    work()
    return time.perf_counter() - start

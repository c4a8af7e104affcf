"""Sizes a list drive by drive, and lays the results out as rows."""

from collections.abc import Callable, Iterable, Iterator
from itertools import chain
from typing import IO, NamedTuple

from assistant import sizing
from assistant.batch.drives import Drive, EquipmentList
from assistant.batch.writing import Value, write_table
from assistant.content import Content
from assistant.i18n import Translator
from assistant.wording.answers import show_answer
from assistant.wording.report import ResultReport, SelectionReport, is_provisional

COLUMNS = {
    "equipment_tag": 18,
    "line": 19,
    "status": 13,
    "size": 11,
    "recommended": 16,
    "designation": 26,
    "source_row": 13,
    "service_factor": 16,
    "running_torque_nm": 21,
    "required_torque_nm": 21,
    "rated_torque_nm": 19,
    "resulting_service_factor": 25,
    "reason": 70,
    "notes": 70,
    "drive": 70,
}
# A program that keeps the byte-order mark misreads the first header, so a minor one leads.
_CSV_COLUMNS = {"source_row": COLUMNS["source_row"]} | COLUMNS


class SizedDrive(NamedTuple):
    drive: Drive
    selection: SelectionReport | None
    """None for a drive with errors."""


def size_list(
    content: Content,
    equipment: EquipmentList,
    _: Translator,
    progress: Callable[[int, int], object] | None = None,
    depth: sizing.Depth = "full",
) -> Iterator[SizedDrive]:
    """`progress` is told how many drives are done, and of how many.

    PDFs need the `full` depth; `brief` is enough for `write_results`, and `best` for a summary.
    """
    for done, drive in enumerate(equipment.drives, 1):
        yield SizedDrive(drive, _selection(content, drive, _, depth))
        if progress:
            progress(done, len(equipment.drives))


def write_results(
    content: Content, sized: Iterable[SizedDrive], stream: IO[bytes], kind: str, _: Translator
) -> None:
    """A row per drive and line. `kind` is one of `FORMATS`."""
    records = chain.from_iterable(_records(content, each, _) for each in sized)
    columns = _CSV_COLUMNS if kind == "csv" else COLUMNS
    rows = ([record.get(name) for name in columns] for record in records)
    write_table(stream, kind, _("Results"), columns, rows, _)


def _selection(
    content: Content, drive: Drive, _: Translator, depth: sizing.Depth
) -> SelectionReport | None:
    if drive.errors:
        return None
    selection = sizing.select(content, drive.answers, _, estimates=drive.estimates, depth=depth)
    if selection is not None:
        return selection
    # With a code and no drive, the part itself is the result.
    results = sizing.describe_item(content, drive.answers, None, _)["results"]
    best = results[0]
    return {
        "recommended": best["line"],
        "reason": best["reason"],
        "results": results,
        "catalogs": {},
        "replacement": None,
    }


def remarks_on(sized: SizedDrive, result: ResultReport | None, _: Translator) -> Iterator[str]:
    """Doubts, assumptions, checks not made, and the verdict on an installed coupling."""
    yield from (warning.describe(_) for warning in sized.drive.warnings)
    if sized.selection and sized.selection["replacement"]:
        yield sized.selection["replacement"]["text"]
    if result:
        yield from _caveats(result, _)


def _records(content: Content, sized: SizedDrive, _: Translator) -> Iterator[dict[str, Value]]:
    drive, selection = sized
    shared: dict[str, Value] = {"equipment_tag": drive.tag, "source_row": drive.source}
    if selection is None:
        reason = " ".join([f"{drive.place(_)}.", *(error.describe(_) for error in drive.errors)])
        notes = " ".join(remarks_on(sized, None, _))
        yield shared | {"status": "error", "reason": reason, "notes": notes}
        return
    shared["drive"] = _understood(content, drive, _)
    for result in selection["results"]:
        yield shared | {
            "line": result["line"],
            "status": result["status"],
            "size": result["size"],
            "recommended": _("Yes") if result["line"] == selection["recommended"] else None,
            "designation": result["designation"],
            "service_factor": result["service_factor"],
            "running_torque_nm": result["running_torque_nm"],
            "required_torque_nm": result["required_torque_nm"],
            "rated_torque_nm": result["rated_torque_nm"],
            "resulting_service_factor": result["resulting_service_factor"],
            "reason": result["reason"],
            "notes": " ".join(remarks_on(sized, result, _)),
        }


def _understood(content: Content, drive: Drive, _: Translator) -> str:
    """What the row was read as, so that a misreading shows beside its result."""
    return " · ".join(
        f"{_(field.label)}: {show_answer(content, name, drive.answers[name], _)}"
        for name, field in content.vocabulary.items()
        if name in drive.answers and not field.is_free_text
    )


def _caveats(result: ResultReport, _: Translator) -> Iterator[str]:
    if not result["size"]:
        return
    if is_provisional(result):
        yield f"{_('Provisional')}."
    for note in result["notes"]:
        if (note["kind"] != "info" or note.get("caution")) and note["text"] not in result["reason"]:
            yield note["text"]
    if unchecked := [each["label"] for each in result["unchecked"]]:
        yield _("Not checked, for lack of data: {checks}.", checks="; ".join(unchecked))

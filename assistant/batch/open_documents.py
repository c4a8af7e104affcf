"""Reads ODS, a row at a time.

The libraries for it build the whole sheet in memory, and drop the unit that a cell's format shows.
"""

import re
from collections import defaultdict
from collections.abc import Iterator
from xml.etree.ElementTree import Element
from zipfile import ZipFile

from defusedxml.ElementTree import iterparse

from assistant.batch.cells import Cell, Number, Table, Unusable, clean, filled_rows
from assistant.batch.limits import (
    MOST_COLUMNS,
    MOST_SHEETS,
    ROWS_IN_A_SHEET,
    has_a_password,
    too_many_columns,
    too_many_rows,
    too_many_sheets,
)
from assistant.batch.workbooks import BECAME_A_DATE, FORMULA_ERROR, Merges, explaining, fill_merged

MEDIA_TYPE = b"application/vnd.oasis.opendocument.spreadsheet"
_OFFICE, _STYLE, _TABLE, _TEXT = (
    f"{{urn:oasis:names:tc:opendocument:xmlns:{name}:1.0}}"
    for name in ("office", "style", "table", "text")
)
_CALC = "{urn:org:documentfoundation:names:experimental:calc:xmlns:calcext:1.0}"
_SUFFIX = re.compile(r"[-+]?[0-9][0-9.,\s]*(?:E[-+]?[0-9]+)?(?:[0-9]*/[0-9]+)?(.*)")

Events = Iterator[tuple[str, Element]]


def open_document_tables(archive: ZipFile) -> Iterator[Table]:
    """The visible sheets. Read each one's rows before asking for the next."""
    with explaining():
        manifest = "META-INF/manifest.xml"
        if manifest in archive.namelist() and b"encryption-data" in archive.read(manifest):
            raise has_a_password()
        events = iter(iterparse(archive.open("content.xml"), ("start", "end")))
        hidden, count = set(), 0
        for event, element in events:
            if event == "end" and element.tag == f"{_STYLE}style":
                if any(each.get(f"{_TABLE}display") == "false" for each in element):
                    hidden.add(element.get(f"{_STYLE}name"))
            elif event == "end" and element.tag == f"{_TABLE}table-row":
                element.clear()
            elif event == "start" and element.tag == f"{_TABLE}table":
                count += 1
                if count > MOST_SHEETS:
                    raise too_many_sheets()
                if element.get(f"{_TABLE}style-name") not in hidden:
                    merges: Merges = defaultdict(list)
                    rows = fill_merged(_rows(events, merges), merges)
                    yield Table(clean(element.get(f"{_TABLE}name", "")), filled_rows(rows))


def _rows(events: Events, merges: Merges) -> Iterator[list[Cell]]:
    done = number = 0
    with explaining():
        for event, element in events:
            if event == "end" and element.tag == f"{_TABLE}table":
                return
            if event == "end" and element.tag == f"{_TABLE}table-row":
                repeats = int(element.get(f"{_TABLE}number-rows-repeated", 1))
                cells = _cells(element, number + 1, merges)
                element.clear()
                number += repeats
                # A sheet ends with a million empty rows, which are passed over.
                if cells:
                    if number > ROWS_IN_A_SHEET:
                        raise too_many_rows()
                    yield from ([] for _ in range(number - repeats - done))
                    yield from (list(cells) for _ in range(repeats))
                    done = number


def _cells(row: Element, number: int, merges: Merges) -> list[Cell]:
    cells: list[Cell] = []
    column = 0
    for element in row:
        repeats = int(element.get(f"{_TABLE}number-columns-repeated", 1))
        # What a merged cell covers cannot be seen.
        cell = _cell(element) if element.tag == f"{_TABLE}table-cell" else ""
        if cell != "":
            if column + repeats > MOST_COLUMNS:
                raise too_many_columns()
            cells += [""] * (column - len(cells))
            cells += [cell] * repeats
            if (span := int(element.get(f"{_TABLE}number-rows-spanned", 1))) > 1:
                merges[number].append((column, number + span - 1))
        column += repeats
    return cells


def _cell(element: Element) -> Cell:
    shown = clean("\n".join(map(_text, element.iterfind(f"{_TEXT}p"))))
    if element.get(f"{_CALC}value-type") == "error":
        return Unusable(shown, FORMULA_ERROR)
    match element.get(f"{_OFFICE}value-type"):
        case "float" | "currency" | "percentage" as kind:
            suffix = _SUFFIX.fullmatch(shown) if kind == "float" else None
            return Number(float(element.get(f"{_OFFICE}value", "")), suffix[1] if suffix else "")
        case "date" | "time":
            shown = element.get(f"{_OFFICE}date-value", shown)
            return Unusable(shown, BECAME_A_DATE, serves_as_text=True)
        case "boolean":
            return element.get(f"{_OFFICE}boolean-value", "")
    return shown


def _text(element: Element) -> str:
    if element.tag in (f"{_TEXT}s", f"{_TEXT}tab", f"{_TEXT}line-break"):
        return " "
    return (element.text or "") + "".join(_text(each) + (each.tail or "") for each in element)

import csv
import io

import pytest
from openpyxl import load_workbook

from assistant.batch import FORMATS, Drive, size_list, write_results, write_summary, write_template
from assistant.batch.pdfs import FileNames
from assistant.i18n import LANGUAGES, translator

HEADER = "TAG;Machine;kW;rpm;Motor shaft;Machine shaft;DBSE\n"
# The Victory catalog's example: 89WU04, with a service factor of 1.25.
BLOWER = ";Lobe blower;30;1800;55;45;100\n"


def written(content, equipment, kind, language):
    _, stream = translator(language), io.BytesIO()
    write_results(content, size_list(content, equipment, _), stream, kind, _)
    return stream.getvalue()


@pytest.mark.parametrize(
    ("language", "delimiter", "factor", "place"),
    [("en", ",", "1.25", "Row 2. Column “kW”"), ("pt-BR", ";", "1,25", "Linha 2. Coluna “kW”")],
)
def test_a_csv_has_a_row_per_line_and_one_per_error(
    content, read, language, delimiter, factor, place
):
    equipment = read(f"{HEADER}A;;x;1800\nB{BLOWER}", language)
    text = written(content, equipment, "csv", language).decode()
    assert text.startswith("\ufeff")
    bad, *rows = csv.DictReader(io.StringIO(text[1:]), delimiter=delimiter)
    assert (bad["equipment_tag"], bad["status"], bad["size"]) == ("A", "error", "")
    assert bad["reason"].startswith(place)
    (n10,) = (row for row in rows if row["line"] == "victory-n10")
    assert (n10["status"], n10["size"], n10["service_factor"]) == ("ok", "89WU04", factor)
    assert {row["source_row"] for row in rows} == {"3"}
    assert sum(bool(row["recommended"]) for row in rows) == 1


@pytest.mark.parametrize("tag", ["=1+1", "+A1", "-A1", "@SUM(A1)", "\x01=1+1", "a,=1+1"])
def test_exported_text_is_never_a_formula(content, read, tag):
    equipment = read(HEADER + tag + BLOWER)
    text = written(content, equipment, "csv", "pt-BR").decode()
    for delimiter in ",;":
        cells = [cell for row in csv.reader(io.StringIO(text), delimiter=delimiter) for cell in row]
        assert not any(cell.startswith(("=", "+", "-", "@")) for cell in cells)
    cell = load_workbook(io.BytesIO(written(content, equipment, "xlsx", "en"))).active["A2"]
    assert (cell.value, cell.data_type) == (tag.lstrip("\x01"), "s")


def test_progress_is_told_of_each_drive_as_it_is_done(content, read):
    calls = []
    equipment = read(f"{HEADER}A{BLOWER}B;;x")
    sized = size_list(content, equipment, translator("en"), lambda *told: calls.append(told))
    assert calls == []
    assert [each.selection is None for each in sized] == [False, True]
    assert calls == [(1, 2), (2, 2)]


def test_pdf_names_are_safe_and_unique():
    names = FileNames(translator("en"))
    tags = ["../x", "X", "x_2", "", "NUL", "Área 1/2", "泵", "a" * 99]
    taken = [names.take(Drive(7, "", {"equipment_tag": tag}, (), ())) for tag in tags]
    stems = ["x", "X_2", "x-2", "Row-7", "NUL-", "Area-1-2", "Row-7_2", "a" * 60]
    assert taken == [f"{stem}.pdf" for stem in stems]


@pytest.mark.parametrize("kind", FORMATS)
@pytest.mark.parametrize("language", LANGUAGES)
def test_the_template_reads_back_without_a_complaint(content, read, kind, language):
    stream = io.BytesIO()
    write_template(content, stream, kind, translator(language))
    equipment = read(stream.getvalue())
    assert equipment.notices == []
    assert [(each.errors, each.warnings) for each in equipment.drives] == [((), ())] * 2
    assert equipment.drives[0].answers["power"] == {"value": 7.5, "unit": "kW"}


def test_the_main_columns_are_found_by_a_program_that_keeps_the_byte_order_mark(content, read):
    text = written(content, read(f"{HEADER}B{BLOWER}"), "csv", "en").decode("utf-8")
    headers = csv.DictReader(io.StringIO(text)).fieldnames
    assert {"equipment_tag", "line", "status", "size"} <= set(headers)


@pytest.mark.parametrize(("write", "depth"), [(write_results, "brief"), (write_summary, "best")])
def test_less_depth_writes_the_same_table(content, read, write, depth):
    rows = f"A{BLOWER}B;Hammer mill;900;3000;30;30;5\nC;Centrifugal fan;5;900\nD;;x"
    equipment, _ = read(HEADER + rows), translator("en")
    full, less = io.BytesIO(), io.BytesIO()
    write(content, size_list(content, equipment, _), full, "csv", _)
    write(content, size_list(content, equipment, _, depth=depth), less, "csv", _)
    assert less.getvalue() == full.getvalue()


def test_a_workbook_keeps_text_and_numbers_and_filters_every_row(content, read):
    equipment = read(f"{HEADER}<A> & B{BLOWER}=C{BLOWER}")
    sheet = load_workbook(io.BytesIO(written(content, equipment, "xlsx", "en"))).active
    rows = [row for row in sheet.iter_rows(min_row=2) if row[1].value == "victory-n10"]
    assert [(row[0].value, row[0].quotePrefix) for row in rows] == [
        ("<A> & B", False),
        ("=C", True),
    ]
    assert [(row[3].value, row[7].value) for row in rows] == [("89WU04", 1.25)] * 2
    assert sheet.auto_filter.ref == f"A1:O{sheet.max_row}"

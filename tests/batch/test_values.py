import datetime

import pytest

from assistant.i18n import LANGUAGES


@pytest.mark.parametrize("language", LANGUAGES)
@pytest.mark.parametrize(
    ("text", "power"),
    [
        ("Potência (kW);Rotação\n1.500;1.760", 1500),
        ("Potência (kW);Rotação\n1,125;1.760", 1.125),
        ('Power (kW),Speed\n"1,500","1,760"', 1500),
        ("Power (kW),Speed\n1.125,1760", 1.125),
        ("Power (kW),Speed\n7.5,1.760", 7.5),
        ("Power (kW);Speed\n1.500;1760\n7,5;1760", 1500),
        ("kW;rpm\n1 500;1 760", 1500),
        ("kW;rpm\n1,5E+03;１７６０", 1500),
    ],
)
def test_the_file_settles_its_thousands_marks(read, text, power, language):
    answers = read(text, language).drives[0].answers
    assert (answers["power"]["value"], answers["speed"]) == (power, 1760)


@pytest.mark.parametrize(
    ("text", "column", "words"),
    [
        ("Power (kW);Speed\n1.500;1760", "Power (kW)", "Write 1500 or 1.5."),
        ("Potência (cv);Rotação\n1,250;1,760", "Potência (cv)", "Write 1250 or 1,25."),
        ("kW;Rotação\n5;1,125\n5;2,5", "Rotação", "Write 1125 or 1,1250."),
        ("kW,Speed,Motor shaft\n5,1760,1.500", "Motor shaft", "1.5 mm; 1 1/2 in"),
        ("Potência;Rotação\n30;1760", "Potência", "unit is missing"),
        ("Torque;Rotação\n300;1760", "Torque", "unit is missing"),
        ("kW;rpm\n-5;1760", "kW", "must be between"),
        ("kW;rpm\n5;n/a", "rpm", "value is needed"),
        ("kW;rpm\n#REF!;1760", "kW", "formula error"),
        ("cv;rpm\n01/fev;1760", "cv", "into a date"),
        ("Máquina;kW;rpm\nbomba;5;1760", "Máquina", "nearest are: Centrifugal pump; Gear pump"),
        ("Máquina;kW;rpm\nmoinho x;5;1760", "Máquina", "nearest are"),
    ],
)
def test_a_bad_cell_names_its_column_and_the_fix(read, text, column, words):
    (error,) = read(text).drives[0].errors
    assert error.column == column
    assert words in error.text


@pytest.mark.parametrize("blank", ["-", "—", "n/a", "N/D", "NA", "?"])
def test_a_dash_is_an_empty_cell(read, blank):
    (drive,) = read(f"kW;rpm;DBSE\n5;1760;{blank}").drives
    assert (drive.errors, "shaft_gap" in drive.answers) == ((), False)


def test_a_thin_shaft_or_a_bad_address_only_warns(read):
    (drive,) = read("kW;rpm;Motor shaft (mm);Email\n500;1760;10;none").drives
    assert drive.errors == ()
    assert [each.column for each in drive.warnings] == ["Email", "Motor shaft (mm)"]


def test_a_numeric_cell_is_never_reinterpreted(read, workbook):
    book = workbook(["TAG", "Potência (kW)", "Rotação"], [101, 1.125, 1.755])
    book.active["B2"].number_format = '0.000 "cv"'
    assert read(book, "pt-BR").drives[0].answers == {
        "equipment_tag": "101",
        "power": {"value": 1.125, "unit": "cv"},
        "speed": 1.755,
    }


@pytest.mark.parametrize(
    ("cell", "words"),
    [(datetime.date(2024, 2, 1), "into a date"), ("=2*5", "no saved result"), ("#N/A", "error")],
)
def test_a_workbook_cell_with_no_number_names_the_cause(read, workbook, cell, words):
    bad, good = read(workbook(["kW", "rpm", "Gap"], [5, 1760, cell], [], [5, 1760])).drives
    assert words in bad.errors[0].text
    assert (good.row, good.errors) == (4, ())


def test_a_merged_cell_holds_for_each_row_beside_it(read, workbook):
    book = workbook(
        ["Plant list"],
        ["Machine", "Power", "Speed"],
        [None, "kW", "rpm"],
        ["Lobe blower", 5, 1760],
        [None, 9, 1760],
        [None, 11, 1760],
    )
    for cells in ("A1:C1", "A2:A3", "A4:A5"):
        book.active.merge_cells(cells)
    machines = [drive.answers.get("driven") for drive in read(book).drives]
    assert machines == ["lobe_blower", "lobe_blower", None]


def test_every_visible_sheet_with_a_list_is_read(read, workbook):
    book = workbook(["A cover page"])
    for name in ("North", "South", "Old"):
        sheet = book.create_sheet(name)
        sheet.append(["kW", "rpm"])
        sheet.append([5, 1760])
    book["Old"].sheet_state = "hidden"
    equipment = read(book)
    assert [drive.sheet for drive in equipment.drives] == ["North", "South"]
    assert equipment.notices == ["Sheets with no equipment list: Sheet."]

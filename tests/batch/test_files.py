import io
import unicodedata
import zipfile

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from assistant.batch import LARGEST_FILE, MOST_ROWS, ListError, read_list
from assistant.batch.limits import LARGEST_UNPACKED, MOST_COLUMNS
from assistant.i18n import translator

HEADER = "TAG;Máquina acionada;Potência (cv);Rotação (rpm);Eixo do motor (mm)\n"
ROW = "Área-1;Bomba centrífuga;7,5;1.760;38\n"
LIST = HEADER + ROW
PUMP = {
    "equipment_tag": "Área-1",
    "driven": "centrifugal_pump",
    "power": {"value": 7.5, "unit": "cv"},
    "speed": 1760,
    "driver_shaft": {"value": 38, "unit": "mm"},
}


@pytest.mark.parametrize(
    "encoding",
    ["utf-8", "utf-8-sig", "cp1252", "mac_roman", "cp850", "utf-16", "utf-16-le", "utf-16-be"],
)
@pytest.mark.parametrize("case", [str, str.upper])
def test_every_encoding_gives_the_same_drive(read, encoding, case):
    (drive,) = read(case(LIST).encode(encoding)).drives
    assert drive.answers == PUMP | {"equipment_tag": case("Área-1")}


@pytest.mark.parametrize(
    ("source", "row"),
    [
        (LIST.replace(";", "\t"), 2),
        (LIST.replace("7,5", '"7,5"').replace(";", ","), 2),
        (LIST.replace("\n", ";;;\r\n"), 2),
        (LIST.replace("\n", "\r"), 2),
        (LIST.replace(";", " ;\xa0"), 2),
        (unicodedata.normalize("NFD", LIST), 2),
        ("sep=;\r\n" + LIST, 2),
        ("Bombas, ala sul, 2024\n\n" + HEADER + ";;;;\n" + ROW + "\n\n", 5),
        ('"Título em\nduas linhas"\n' + LIST, 3),
        ("Cliente:;Usina\n" + LIST, 3),
        (";" + HEADER + ";" + ROW, 2),
        (LIST + "Total;;7,5\nLevantamento feito em campo\n", 2),
        (HEADER.encode() + ROW.encode("cp1252"), 2),
        (HEADER.encode().decode("cp1252") + ROW.encode().decode("latin-1"), 2),
    ],
)
def test_an_untidy_file_gives_the_drive_and_the_row_that_the_user_sees(read, source, row):
    equipment = read(source)
    assert [(drive.answers, drive.row) for drive in equipment.drives] == [(PUMP, row)]
    assert equipment.unrecognised == []


def test_a_lone_tag_is_an_error_and_a_title_is_passed_over(read):
    equipment = read(LIST + "Casa de bombas\nBomba 2\nRESERVA\n")
    assert [drive.tag for drive in equipment.drives if drive.errors] == ["Bomba 2", "RESERVA"]
    assert equipment.notices == ["Rows passed over as titles, remarks or totals: 3."]


def test_a_second_header_changes_the_units_beneath_it(read):
    drives = read("TAG;cv;rpm\nA;10;1750\n\nTAG;rpm;kW\nB;1750;10\n").drives
    assert [(each.row, each.answers["power"]["unit"]) for each in drives] == [(2, "cv"), (5, "kW")]


def test_an_unquoted_decimal_comma_does_not_shift_a_row_silently(read):
    good, shifted = read("tag,kW,rpm,Comments\nA,5,1750,\nB,7,5,1750,\n").drives
    assert not good.errors
    assert "more cells than the header" in shifted.errors[0].text


def test_a_stray_quote_that_an_inch_mark_closes_does_not_merge_rows(read):
    with pytest.raises(ListError, match="Row 2 has a quotation mark"):
        read('TAG;cv;rpm;Motor shaft\n"A;10;1750;38 mm\nB;20;1750;2"\n')


def zipped(name, size):
    stream = io.BytesIO()
    with zipfile.ZipFile(stream, "w", zipfile.ZIP_DEFLATED, compresslevel=1) as archive:
        archive.writestr(name, bytes(size))
    return stream.getvalue()


@pytest.mark.parametrize(
    ("make", "cause"),
    [
        (lambda: b"", "is empty"),
        (lambda: HEADER, "no drives"),
        (lambda: "TAG;Potência (kVA)\nA;5\n", "No column of power.*kVA"),
        (lambda: b"\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1" + bytes(600), "damaged"),
        (lambda: b"%PDF-1.4", "not a spreadsheet"),
        (lambda: b"\x89PNG" + bytes(range(256)), "not a spreadsheet"),
        (lambda: "<html><table>", "web page"),
        (lambda: HEADER + '"' + ROW + ROW, "Row 2 has a quotation mark"),
        (lambda: zipped("content.xml", 9), "ZIP"),
        (lambda: zipped("xl/workbook.xml", 9)[:-30], "damaged"),
        (lambda: zipped("xl/workbook.xml", LARGEST_UNPACKED + 1), "Unpacked"),
        (lambda: b"a" * (LARGEST_FILE + 1), "larger than 20 MB"),
        (lambda: HEADER + ROW * (MOST_ROWS + 1), "more than 25,000 rows"),
        (lambda: HEADER + "1;" * (MOST_COLUMNS + 1), "more than 500 columns"),
    ],
)
def test_a_file_that_cannot_be_used_names_the_cause(read, make, cause):
    with pytest.raises(ListError, match=f"plant.csv: .*{cause}"):
        read(make())


@settings(max_examples=150)
@given(st.lists(st.binary(max_size=6) | st.sampled_from([b";", b"\n", b'"', b"1.760", b"1/2"])))
def test_any_bytes_give_drives_or_a_refusal(content, pieces):
    try:
        drives = read_list(
            content, HEADER.encode() + b"".join(pieces), "a", translator("en")
        ).drives
    except ListError:
        return
    assert all(drive.errors or {"power", "speed"} <= drive.answers.keys() for drive in drives)

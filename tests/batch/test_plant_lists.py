"""Lists as plants keep them."""

import csv
import io
from pathlib import Path

import pytest
from openpyxl import load_workbook

from assistant import sizing
from assistant.batch import size_list
from assistant.i18n import translator
from assistant.wording.report import fits, recommended_result
from tests.support.api import pdf_text

LISTS = Path(__file__).parents[1] / "data" / "lists"
PUMP = {"driven": "centrifugal_pump", "power": {"value": 30, "unit": "cv"}}


@pytest.fixture
def sized(content, read):
    """Each drive of a list with its recommended result, by tag."""

    def sized(name, language="pt-BR"):
        drives = size_list(
            content, read((LISTS / name).read_bytes(), language), translator(language)
        )
        return {each.drive.tag: (each.drive, recommended_result(each.selection)) for each in drives}

    return sized


def test_each_described_machine_gets_the_size_that_its_id_would(content, sized):
    results = sized("plant.csv")
    with (LISTS / "plant-machines.csv").open(encoding="utf-8-sig") as file:
        rows = [row for row in list(csv.reader(file, delimiter=";"))[1:] if row[1] != "unclear"]
    assert len(rows) == 26
    for tag, machine, *remark in rows:
        drive, best = results[tag]
        assert drive.answers["driven"] == machine or drive.answers["driven"] in "".join(remark), tag
        by_id = sizing.select(content, drive.answers | {"driven": machine}, translator("pt-BR"))
        assert fits(best), tag
        assert best["size"] == recommended_result(by_id)["size"], tag


def test_a_machine_that_is_unknown_or_unclear_gets_no_size_and_a_reason(sized):
    results = sized("plant.csv")
    for tag in ("VR-306", "CP-502"):
        drive, best = results[tag]
        assert ("driven" in drive.answers, fits(best), len(drive.warnings)) == (False, False, 1)


def test_the_usual_kind_of_machine_makes_the_size_provisional(sized):
    drive, best = sized("description-column.csv", "en")["P-11"]
    assert drive.answers["driven"] == "centrifugal_pump"
    assert drive.answers["application_description"] == "BRINE TRANSFER PUMP MOTOR"
    assert (best["estimates"], best["provisional"]) == (["driven"], True)


def test_a_frame_stands_in_for_the_shaft_without_becoming_one(sized):
    drive, best = sized("frames.csv")["B-1"]
    assert (drive.answers["motor_frame"], "driver_shaft" in drive.answers) == ("180M", False)
    assert best["estimates"] == ["driver_shaft"]


def test_poles_stand_in_for_the_speed_and_two_ratings_are_no_fraction(sized):
    results = sized("poles.csv")
    drive, best = results["B-1"]
    # Four poles at 60 Hz turn a little under 1,800 rpm.
    assert 1700 <= drive.answers["speed"] < 1800
    assert "speed" in best["estimates"]
    [error] = results["B-2"][0].errors
    assert "25 cv; 32 cv" in error.text


def test_a_merged_header_is_read_with_the_row_under_it(sized):
    drive, best = sized("merged-header.xlsx")["B-1"]
    assert drive.answers.items() >= (PUMP | {"speed": 1765}).items()
    assert fits(best)


def test_of_two_columns_of_ids_the_tag_is_used(sized):
    assert list(sized("two-ids.csv", "en")) == ["P-51"]


def test_a_code_alone_gives_that_part_or_says_that_it_is_not_ours(sized):
    results = sized("codes-only.csv")
    assert [results[tag][1]["size"] for tag in ("B-1", "B-2")] == ["1070T", "AX 50"]
    assert results["B-1"][0].answers["quantity"] == 2
    assert "Normex E-128" in results["B-3"][0].errors[0].text


@pytest.mark.parametrize(
    ("value", "power"), [(30, {"value": 30, "unit": "kW"}), (1500, {"value": 1.5, "unit": "MW"})]
)
def test_a_number_format_counts_by_the_section_that_applies(read, workbook, value, power):
    book = workbook(["Machine", "Power", "rpm"], ["Lobe blower", value, 1800])
    book.active["B2"].number_format = '[>=1000]0.0," MW";0" kW"'
    assert read(book).drives[0].answers["power"] == power


@pytest.mark.parametrize(("language", "header"), [("pt-BR", "Acoplamento"), ("en", "Coupling")])
def test_a_summary_has_a_row_for_each_drive(run_command, tmp_path, sized, language, header):
    output = tmp_path / "summary.xlsx"
    options = ("--summary", "--output", output, "--language", language)
    assert run_command("batch", LISTS / "plant.csv", *options).exit_code == 0
    names, *rows = load_workbook(output).active.values
    results = sized("plant.csv")
    assert [row[names.index("TAG")] for row in rows] == list(results)
    assert rows[0][names.index(header)].startswith(results["BA-101"][1]["size"])


def test_a_summary_holds_no_formula(run_command, tmp_path):
    source, output = tmp_path / "list.csv", tmp_path / "summary.csv"
    source.write_text("TAG;Description;kW;rpm\n=1+1;@lobe blower east;30;1800\n")
    run_command("batch", source, "--summary", "--output", output, "--language", "en")
    [_, row] = csv.reader(io.StringIO(output.read_text(encoding="utf-8-sig")))
    assert row[1:3] == ["'=1+1", "'@lobe blower east"]


def test_a_list_in_which_nothing_was_sized_says_why(run_command, tmp_path):
    source = tmp_path / "list.csv"
    source.write_text("TAG;Description;kW;rpm\nX-1;WIDGET LINE;30;1800\n")
    result = run_command("batch", source, "--output", tmp_path / "out.csv", "--language", "en")
    assert "No drive in this list got a size" in result.stderr
    assert "driven machine" in result.stderr


def test_a_list_of_codes_gives_a_pdf_for_each_part(run_command, tmp_path):
    options = ("--output", tmp_path / "out.csv", "--pdf-dir", tmp_path / "pdf")
    run_command("batch", LISTS / "codes-only.csv", *options)
    assert sorted(path.name for path in (tmp_path / "pdf").iterdir()) == ["B-1.pdf", "B-2.pdf"]
    assert "1070T10" in pdf_text((tmp_path / "pdf" / "B-1.pdf").read_bytes())


def test_full_width_brackets_hold_a_unit_too(read):
    [drive] = read("Power\uff08kW\uff09,rpm\n30,1800\n").drives
    assert drive.answers["power"] == {"value": 30, "unit": "kW"}

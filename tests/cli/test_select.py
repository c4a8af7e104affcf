import json

from tests.support.api import BLOWER, pdf_text, result_for

DRIVE = "motor elétrico 30 kW 1800 rpm, soprador de lóbulos, eixos 55 e 45 mm, gap 100 mm"


def test_it_prints_what_it_understood_and_the_comparison(run_command):
    result = run_command("select", DRIVE)
    assert result.exit_code == 0
    assert "Potência: 30 kW" in result.stdout
    assert any("N10" in line and "89WU04" in line for line in result.stdout.splitlines())


def test_json_stays_clean_beside_a_pdf(run_command, tmp_path):
    pdf = tmp_path / "form.pdf"
    result = run_command("select", DRIVE, "--json", "--pdf", pdf, "--form", "victory-order")
    printed = json.loads(result.stdout)
    assert (printed["answers"], printed["doubts"]) == (BLOWER, [])
    assert result_for(printed, "victory-n10")["size"] == "89WU04"
    assert "89WU04" in pdf_text(pdf.read_bytes())


def test_it_fails_by_naming_what_is_missing(run_command):
    result = run_command(
        "select", "electric motor 30 kW, lobe blower", "--language", "en", "--json"
    )
    assert result.exit_code == 1
    assert json.loads(result.stdout)["missing"] == ["speed"]
    assert "still needed" in result.stderr
    assert "speed" in result.stderr


def test_an_unknown_form_or_unwritable_file_is_a_clear_message(run_command, tmp_path):
    unknown = run_command("select", DRIVE, "--form", "x")
    assert (unknown.exit_code, "victory-order" in unknown.stderr) == (1, True)
    unwritable = run_command("select", DRIVE, "--pdf", tmp_path / "absent" / "a.pdf")
    assert (unwritable.exit_code, "a.pdf" in unwritable.stderr) == (1, True)
    assert "não existe" in unwritable.stderr


def test_every_item_is_answered_by_its_need_and_printed(run_command, tmp_path):
    text, pdf = f"1) {DRIVE}\n2) 2 peças 1070T10\n3) só a grade do 1050T", tmp_path / "all.pdf"
    printed = json.loads(run_command("select", text, "--json", "--pdf", pdf).stdout)
    names = ["1040T31", "1070T10", "Somente a grade, para 1050T"]
    assert [item["designation"] for item in printed["items"]] == names
    for shown in (run_command("select", text).stdout, pdf_text(pdf.read_bytes())):
        assert all(name in shown for name in names)


def test_a_part_needs_no_drive(run_command):
    result = run_command("select", "preço do 1070T10, furos 55 e 80")
    assert (result.exit_code, "aceita até 67 mm" in result.stdout) == (0, True)


def test_it_marks_an_estimate_and_says_what_it_left(run_command):
    text = "1) water pump 15 kW 2930 rpm, thingummy 85 mm\n2) hammer mill 55 kW 1480 rpm"
    printed = run_command("select", text, "--language", "en").stdout
    for words in ("Centrifugal pump (estimate)", "thingummy 85 mm"):
        assert words in printed

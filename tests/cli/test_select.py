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

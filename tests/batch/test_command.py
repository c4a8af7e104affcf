import pytest
from openpyxl import load_workbook

from assistant import sizing
from tests.support.api import pdf_text

LIST = (
    "TAG;Máquina;kW;RPM;Eixo do motor;Eixo da máquina;DBSE;FS\n"
    "../S-1;Soprador de lóbulos;30;1.800;55;45;100;1,15\n"
    "S-2;Soprador de lóbulos;muito;1.800\n"
)


@pytest.fixture
def source(tmp_path):
    (tmp_path / "lists").mkdir()
    path = tmp_path / "lists" / "plant.csv"
    path.write_text(LIST, encoding="cp1252")
    return path


def test_it_writes_results_and_pdfs_and_reports_what_it_left_out(run_command, source):
    output, pdfs = source.with_name("out.XLSX"), source.with_name("pdf")
    result = run_command("batch", source, "--output", output, "--pdf-dir", pdfs)
    assert result.exit_code == 0
    for words in ("2 de 2", "de fora: FS", "Linha 3. Coluna “kW”"):
        assert words in result.stderr
    rows = [row[:4] for row in load_workbook(output).active.values]
    assert ("../S-1", "victory-n10", "ok", "89WU04") in rows
    assert rows[-1] == ("S-2", None, "error", None)
    assert [path.name for path in pdfs.iterdir()] == ["S-1.pdf"]
    assert "89WU04" in pdf_text((pdfs / "S-1.pdf").read_bytes())


@pytest.mark.parametrize(
    ("output", "words"),
    [("plant.csv", "the list itself"), ("out.txt", ".csv or .xlsx"), ("no/out.csv", "out.csv")],
)
def test_an_unusable_output_is_refused(run_command, source, output, words):
    result = run_command("batch", source, "--output", source.parent / output, "--language", "en")
    assert (result.exit_code, words in result.stderr) == (1, True)
    assert list(source.parent.iterdir()) == [source]
    assert source.read_text(encoding="cp1252") == LIST


def test_an_unusable_list_fails_with_its_cause(run_command, source):
    source.write_bytes(b"")
    result = run_command("batch", source, "--output", source.with_name("out.csv"))
    assert (result.exit_code, result.stderr) == (1, "plant.csv: O arquivo está vazio.\n")


@pytest.mark.parametrize("name", ["out.csv", "out.xlsx"])
def test_an_interruption_leaves_the_earlier_output(run_command, source, monkeypatch, name):
    def interrupt(*arguments, **options):
        raise KeyboardInterrupt

    monkeypatch.setattr(sizing, "select", interrupt)
    output = source.with_name(name)
    output.write_text("earlier")
    assert run_command("batch", source, "--output", output).exit_code == 1
    assert output.read_text() == "earlier"
    assert set(source.parent.iterdir()) == {source, output}


def test_a_template_never_replaces_a_filled_list(run_command, source):
    assert run_command("batch", "--template", "--output", source).exit_code == 1
    assert run_command("batch", "--template", "-o", source.with_name("new.csv")).exit_code == 0
    assert "Máquina acionada" in source.with_name("new.csv").read_text(encoding="utf-8")

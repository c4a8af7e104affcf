import shutil

from tests.support.servers import ROOT


def test_the_built_in_catalogs_have_no_faults(run_command):
    result = run_command("catalogs", "check")
    assert result.exit_code == 0
    assert "victory-n10" in result.stdout


def test_a_fault_is_reported_by_file_and_row(run_command, tmp_path):
    folder = shutil.copytree(ROOT / "tests/data/invented-catalogs/lattice", tmp_path / "lattice")
    table = folder / "service-factors.csv"
    rows = table.read_text(encoding="utf-8").splitlines()
    rows[-1] = "no_such_machine," + rows[-1].partition(",")[2]
    table.write_text("\n".join(rows), encoding="utf-8")
    result = run_command("catalogs", "check", catalogs_dir=folder)
    assert result.exit_code == 1
    assert f"service-factors.csv:{len(rows)}: " in result.stderr

import csv
import io
import zipfile
from datetime import timedelta

import pytest
from openpyxl import load_workbook

from assistant.files.limits import LARGEST_FILE
from assistant.services.desk import list_worker, lists
from assistant.services.desk.list_worker import ListWorker
from assistant.store import list_contents
from assistant.store.column_types import now
from tests.mail.mail_server import wait_until
from tests.support.api import pdf_text
from tests.support.desk import Page

HEADER = (
    "TAG;Máquina acionada;Potência (kW);Rotação (rpm);Eixo do motor (mm);Eixo da máquina (mm);"
    "Distância entre eixos (mm);<b id=x>Cor\n"
)
# The Victory catalog's worked example, for which it selects 89WU04.
BLOWER = "{};Soprador de lóbulos;30;1800;55;45;100;azul\n"
PLANT = (HEADER + BLOWER.format("S-1") + "<b id=x>;Britador;muita;900;;;;\n").encode("cp1252")


class Killed(BaseException):
    """As when the process dies: nothing gets to handle it."""


def upload(clerk, data, name="planta.csv"):
    return clerk.submit(clerk.open("/desk/lists"), "/lists", file=(io.BytesIO(data), name))


def finished(clerk, page):
    ListWorker(clerk.client.application.extensions["services"]).step()
    return clerk.open(page.path)


def victory_sizes(clerk, page):
    text = clerk.client.get(page.links["Every line compared (CSV)"]).data.decode("utf-8-sig")
    rows = csv.DictReader(io.StringIO(text))
    return [(row["equipment_tag"], row["size"]) for row in rows if row["line"] == "victory-n10"]


def after_the_lease(monkeypatch, leases=1):
    monkeypatch.setattr(list_worker, "now", lambda: now() + leases * timedelta(minutes=1))


def test_a_list_gives_results_pdfs_and_its_faults_on_any_worker(
    clerk, make_app, hire, database_url
):
    page = upload(clerk, PLANT, "<b id=x>.csv")
    elsewhere = hire(make_app(database_url=database_url), "engenharia")
    page = finished(elsewhere, page)
    assert "not used: <b id=x>Cor" in page.text
    assert "Row 3 · <b id=x>" in page.text
    assert "Column “Potência (kW)”" in page.text
    assert "With a coupling 1 For an engineer 0 Rows with errors 1" in page.text
    assert ("b", {"id": "x"}) not in page.tags + elsewhere.open("/desk/lists").tags
    assert victory_sizes(elsewhere, page) == [("S-1", "89WU04")]

    def download(link):
        return io.BytesIO(elsewhere.client.get(page.links[link]).data)

    rows = load_workbook(download("Every line compared (XLSX)")).active.values
    assert ("S-1", "victory-n10", "ok", "89WU04") in [row[:4] for row in rows]
    archive = zipfile.ZipFile(download("A PDF per drive (ZIP)"))
    assert archive.namelist() == ["S-1.pdf"]
    assert "89WU04" in pdf_text(archive.read("S-1.pdf"))


@pytest.mark.parametrize("kind", ["XLSX", "CSV"])
def test_the_template_can_be_uploaded_as_it_is(clerk, kind):
    template = clerk.client.get(clerk.open("/desk/lists").links[f"Template ({kind})"]).data
    assert "With a coupling 2" in finished(clerk, upload(clerk, template)).text


def test_a_file_that_is_no_list_is_explained(clerk):
    page = finished(clerk, upload(clerk, b"%PDF-1.7" + bytes(600_000)))
    assert "not a spreadsheet" in page.text
    assert clerk.open(f"{page.path}/results.csv").status == 409
    assert "Choose a file" in clerk.submit(clerk.open("/desk/lists"), "/lists").text


def test_a_file_over_the_limit_is_refused(make_app, hire):
    assert upload(hire(make_app()), bytes(LARGEST_FILE + 2 * 2**20)).status == 413


def test_an_interrupted_list_goes_on_from_where_it_stopped(clerk, services, monkeypatch):
    tags = [f"S-{n}" for n in range(30)]
    page = upload(clerk, (HEADER + "".join(map(BLOWER.format, tags))).encode())
    add = list_contents.add_drives

    def dying(connection, job, drives):
        if drives[0].position:
            raise Killed
        add(connection, job, drives)

    with monkeypatch.context() as crash:
        crash.setattr(list_contents, "add_drives", dying)
        with pytest.raises(Killed):
            ListWorker(services).step()
    ListWorker(services).step()
    assert "Drives sized: 10 of 30" in clerk.open(page.path).text
    after_the_lease(monkeypatch)
    monkeypatch.setattr(lists, "_PIECE_BYTES", 4096)
    ListWorker(services).step()
    assert victory_sizes(clerk, clerk.open(page.path)) == [(tag, "89WU04") for tag in tags]


def test_a_list_that_keeps_killing_its_worker_is_reported(clerk, services, monkeypatch):
    def dying(*arguments):
        raise Killed

    page = upload(clerk, PLANT)
    monkeypatch.setattr(list_worker, "read_list", dying)
    for attempt in (1, 2, 3):
        with pytest.raises(Killed):
            ListWorker(services).step()
        after_the_lease(monkeypatch, attempt)
    ListWorker(services).step()
    assert "could not be resumed" in clerk.open(page.path).text


def test_a_list_can_be_erased(clerk):
    page = finished(clerk, upload(clerk, PLANT))
    assert "planta.csv" not in clerk.submit(page, "/erase").text
    assert Page(clerk.client.get(page.links["Every line compared (CSV)"])).status == 404


def test_purge_removes_old_lists(clerk, run_command, database_url, monkeypatch):
    with monkeypatch.context() as past:
        past.setattr(lists, "now", lambda: now() - timedelta(days=31))
        old = upload(clerk, PLANT)
    recent = upload(clerk, PLANT)
    assert "Equipment lists erased: 1" in run_command("purge", database_url=database_url).stdout
    assert (clerk.open(old.path).status, clerk.open(recent.path).status) == (404, 200)


ODD = "TAG;Máquina acionada;Potência (kW);Rotação (rpm);Eixo do motor (mm);Eixo da máquina (mm);"
ODD += "Distância entre eixos (mm)\n"
ODD += "".join(
    f"{tag};{name};30;1800;55;45;100\n"
    for tag, name in zip(
        "ABCD", ("Trambolho", "Soprador de lóbulos", "TRAMBOLHO", "Geringonça"), strict=True
    )
)


def test_a_machine_is_picked_once_for_all_rows_with_its_name(clerk):
    page = finished(clerk, upload(clerk, ODD.encode()))
    assert "Trambolho Rows: 2 Geringonça Rows: 1" in page.text
    refused = clerk.submit(page, "/machines", **{"machine-0": "zzz"})
    assert (refused.status, refused.form("/machines")[1]["machine-0"]) == (422, "zzz")
    page = finished(clerk, clerk.submit(page, "/machines", **{"machine-0": "Lobe blower"}))
    assert "With a coupling 3 For an engineer 0 Rows with errors 1" in page.text
    assert victory_sizes(clerk, page) == [(tag, "89WU04") for tag in "ABC"]
    page = finished(clerk, clerk.submit(page, "/machines", **{"machine-0": ""}))
    assert victory_sizes(clerk, page) == [("B", "89WU04")]


def test_the_main_download_is_the_summary_even_of_a_list_sized_without_one(clerk, services):
    page = finished(clerk, upload(clerk, PLANT))

    def tags():
        data = clerk.client.get(page.links["Summary (XLSX)"]).data
        return [row[1] for row in load_workbook(io.BytesIO(data)).active.values]

    assert tags() == ["TAG", "S-1", "<b id=x>"]
    with services.database.writing() as connection:
        list_contents.remove_file(connection, 1, "summary.xlsx")
    assert tags() == ["TAG", "S-1", "<b id=x>"]


def test_a_list_or_some_rows_become_an_enquiry_without_those_with_errors(clerk):
    rows = "".join(map(BLOWER.format, ("S-1", "S-2", "S-3"))) + "X-9;Britador;30;900;grosso;;;\n"
    page = finished(clerk, upload(clerk, (HEADER + rows).encode()))
    assert clerk.submit(page, "/enquiry", rows="ticked").status == 422
    assert clerk.submit(page, "/enquiry", rows="all", email="no").status == 422

    def tags(**typed):
        made = clerk.submit(page, "/enquiry", company="Usina", **typed)
        data = clerk.client.get(f"{made.path}/export.json").json
        assert data["answers"]["company"] == "Usina"
        return [item["answers"]["equipment_tag"] for item in data["items"]]

    assert tags(rows="all") == ["S-1", "S-2", "S-3"]
    assert tags(rows="ticked", row=["0", "2", "3"]) == ["S-1", "S-3"]


def test_a_server_takes_up_a_waiting_list_with_nobody_looking(clerk, services):
    page = upload(clerk, PLANT)
    services.background.start()
    try:
        wait_until(lambda: lists.find(services.database, page.path[-32:]).state == "done")
    finally:
        services.background.stop()


def test_a_list_in_which_nothing_was_sized_says_why(clerk):
    page = finished(clerk, upload(clerk, b"TAG;Description;kW;rpm\nX-1;WIDGET LINE;30;1800\n"))
    assert "No drive in this list got a size" in page.text

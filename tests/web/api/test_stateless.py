import io
import json

import pytest
from pypdf import PdfReader

from tests.support.api import BLOWER, pdf_text, result_for
from tests.support.servers import ROOT

EXAMPLES = json.loads((ROOT / "tests/data/worked-examples.json").read_text(encoding="utf-8"))


@pytest.mark.parametrize("example", EXAMPLES, ids=lambda example: example["name"])
def test_a_catalog_example_gets_the_catalog_result(sqlite_client, example):
    (result,) = sqlite_client.post("/api/v1/selections", json=example["request"]).json["results"]
    expected = example["expect"]
    assert (result["status"], result["size"]) == (expected["status"], expected["size"])
    assert result["required_torque_nm"] == pytest.approx(expected["required_torque_nm"], rel=0.01)


def test_a_selection_that_cannot_be_made_names_what_is_missing(sqlite_client):
    answers = {name: value for name, value in BLOWER.items() if name != "speed"}
    response = sqlite_client.post("/api/v1/selections", json={"answers": answers})
    assert (response.status_code, response.json["code"]) == (422, "incomplete")
    assert list(response.json["errors"]) == ["speed"]


def test_only_the_lines_and_forms_on_offer_are_served(make_app):
    client = make_app(lines=("victory-n10",)).test_client()
    selection = client.post("/api/v1/selections", json={"answers": BLOWER}).json
    assert [result["line"] for result in selection["results"]] == ["victory-n10"]
    other = client.post("/api/v1/selections", json={"answers": BLOWER, "lines": ["gtd-close"]})
    assert (other.status_code, list(other.json["errors"])) == (422, ["lines"])
    forms = {form["id"] for form in client.get("/api/v1/forms").json["forms"]}
    assert forms == {"datasheet", "victory-datasheet", "victory-order"}
    assert client.post("/api/v1/documents/blueflex-order").json["code"] == "unknown_form"


def test_a_reading_gives_answers_and_doubts(sqlite_client):
    text = "motor de 20 cv, entre 1200 e 1800 rpm"
    reading = sqlite_client.post("/api/v1/readings", json={"text": text}).json
    assert reading["answers"]["power"] == {"value": 20, "unit": "cv"}
    assert "speed" not in reading["answers"]
    assert [doubt["field"] for doubt in reading["doubts"] if doubt["text"]] == ["speed"]


def test_machines_are_searched_or_listed_whole(sqlite_client, content):
    found = sqlite_client.get("/api/v1/machines?q=bomba centrifuga").json["machines"]
    assert found[0]["id"] == "centrifugal_pump"
    listed = sqlite_client.get("/api/v1/machines?q=&language=en").json["machines"]
    assert {m["id"]: m["name"] for m in listed} == {
        machine.id: machine.names["en"] for machine in content.machines.values()
    }


def test_a_document_shows_the_answers_and_the_size(sqlite_client):
    body = {"answers": BLOWER | {"company": "P&D <b>Ação</b>"}}
    response = sqlite_client.post("/api/v1/documents/victory-datasheet", json=body)
    assert response.mimetype == "application/pdf"
    assert "89WU04" in pdf_text(response.data)
    assert "P&D <b>Ação</b>" in pdf_text(response.data)


def test_every_form_renders_with_no_answers(sqlite_client):
    forms = sqlite_client.get("/api/v1/forms").json["forms"]
    replies = [sqlite_client.post(f"/api/v1/documents/{form['id']}") for form in forms]
    assert [reply.data[:5] for reply in replies] == [b"%PDF-"] * 8


def test_a_document_can_be_on_letter_paper_and_editable(sqlite_client):
    body = {"answers": BLOWER, "paper": "letter", "editable": True}
    response = sqlite_client.post("/api/v1/documents/victory-order", json=body)
    pdf = PdfReader(io.BytesIO(response.data))
    assert (pdf.pages[0].mediabox.width, pdf.pages[0].mediabox.height) == (8.5 * 72, 11 * 72)
    assert pdf.get_fields()


def test_a_document_can_show_a_line_that_the_comparison_leaves_out(sqlite_client):
    request = next(e for e in EXAMPLES if e["request"]["lines"] == ["steelflex-t41"])["request"]
    body = {"answers": request["answers"], "line": "steelflex-t41"}
    assert "1050T41" in pdf_text(sqlite_client.post("/api/v1/documents/datasheet", json=body).data)


def test_a_makers_form_refuses_another_makers_line(sqlite_client):
    body = {"answers": BLOWER, "line": "gtd-spacer"}
    response = sqlite_client.post("/api/v1/documents/victory-order", json=body)
    assert (response.status_code, list(response.json["errors"])) == (422, ["line"])


def test_a_special_line_is_compared_only_when_named(sqlite_client):
    usual = sqlite_client.post("/api/v1/selections", json={"answers": BLOWER}).json
    assert result_for(usual, "victory-n10")["size"] == "89WU04"
    assert "steelflex-t41" not in [result["line"] for result in usual["results"]]


def test_a_reading_has_each_item_and_what_was_left_unread(sqlite_client):
    text = (
        "1) water pump 15 kW 2930 rpm, thingummy 85 mm\n2) hammer mill 55 kW 1480 rpm\n"
        "buyer@example.com"
    )
    reading = sqlite_client.post("/api/v1/readings?language=en", json={"text": text}).json
    first, second = reading["items"]
    assert reading["answers"] == first["answers"] | {"email": "buyer@example.com"}
    assert (first["answers"]["speed"], first["estimates"]) == (2930, ["driven"])
    assert (second["answers"]["driven"], second["answers"]["speed"]) == ("hammer_mill", 1480)
    assert reading["unread"] == ["thingummy 85 mm"]

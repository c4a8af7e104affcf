from concurrent.futures import ThreadPoolExecutor
from copy import copy

import pytest
from sqlalchemy import func, select

from assistant.services import consultations as life_cycle
from assistant.store.tables import metadata
from tests.support.api import BLOWER, CONSULTATIONS, Customer, result_for

PRIVATE_ROUTES = [
    ("GET", "", {}),
    ("PATCH", "", {"language": "en"}),
    ("DELETE", "", {}),
    ("POST", "/messages", {"text": "30 kW"}),
    ("POST", "/edit", {"field": "power"}),
    ("POST", "/submit", {"consent": True}),
    ("POST", "/items", {}),
    ("DELETE", "/items/1", {}),
    ("POST", "/attachments", {}),
    ("GET", "/attachments/1", {}),
    ("DELETE", "/attachments/1", {}),
    ("GET", "/quotation", {}),
    ("GET", "/review", {}),
    ("GET", "/documents/datasheet", {}),
    ("GET", "/sketches/victory-n10", {}),
]


def typed(state):
    return [entry["text"] for entry in state["transcript"] if entry["role"] == "customer"]


def at_once(app, customer, actions):
    def run(action):
        twin = copy(customer)
        twin.client = app.test_client()
        return action(twin)

    with ThreadPoolExecutor(len(actions)) as pool:
        return list(pool.map(run, actions))


def test_a_new_consultation_asks_a_question_and_gives_its_token_once(customer):
    first = dict(customer.first)
    assert (first["status"], first["answers"], first["selection"]) == ("open", {}, None)
    assert first["question"]["text"] in first["transcript"][0]["text"]
    del first["token"]
    assert customer.state() == first


def test_one_message_with_the_whole_drive_gives_a_size(customer):
    text = "electric motor 30 kW 1800 rpm, lobe blower, shafts 55 and 45 mm, gap 100 mm"
    assert result_for(customer.say(text)["selection"], "victory-n10")["size"] == "89WU04"
    assert typed(customer.state()) == [text]


def test_null_clears_an_answer_and_an_inactive_one_comes_back(customer):
    customer.answer(driver="combustion_engine", cylinders=6, speed=1800)
    assert customer.answer(driver="electric_motor", speed=None)["answers"] == {
        "driver": "electric_motor"
    }
    assert customer.answer(driver="combustion_engine")["answers"]["cylinders"] == 6


def test_one_bad_answer_keeps_the_whole_change_out(customer):
    response = customer.call("PATCH", answers={"speed": 1800, "poles": -2})
    assert (response.status_code, list(response.json["errors"])) == (422, ["poles"])
    assert customer.state()["answers"] == {}


def test_the_language_and_form_change_with_nothing_lost(customer):
    english = customer.answer(**BLOWER)
    state = customer.ok("PATCH", language="pt-BR", form="victory-order")
    assert (state["language"], state["form"]) == ("pt-BR", "victory-order")
    assert state["answers"] == BLOWER
    assert state["selection"]["reason"] != english["selection"]["reason"]


def test_the_review_lists_an_answer_and_editing_asks_for_it_again(customer):
    customer.answer(**BLOWER)
    rows = [row for section in customer.ok("GET", "/review")["sections"] for row in section["rows"]]
    assert next(row["text"] for row in rows if row["field"] == "power") == "30 kW"
    assert customer.ok("POST", "/edit", field="power")["question"]["field"] == "power"
    assert customer.say("40 cv")["answers"]["power"] == {"value": 40, "unit": "cv"}


def test_a_sketch_exists_once_there_is_a_size(customer):
    assert customer.call("GET", "/sketches/victory-n10").status_code == 404
    customer.answer(**BLOWER)
    assert "89WU04" in customer.ok("GET", "/sketches/victory-n10")["title"]


def test_the_pdf_carries_the_reference_and_the_size(customer):
    customer.answer(**BLOWER)
    text = customer.pdf("victory-datasheet", "?language=pt-BR&editable=false")
    assert customer.first["reference"] in text
    assert "89WU04" in text
    assert "Potência" in text


def test_simultaneous_edits_of_different_fields_all_land(app, customer):
    edits = [lambda twin, name=name: twin.answer(**{name: BLOWER[name]}) for name in BLOWER]
    at_once(app, customer, edits)
    assert customer.state()["answers"] == BLOWER


def test_a_retried_message_counts_once(app, customer):
    replies = at_once(app, customer, [lambda twin: twin.say("30 kW", message_id="a")] * 4)
    assert replies == [replies[0]] * 4
    customer.say("actually it is 40 kW", message_id="b")
    assert customer.say("30 kW", message_id="a")["answers"]["power"]["value"] == 40
    assert typed(customer.state()) == ["30 kW", "actually it is 40 kW"]


def test_a_message_id_belongs_to_one_consultation(client, customer):
    customer.say("30 kW", message_id="a")
    assert "power" in Customer(client).say("20 cv", message_id="a")["answers"]


def test_a_full_conversation_refuses_messages_but_can_still_be_sent(customer, monkeypatch):
    monkeypatch.setattr(life_cycle, "MOST_MESSAGES", 2)
    statuses = [customer.call("POST", "/messages", text="help").status_code for _ in range(3)]
    assert statuses == [200, 200, 429]
    customer.answer(speed=1800)
    assert customer.submit()["answers"] == {"speed": 1800}


def test_every_private_route_needs_its_own_token(app, client, customer):
    customer.answer(**BLOWER)
    before, own = customer.state(), customer.headers
    strangers = [({}, 401), ({"Authorization": "Bearer"}, 401), (Customer(client).headers, 404)]
    for customer.headers, status in [*strangers, ({"Authorization": "Bearer çãÿ"}, 404)]:
        replies = [customer.call(method, path, **body) for method, path, body in PRIVATE_ROUTES]
        assert {reply.status_code for reply in replies} == {status}
    customer.headers = own
    assert customer.state() == before
    rules = [rule for rule in app.url_map.iter_rules() if f"{CONSULTATIONS}/<id>" in rule.rule]
    assert len(rules) == len(PRIVATE_ROUTES)


def test_a_wrong_token_is_not_found_even_with_a_bad_body(client, customer):
    customer.headers = Customer(client).headers
    assert customer.call("POST", "/messages").status_code == 404


@pytest.mark.parametrize("odd_id", ["0" * 32, "%00", "%ED%A0%80"])
def test_an_unknown_id_is_not_found(client, customer, odd_id):
    assert client.get(f"{CONSULTATIONS}/{odd_id}", headers=customer.headers).status_code == 404


def test_erasing_leaves_no_row_behind(services, customer):
    customer.say("30 kW")
    customer.submit()
    assert customer.call("DELETE").status_code == 204
    assert customer.call("GET").status_code == 404
    with services.database.reading() as connection:
        for table in metadata.tables.values():
            if table.name == "consultations" or "consultation" in table.c:
                assert connection.scalar(select(func.count()).select_from(table)) == 0


def test_sqlite_files_never_hold_the_token_nor_an_erased_customer(sqlite_client, tmp_path):
    def on_disk():
        return b"".join(path.read_bytes() for path in (tmp_path / "data").glob("*.sqlite3*"))

    customer = Customer(sqlite_client)
    customer.answer(email="compras@example.com", comments="confidencial " * 300)
    customer.submit()
    assert b"compras@example.com" in on_disk()
    assert customer.first["token"].encode() not in on_disk()
    customer.call("DELETE")
    assert b"compras@example.com" not in on_disk()
    assert b"confidencial" not in on_disk()

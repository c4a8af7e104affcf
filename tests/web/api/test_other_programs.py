"""The ways in which a program other than the widget may drive the API."""

import pytest

from tests.support.api import BLOWER, CONSULTATIONS, Customer, result_for


def choose(customer, question):
    return customer.answer(**{question["field"]: question["choices"][0]["value"]})


def test_a_choices_value_answers_a_question_that_is_no_answer_field(customer):
    question = customer.answer(**BLOWER, coupling_position="direct")["question"]
    assert question["field"] == "next_step"
    assert choose(customer, question)["question"]["field"] == "contact_name"


def test_a_choices_value_settles_a_doubt(customer):
    question = customer.say("30 or 40 kW")["question"]
    assert choose(customer, question)["answers"] == {"power": {"value": 30, "unit": "kW"}}


@pytest.mark.parametrize("answers", [{"next_step": "contact"}, {"driver": "option_1"}])
def test_a_value_that_the_open_question_does_not_offer_is_refused(customer, answers):
    refused = customer.call("PATCH", answers=answers)
    assert (refused.status_code, list(refused.json["errors"])) == (422, list(answers))
    assert customer.state()["transcript"] == customer.first["transcript"]


def test_a_whole_drive_and_a_way_to_reply_leave_no_question(customer):
    assert customer.answer(**BLOWER)["question"]
    state = customer.answer(email="compras@example.com")
    assert state["question"] is None
    assert result_for(state["selection"], "victory-n10")["size"] == "89WU04"


@pytest.mark.parametrize(
    ("changes", "asked"),
    [
        ({"driven_shaft": None, "coupling_position": "direct"}, "driven_shaft"),
        ({"gear_ratio": 20}, "coupling_position"),
        ({"variable_speed": True}, "max_speed"),
    ],
)
def test_what_decides_the_size_is_still_asked(customer, changes, asked):
    state = customer.answer(**BLOWER | changes, email="compras@example.com")
    assert state["question"]["field"] == asked


def test_a_message_and_a_submission_may_name_the_language(customer):
    state = customer.say("1.500 kW", language="pt-BR")
    assert (state["language"], state["answers"]["power"]["value"]) == ("pt-BR", 1500)
    assert "has been sent" in customer.ok("POST", "/submit", consent=True, language="en")["reply"]
    assert customer.state()["language"] == "en"


def test_the_language_may_come_in_the_query(sqlite_client):
    assert sqlite_client.post(f"{CONSULTATIONS}?language=en").json["language"] == "en"
    reply = sqlite_client.post("/api/v1/selections?language=en", json={"answers": BLOWER})
    assert result_for(reply.json, "victory-n10")["checks"][1]["label"] == "Speed"


def test_a_counter_serves_as_a_message_id(sqlite_client):
    customer = Customer(sqlite_client)
    customer.say("30 kW", message_id=0)
    assert customer.say("40 kW", message_id=0)["answers"]["power"]["value"] == 30


def test_line_and_page_breaks_pasted_from_a_document_are_read(sqlite_client):
    reply = sqlite_client.post("/api/v1/readings", json={"text": "30 kW\v1800 rpm\fgerador"})
    assert reply.json["answers"].keys() == {"power", "speed", "driven"}

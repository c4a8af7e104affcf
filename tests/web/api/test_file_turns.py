"""Files from end to end. tests/interview/test_files.py has the rest of what the chat says."""

import pytest

from tests.support.api import BLOWER, Customer
from tests.support.files import (
    DRIVES,
    attach,
    filled,
    needs_ocr,
    page_of,
    picture_of,
    with_password,
    xlsx_of,
)
from tests.support.plates import photo

HAS_A_PHOTO = {
    "pt-BR": ("como eu mando a foto da placa?", "botão", "foto", "sim", "bomba centrífuga"),
    "en": ("how do I send a photo of the nameplate?", "button", "photo", "yes", "centrifugal pump"),
}


@pytest.mark.parametrize("language", HAS_A_PHOTO)
def test_a_customer_with_a_photo_leaves_with_it_attached(sqlite_client, language):
    opening, button, word, _yes, machine = HAS_A_PHOTO[language]
    customer = Customer(sqlite_client, language=language)
    asked = customer.say(opening)
    assert button in asked["reply"]
    state = attach(customer, picture_of(), "placa.jpg").json
    assert [each["name"] for each in state["attachments"]] == ["placa.jpg"]
    assert word in state["reply"]
    assert (state["answers"], state["question"]) == (asked["answers"], asked["question"])
    assert customer.say(machine)["answers"]["driven"] == "centrifugal_pump"


@needs_ocr
@pytest.mark.parametrize(("language", "layout"), [("pt-BR", "labels above"), ("en", "nema")])
def test_a_customer_with_a_photo_confirms_the_plate_in_one_step(sqlite_client, language, layout):
    opening, _button, _word, yes, _machine = HAS_A_PHOTO[language]
    customer, (motor, data) = Customer(sqlite_client, language=language), photo(layout, 4)
    before = customer.say(opening)["answers"]
    state = attach(customer, data, "placa.jpg").json
    assert state["answers"] == before
    seen = state["question"]["seen"]["attachment"]
    assert customer.call("GET", f"/attachments/{seen}?preview=true").mimetype == "image/jpeg"
    state = customer.say(yes)
    assert (state["answers"]["power"]["value"], state["answers"]["speed"]) == (motor.hp, motor.rpm)
    assert state["question"]["field"] == "driven"


def test_a_spreadsheet_becomes_items(sqlite_client):
    state = attach(Customer(sqlite_client), xlsx_of(DRIVES), "lista.xlsx").json
    assert [item["answers"]["power"]["value"] for item in state["items"]] == [7.5, 50, 40]


def test_our_form_comes_back_with_more_in_it(sqlite_client):
    customer = Customer(sqlite_client, language="en")
    before = customer.answer(**BLOWER)["answers"]
    form = customer.call("GET", "/documents/victory-datasheet?editable=true").data
    state = attach(customer, filled(form, max_speed="2100", company="Example Ltd")).json
    assert state["answers"] == before | {"max_speed": 2100, "company": "Example Ltd"}
    assert len(state["items"]) == 1


def test_a_locked_pdf_is_kept_and_the_chat_says_why_it_was_not_read(sqlite_client):
    state = attach(Customer(sqlite_client), with_password(page_of("30 cv")), "a.pdf").json
    assert "senha" in state["reply"]
    assert len(state["attachments"]) == 1

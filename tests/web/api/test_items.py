import pytest

from tests.support.api import BLOWER

PART = {"need": "part", "installed_model": "1070T10", "quantity": 2}
CONTACT = {"email": "compras@example.com"}


@pytest.fixture
def two(customer):
    customer.answer(**BLOWER | CONTACT)
    return [item["id"] for item in customer.ok("POST", "/items", answers=PART)["items"]]


def test_an_added_item_is_current_and_shares_only_the_contact(customer, two):
    state = customer.state()
    assert (state["item"], state["answers"], state["selection"]) == (two[1], PART | CONTACT, None)
    assert [(each["answers"], each["designation"]) for each in state["items"]] == [
        (BLOWER, "1040T31"),
        (PART, "1070T10"),
    ]
    assert (state["has_earlier_side"], state["outcome"]["need"]) == (False, "part")


def test_answers_sent_with_an_item_are_that_items(customer, two):
    state = customer.ok("PATCH", item=two[0], answers={"quantity": 5})
    assert (state["item"], state["selection"] is None) == (two[0], False)
    assert [each["answers"]["quantity"] for each in state["items"]] == [5, 2]


def test_a_copy_starts_from_its_original(customer, two):
    state = customer.ok("POST", "/items", copy_of=two[0], answers={"speed": 900})
    assert [each["answers"].get("speed") for each in state["items"]] == [1800, None, 900]
    assert state["answers"] == BLOWER | CONTACT | {"speed": 900}


def test_a_removed_item_comes_back_with_undo_and_its_id_is_never_given_again(customer, two):
    before = customer.state()["items"]
    assert customer.ok("DELETE", f"/items/{two[0]}")["items"] == before[1:]
    assert customer.say("back")["items"] == before
    for item in two:
        state = customer.ok("DELETE", f"/items/{item}")
    assert (len(state["items"]), state["answers"]) == (1, CONTACT)
    assert state["item"] not in two


def test_an_unknown_item_is_not_found(customer):
    for response in (
        customer.call("PATCH", item="9"),
        customer.call("DELETE", "/items/9"),
        customer.call("POST", "/items", copy_of="9"),
        customer.call("GET", "/review?item=9"),
        customer.call("GET", "/documents/datasheet?item=9"),
    ):
        assert (response.status_code, response.json["code"]) == (404, "unknown_item")


@pytest.mark.parametrize("submitted", [False, True])
def test_each_item_has_a_document_and_one_file_has_them_all(customer, two, submitted):
    state = customer.submit() if submitted else customer.state()
    assert [each["designation"] for each in state["items"]] == ["1040T31", "1070T10"]
    assert "1070T10" not in customer.pdf(query=f"?item={two[0]}")
    assert "1040T31" not in customer.pdf()
    everything = customer.pdf(query="?item=all")
    assert all(text in everything for text in ("Enquiry summary", "1040T31", "1070T10"))


def test_after_submission_items_can_be_shown_and_not_changed(customer, two):
    customer.submit()
    assert customer.call("POST", "/items").status_code == 409
    assert customer.call("DELETE", f"/items/{two[0]}").status_code == 409
    assert customer.ok("PATCH", item=two[0])["answers"] == BLOWER | CONTACT


def test_there_is_a_limit_to_the_items(customer, two, monkeypatch):
    monkeypatch.setattr("assistant.services.consultations.MOST_ITEMS", 2)
    assert customer.call("POST", "/items").json["code"] == "too_many_items"

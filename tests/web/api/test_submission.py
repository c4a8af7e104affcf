import pytest

from assistant.interview import Conversation, Item
from assistant.services.paperwork import Wanted
from assistant.store import StoreUnavailable, consultations, inbox, snapshots
from assistant.store.column_types import now
from tests.support.api import BLOWER, result_for
from tests.web.api.test_consultations import at_once


def stored(services, customer):
    with services.database.reading() as connection:
        return consultations.find(connection, customer.id)


def rewrite(services, customer, conversation, **columns):
    with services.database.writing() as connection:
        record = consultations.find(connection, customer.id, lock=True)
        columns["conversation"] = conversation.to_json()
        return consultations.save(connection, record, now(), **columns)


def test_nothing_but_true_is_consent(customer):
    for body in [{}, {"consent": False}, {"consent": "true"}, {"consent": 1}, {"consent": None}]:
        response = customer.call("POST", "/submit", **body)
        assert (response.status_code, list(response.json["errors"])) == (422, ["consent"])
    assert customer.state()["status"] == "open"


def test_an_enquiry_with_no_selection_goes_to_an_engineer(services, customer):
    state = customer.submit()
    assert (state["status"], state["question"], state["selection"]) == ("submitted", None, None)
    assert state["reference"] in state["reply"]
    assert stored(services, customer).needs_engineer


def test_submission_records_consent_and_puts_it_in_the_inbox(services, customer):
    customer.answer(**BLOWER, company="Mineração Exemplo", phone="(31) 3333-4444")
    assert stored(services, customer).received_at is None
    before = now()
    selection = customer.submit()["selection"]
    with services.database.reading() as connection:
        (record,) = inbox.page(connection, inbox.Filter("MINERACAO 3133334444 soprador"), 10)
        snapshot = snapshots.find(connection, record.number)
    assert before <= record.consented_at <= now()
    assert (record.customer, record.needs_engineer) == ("Mineração Exemplo", False)
    assert record.recommendation == result_for(selection, selection["recommended"])["designation"]
    victory = services.content.lines["victory-n10"].catalog
    assert snapshot.catalog_revisions["victory"] == victory.revision


def test_simultaneous_submissions_count_once(app, services, customer):
    replies = at_once(app, customer, [lambda twin: twin.submit()] * 4)
    assert replies == [replies[0]] * 4
    assert stored(services, customer).version == 2


def test_a_submission_that_fails_halfway_can_be_retried(customer, monkeypatch):
    def fail(*arguments, **columns):
        raise StoreUnavailable("gone")

    with monkeypatch.context() as patch:
        patch.setattr(consultations, "save", fail)
        assert customer.call("POST", "/submit", consent=True).status_code == 503
    assert customer.state()["status"] == "open"
    assert customer.submit()["status"] == "submitted"


def test_after_submission_only_the_language_changes(services, customer):
    customer.answer(**BLOWER)
    customer.submit()
    before = customer.state()
    assert customer.call("PATCH", answers={"speed": 900}).status_code == 409
    assert customer.call("POST", "/edit", field="speed").status_code == 409
    assert "passed this on" in customer.say("actually it is 900 rpm")["reply"]
    assert customer.state() | {"transcript": []} == before | {"transcript": []}
    version = stored(services, customer).version
    state = customer.ok("PATCH", language="pt-BR")
    assert (state["language"], state["answers"]) == ("pt-BR", BLOWER)
    assert state["selection"]["reason"] != before["selection"]["reason"]
    assert stored(services, customer).version == version


def test_staff_corrections_reach_their_documents_and_not_the_customers(services, customer):
    customer.answer(**BLOWER)
    customer.submit()
    before = customer.state(), customer.pdf()
    choices = {"1": {"line": "steelflex-t10", "size": "1090T", "reason": "In stock"}}
    corrected = Conversation("en", items=(Item("1", BLOWER | {"speed": 900}),))
    record = rewrite(services, customer, corrected, choices=choices)
    [document] = services.printouts.as_it_stands(Wanted("datasheet", "en"), record).documents
    assert (document.answers["speed"], document.choice.result["size"]) == (900, "1090T")
    after = customer.state()
    assert after["chosen"]["size"] == after["items"][0]["chosen"]["size"] == "1090T"
    after["chosen"] = after["items"][0]["chosen"] = None
    assert (after, customer.pdf()) == before


def test_a_later_catalog_does_not_change_what_was_submitted(make_app, database_url, customer):
    customer.answer(**BLOWER)
    before = customer.submit()["selection"], customer.pdf()
    customer.client = make_app(database_url=database_url, lines=("gtd-spacer",)).test_client()
    assert (customer.state()["selection"], customer.pdf()) == before


@pytest.mark.parametrize("submitted", [False, True])
def test_each_side_of_a_gearbox_has_its_own_document(services, customer, submitted):
    assert customer.call("GET", "/documents/datasheet?side=earlier").status_code == 422
    items = Item("1", BLOWER | {"speed": 60}, other_side="2"), Item("2", BLOWER, other_side="1")
    rewrite(services, customer, Conversation("en", items=items))
    state = customer.submit() if submitted else customer.state()
    assert (state["has_earlier_side"], state["earlier_designation"]) == (True, "1040T31")
    assert "89WU04" in customer.pdf("victory-order", "?side=earlier&line=victory-n10")
    assert "89WU04" not in customer.pdf("victory-order", "?line=victory-n10")

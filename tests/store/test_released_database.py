"""The database that commit b35616e wrote. Its JSON file holds what that commit showed of it."""

import json
import shutil
from pathlib import Path

import pytest

from assistant.services.desk.accounts import Accounts
from assistant.services.summaries import sum_up_older
from tests.mail.mail_server import SELLER
from tests.store.test_stored_versions import call
from tests.support.api import pdf_text
from tests.support.desk import Clerk

STORED = Path(__file__).parents[1] / "data/stored/b35616e.sqlite3"
SHOWN = json.loads(STORED.with_suffix(".json").read_text(encoding="utf-8"))


@pytest.fixture
def app(tmp_path, make_app, smtp):
    copy = shutil.copyfile(STORED, tmp_path / "old.sqlite3")
    return make_app(database_url=f"sqlite:///{copy}", **smtp.settings)


@pytest.mark.parametrize("name", sorted(SHOWN.keys() - {"list"}))
def test_each_enquiry_opens_with_its_answers_transcript_and_sizes(app, name):
    then, state = SHOWN[name], call(app, SHOWN[name]).json
    for key in ("status", "answers", "earlier_designation"):
        assert state[key] == then[key]
    assert [entry["text"] for entry in state["transcript"]] == then["transcript"]
    results = state["selection"]["results"] if state["selection"] else []
    assert {each["line"]: each["size"] for each in results}.items() >= then["sizes"].items()


@pytest.mark.parametrize("name", ["open_gearbox", "submitted_gearbox"])
def test_both_sides_of_a_gearbox_can_be_printed(app, name):
    later, earlier = (
        pdf_text(call(app, SHOWN[name], f"/documents/datasheet{query}").data)
        for query in ("", "?side=earlier")
    )
    assert SHOWN[name]["earlier_designation"] in earlier
    assert "55 mm" in earlier
    assert "75 mm" in later


def test_an_open_enquiry_with_both_sides_can_be_sent_and_reaches_the_desk(app):
    key, clerk = SHOWN["open_gearbox"], Clerk(app)
    assert call(app, key, "/submit", consent=True).json["status"] == "submitted"
    clerk.sign_in("engenharia")
    assert key["earlier_designation"] in clerk.open(f"/desk/enquiries/{key['id']}").text


def test_its_queued_mail_is_sent_with_the_pdfs(app, smtp):
    while app.extensions["services"].mailing.courier.deliver_next():
        pass
    assert [mail.recipients for mail in smtp.received] == [
        [SELLER],
        [SELLER],
        ["usina@example.com"],
    ]
    single, gearbox, copy = smtp.received
    assert "Łódź" in "".join(single.pdfs.values())
    assert SHOWN["submitted_gearbox"]["earlier_designation"] in "".join(gearbox.pdfs.values())
    assert "Segue a folha de dados." in copy.body
    assert "Usina Exemplo" in "".join(copy.pdfs.values())


def test_its_accounts_are_administrators_and_its_inbox_is_summed_up_anew(app):
    own, clerk, key = app.extensions["services"], Clerk(app), SHOWN["submitted_gearbox"]
    assert {each.is_admin for each in Accounts(own.database).all()} == {True}
    clerk.sign_in("engenharia")
    state = call(app, key).json
    found = f"/desk/?q={state['reference']}"
    assert f"/desk/enquiries/{key['id']}" in clerk.open(found).links.values()
    assert [sum_up_older(own.database, own.content, own.outcomes) for _ in "ab"] == [True, False]
    assert state["selection"]["results"][0]["name"].split()[0] in clerk.open(found).text

"""Databases written by released versions. Add one for each new format, and never rewrite one."""

import json
import shutil
from pathlib import Path

import pytest

from assistant.store import consultations
from tests.support.api import BLOWER, CONSULTATIONS, pdf_text, result_for
from tests.support.desk import Clerk

FOLDER = Path(__file__).parents[1] / "data/stored"
STORED = [FOLDER / "0.1.0.sqlite3", FOLDER / "b35616e.sqlite3"]


@pytest.fixture(params=STORED, ids=lambda path: path.stem)
def stored(request):
    return request.param


@pytest.fixture
def keys(stored):
    return json.loads(stored.with_suffix(".json").read_text(encoding="utf-8"))


@pytest.fixture
def old_app(stored, tmp_path, make_app):
    copy = shutil.copyfile(stored, tmp_path / "old.sqlite3")
    return make_app(database_url=f"sqlite:///{copy}")


def call(app, key, path="", **body):
    return app.test_client().open(
        f"{CONSULTATIONS}/{key['id']}{path}",
        method="POST" if body else "GET",
        json=body or None,
        headers={"Authorization": f"Bearer {key['token']}"},
    )


def test_a_chat_left_on_a_doubt_goes_on(old_app, keys):
    state = call(old_app, keys["open"]).json
    assert (state["answers"]["speed"], state["estimates"]) == (1750, ["speed"])
    assert "Soprador de lóbulos" in [entry["text"] for entry in state["transcript"]]
    assert [choice["label"] for choice in state["question"]["choices"]][:2] == ["55 mm", "60 mm"]
    retried = call(old_app, keys["open"], "/messages", text="5 kW", message_id="m2").json
    assert retried["answers"] == state["answers"]
    answered = call(old_app, keys["open"], "/messages", text="55 mm").json
    assert result_for(answered["selection"], "victory-n10")["size"] == "89WU04"


def test_a_submission_is_as_the_customer_sent_it(old_app, keys):
    state = call(old_app, keys["submitted"]).json
    assert state["status"] == "submitted"
    assert state["answers"].items() >= BLOWER.items()
    text = pdf_text(call(old_app, keys["submitted"], "/documents/victory-datasheet").data)
    assert "89WU04" in text
    assert "P&D <b>Ação</b> Łódź" in text


def test_staff_sign_in_and_find_their_work(old_app, keys):
    clerk = Clerk(old_app)
    assert "Łódź" in clerk.sign_in("vendas").text
    page = clerk.open(f"/desk/enquiries/{keys['submitted']['id']}")
    for kept in ("30 kW → 37 kW", "Urgente", "104WU06", "Em estoque"):
        assert kept in page.text
    assert b"89WU04" in clerk.client.get(f"{keys['list']}/results.csv").data


def test_queued_mail_still_waits(old_app, keys):
    services = old_app.extensions["services"]
    with services.database.reading() as connection:
        record = consultations.find(connection, keys["submitted"]["id"])
        assert [mail.state for mail in services.mailing.history(connection, record)] == ["waiting"]

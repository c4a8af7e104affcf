"""A database with items, a file, prices and a quotation. Never rewrite it."""

import json
import shutil

import pytest

from tests.store.test_stored_versions import FOLDER, call
from tests.support.api import pdf_text, result_for
from tests.support.desk import Clerk

KEYS = json.loads((FOLDER / "schema-0006.json").read_text(encoding="utf-8"))


@pytest.fixture
def app(tmp_path, make_app):
    copy = shutil.copyfile(FOLDER / "schema-0006.sqlite3", tmp_path / "old.sqlite3")
    return make_app(database_url=f"sqlite:///{copy}")


def test_an_open_chat_keeps_its_items_file_and_open_point_and_goes_on(app):
    key = KEYS["chat"]
    state = call(app, key).json
    assert state["items"][0]["answers"]["installed_model"] == "1070T10"
    assert state["open_points"] == ["vocês entregam em Łódź com frete grátis?"]
    [file] = state["attachments"]
    assert call(app, key, f"/attachments/{file['id']}").data == b"AC1032 desenho"
    answered = call(app, key, "/messages", text="100 mm").json
    assert result_for(answered["selection"], "victory-n10")["size"] == "89WU04"


def test_a_sale_keeps_its_quotation_and_the_reply_to_it(app):
    key = KEYS["sale"]
    state = call(app, key).json
    # 1,780 + 2 × 1,234.50 + 3 × 189.90 + 150
    assert (len(state["items"]), state["quotation"]["total"]) == (3, "4968.70")
    assert "Somente a grade" in " ".join(pdf_text(call(app, key, "/quotation").data).split())
    clerk = Clerk(app)
    clerk.sign_in("vendas")
    assert "pedido 4500123" in clerk.open(f"/desk/enquiries/{key['id']}").text
    assert "1070T10" in clerk.open("/desk/prices").text

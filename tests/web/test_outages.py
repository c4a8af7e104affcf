import pytest
from sqlalchemy import make_url

from assistant.store import engines
from tests.support.api import CONSULTATIONS, Customer


@pytest.fixture
def _impatient(monkeypatch):
    monkeypatch.setattr(engines, "PATIENCE_SECONDS", 0.2)


def assert_unavailable(client, response, words):
    assert (response.status_code, response.json["code"]) == (503, "unavailable")
    assert words in response.json["message"]
    health = client.get("/healthz")
    assert (health.status_code, health.json["database"]) == (503, "unavailable")


@pytest.mark.usefixtures("_impatient")
def test_a_locked_database_gives_503_until_it_is_free(database, client, customer):
    with database.writing() as holder:
        if not database.is_sqlite:
            holder.exec_driver_sql("LOCK TABLE consultations IN EXCLUSIVE MODE")
        refused = customer.call("POST", "/messages", text="30 kW", message_id="a")
        assert_unavailable(client, refused, "unavailable for a moment")
    assert client.get("/healthz").json["status"] == "ok"
    assert "power" in customer.say("30 kW", message_id="a")["answers"]


def test_sqlite_out_of_reach_at_the_start_is_picked_up_later(make_app, tmp_path):
    client = make_app(database_url=f"sqlite:///{tmp_path}/mount/db.sqlite3").test_client()
    assert_unavailable(client, client.post(CONSULTATIONS), "indisponível")
    assert client.get("/api/v1/machines").status_code == 200
    (tmp_path / "mount").mkdir()
    assert Customer(client).state()["status"] == "open"


def test_postgresql_may_be_down_at_the_start_and_again_later(
    make_app, new_postgresql_database, postgresql_admin
):
    url = new_postgresql_database()
    name = make_url(url).database

    def accept_connections(accept):
        postgresql_admin(f"ALTER DATABASE {name} ALLOW_CONNECTIONS {accept}")
        sessions = f"pg_stat_activity WHERE datname = '{name}'"
        postgresql_admin(f"SELECT pg_terminate_backend(pid, 5000) FROM {sessions}")

    accept_connections(False)
    client = make_app(database_url=url).test_client()
    assert_unavailable(client, client.post(CONSULTATIONS, json={"language": "en"}), "unavailable")
    accept_connections(True)
    customer = Customer(client)
    customer.answer(speed=1800)
    accept_connections(False)
    assert_unavailable(client, customer.call("GET"), "indisponível")
    accept_connections(True)
    assert customer.state()["answers"] == {"speed": 1800}
    english = Customer(client, language="en")
    accept_connections(False)
    assert_unavailable(client, english.call("GET"), "unavailable for a moment")
    english.headers["Accept-Language"] = "pt"
    assert_unavailable(client, english.call("GET"), "indisponível")
    accept_connections(True)

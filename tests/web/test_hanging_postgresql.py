"""A PostgreSQL that keeps its connections open and says nothing, as when its disk stalls."""

import select
import socket
import socketserver
import threading
from concurrent.futures import ThreadPoolExecutor
from contextlib import suppress

import pytest
from sqlalchemy import make_url

from assistant.store import Database, StoreUnavailable, engines
from tests.mail.mail_server import wait_until
from tests.support.api import BLOWER, Customer


class Relay(socketserver.ThreadingTCPServer):
    """Passes bytes to the test's database and back, except while `flowing` is clear."""

    daemon_threads = True
    request_queue_size = 100

    def __init__(self, url):
        super().__init__(("127.0.0.1", 0), _Passing)
        self.target = (url.host, url.port or 5432)
        own = url.set(host="127.0.0.1", port=self.server_address[1])
        self.url = own.render_as_string(hide_password=False)
        self.flowing, self.holding = threading.Event(), threading.Event()
        self.flowing.set()


class _Passing(socketserver.BaseRequestHandler):
    def handle(self):
        with suppress(OSError), socket.create_connection(self.server.target) as database:
            other_end = {self.request: database, database: self.request}
            while True:
                source = select.select(other_end, [], [])[0][0]
                if not (data := source.recv(65536)):
                    return
                if not self.server.flowing.is_set():
                    self.server.holding.set()
                    self.server.flowing.wait()
                other_end[source].sendall(data)


@pytest.fixture
def relay(postgresql_url):
    with Relay(make_url(postgresql_url)) as running:
        threading.Thread(target=running.serve_forever, args=(0.01,), daemon=True).start()
        yield running
        running.flowing.set()
        running.shutdown()


def test_calls_that_need_it_get_503_the_others_go_on_and_service_resumes(relay, start_server):
    server = start_server(database_url=relay.url, workers=1)
    customer = Customer(server, language="en")
    with ThreadPoolExecutor(40) as pool:
        # So that the worker holds open connections when the silence begins.
        list(pool.map(lambda _: customer.state(), range(40)))
        relay.flowing.clear()
        turns = [pool.submit(customer.call, "POST", "/messages", text="30 kW") for _ in range(40)]
        assert relay.holding.wait(60)
        selection = server.open("/api/v1/selections", "POST", json={"answers": BLOWER})
        assert selection.status_code == 200
        assert {turn.result().status_code for turn in turns} == {503}
    assert server.open("/healthz").status_code == 503
    relay.flowing.set()
    wait_until(lambda: server.open("/healthz").status_code == 200)
    assert "speed" in customer.say("1800 rpm")["answers"]


def test_a_statement_is_given_up_unless_it_is_a_migrations(postgresql_url, monkeypatch):
    database = Database(postgresql_url)
    database.migrate()
    database.close()
    monkeypatch.setattr(engines, "SILENCE_SECONDS", 1)
    with pytest.raises(StoreUnavailable, match="stopped answering"), database.reading() as slow:
        slow.exec_driver_sql("SELECT pg_sleep(20)")
    with database.writing() as migrating:
        engines.allow_slow_statements(migrating)
        assert migrating.exec_driver_sql("SELECT 1 FROM pg_sleep(1.5)").scalar() == 1
    database.close()

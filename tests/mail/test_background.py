import sqlite3
from contextlib import closing

from tests.mail.mail_server import wait_until
from tests.support.api import BLOWER, Customer


def test_a_server_sends_each_mail_once_across_an_outage_and_a_restart(start_server, smtp):
    smtp.stop()
    first = start_server(workers=2, **smtp.settings)
    for _each in range(3):
        customer = Customer(first)
        customer.answer(**BLOWER, email="compras@example.com")
        customer.submit()
    wait_until(lambda: first.output.count("waits after attempt 1") == 3)
    first.stop()
    smtp.start()
    second = start_server(workers=2, **smtp.settings)
    smtp.wait_for(3)
    second.stop()
    assert len(smtp.offered_ids) == len(set(smtp.offered_ids)) == 3
    assert "compras@" not in first.output + second.output


def test_the_thread_outlives_a_locked_database(make_office, smtp, tmp_path, caplog):
    office = make_office()
    office.submitted()
    try:
        with closing(sqlite3.connect(tmp_path / "data" / "assistant.sqlite3")) as other:
            other.execute("BEGIN IMMEDIATE")
            office.services.background.start()
            wait_until(lambda: "The mail job waits for the database" in caplog.text)
        assert len(smtp.wait_for(1)) == 1
    finally:
        office.services.background.stop()

import socket
import sqlite3
import subprocess
import sys
from contextlib import closing

import pytest

from tests.mail.mail_server import SELLER, wait_until
from tests.support.api import BLOWER, Customer
from tests.support.servers import ROOT, environment

needs_gunicorn = pytest.mark.skipif(sys.platform == "win32", reason="gunicorn needs Unix")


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


@needs_gunicorn
@pytest.mark.parametrize("options", [[], ["--preload"]])
def test_plain_gunicorn_sends_what_waits_before_any_request(make_office, smtp, tmp_path, options):
    make_office().submitted()
    with socket.create_server(("127.0.0.1", 0)) as listener:
        bind = f"--bind=fd://{listener.fileno()}"
        server = subprocess.Popen(
            [sys.executable, "-m", "gunicorn", bind, "--workers=2", *options, "wsgi:app"],
            cwd=ROOT,
            env=environment(data_dir=tmp_path / "data", **smtp.settings) | {"HOME": str(tmp_path)},
            pass_fds=[listener.fileno()],
        )
    try:
        smtp.wait_for(1)
    finally:
        server.terminate()
        server.wait(60)
    assert [mail.recipients for mail in smtp.received] == [[SELLER]]


def test_the_thread_outlives_a_locked_database(make_office, smtp, tmp_path, caplog):
    office = make_office()
    office.submitted()
    try:
        with closing(sqlite3.connect(tmp_path / "data" / "assistant.sqlite3")) as other:
            other.execute("BEGIN IMMEDIATE")
            office.mailing.thread.start()
            wait_until(lambda: "Mail waits for the database" in caplog.text)
        assert len(smtp.wait_for(1)) == 1
    finally:
        office.mailing.thread.stop()

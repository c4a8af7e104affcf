import http.client
import os
import signal
import socket
import sqlite3
import subprocess
import sys
import threading
from concurrent.futures import ThreadPoolExecutor
from contextlib import closing, suppress
from pathlib import Path
from urllib.parse import urlsplit

import pytest
import requests

from tests.mail.mail_server import wait_until
from tests.support.api import BLOWER, CONSULTATIONS, Customer, result_for
from tests.support.servers import environment


def test_two_servers_alternate_one_conversation_which_outlives_them(database_url, start_server):
    servers = [start_server(database_url=database_url) for _ in range(2)]
    customer = Customer(servers[0], language="en")
    texts = ["electric motor", "lobe blower", "30 kW", "1800 rpm", "shafts 55 and 45 mm"]
    for turn, text in enumerate([*texts, "gap 100 mm, compras@example.com"], 1):
        customer.client = servers[turn % 2]
        customer.say(text)
    before = customer.state()
    assert before["answers"].items() >= BLOWER.items()
    assert result_for(before["selection"], "victory-n10")["size"] == "89WU04"
    assert [server.stop() for server in servers] == [0, 0]
    customer.client = start_server(database_url=database_url)
    assert customer.state() == before
    logs = "".join(server.output for server in servers)
    assert "compras@example.com" not in logs
    assert customer.first["token"] not in logs


def test_every_acknowledged_answer_survives_a_kill_in_mid_load(database_url, start_server):
    server = start_server(database_url=database_url, workers=2)
    customers = [Customer(server) for _ in range(6)]
    under_way = threading.Barrier(len(customers) + 1, timeout=60)

    def last_acknowledged(customer):
        acknowledged = 0
        with suppress(requests.RequestException):
            for speed in range(1, 400):
                customer.answer(speed=speed)
                acknowledged = speed
                if speed == 5:
                    under_way.wait()
                if speed == 15 and customer is customers[0]:
                    threading.Thread(target=server.kill).start()
        return acknowledged

    with ThreadPoolExecutor(len(customers)) as pool:
        load = pool.map(last_acknowledged, customers)
        under_way.wait()
        acknowledged = list(load)
    assert max(acknowledged) < 399
    restarted = start_server(database_url=database_url)
    for customer, speed in zip(customers, acknowledged, strict=True):
        customer.client = restarted
        # The change that was in flight may have landed too.
        assert customer.state()["answers"]["speed"] in (speed, speed + 1)


def test_a_chunked_body_is_read_up_to_the_limit(start_server):
    server = start_server()
    small = server.open("/api/v1/readings", "POST", data=iter([b'{"text":', b'"30 kW"}']))
    assert "power" in small.json["answers"]
    large = server.open("/api/v1/readings", "POST", data=iter([b" " * 270_000, b"{}"]))
    assert large.status_code == 413


def test_a_taken_port_is_a_clear_message(run_command):
    with socket.create_server(("127.0.0.1", 0)) as taken:
        port = taken.getsockname()[1]
        result = run_command("serve", "--port", port)
    assert result.exit_code == 1
    assert f"Cannot listen on 127.0.0.1:{port}" in result.stderr


def test_a_bad_setting_or_line_is_a_clear_message(run_command):
    assert "ASSISTANT_RATE_LIMIT" in run_command("serve", "--port", 0, rate_limit="many").stderr
    assert "no product line x9" in run_command("serve", "--port", 0, lines="x9").stderr


def test_wsgi_imports_with_no_settings(tmp_path):
    script = "from wsgi import app; print(app.test_client().get('/healthz').status_code)"
    printed = subprocess.check_output(
        [sys.executable, "-c", script], cwd=tmp_path, env=environment()
    )
    assert printed.split()[-1] == b"200"
    assert (tmp_path / "data" / "assistant.sqlite3").exists()


@pytest.mark.skipif(sys.platform != "linux", reason="Finds the worker in /proc")
def test_a_worker_that_dies_is_replaced(start_server):
    server = start_server()
    customer, parent = Customer(server), server.process.pid
    [worker] = Path(f"/proc/{parent}/task/{parent}/children").read_text().split()
    os.kill(int(worker), signal.SIGKILL)
    wait_until(lambda: not Path(f"/proc/{worker}").exists())
    assert "power" in customer.say("30 kW")["answers"]


@pytest.mark.skipif(sys.platform == "win32", reason="Windows has no gentle stop")
def test_a_stop_answers_the_request_that_is_under_way(start_server, tmp_path):
    server = start_server()
    customer = Customer(server)
    with (
        closing(sqlite3.connect(tmp_path / "data/assistant.sqlite3")) as other,
        closing(http.client.HTTPConnection(urlsplit(server.url).netloc, timeout=60)) as link,
    ):
        other.execute("BEGIN IMMEDIATE")
        link.request(
            "POST", f"{CONSULTATIONS}/{customer.id}/messages", '{"text": "30 kW"}', customer.headers
        )
        # A later request is answered only after the first has been read.
        assert server.open("/api/v1/forms").status_code == 200
        server.process.terminate()
        assert link.getresponse().status == 503
    assert server.process.wait(30) == 0

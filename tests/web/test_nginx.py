"""The block in docs/deployment.md, in a real nginx before a real server."""

import re
import shutil
import socket
import subprocess
from copy import copy

import pytest

from tests.mail.mail_server import wait_until
from tests.support.api import Customer
from tests.support.servers import ROOT

CONFIGURATION = """
daemon off;
master_process off;
pid nginx.pid;
events {{}}
http {{
    access_log off;
    client_body_temp_path body;
    proxy_temp_path proxy;
    fastcgi_temp_path fastcgi;
    scgi_temp_path scgi;
    uwsgi_temp_path uwsgi;
    server {{
        listen 127.0.0.1:{port};
        {block}
    }}
}}
"""


@pytest.fixture
def proxied(start_server, tmp_path):
    """The server, as reached through nginx."""
    program = shutil.which("nginx") or shutil.which("nginx", path="/usr/sbin")
    if not program:
        pytest.skip("Install nginx to run this test")
    server = start_server(trusted_proxies=1, rate_limit="3/hour")
    manual = (ROOT / "docs/deployment.md").read_text(encoding="utf-8")
    [block] = re.findall(r"```nginx\n(.*?)```", manual, re.DOTALL)
    assert "http://127.0.0.1:8000" in block
    block = block.replace("http://127.0.0.1:8000", server.url)
    with socket.create_server(("127.0.0.1", 0)) as probe:
        port = probe.getsockname()[1]
    (tmp_path / "nginx.conf").write_text(CONFIGURATION.format(port=port, block=block))
    nginx = subprocess.Popen([program, "-p", tmp_path, "-c", "nginx.conf", "-e", "stderr"])
    # It writes this file once it listens.
    wait_until(lambda: nginx.poll() is not None or (tmp_path / "nginx.pid").exists())
    assert nginx.poll() is None
    outside = copy(server)
    outside.url = f"http://127.0.0.1:{port}"
    yield outside
    nginx.terminate()
    nginx.wait(60)


def test_a_chat_works_through_it(proxied):
    assert "power" in Customer(proxied).say("30 kW")["answers"]


def test_a_body_of_30_megabytes_reaches_the_application(proxied):
    reply = proxied.open("/api/v1/forms", data=bytes(30 * 2**20))
    assert reply.status_code == 200
    assert reply.json["forms"]


def test_a_caller_cannot_choose_the_address_that_is_counted(proxied):
    claims = [{"X-Forwarded-For": f"192.0.2.{number}"} for number in range(4)]
    statuses = [proxied.open("/api/v1/forms", headers=claim).status_code for claim in claims]
    assert statuses == [200, 200, 200, 429]

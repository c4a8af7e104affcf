"""A real SMTP server on loopback, which keeps what it is given."""

import socket
import time
from email import message_from_string, policy
from typing import NamedTuple

import pytest
from aiosmtpd.controller import Controller

from tests.support.api import pdf_text

SELLER = "vendas@example.com"


class Received(NamedTuple):
    recipients: list
    message: object
    encrypted: bool

    @property
    def body(self):
        return self.message.get_body().get_content().replace("\r\n", "\n")

    @property
    def pdfs(self):
        parts = self.message.iter_attachments()
        return {part.get_filename(): pdf_text(part.get_content()) for part in parts}


class MailServer:
    """It keeps its port while it is stopped. `replies` overrides its answer to a command."""

    def __init__(self):
        with socket.create_server(("127.0.0.1", 0)) as probe:
            self.port = probe.getsockname()[1]
        self.received, self.offered_ids, self.replies = [], [], {}
        self._controller = None

    @property
    def settings(self):
        return {"smtp_host": "127.0.0.1", "smtp_port": self.port, "seller_email": SELLER}

    def start(self, **options):
        self.stop()
        self._controller = Controller(
            self, "127.0.0.1", self.port, server_hostname="localhost", ready_timeout=60, **options
        )
        self._controller.start()

    def stop(self):
        if self._controller:
            self._controller.stop()
            self._controller = None

    def wait_for(self, count):
        wait_until(lambda: len(self.received) >= count)
        return self.received

    async def handle_MAIL(self, server, session, envelope, address, options):
        if "MAIL" in self.replies:
            return self.replies["MAIL"]
        envelope.mail_from = address
        return "250 OK"

    async def handle_RCPT(self, server, session, envelope, address, options):
        if "RCPT" in self.replies:
            return f"{self.replies['RCPT']} <{address}>"
        envelope.rcpt_tos.append(address)
        return "250 OK"

    async def handle_DATA(self, server, session, envelope):
        text = envelope.content.decode("utf-8" if envelope.smtp_utf8 else "ascii")
        message = message_from_string(text, policy=policy.default)
        self.offered_ids.append(message["Message-ID"])
        if "DATA" in self.replies:
            return self.replies["DATA"]
        encrypted = server.transport.get_extra_info("ssl_object") is not None
        self.received.append(Received(envelope.rcpt_tos, message, encrypted))
        return "250 OK"

    async def handle_QUIT(self, server, session, envelope):
        if "QUIT" in self.replies:
            server.transport.abort()
        return "221 Bye"


def wait_until(condition):
    deadline = time.monotonic() + 90
    while not condition():
        if time.monotonic() > deadline:
            pytest.fail("It never happened")
        time.sleep(0.05)


@pytest.fixture
def smtp():
    server = MailServer()
    server.start()
    yield server
    server.stop()

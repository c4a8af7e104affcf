"""One worker of `serve`, with no proxy, among clients that are slow or send too much."""

import http.client
import json
import random
import socket
from concurrent.futures import ThreadPoolExecutor
from contextlib import ExitStack, closing
from functools import partial
from urllib.parse import urlsplit

import pytest

from assistant.web.server.connections import HttpServer
from tests.support.api import Customer

BODY = json.dumps({"text": "30 kW" + " " * 5000}).encode()


def begin_upload(server, length=None):
    """Sends the head of a request, and the first bytes of its body."""
    connection = http.client.HTTPConnection(urlsplit(server.url).netloc, timeout=60)
    connection.putrequest("POST", "/api/v1/readings?language=pt-BR")
    connection.putheader("Content-Length", length or len(BODY))
    connection.endheaders(BODY[:100])
    return closing(connection)


def test_a_turn_is_answered_while_fifty_uploads_stall_and_they_can_still_finish(start_server):
    server = start_server(workers=1)
    customer = Customer(server)
    with ExitStack() as stack:
        uploads = [stack.enter_context(begin_upload(server)) for _ in range(50)]
        assert "speed" in customer.say("1800 rpm")["answers"]
        for upload in uploads:
            upload.send(BODY[100:])
            assert "power" in json.load(upload.getresponse())["answers"]


def test_a_turn_is_answered_while_fifty_requests_stall_in_their_heads(start_server):
    server = start_server(workers=1)
    with ExitStack() as stack:
        for _ in range(50):
            link = socket.create_connection(("127.0.0.1", urlsplit(server.url).port))
            stack.enter_context(link).sendall(b"POST /api/v1/readings HTTP/1.1\r\nHost:")
        assert "speed" in Customer(server).say("1800 rpm")["answers"]


def test_a_body_past_every_limit_is_refused_unread_in_the_callers_language(start_server):
    with begin_upload(start_server(), length=10**9) as upload:
        reply = upload.getresponse()
        assert (reply.status, reply.headers["Connection"]) == (413, "close")
        assert "grande demais" in json.load(reply)["message"]


@pytest.mark.parametrize("megabytes", [1, 25])
def test_a_body_past_its_routes_limit_gets_its_refusal_whole(start_server, megabytes):
    reply = start_server().open("/api/v1/readings", "POST", data=b" " * megabytes * 10**6)
    assert (reply.status_code, reply.json["code"]) == (413, "too_large")


def test_an_upload_of_25_megabytes_arrives_whole_and_a_long_reply_leaves_whole():
    def echo(environ, start_response):
        start_response("200 OK", [("Content-Length", environ["CONTENT_LENGTH"])])
        return iter(partial(environ["wsgi.input"].read, 2**20), b"")

    def exchange(port):
        with closing(http.client.HTTPConnection("127.0.0.1", port, timeout=60)) as connection:
            for size in (25_000_000, 10, 50_000):
                photo = random.randbytes(size)
                connection.request("POST", "/", photo)
                yield connection.getresponse().read() == photo

    with socket.create_server(("127.0.0.1", 0)) as listener, ThreadPoolExecutor(1) as pool:
        server = HttpServer(echo, listener)
        client = pool.submit(list, exchange(listener.getsockname()[1]))
        while not client.done():
            server.poll(0.05)
    assert client.result() == [True, True, True]

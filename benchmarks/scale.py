"""A turn and the inbox's first page, with a hundred times as many enquiries stored."""

import re
import secrets
from collections.abc import Iterator
from datetime import timedelta
from functools import partial
from pathlib import Path

from flask import Flask
from flask.testing import FlaskClient
from sqlalchemy import Connection, insert, select

from assistant.services import Services
from assistant.services.consultations import Key
from assistant.services.desk.accounts import Accounts
from assistant.store.tables import consultations, messages
from benchmarks.apps import poster, product_app
from benchmarks.customers import Customer
from benchmarks.drives import random_answers
from benchmarks.timing import Figure, Work, ratio

_SAMPLES = 100


def measure(folder: Path) -> Iterator[Figure]:
    small, large = (_app_with(count, folder / str(count)) for count in (1000, 100_000))
    turns = (Customer(poster(app)).next_turn for app in (large, small))
    yield ratio("Chat turn at 100,000 enquiries / 1,000", next(turns), next(turns), 1.5, calls=39)
    yield ratio("Inbox at 100,000 enquiries / 1,000", _inbox(large), _inbox(small), 1.5, calls=12)


def _app_with(count: int, folder: Path) -> Flask:
    """A hundred enquiries are really submitted; the rest are copies, with their transcripts."""
    app = product_app(folder)
    services: Services = app.extensions["services"]
    for _ in range(_SAMPLES):
        started, token, _turns = services.consultations.start("pt-BR")
        key = Key(started.record.id, token)
        services.consultations.change(key, answers=random_answers())
        services.consultations.submit(key)
    with services.database.writing() as connection:
        _multiply(connection, count // _SAMPLES)
    return app


def _multiply(connection: Connection, times: int) -> None:
    enquiries = [dict(row) for row in connection.execute(select(consultations)).mappings()]
    turns = [dict(row) for row in connection.execute(select(messages)).mappings()]
    for copy in range(1, times):
        shift = copy * _SAMPLES
        copies = [
            row
            | {
                "number": row["number"] + shift,
                "id": secrets.token_hex(16),
                "reference": f"copy-{row['number'] + shift}",
                "received_at": row["received_at"] - timedelta(hours=copy),
            }
            for row in enquiries
        ]
        connection.execute(insert(consultations), copies)
        shifted = [row | {"consultation": row["consultation"] + shift} for row in turns]
        connection.execute(insert(messages), shifted)


def _inbox(app: Flask) -> Work:
    account = {"name": "benchmark", "password": secrets.token_urlsafe()}
    Accounts(app.extensions["services"].database).add(account["name"], account["password"])
    client = app.test_client()
    (token,) = re.findall(r'name="csrf_token" value="([^"]+)"', client.get("/desk/sign-in").text)[
        :1
    ]
    client.post("/desk/sign-in", data=account | {"csrf_token": token})
    return lambda: partial(_first_page, client)


def _first_page(client: FlaskClient) -> None:
    if "Indústria Exemplo" not in client.get("/desk/").text:
        raise RuntimeError("The inbox did not list the enquiries")

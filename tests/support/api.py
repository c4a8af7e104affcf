"""The application in this process, and a customer who talks to it or to a real server."""

import io

import pytest
from pypdf import PdfReader

from assistant.settings import Settings

CONSULTATIONS = "/api/v1/consultations"
# The Victory catalog's worked example, for which it selects 89WU04.
BLOWER = {
    "driver": "electric_motor",
    "driven": "lobe_blower",
    "power": {"value": 30, "unit": "kW"},
    "speed": 1800,
    "driver_shaft": {"value": 55, "unit": "mm"},
    "driven_shaft": {"value": 45, "unit": "mm"},
    "shaft_gap": {"value": 100, "unit": "mm"},
}


def pdf_text(data):
    return "\n".join(page.extract_text() for page in PdfReader(io.BytesIO(data)).pages)


def result_for(selection, line):
    return next(result for result in selection["results"] if result["line"] == line)


class Customer:
    """Starts a consultation. `client` is a Flask test client or a `Server`, and may be swapped."""

    def __init__(self, client, **start):
        self.client = client
        response = client.open(CONSULTATIONS, method="POST", json=start)
        assert response.status_code == 201, response.text
        self.first = response.json
        self.id = self.first["id"]
        self.headers = {"Authorization": f"Bearer {self.first['token']}"}

    def call(self, method, path="", **body):
        address = f"{CONSULTATIONS}/{self.id}{path}"
        return self.client.open(address, method=method, headers=self.headers, json=body or None)

    def ok(self, method, path="", **body):
        response = self.call(method, path, **body)
        assert response.status_code == 200, response.text
        return response.json

    def state(self):
        return self.ok("GET")

    def say(self, text, **more):
        return self.ok("POST", "/messages", text=text, **more)

    def answer(self, **answers):
        return self.ok("PATCH", answers=answers)

    def submit(self):
        return self.ok("POST", "/submit", consent=True)

    def pdf(self, form="datasheet", query=""):
        response = self.call("GET", f"/documents/{form}{query}")
        assert response.status_code == 200, response.text
        return pdf_text(response.data)


@pytest.fixture
def make_app(tmp_path):
    """Takes settings as `Settings` does. By default: SQLite in `tmp_path`, and no rate limit."""
    from assistant.web.app import build_app

    apps = []

    def make(**settings):
        defaults = {"data_dir": tmp_path / "data", "rate_limit": "off"}
        apps.append(build_app(Settings(**defaults | settings)))
        return apps[-1]

    yield make
    for each in apps:
        each.extensions["services"].database.close()


@pytest.fixture
def app(database_url, make_app):
    """Once on each database."""
    return make_app(database_url=database_url)


@pytest.fixture
def services(app):
    return app.extensions["services"]


@pytest.fixture
def client(app):
    return app.test_client()


@pytest.fixture
def customer(client):
    return Customer(client, language="en")


@pytest.fixture
def sqlite_client(make_app):
    """For behaviour that does not depend on the database."""
    return make_app().test_client()

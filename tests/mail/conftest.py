from datetime import timedelta

import pytest

from assistant.interview import Conversation
from assistant.mail import courier
from assistant.store import consultations
from assistant.store.column_types import now
from tests.support.api import BLOWER, Customer


class Office:
    """An application whose mail goes only when the test says so, by a clock that it moves."""

    def __init__(self, app):
        self.client = app.test_client()
        self.services = app.extensions["services"]
        self.database, self.mailing = self.services.database, self.services.mailing
        self.ahead = timedelta()
        if self.mailing.courier:
            self.mailing.courier._clock = lambda: now() + self.ahead

    def enquiry(self, language="en", **answers):
        customer = Customer(self.client, language=language)
        customer.answer(**BLOWER | answers)
        return customer

    def submitted(self, language="en", **answers):
        customer = self.enquiry(language, **answers)
        customer.submit()
        return customer

    def deliver(self, after=timedelta()):
        self.ahead += after
        while self.mailing.courier.deliver_next():
            pass

    def deliver_after_the_lease(self):
        self.deliver(after=2 * courier.LEASE)

    def call(self, method, customer, *arguments):
        with self.database.writing() as connection:
            record = consultations.find(connection, customer.id, lock=True)
            return getattr(self.mailing, method)(connection, record, *arguments)

    def history(self, customer):
        return self.call("history", customer)

    def rewrite(self, customer, answers):
        with self.database.writing() as connection:
            record = consultations.find(connection, customer.id, lock=True)
            conversation = Conversation.from_json(record.conversation)
            conversation = conversation.with_answers(self.services.content.vocabulary, answers)
            consultations.save(connection, record, now(), conversation=conversation.to_json())


@pytest.fixture
def make_office(make_app, smtp):
    """On SQLite, unless it is given a `database_url`."""
    return lambda **settings: Office(
        make_app(**smtp.settings | {"seller_language": "en"} | settings)
    )


@pytest.fixture
def office(make_office, database_url):
    """Once on each database."""
    return make_office(database_url=database_url, public_url="https://couplings.example.com")

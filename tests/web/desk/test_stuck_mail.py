from datetime import timedelta

import pytest
from sqlalchemy import update

from assistant.store.column_types import now
from assistant.store.outbox import outbox

WARNING = "Email is not going out"


@pytest.fixture
def app(database_url, make_app, smtp):
    return make_app(database_url=database_url, **smtp.settings)


def make_due(services, moment):
    with services.database.writing() as connection:
        connection.execute(update(outbox).values(due_at=moment))


def test_the_inbox_says_that_mail_is_stuck_and_why_until_it_goes(clerk, enquiry, services, smtp):
    assert WARNING not in clerk.open("/desk/").text
    smtp.replies = {"RCPT": "554 5.7.1 Relay access denied"}
    services.mailing.courier.deliver_next()
    page = clerk.open("/desk/")
    for shown in (WARNING, "Waiting: 1", "554 5.7.1"):
        assert shown in page.text
    assert page.links["Open the oldest one's enquiry"].startswith(enquiry)
    smtp.replies = {}
    make_due(services, now())
    services.mailing.courier.deliver_next()
    assert WARNING not in clerk.open("/desk/").text


@pytest.mark.usefixtures("enquiry")
def test_mail_that_no_process_picks_up_is_stuck_too(clerk, services):
    make_due(services, now() - timedelta(hours=1))
    assert WARNING in clerk.open("/desk/").text
    assert "não estão saindo" in clerk.open("/desk/?lang=pt-BR").text

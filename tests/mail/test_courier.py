import threading
from concurrent.futures import ThreadPoolExecutor
from datetime import timedelta

import pytest
from sqlalchemy import select, update

from assistant.i18n import translator
from assistant.mail.courier import LEASE, back_off
from assistant.store import StoreUnavailable, outbox, retention
from assistant.store.column_types import now
from assistant.store.tables import consultations
from tests.mail.mail_server import SELLER


def test_the_wait_doubles_up_to_a_quarter_of_an_hour():
    waits = [back_off(attempt).total_seconds() for attempt in (1, 2, 3, 8, 9, 100_000)]
    assert waits == [5, 10, 20, 640, 900, 900]


def test_mail_outlasts_a_long_outage(office, smtp):
    smtp.stop()
    customer = office.submitted()
    for _attempt in range(12):
        office.deliver(after=timedelta(hours=6))
    [waiting] = office.history(customer)
    assert (waiting.state, waiting.attempts) == ("waiting", 12)
    assert "could not be reached" in translator("en").say(waiting.error)
    smtp.start()
    office.deliver(after=timedelta(minutes=1))
    assert smtp.received == []
    office.deliver(after=timedelta(minutes=15))
    [sent] = office.history(customer)
    assert (len(smtp.received), sent.state, sent.error) == (1, "sent", None)


@pytest.mark.parametrize(
    ("command", "reply"),
    [
        ("RCPT", "450 Greylisted"),
        ("RCPT", "530 Sign in first"),
        ("MAIL", "553 Not your address"),
        ("DATA", "451 Try later"),
        ("RCPT", "550 No such user"),
    ],
)
def test_a_refusal_is_kept_by_its_code_and_with_no_address(
    make_office, smtp, caplog, command, reply
):
    office = make_office()
    smtp.replies = {command: reply}
    customer = office.submitted(email="compras@example.com")
    office.deliver()
    [mail] = office.history(customer)
    reason = translator("en").say(mail.error)
    assert (mail.state, reply[:3] in reason, reply[:3] in caplog.text) == ("waiting", True, True)
    assert "example.com" not in reason + caplog.text
    smtp.replies = {}
    office.deliver_after_the_lease()
    assert len(smtp.received) == 1


def test_every_attempt_has_the_same_message_id(make_office, smtp):
    office = make_office()
    smtp.replies = {"DATA": "451 Try later"}
    customer = office.submitted()
    office.deliver()
    smtp.replies = {}
    office.deliver_after_the_lease()
    assert smtp.offered_ids == [f"<{office.history(customer)[0].id}@example.com>"] * 2


def test_a_server_that_hangs_up_after_accepting_gets_no_repeat(make_office, smtp):
    office = make_office()
    smtp.replies = {"QUIT": "hang up"}
    office.submitted()
    office.deliver()
    office.deliver_after_the_lease()
    assert len(smtp.received) == 1


def test_senders_at_once_send_each_mail_once(office, make_office, database_url, smtp):
    for _each in range(12):
        office.submitted()
    offices = [office, *(make_office(database_url=database_url) for _each in range(2))]
    together = threading.Barrier(len(offices))

    def work(each):
        together.wait()
        each.deliver()

    with ThreadPoolExecutor(len(offices)) as pool:
        list(pool.map(work, offices))
    assert len(smtp.offered_ids) == len(set(smtp.offered_ids)) == 12


def test_a_dead_senders_mail_is_taken_over_when_its_lease_ends(office, smtp):
    [mail] = office.history(office.submitted())
    with office.database.writing() as connection:
        abandoned = outbox.claim(connection, mail.id, now(), now() + LEASE)
        assert outbox.claim(connection, mail.id, now(), now() + LEASE) is None
    office.deliver()
    assert smtp.received == []
    office.deliver_after_the_lease()
    assert [each.recipients for each in smtp.received] == [[SELLER]]
    with office.database.writing() as connection:
        assert not outbox.renew(connection, abandoned, now())


@pytest.mark.parametrize("failing", ["consultation_id", "mark_sent"])
def test_a_database_outage_in_mid_delivery_neither_loses_nor_repeats(
    office, smtp, monkeypatch, failing
):
    real, outages = getattr(outbox, failing), [StoreUnavailable("down")]

    def fail_once(*arguments, **named):
        if outages:
            raise outages.pop()
        return real(*arguments, **named)

    customer = office.submitted()
    monkeypatch.setattr(outbox, failing, fail_once)
    with pytest.raises(StoreUnavailable):
        office.deliver()
    office.deliver()
    assert office.history(customer)[0].state == "sent"
    office.deliver_after_the_lease()
    assert len(smtp.received) == 1


def test_an_enquiry_erased_while_its_mail_is_written_is_not_mailed(office, smtp, monkeypatch):
    customer = office.submitted()
    write = office.mailing.courier._write

    def write_then_erase(mail):
        letter = write(mail)
        assert customer.call("DELETE").status_code == 204
        return letter

    monkeypatch.setattr(office.mailing.courier, "_write", write_then_erase)
    office.deliver()
    assert smtp.received == []


def test_erasing_and_purging_remove_the_mail(office):
    def queued():
        with office.database.reading() as connection:
            return len(connection.execute(select(outbox.outbox)).all())

    erased, _expired = office.submitted(), office.submitted()
    assert queued() == 2
    erased.call("DELETE")
    assert queued() == 1
    with office.database.writing() as connection:
        connection.execute(update(consultations).values(updated_at=now() - timedelta(days=2)))
    retention.purge(office.database, 1, 1)
    assert queued() == 0

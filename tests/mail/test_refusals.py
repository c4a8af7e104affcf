"""Servers refuse a wrong sender, relaying or a spent quota as late as RCPT or DATA."""

import pytest

from assistant.i18n import translator

OUR_SIDE = [
    ("RCPT", "553 5.7.1 Sender address rejected: not owned by user"),
    ("RCPT", "554 5.7.1 Relay access denied"),
    ("RCPT", "550 5.1.8 Domain not found"),
    ("RCPT", "550 relay not permitted"),
    ("DATA", "550 5.4.5 Daily user sending limit exceeded"),
    ("DATA", "554 5.2.252 SendAsDenied"),
]
THIS_MAIL = [
    ("RCPT", "550 5.1.1 User unknown in relay recipient table"),
    ("RCPT", "552 5.2.2 Mailbox over quota"),
    ("RCPT", "550 No such user"),
    ("DATA", "552 5.3.4 Message size exceeds fixed limit"),
    ("DATA", "554 Refused"),
]


def refused_copy(office, smtp, command, reply):
    customer = office.enquiry(email="sender.relay@example.com")
    office.call("queue_copy", customer, "datasheet", "en")
    smtp.replies = {command: reply}
    office.deliver()
    [mail] = office.history(customer)
    smtp.replies = {}
    office.deliver_after_the_lease()
    return mail


@pytest.mark.parametrize(("command", "reply"), OUR_SIDE)
def test_a_refusal_of_our_side_holds_the_mail_and_blames_no_recipient(
    make_office, smtp, command, reply
):
    mail = refused_copy(make_office(), smtp, command, reply)
    assert (mail.state, len(smtp.received)) == ("waiting", 1)
    assert "recipient" not in translator("en").say(mail.error)


@pytest.mark.parametrize(("command", "reply"), THIS_MAIL)
def test_a_refusal_of_a_customers_mail_itself_is_final(make_office, smtp, command, reply):
    mail = refused_copy(make_office(), smtp, command, reply)
    assert (mail.state, smtp.received) == ("failed", [])


def test_mail_to_the_seller_outlasts_every_refusal(make_office, smtp):
    office = make_office()
    customer = office.submitted()
    for attempt, (command, reply) in enumerate(OUR_SIDE + THIS_MAIL, 1):
        smtp.replies = {command: reply}
        office.deliver_after_the_lease()
        [mail] = office.history(customer)
        assert (mail.state, mail.attempts) == ("waiting", attempt)
    smtp.replies = {}
    office.deliver_after_the_lease()
    assert len(smtp.received) == 1

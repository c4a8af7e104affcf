import pytest
from sqlalchemy import select

from assistant.services import Refusal
from assistant.store import outbox
from tests.mail.mail_server import SELLER
from tests.support.api import BLOWER

EMAIL = "compras@example.com"
CHAT = "https://couplings.example.com/#"


def refusal(office, *call):
    with pytest.raises(Refusal) as raised:
        office.call(*call)
    return raised.value.code


def queue_link(office, customer, note=""):
    token = office.call("link_token", customer)
    office.call("queue_link", customer, CHAT + token, "en", note.format(token=token))
    return token


def test_a_copy_is_the_chosen_form_as_it_stood_when_queued(office, smtp):
    customer = office.enquiry(email=EMAIL, contact_name="Manutenção", company="Usina")
    office.call("queue_copy", customer, "victory-order", "pt-BR", "Prazo: <3 dias> {x}")
    office.rewrite(customer, answers=BLOWER | {"email": "other@example.com"})
    office.deliver()
    [mail] = smtp.received
    assert mail.recipients == [EMAIL]
    assert (mail.message["To"], mail.message["Reply-To"]) == (f"Manutenção <{EMAIL}>", SELLER)
    assert mail.body.startswith("Olá, Manutenção,")
    assert "\nPrazo: <3 dias> {x}\n" in mail.body
    text = mail.pdfs[f"victory-order-{customer.first['reference']}-pt-BR.pdf"]
    assert "89WU04" in text
    assert "Usina" in text


def test_what_cannot_be_mailed_is_refused_at_once(make_office):
    office = make_office()
    nameless, customer = office.enquiry(), office.submitted(email=EMAIL)
    assert refusal(office, "queue_copy", nameless, "datasheet", "en") == "no_email"
    assert refusal(office, "queue_copy", customer, "invoice", "en") == "unknown_form"
    assert refusal(office, "queue_copy", customer, "datasheet", "en", "x" * 2001) == "invalid"
    assert refusal(office, "queue_link", customer, CHAT, "en") == "already_submitted"
    [waiting] = office.history(customer)
    assert refusal(office, "retry", customer, waiting.id) == "mail_not_failed"
    without_mail = make_office(smtp_host="")
    assert refusal(without_mail, "queue_copy", customer, "datasheet", "en") == "mail_is_off"


def test_a_mailed_link_opens_the_chat_and_is_never_stored(office, smtp):
    customer = office.enquiry(email=EMAIL)
    token = queue_link(office, customer, note="Pasted again: {token}")
    with office.database.reading() as connection:
        [row] = connection.execute(select(outbox.outbox)).all()
    assert token not in repr(tuple(row))
    office.deliver()
    [mail] = smtp.received
    assert (mail.recipients, mail.pdfs) == ([EMAIL], {})
    assert f"\n{CHAT}{token}\n" in mail.body
    customer.headers = {"Authorization": f"Bearer {token}"}
    assert customer.state()["answers"]["email"] == EMAIL


def test_a_link_opens_one_enquiry_and_stays_the_same(make_office):
    office = make_office()
    first, second = office.enquiry(), office.enquiry()
    tokens = [office.call("link_token", each) for each in (first, second, first)]
    assert tokens[0] == tokens[2] != tokens[1]


def test_a_link_made_under_another_secret_key_fails_until_retried(make_office, smtp):
    before = make_office(secret_key="the earlier secret key")
    customer = before.enquiry(email=EMAIL)
    queue_link(before, customer)
    office = make_office(secret_key="the present secret key")
    office.deliver()
    [failed] = office.history(customer)
    assert (failed.state, smtp.received) == ("failed", [])
    office.call("retry", customer, failed.id)
    office.deliver()
    token = smtp.received[0].body.partition(CHAT)[2].split()[0]
    customer.headers = {"Authorization": f"Bearer {token}"}
    assert customer.state()["status"] == "open"


def test_a_failed_copy_is_retried_to_the_corrected_address(office, smtp):
    customer, other = office.enquiry(email="comrpas@example.com"), office.enquiry(email=EMAIL)
    smtp.replies = {"RCPT": "550 No such user"}
    mail_id = office.call("queue_copy", customer, "datasheet", "en")
    office.deliver()
    smtp.replies = {}
    office.rewrite(customer, answers=BLOWER | {"email": EMAIL})
    assert refusal(office, "retry", other, mail_id) == "mail_not_failed"
    office.call("retry", customer, mail_id)
    office.deliver()
    [mail] = smtp.received
    assert mail.recipients == [EMAIL]
    assert "comrpas" not in "".join(mail.pdfs.values())
    assert [(each.state, each.attempts) for each in office.history(customer)] == [("sent", 2)]


@pytest.mark.parametrize(("utf8", "state"), [(True, "sent"), (False, "failed")])
def test_an_accented_address_needs_a_server_that_takes_it(make_office, smtp, utf8, state):
    smtp.start(enable_SMTPUTF8=utf8)
    office = make_office()
    customer = office.enquiry(email="manutenção@example.com")
    office.call("queue_copy", customer, "datasheet", "en")
    office.deliver()
    assert office.history(customer)[0].state == state
    assert [each.recipients for each in smtp.received] == [["manutenção@example.com"]] * utf8

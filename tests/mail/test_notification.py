import pytest
from sqlalchemy import select

from assistant.services import printouts
from assistant.settings import SettingsError
from assistant.store import StoreUnavailable, outbox
from tests.mail.mail_server import SELLER
from tests.support.api import BLOWER
from tests.support.files import attach

HEADERS = [
    *("Message-ID", "Date", "From", "To", "Reply-To", "Subject", "Auto-Submitted"),
    *("X-Auto-Response-Suppress", "MIME-Version", "Content-Type"),
]


def test_a_submission_reaches_the_seller_with_its_pdf(office, smtp):
    customer = office.enquiry(company="Usina", contact_name="Compras", email="compras@example.com")
    customer.ok("PATCH", form="victory-order")
    reference = customer.submit()["reference"]
    assert smtp.received == []
    office.deliver()
    [mail] = smtp.received
    assert mail.recipients == [SELLER]
    assert mail.message["Subject"] == f"New enquiry {reference} · Usina"
    assert mail.message["Reply-To"] == "Compras <compras@example.com>"
    assert f"https://couplings.example.com/desk/enquiries/{customer.id}\n" in mail.body
    assert "Power: 30 kW" in " ".join(mail.body.split())
    assert mail.pdfs == {f"victory-order-{reference}-en.pdf": customer.pdf("victory-order")}
    assert "89WU04" in customer.pdf("victory-order")
    assert [(each.state, each.attempts) for each in office.history(customer)] == [("sent", 1)]


def test_it_names_the_files_that_wait_at_the_desk(make_office, smtp):
    office = make_office()
    customer = office.enquiry(email="compras@example.com")
    attach(customer, b"AC1032" + bytes(range(256)), "eixo.dwg")
    customer.submit()
    office.deliver()
    assert "Files at the desk: eixo.dwg" in smtp.received[0].body


def test_it_is_what_was_submitted_whatever_staff_change_meanwhile(make_office, smtp):
    office = make_office()
    customer = office.submitted("pt-BR", company="Usina")
    office.rewrite(customer, answers=BLOWER | {"company": "Pedreira"})
    office.deliver()
    [mail] = smtp.received
    assert mail.message["Subject"].startswith("New enquiry")
    assert "Usina" in mail.body
    assert "/desk/" not in mail.body
    assert list(mail.pdfs.values()) == [customer.pdf(query="?language=en")]


def test_every_item_is_in_the_mail_and_in_its_one_pdf(make_office, smtp):
    office = make_office()
    customer = office.enquiry()
    spare = {"need": "spare", "spare_part": "element", "installed_model": "1050T", "urgent": True}
    customer.ok("POST", "/items", answers=spare)
    customer.submit()
    office.deliver()
    [mail] = smtp.received
    assert list(mail.pdfs.values()) == [customer.pdf(query="?item=all")]
    first, second = mail.body.split("Item 2")
    assert "1040T31" in first
    assert "A spare part only" in second
    assert "Urgent" in mail.message["Subject"]


def test_an_enquiry_without_a_selection_or_contact_says_so(make_office, smtp):
    office = make_office()
    office.submitted(power=None)
    office.deliver()
    [mail] = smtp.received
    assert "No coupling was recommended" in mail.body
    assert "no contact details" in mail.body
    assert mail.message["Reply-To"] is None


def test_the_seller_is_told_even_if_the_pdf_fails(make_office, smtp, monkeypatch, caplog):
    def fail(content, document, seller):
        raise ValueError(document.answers["company"])

    monkeypatch.setattr(printouts, "render", fail)
    office = make_office()
    office.submitted(company="Pedreira")
    office.deliver()
    assert "The PDF could not be attached" in smtp.received[0].body
    assert "ValueError" in caplog.text
    assert "Pedreira" not in caplog.text


def test_a_retried_submission_mails_once(office, smtp):
    customer = office.submitted()
    customer.submit()
    office.deliver()
    customer.submit()
    office.deliver_after_the_lease()
    assert len(smtp.received) == 1


def test_a_submission_whose_mail_cannot_be_queued_is_not_half_made(office, monkeypatch):
    def fail(*arguments):
        raise StoreUnavailable("disk full")

    customer = office.enquiry()
    monkeypatch.setattr(outbox, "add", fail)
    assert customer.call("POST", "/submit", consent=True).status_code == 503
    assert customer.state()["status"] == "open"


def test_without_a_server_nothing_is_queued(make_office):
    office = make_office(smtp_host="", seller_email="")
    office.submitted(email="compras@example.com")
    assert not office.mailing.enabled
    with office.database.reading() as connection:
        assert connection.execute(select(outbox.outbox)).all() == []


@pytest.mark.parametrize(
    "text",
    [
        "Usina\r\nBcc: other@example.com",
        "Usina\u2028Bcc: other@example.com",
        "=?utf-8?q?Usina=0D=0ABcc:_other@example.com?=",
        'Manutenção e lubrificação, seção de britagem" <other@example.com>, "x',
    ],
)
def test_a_visitor_adds_no_header_and_no_recipient(make_office, smtp, text):
    office = make_office()
    comments = "a\n.\nRCPT TO:<other@example.com>\n<b>{reference}</b>"
    office.submitted(company=text, contact_name=text, email="a@example.com", comments=comments)
    office.deliver()
    [mail] = smtp.received
    assert mail.recipients == [SELLER]
    assert mail.message.keys() == HEADERS
    assert [each.addr_spec for each in mail.message["Reply-To"].addresses] == ["a@example.com"]
    assert "a\n    .\n    RCPT TO:<other@example.com>\n    <b>{reference}</b>" in mail.body
    assert mail.message.get_body().get_content_type() == "text/plain"


@pytest.mark.parametrize(
    ("utf8", "email", "reply_to"),
    [
        (False, "compras@bücher.example.com", "Manutenção <compras@xn--bcher-kva.example.com>"),
        (True, "manutenção@example.com", "Manutenção <manutenção@example.com>"),
        (False, "manutenção@example.com", None),
        (True, "=?utf-8?q?a=0Ab?=@example.com", None),
    ],
)
def test_unusual_addresses_never_hold_up_the_notification(make_office, smtp, utf8, email, reply_to):
    smtp.start(enable_SMTPUTF8=utf8)
    office = make_office()
    office.submitted(company="Açúcar & Álcool", contact_name="Manutenção", email=email)
    office.deliver()
    [mail] = smtp.received
    assert mail.message["Reply-To"] == reply_to
    assert mail.message["Subject"].endswith("· Açúcar & Álcool")
    assert email in mail.body


def test_the_sender_receives_it_where_no_seller_address_is_set(make_office, smtp):
    office = make_office(seller_email="", mail_from="Aplicação <site@example.com>")
    office.submitted()
    office.deliver()
    [mail] = smtp.received
    assert mail.recipients == ["site@example.com"]
    assert mail.message["From"] == "Aplicação <site@example.com>"


@pytest.mark.parametrize(
    ("settings", "named"),
    [
        ({"seller_email": ""}, "ASSISTANT_SELLER_EMAIL"),
        ({"seller_email": "a@example.com, b@example.com"}, "ASSISTANT_SELLER_EMAIL"),
        ({"mail_from": "sales"}, "ASSISTANT_MAIL_FROM"),
    ],
)
def test_an_unusable_address_stops_the_start(make_office, settings, named):
    with pytest.raises(SettingsError, match=f"^{named}"):
        make_office(**settings)

import re
from urllib.parse import unquote

import pytest

from tests.mail.mail_server import SELLER
from tests.support.api import BLOWER, CONSULTATIONS

RETRY = ("button", "mail")


@pytest.fixture
def app(database_url, make_app, smtp):
    return make_app(database_url=database_url, public_url="https://example.org", **smtp.settings)


@pytest.fixture
def post(services, smtp):
    """Sends what is queued, and gives it."""

    def deliver():
        smtp.received.clear()
        while services.mailing.courier.deliver_next():
            pass
        return list(smtp.received)

    return deliver


def reply(clerk, path, text="We have it in stock."):
    return clerk.submit(clerk.open(path), "/reply", reply=text)


def follow(client, mail, path="", **body):
    key, token = re.search(r"https://example.org/#c=(\w+)\.(\w+)", mail.body).groups()
    method, headers = "POST" if body else "GET", {"Authorization": f"Bearer {token}"}
    address = f"{CONSULTATIONS}/{key}{path}"
    return client.open(address, method=method, headers=headers, json=body or None)


def test_a_reply_reaches_the_chat_and_the_mailbox_and_every_token_works(
    clerk, enquiry, customer, client, post
):
    post()
    page = clerk.open(enquiry)
    for _twice in range(2):
        clerk.submit(page, "/reply", reply="First")
    reply(clerk, enquiry, "Second")
    state, mails = customer.state(), post()
    assert state["transcript"][-2:] == [{"role": "staff", "text": t} for t in ("First", "Second")]
    assert state["standing"]["stage"] == "answered"
    assert [mail.recipients for mail in mails] == [["compras@example.com"]] * 2
    assert [follow(client, mail).json["id"] for mail in mails] == [customer.id] * 2


def test_writing_back_requeues_and_notifies_once_until_it_is_read(clerk, enquiry, customer, post):
    reply(clerk, enquiry)
    before = customer.state()
    post()
    customer.say("Make it 75 kW, and mail other@example.net", message_id="a")
    customer.say("Make it 75 kW, and mail other@example.net", message_id="a")
    customer.say("Hello?")
    [notice] = post()
    assert (notice.recipients, "    Make it 75 kW" in notice.body) == ([SELLER], True)
    assert notice.message["Subject"].startswith("O cliente complementou")
    after = customer.state()
    assert len(after["transcript"]) == len(before["transcript"]) + 4
    assert (after["answers"], after["selection"]) == (before["answers"], before["selection"])
    assert "New message" in clerk.open("/desk/?stage=in_progress").text
    assert "New from the customer · Hello?" in clerk.open(enquiry).text
    assert "New message" not in clerk.open("/desk/").text
    customer.say("One more thing")
    assert [mail.recipients for mail in post()] == [[SELLER]]


def test_a_link_sent_to_the_wrong_address_dies_when_that_is_corrected(
    clerk, enquiry, customer, client, post
):
    reply(clerk, enquiry)
    wrong = post()[-1]
    reply(clerk, enquiry)
    clerk.correct(enquiry, email="certo@example.com")
    assert (follow(client, wrong).status_code, post()) == (404, [])
    assert customer.call("GET").status_code == 200
    page = clerk.open(enquiry)
    failed = next(each["value"] for tag, each in page.tags if (tag, each.get("name")) == RETRY)
    clerk.submit(page, "/retry", mail=failed)
    [again] = post()
    assert (again.recipients, follow(client, again).status_code) == (["certo@example.com"], 200)


def test_a_phone_customer_gets_the_quotation_by_mail_and_answers_by_its_link(clerk, client, post):
    typed = {"company": "Usina", "email": "usina@example.com", "installed_model": "1070T10"}
    path = clerk.create(need="part", **typed).path
    page = clerk.open(f"{path}/quotation")
    clerk.submit(page, "/quotation", action="send", **{"unit_price-0": "10"})
    [mail] = post()
    assert "R$10.00" in "".join(mail.pdfs.values())
    assert follow(client, mail, "/quotation").mimetype == "application/pdf"
    assert "passed this on" in follow(client, mail, "/messages", text="Order it").json["reply"]
    page = clerk.open(path)
    assert ("Order it" in page.text, "No consent is recorded" in page.text) == (True, True)


def test_a_reply_in_an_unsent_chat_leaves_the_interview_going(clerk, customer):
    customer.answer(company="Usina")
    reply(clerk, f"/desk/enquiries/{customer.id}", "What is the power?")
    state = customer.say("30 kW")
    assert (state["status"], state["answers"]["power"]["value"]) == ("open", 30)
    assert "New message" in clerk.open("/desk/").text


def test_the_sellers_notice_is_in_the_sellers_language(enquiry, post):
    [notice] = post()
    assert notice.message["Subject"].startswith("Nova consulta")
    assert "O cliente escreve em inglês." in notice.body
    assert "Soprador de lóbulos" in "".join(notice.pdfs.values())


def test_the_customer_sees_the_size_that_staff_chose_in_one_click(clerk, enquiry, customer):
    before, page = customer.state(), clerk.open(enquiry)
    assert before["chosen"] is None
    # The catalog's example takes 89WU04; a 1020T hub cannot take its 55 mm shaft.
    assert "89WU04 · ✓ fits" in page.response.text
    assert re.search(r'"steelflex-t31:1020T" *>1020T · ✗ does not fit', page.response.text)
    clerk.submit(page, "/choice", choice="victory-n10:89WU04")
    state = customer.state()
    chosen = {"line": "victory-n10", "size": "89WU04", "designation": "89WU04N10"}
    assert chosen.items() <= state["chosen"].items()
    assert state["selection"] == before["selection"]


def test_a_choice_for_a_spare_is_still_that_spare(clerk, customer):
    customer.answer(**BLOWER, need="spare", spare_part="element", installed_model="1050T")
    customer.submit()
    page = clerk.open(f"/desk/enquiries/{customer.id}")
    assert clerk.submit(page, "/choice", choice="victory-n10:89WU04").status == 422
    clerk.submit(page, "/choice", choice="blueflex-t10:1050T")
    chosen = customer.state()["chosen"]
    assert (chosen["designation"], chosen["name"]) == ("Grid only, for 1050T", "Martin")


@pytest.mark.parametrize(
    ("phone", "number"), [("(19) 95555-0104", "5519955550104"), ("+1 202 555 0100", "12025550100")]
)
def test_a_phone_number_has_a_whatsapp_link(make_app, hire, phone, number):
    page = hire(make_app()).create(phone=phone, customer_language="pt-BR")
    link = unquote(page.links["WhatsApp"])
    assert re.fullmatch(rf"https://wa.me/{number}\?text=Olá! .* \d{{4}}-000001\.", link)

"""The link to the chat, and mail to the customer through a real SMTP server."""

import re

import pytest

from tests.support.api import BLOWER, CONSULTATIONS

LINK = re.compile(r"/#c=(\w+)\.([\w-]+)")


def chat_call(client, text, method="GET", path="", **body):
    """As the widget would, from the first link in the text."""
    enquiry_id, token = LINK.search(text).groups()
    headers = {"Authorization": f"Bearer {token}"}
    address = f"{CONSULTATIONS}/{enquiry_id}{path}"
    return client.open(address, method=method, headers=headers, json=body or None)


@pytest.fixture
def office(make_app, hire, smtp, database_url):
    """A clerk, and a function that sends what is queued."""
    app = make_app(database_url=database_url, public_url="http://example.com", **smtp.settings)
    return hire(app), app.extensions["services"].mailing.courier.deliver_next


def test_a_link_is_shown_once_and_replaces_the_one_before(clerk, client):
    page = clerk.submit(clerk.create(power="30 kW"), "/link")
    first = page.response.text
    state = chat_call(client, first).json
    assert (state["answers"]["power"], state["status"]) == (BLOWER["power"], "open")
    assert state["question"]["text"] in state["transcript"][-1]["text"]
    assert not LINK.search(clerk.open(page.path).response.text)
    second = clerk.submit(page, "/link").response.text
    assert [chat_call(client, each).status_code for each in (first, second)] == [404, 200]


def test_a_submitted_enquiry_is_duplicated_for_its_link(clerk, client, enquiry, customer):
    page = clerk.submit(clerk.correct(enquiry, power="37 kW"), "/link")
    state = chat_call(client, page.response.text).json
    assert enquiry != page.path == f"/desk/enquiries/{state['id']}"
    assert (state["status"], state["answers"]["power"]["value"]) == ("open", 37)
    assert customer.state()["status"] == "submitted"


def test_the_staffs_choice_is_judged_against_what_the_customer_finishes(clerk, client):
    page = clerk.create(driven="lobe blower", power="30 kW", speed="1800", email="a@example.com")
    page = clerk.submit(page, "/choice", choice="victory-n10:89WU04", reason="In stock")
    link = clerk.submit(page, "/link").response.text
    # 9549 × 55 kW ÷ 1800 rpm × 1.25 = 365 N·m, over the size's 306 N·m.
    chat_call(client, link, "PATCH", answers=BLOWER | {"power": {"value": 55, "unit": "kW"}})
    assert chat_call(client, link, "POST", "/submit", consent=True).status_code == 200
    assert page.path in clerk.open("/desk/?engineer=1").links.values()


def test_each_mailed_link_is_a_fresh_one(office, smtp):
    clerk, deliver = office
    page = clerk.create(power="30 kW", email="compras@example.com")
    for _time in range(2):
        clerk.submit(page, "/link", mail="1")
        deliver()
    first, second = (mail.body for mail in smtp.received)
    assert "http://example.com/#c=" in second
    assert [chat_call(clerk.client, each).status_code for each in (first, second)] == [404, 200]


def test_a_copy_shows_its_state_and_can_be_sent_again(office, smtp):
    clerk, deliver = office
    page = clerk.create(power="30 kW", email="compras@example.com")
    page = clerk.submit(page, "/copy", form="victory-order", message="As agreed")
    assert "Copy to the customer Waiting to be sent" in page.text
    smtp.replies["RCPT"] = "550 No such user"
    deliver()
    page = clerk.correct(page.path, email="manutencao@example.com")
    assert "refused the recipient's address" in page.text
    smtp.replies.clear()
    mail_id = next(a["value"] for tag, a in page.tags if (tag, a.get("name")) == ("button", "mail"))
    clerk.submit(page, "/retry", mail=mail_id)
    deliver()
    [mail] = smtp.received
    assert (mail.recipients, "As agreed" in mail.body) == (["manutencao@example.com"], True)
    assert "30 kW" in next(iter(mail.pdfs.values()))
    assert "Copy to the customer Sent" in clerk.open(page.path).text


def test_without_a_mail_server_the_page_says_so_and_nothing_half_happens(clerk, enquiry):
    page = clerk.open(enquiry)
    assert "Email is not set up" in page.text
    page = clerk.submit(page, "/link", mail="1")
    assert (page.status, "Made a copy" in page.text) == (409, False)

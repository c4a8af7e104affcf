"""Reloads, bad networks and impatient fingers lose nothing and repeat nothing."""

import pytest
from playwright.sync_api import expect

from tests.browser.chat import Chat
from tests.support.api import BLOWER, Customer

MESSAGES = "**/messages"


def lose_request(route):
    route.abort()


def lose_reply(route):
    route.fetch()
    route.abort()


def record_messages(page):
    bodies = []
    page.on("request", lambda r: r.url.endswith("/messages") and bodies.append(r.post_data_json))
    return bodies


def test_it_resumes_after_a_reload_and_on_another_page(chat, host):
    chat.describe_blower()
    chat.entry.fill("not sent yet")
    for address in (host.url, f"{host.url}/pumps"):
        chat.page.goto(address)
        chat.open()
        expect(chat.sent).to_have_count(1)
        expect(chat.card("Victory N10")).to_contain_text("89WU04")
        expect(chat.entry).to_have_value("not sent yet")
    assert chat.page.context.cookies() == []


def test_a_consultation_that_is_gone_starts_afresh(chat, live_server):
    chat.tap("Choose a coupling")
    key = chat.page.evaluate("JSON.parse(Object.values(localStorage)[0]).key")
    headers = {"Authorization": f"Bearer {key['token']}"}
    live_server.open(f"/api/v1/consultations/{key['id']}", "DELETE", headers=headers)
    chat.page.reload()
    chat.open()
    expect(chat.question).to_have_text("What do you need?")
    expect(chat.page.get_by_text("no longer available")).to_be_visible()


def test_it_works_where_storage_is_forbidden(page, host):
    page.add_init_script(
        "Object.defineProperty(window, 'localStorage', {get() { throw new Error('denied'); }})"
    )
    page.goto(host.url)
    chat = Chat(page).open()
    chat.describe_blower()
    expect(chat.card("Victory N10")).to_contain_text("89WU04")


@pytest.mark.parametrize("failure", [lose_request, lose_reply])
def test_a_message_survives_a_network_failure_and_counts_once(chat, failure):
    bodies = record_messages(chat.page)
    chat.page.route(MESSAGES, failure, times=1)
    chat.say("electric motor")
    expect(chat.page.get_by_role("alert")).to_contain_text("No connection")
    expect(chat.entry).to_have_value("electric motor")
    chat.tap("Try again")
    expect(chat.entry).to_have_value("")
    first, second = bodies
    assert first == second
    chat.page.reload()
    expect(chat.open().sent).to_have_text(["electric motor"])


def test_an_unsent_message_can_be_retried_after_a_reload(chat):
    chat.page.route(MESSAGES, lose_request, times=1)
    chat.say("electric motor")
    chat.page.reload()
    chat.open().tap("Try again")
    expect(chat.sent).to_have_text(["electric motor"])


def test_a_number_retyped_after_a_lost_reply_does_not_answer_the_next_question(chat):
    chat.say("Electric motor 30 kW 1800 rpm, lobe blower, no gearbox")
    chat.page.route(MESSAGES, lose_reply, times=1)
    chat.say("55", "56")
    expect(chat.sent.last).to_have_text("55")
    expect(chat.question).to_contain_text("machine's shaft")
    expect(chat.entry).to_have_value("56")


def test_a_failed_start_can_be_retried(embed):
    chat = embed()
    chat.page.route("**/consultations", lose_request, times=1)
    chat.tap("Find your coupling", "Try again")
    expect(chat.question).to_have_text("What do you need?")


def test_a_refused_message_says_why_and_stays_in_the_box(chat):
    chat.say("x" * 10_001)
    expect(chat.page.get_by_role("alert")).to_contain_text("10,000")
    expect(chat.entry).to_have_value("x" * 10_001)


def test_a_double_click_sends_once(chat):
    bodies = record_messages(chat.page)
    chat.entry.fill("electric motor")
    chat.button("Send").dblclick()
    chat.settle()
    # The reply may come between the two clicks, and put a new button under the pointer.
    chat.button("I don't know").click()
    chat.settle().button("Back").hover()
    chat.page.mouse.down(click_count=2)
    chat.page.mouse.up(click_count=2)
    chat.settle()
    assert [body["text"] for body in bodies] == ["electric motor", "I don't know"]


def test_a_link_from_the_desk_resumes_and_leaves_the_address_bar(page, live_server):
    customer = Customer(live_server, language="pt-BR")
    customer.answer(**BLOWER)
    page.goto(f"{live_server.url}/#c={customer.id}.{customer.first['token']}")
    expect(Chat(page).card("Victory N10")).to_contain_text("89WU04")
    assert page.url == f"{live_server.url}/"
    expect(page.locator("html")).to_have_attribute("lang", "pt-BR")
    page.reload()
    expect(Chat(page).card("Victory N10")).to_contain_text("89WU04")

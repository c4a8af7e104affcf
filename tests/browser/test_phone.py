"""What a customer sees without scrolling, on a small screen."""

import pytest
from playwright.sync_api import expect

from tests.browser.chat import PHONE, Chat

NO_SHAFTS = "Electric motor 30 kW 1800 rpm, lobe blower, no gearbox"
TOO_FAST = (
    "Electric motor 5000 kW 9000 rpm, centrifugal pump, no gearbox, "
    "motor shaft 400 mm, machine shaft 400 mm, gap 200 mm"
)


@pytest.fixture
def chat(embed):
    return embed(PHONE).open()


def test_the_size_is_in_sight_however_long_the_reply(chat):
    chat.describe_blower()
    size = chat.lead.locator(".code").inner_text()
    expect(chat.page.get_by_role("button", name=size)).to_be_in_viewport(ratio=1)


def test_the_cards_can_have_the_whole_screen_and_give_it_back(chat, axe_violations):
    chat.describe_blower()
    chat.page.get_by_role("button", name="Details and PDF").click()
    expect(chat.lead.locator(".code")).to_be_in_viewport()
    expect(chat.entry).to_have_count(0)
    assert axe_violations(chat.page) == []
    assert "89WU04" in chat.download(chat.button("PDF datasheet: Rexnord Victory N10"))
    chat.tap("Back to the chat")
    expect(chat.entry).to_be_in_viewport()
    expect(chat.page.locator(".feed .lead")).to_be_visible()


def test_a_widened_window_moves_the_cards_beside_the_chat(new_page, live_server):
    chat = Chat(new_page(viewport=PHONE["viewport"]))
    chat.page.goto(live_server.url)
    expect(chat.question).to_be_visible()
    chat.settle().describe_blower()
    chat.page.get_by_role("button", name="Details and PDF").click()
    chat.page.set_viewport_size({"width": 1280, "height": 800})
    expect(chat.page.locator(".aside .lead")).to_be_visible()
    expect(chat.entry).to_be_visible()


def test_no_size_is_said_to_fit_until_its_bores_and_gap_are_checked(chat):
    chat.say(NO_SHAFTS)
    expect(chat.lead.locator(".tags")).to_have_text("Provisional")
    expect(chat.page.locator(".shortcut")).to_contain_text("Provisional")
    expect(chat.page.locator(".tag.ok")).to_have_count(0)
    expect(chat.lead).to_contain_text("Not checked")
    expect(chat.card("Blue-Flex T20")).not_to_contain_text("Not checked")
    chat.say("55", "45", "100")
    expect(chat.lead.locator(".tags")).to_have_text("Fits")


def test_when_nothing_fits_each_line_shows_the_limit_that_it_breaks(chat):
    chat.say(TOO_FAST)
    expect(chat.page.locator(".results > .caution")).to_be_hidden()
    chat.tap("No size to recommend See why")
    expect(chat.page.locator(".results > .caution")).to_be_in_viewport()
    chat.page.get_by_text("Lines with no size").click()
    broken = chat.card("Steelflex T10").locator(".failed", has_text="9,000 rpm")
    expect(broken).to_be_visible()


def test_the_review_begins_with_the_coupling(chat):
    chat.describe_blower()
    size = chat.lead.locator(".code").inner_text()
    chat.go_to("review")
    expect(chat.page.locator(".sheet").get_by_text(size).first).to_be_in_viewport(ratio=1)


def test_the_picker_lists_each_machine_once_and_enter_sends_what_was_typed(chat):
    chat.tap("Choose a coupling", "Electric motor")
    expect(chat.page.locator(".dock").get_by_text("Centrifugal pump", exact=True)).to_have_count(1)
    chat.entry.fill("fan")
    expect(chat.page.get_by_role("option").first).to_contain_text("fan", ignore_case=True)
    chat.entry.press("Enter")
    expect(chat.settle().sent.last).to_have_text("fan")


def test_the_bubble_offers_to_continue_only_what_was_begun(chat):
    chat.page.reload()
    expect(chat.page.get_by_text("Find your coupling")).to_be_in_viewport()
    chat.open().tap("Choose a coupling")
    chat.page.reload()
    chat.tap("Continue your enquiry")
    expect(chat.sent).to_have_text(["Choose a coupling"])

import pytest
from playwright.sync_api import expect

from tests.browser.chat import PHONE, Chat


def tab_to(target, key):
    for _ in range(12):
        if target.evaluate("element => element.matches(':focus')"):
            return
        target.page.keyboard.press(key)
    pytest.fail(f"{key} does not soon reach {target}")


def test_the_keyboard_alone_gets_from_the_bubble_to_the_size(embed):
    chat = embed()
    keys = chat.page.keyboard

    def choose(name, key="Tab"):
        tab_to(chat.button(name), key)
        keys.press("Enter")
        chat.settle()

    choose("Find your coupling")
    expect(chat.question).to_be_focused()
    choose("Choose a coupling")
    choose("Electric motor")
    keys.type("lobe blower")
    expect(chat.page.get_by_role("option").first).to_have_text("Lobe blower")
    keys.press("ArrowDown")
    expect(chat.entry).to_have_attribute("aria-activedescendant", "machine-lobe_blower")
    keys.press("Enter")
    chat.settle()
    keys.type("30")
    choose("kW")
    choose("No gearbox", "Shift+Tab")
    for number in ("1800", "55", "45", "100"):
        keys.type(f"{number}\n")
        chat.settle()
    expect(chat.card("Victory N10")).to_contain_text("89WU04")
    keys.press("Escape")
    expect(chat.page.get_by_role("dialog")).to_be_hidden()
    expect(chat.button("Continue your enquiry")).to_be_focused()


def test_escape_closes_the_list_or_the_menu_before_the_bubble(chat):
    chat.tap("Choose a coupling", "Electric motor")
    expect(chat.page.get_by_role("listbox")).to_be_visible()
    chat.entry.press("Escape")
    expect(chat.page.get_by_role("listbox")).to_be_hidden()
    chat.tap("Menu")
    chat.page.keyboard.press("Escape")
    expect(chat.button("Delete my data")).to_be_hidden()
    expect(chat.button("Menu")).to_be_focused()


def test_the_live_log_gains_the_reply_and_the_next_question_and_repeats_nothing(chat):
    greeting = chat.replies.first.element_handle()
    chat.tap("Choose a coupling", "Electric motor")
    expect(chat.page.get_by_role("log")).to_contain_text("Which machine is being driven?")
    assert greeting.evaluate("element => element.isConnected")


@pytest.mark.parametrize("setting", ["bubble on a phone", "full page"])
def test_no_main_state_breaks_wcag(setting, embed, new_page, live_server, axe_violations):
    def check():
        assert axe_violations(chat.page) == []

    if setting == "full page":
        chat = Chat(new_page())
        chat.page.goto(live_server.url)
    else:
        chat = embed(PHONE)
        expect(chat.button("Find your coupling")).to_be_visible()
        check()
        chat.open()
    expect(chat.question).to_be_visible()
    check()
    chat.tap("Choose a coupling", "Electric motor")
    expect(chat.page.get_by_role("listbox")).to_be_visible()
    check()
    chat.say("lobe blower")
    chat.tap("Help with this question")
    chat.page.route("**/messages", lambda route: route.abort(), times=1)
    chat.say("30 kW")
    check()
    chat.describe_blower()
    chat.say("the installed coupling is a 1030T10")
    chat.page.get_by_text("See the working").click()
    chat.page.get_by_text("Lines with no size").click()
    check()
    chat.go_to("forms")
    expect(chat.page.get_by_role("checkbox")).to_be_visible()
    check()
    chat.go_to("review")
    chat.tap("Send the enquiry")
    check()
    chat.page.get_by_role("checkbox").check()
    chat.tap("Send the enquiry", "Menu")
    check()

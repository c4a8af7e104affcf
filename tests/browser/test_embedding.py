"""The script tag's attributes, and the host's page around the widget."""

import pytest
from PIL import Image
from playwright.sync_api import expect

from assistant.colours import readable
from tests.browser.chat import PHONE, Chat, HostSite


def test_the_bubble_starts_no_consultation_until_it_is_opened(page, host):
    calls = []
    page.on("request", lambda request: "/api/" in request.url and calls.append(request.method))
    page.goto(host.url, wait_until="networkidle")
    chat = Chat(page)
    expect(chat.button("Find your coupling")).to_be_in_viewport()
    assert calls == []
    chat.open()
    assert calls == ["POST"]


def test_the_hosts_css_does_not_reach_the_chat(chat):
    expect(chat.page.locator("html")).to_have_css("font-size", "3px")
    styles = {
        "font-size": "15px",
        "font-style": "normal",
        "letter-spacing": "normal",
        "text-transform": "none",
        "direction": "ltr",
    }
    for name, value in styles.items():
        expect(chat.replies.first).to_have_css(name, value)
    expect(chat.page.get_by_role("dialog")).to_be_in_viewport(ratio=1)


def test_inline_it_fills_its_target_with_the_given_name_and_logo(embed):
    chat = embed(mode="inline", target="#chat", name="Example <Drives>", logo="/logo.svg")
    inside = chat.page.locator("#chat")
    expect(inside.get_by_role("heading", name="Example <Drives>")).to_be_visible()
    expect(inside.locator(".logo img")).to_be_visible()
    expect(chat.question).to_be_visible()
    assert chat.page.evaluate("document.activeElement.tagName") == "BODY"


def test_a_chat_started_for_a_form_offers_that_form(embed):
    chat = embed(form="victory-order").open()
    chat.describe_blower()
    assert "89WU04" in chat.download(chat.button("Download the filled form"))
    assert chat.saved.suggested_filename.startswith("victory-order-")


@pytest.mark.parametrize(
    ("attributes", "shown"),
    [
        ({"colour": "#ffd400"}, "rgb(255, 212, 0)"),
        ({"color": "white"}, "rgb(255, 255, 255)"),
        ({"colour": "#777"}, "rgb(119, 119, 119)"),
        ({"colour": "no colour"}, "rgb(11, 92, 173)"),
    ],
)
def test_text_keeps_its_contrast_whatever_the_colour(embed, axe_violations, attributes, shown):
    chat = embed(**attributes).open()
    chat.say("Electric motor", "lobe blower")
    expect(chat.page.locator(".top")).to_have_css("background-color", shown)
    assert axe_violations(chat.page) == []


@pytest.mark.parametrize("colour", ["#ffd400", "#00c800", "#0b5cad"])
def test_the_widget_darkens_a_colour_exactly_as_the_server_does(embed, colour):
    top = embed(colour=colour).open().page.locator(".top")
    red, green, blue = bytes.fromhex(readable(colour)[1:])
    expect(top).to_have_css("--ink", f"rgb({red},{green},{blue})")


def test_the_sellers_settings_brand_the_full_page_and_the_bubble(page, start_server, tmp_path):
    Image.new("RGB", (60, 20), "red").save(tmp_path / "logo.png")
    server = start_server(
        seller_name="Example Drives", seller_colour="#aa0000", seller_logo=tmp_path / "logo.png"
    )
    page.goto(server.url)
    expect(page.get_by_role("heading", level=1)).to_have_text("Example Drives")
    expect(page.locator(".top")).to_have_css("background-color", "rgb(170, 0, 0)")
    with HostSite(server.url) as host:
        page.goto(host.url)
        Chat(page).open()
        expect(page.locator(".logo canvas")).to_have_attribute("width", "60")


@pytest.mark.parametrize("height", [640, 300], ids=["whole screen", "keyboard up"])
def test_at_360_px_the_question_and_the_input_stay_in_view(embed, height):
    chat = embed(PHONE, "pt-BR").open()
    chat.page.set_viewport_size({"width": 360, "height": height})
    answers = ("Motor elétrico", "soprador de lóbulos", "30 kW", "Sem redutor", "1800", "55", "45")
    for text in (*answers, "100", "Pedir cotação", "x" * 150):
        for part in (chat.question, chat.entry, chat.button("Enviar")):
            expect(part).to_be_in_viewport(ratio=0.99)
        chat.say(text)
    assert chat.page.locator(".feed").evaluate("feed => feed.scrollWidth") == 360


def test_a_number_gets_the_number_pad_with_a_way_back_to_letters(embed):
    chat = embed(PHONE).open()
    chat.say("Electric motor", "lobe blower")
    expect(chat.entry).to_have_attribute("inputmode", "decimal")
    chat.tap("Type with letters")
    expect(chat.entry).to_have_attribute("inputmode", "text")
    expect(chat.entry).to_be_focused()


def test_a_unit_chosen_first_is_added_to_the_number(chat):
    chat.say("Electric motor", "lobe blower")
    chat.tap("hp")
    chat.say("7.5")
    expect(chat.sent.last).to_have_text("7.5 hp")

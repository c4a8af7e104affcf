"""From the first question to the PDF, on another origin's page."""

import re

import pytest
from playwright.sync_api import expect
from pypdf import PdfReader

from tests.browser.chat import PHONE, Chat

GUIDED = {
    "en": ("Electric motor", "lobe", "Lobe blower", "No gearbox"),
    "pt-BR": ("Motor elétrico", "soprador lob", "Soprador de lóbulos", "Sem redutor"),
}


@pytest.mark.parametrize("language", GUIDED)
def test_guided_answers_lead_to_the_catalogs_size_and_its_datasheet(embed, language):
    driver, search, machine, position = GUIDED[language]
    chat = embed(PHONE, language).open()
    chat.page.locator(".choices button").first.click()
    chat.settle().tap(driver)
    chat.entry.fill(search)
    chat.page.get_by_role("option", name=machine, exact=True).click()
    chat.settle().entry.fill("30")
    chat.tap("kW", position)
    chat.say("1800", "55", "45", "100")
    expect(chat.card("Victory N10")).to_contain_text("89WU04")
    expect(chat.card("Victory N10")).to_be_visible()
    expect(chat.question).to_be_in_viewport()

    chat.go_to("forms")
    title = re.compile("Victory.*datasheet|Folha de dados de aplicação Victory")
    text = chat.download(chat.page.get_by_role("button", name=title))
    assert chat.saved.suggested_filename.startswith("victory-datasheet-")
    for answer in ("89WU04", machine, "30 kW", "55 mm", "45 mm", "100 mm"):
        assert answer in text
    assert re.search(r"1[.,]?800", text)


def test_one_pasted_message_gives_cards_with_the_working_and_a_pdf(chat):
    chat.describe_blower()
    expect(chat.page.get_by_role("article").first).to_contain_text("Recommended")
    card = chat.card("Victory N10")
    # 9549 × 30 kW ÷ 1800 rpm × 1.25 = 199 N·m, of the 306 N·m that the catalog rates.
    track, used = (card.locator(part).bounding_box()["width"] for part in (".bar", ".bar i"))
    assert used / track == pytest.approx(199 / 306, abs=0.01)
    card.get_by_text("Margins and working").click()
    expect(card).to_contain_text("159.2 N·m")
    expect(card.get_by_role("img", name="sketch of 89WU04")).to_be_visible()
    assert "89WU04N10" in chat.download(card.get_by_role("button", name="PDF"))


def test_lines_with_no_size_are_folded_away(chat):
    chat.describe_blower()
    expect(chat.card("Steelflex T10")).to_have_count(0)
    chat.page.get_by_text("Lines with no size").click()
    expect(chat.card("Steelflex T10")).to_contain_text("too far apart")


def test_a_nameplate_pasted_into_the_machine_picker_keeps_its_lines(chat):
    chat.tap("Choose a coupling", "Electric motor")
    chat.page.context.grant_permissions(["clipboard-read", "clipboard-write"])
    chat.page.evaluate("navigator.clipboard.writeText('kW 30\\nRPM 1800')")
    chat.page.get_by_role("combobox").press("ControlOrMeta+V")
    expect(chat.entry).to_have_value("kW 30\nRPM 1800")


def test_not_knowing_the_speed_leads_to_a_marked_estimate(embed):
    chat = embed(language="pt-BR").open()
    chat.say("motor elétrico 30 kW, soprador de lóbulos, sem redutor")
    chat.tap("Não sei")
    chat.say("4", "60 Hz")
    chat.page.get_by_role("button", name=re.compile("1.750")).click()
    chat.settle().say("55", "45", "100")
    expect(chat.lead).to_contain_text("apenas estimados")
    expect(chat.page.locator(".results > .caution")).to_contain_text("Rotação: 1.750 rpm")


def test_both_sides_of_a_gearbox_are_sized_and_shown(chat):
    chat.say("Electric motor", "lobe blower", "30 kW")
    chat.tap("Between motor and gearbox")
    chat.say("1800", "55", "45", "100")
    chat.tap("Size the other side of the gearbox")
    chat.say("180 rpm", "80", "80", "180")
    current = chat.page.locator(".tab[aria-current]")
    expect(current).to_contain_text("Item 2")
    # A tenth of the speed: ten times the 199 N·m.
    expect(chat.card("Victory N10")).to_contain_text(re.compile(r"1,9(89|90) N·m"))
    assert "1040T31" in chat.download(chat.button("All items in one PDF"))
    chat.tap("Item 1 1040T31")
    expect(current).to_contain_text("Item 1")
    expect(chat.card("Victory N10")).to_contain_text("89WU04")


def test_a_correction_updates_the_cards_in_place(chat):
    chat.describe_blower()
    chat.card("Victory N10").get_by_text("Margins and working").click()
    chat.say("actually it is 15 kW")
    # The working is still unfolded: 9549 × 15 ÷ 1800.
    expect(chat.card("Victory N10").get_by_text("79.58 N·m").first).to_be_visible()
    expect(chat.lead).to_have_count(1)


def test_an_installed_coupling_gets_a_verdict(chat):
    chat.describe_blower()
    chat.say("the installed coupling is a 1030T10")
    expect(chat.card("Your present coupling: 1030T10")).to_contain_text("not adequate")


def test_an_answer_changed_from_the_review_returns_to_the_review(chat):
    chat.describe_blower()
    chat.tap("Review answers", "Change Power 30 kW")
    expect(chat.question).to_contain_text("power")
    chat.say("15 kW")
    expect(chat.button("Change Power 15 kW")).to_be_visible()
    chat.tap("Change Gap between shafts 100 mm", "Remove this answer")
    expect(chat.button("Change Power 15 kW")).to_be_visible()
    expect(chat.button("Change Gap between shafts 100 mm")).to_have_count(0)


def test_the_language_changes_with_nothing_lost(chat):
    chat.describe_blower()
    chat.entry.fill("half a thought")
    chat.tap("PT: Mudar para português")
    expect(chat.lead).to_contain_text("Recomendado")
    expect(chat.card("Victory N10")).to_contain_text("89WU04")
    expect(chat.button("Enviar")).to_be_visible()
    expect(chat.entry).to_have_value("half a thought")
    expect(chat.page.locator(".root")).to_have_attribute("lang", "pt-BR")


def test_a_term_is_explained_and_the_question_stays(embed):
    chat = embed(language="pt-BR").open()
    chat.say("O que é fator de serviço?")
    expect(chat.replies.last).to_contain_text(re.compile("fator de serviço", re.IGNORECASE))
    expect(chat.question).to_have_text("Do que você precisa?")


def test_an_enquiry_with_no_size_reaches_a_person_only_with_consent(chat):
    chat.tap("Talk to a person")
    chat.say("202 555 0100", "Maintenance")
    chat.tap("Review and send", "Send the enquiry")
    expect(chat.page.get_by_text("Tick the box to send.")).to_be_visible()
    chat.page.get_by_role("checkbox", name="I agree").check()
    chat.tap("Send the enquiry")
    expect(chat.question).to_contain_text(re.compile(r"\d{4}-\d{6}"))
    expect(chat.entry).to_have_attribute("placeholder", "Write to our team")
    chat.tap("Start a new enquiry", "Start a new enquiry")
    expect(chat.question).to_have_text("What do you need?")
    expect(chat.sent).to_have_count(0)


def test_all_eight_forms_are_offered_and_can_be_editable(chat):
    chat.describe_blower()
    chat.go_to("forms")
    forms = chat.page.locator(".sheet-body").get_by_role("button")
    expect(forms).to_have_count(8)
    chat.download(forms.last)
    assert not PdfReader(chat.saved.path()).get_fields()
    chat.page.get_by_role("checkbox", name="editable").check()
    chat.download(forms.last)
    assert PdfReader(chat.saved.path()).get_fields()


def test_deleting_my_data_removes_it_from_the_server_and_the_browser(chat, live_server):
    chat.describe_blower()
    key = chat.page.evaluate("JSON.parse(Object.values(localStorage)[0]).key")
    chat.go_to("erase")
    chat.tap("Yes, delete everything")
    expect(chat.page.get_by_text("Your data has been deleted.")).to_be_visible()
    headers = {"Authorization": f"Bearer {key['token']}"}
    assert (
        live_server.open(f"/api/v1/consultations/{key['id']}", headers=headers).status_code == 404
    )
    assert chat.page.evaluate("localStorage.length") == 0


def test_typed_markup_stays_text(chat):
    markup = "P&D <b>Ação</b> <img src=x>"
    chat.tap("Talk to a person")
    chat.say("202 555 0100", markup)
    expect(chat.sent.last).to_have_text(markup)
    chat.go_to("review")
    expect(chat.page.locator(".value", has_text=markup)).to_be_visible()
    expect(chat.page.locator(".root img, .log b, .value b")).to_have_count(0)


def test_the_recommended_card_shows_its_whole_sketch_and_its_margins(live_server, page):
    chat = Chat(page)
    page.goto(live_server.url)
    chat.settle().describe_blower()
    for part in (".sketch svg", ".margins"):
        expect(chat.lead.locator(part).first).to_be_in_viewport(ratio=0.99)

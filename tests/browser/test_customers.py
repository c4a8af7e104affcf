"""The main kinds of customer, on a phone."""

import pytest
from playwright.sync_api import expect

from tests.browser.chat import PHONE


@pytest.fixture
def phone(embed):
    return embed(PHONE, "pt-BR").open()


def test_a_buyer_sees_the_parts_card_and_sends_the_request(phone, axe_violations):
    phone.say("qual o preço do 1070T10? são 2 peças, furos 55 e 60")
    for text in ("1070T10", "994 N·m", "55 mm, máximo de 67 mm"):
        expect(phone.lead).to_contain_text(text)
    expect(phone.lead.get_by_role("img")).to_be_visible()
    phone.lead.get_by_text("Equivalentes").click()
    expect(phone.lead).to_contain_text("Martin Blue-Flex T10")
    assert axe_violations(phone.page) == []
    phone.say("Compras", "Usina Exemplo", "19 95555-0104")
    phone.tap(phone.wording("review"))
    phone.page.get_by_role("checkbox").check()
    phone.tap(phone.wording("submit"))
    expect(phone.question).to_contain_text("-0000")


def test_a_spare_reads_as_a_spare_on_its_card_and_its_pdf(phone):
    phone.say("vcs vendem só a grade do 1050T? preciso de 3")
    expect(phone.lead).to_contain_text("Nunca misture")
    assert "Somente a grade" in phone.download(phone.lead.get_by_role("button"))


def test_a_mechanic_picks_the_kind_from_drawings(phone, axe_violations):
    phone.tap("Trocar um antigo", "Não tem código")
    expect(phone.page.locator(".choices .picture")).to_have_count(4)
    assert axe_violations(phone.page) == []
    phone.tap("Grade de aço")
    phone.say("159 mm", "76 mm")
    expect(phone.lead).to_contain_text("1070T10")


def test_a_replacement_shows_what_differs(phone):
    phone.say("tem equivalente ao Falk 1070T10?")
    expect(phone.card("Martin Blue-Flex T10").first).to_contain_text("Diâmetro externo maior")


def test_items_are_switched_copied_and_removed_on_the_review_page(phone, axe_violations):
    phone.say("preciso de 2 x 1070T10 e 3 x 1080T10", "furo guia em todos")
    phone.go_to("review")
    phone.tap("Item 1 2 × 1070T10", "Copiar o item 2")
    expect(phone.page.locator(".tab")).to_have_count(3)
    phone.go_to("review")
    phone.tap("Retirar o item 1")
    assert axe_violations(phone.page) == []
    text = phone.download(phone.page.locator(".sheet").get_by_role("button", name="Todos os itens"))
    assert ("1080T10" in text, "1070T10" in text) == (True, False)


def test_rare_choices_wait_behind_other_and_leave_the_chat_most_of_the_screen(phone):
    phone.tap("Escolher acoplamento")
    assert phone.page.locator(".dock").bounding_box()["height"] < PHONE["viewport"]["height"] / 2
    expect(phone.button("Turbina a vapor")).to_have_count(0)
    phone.tap("Outro…", "Turbina a vapor")
    expect(phone.replies.last).to_contain_text("turbina a vapor")

"""From a customer's three items to a quotation and back, by the steps of the staff's guide."""

import re

import pytest
from playwright.sync_api import expect

from tests.browser.chat import PHONE, Chat
from tests.browser.test_desk import box, press
from tests.support.api import BLOWER, Customer, pdf_text
from tests.support.desk import PASSWORD
from tests.support.sales import PRICES

THREE_ITEMS = """Favor cotar:
1) 2 peças 1070T10, furos 55 e 60 mm
2) só a grade do 1050T, 3 peças
3) Soprador de lóbulos SP-101, motor elétrico 30 kW 1800 rpm, sem redutor, eixos 55 e 45 mm, BE 100
Empresa: Mineração São João
E-mail: compras@example.com"""


@pytest.fixture
def server(browser, start_server, smtp):
    return start_server(seller_name="Acoplamentos Exemplo", show_prices="on", **smtp.settings)


def at_the_desk(page, server):
    """As its first administrator, who imports the price list."""
    page.on("dialog", lambda dialog: dialog.accept())
    page.goto(re.search(r"http://\S+/desk/setup\S+", server.output)[0])
    box(page, "Usuário").fill("vendas")
    for label in ("Senha", "Repita a senha"):
        box(page, label).fill(PASSWORD)
    press(page, "Criar a conta")
    follow(page, "Preços")
    file = {"name": "precos.csv", "mimeType": "text/csv", "buffer": PRICES.encode()}
    box(page, "Planilha").set_input_files(file)
    press(page, "Ver o que vai mudar")
    press(page, "Aplicar a tabela")
    expect(page.get_by_text("A tabela de preços está em vigor.")).to_be_visible()
    follow(page, "Consultas")
    return page


def follow(page, name):
    page.get_by_role("link", name=name, exact=True).first.click()


def test_from_three_items_to_a_quotation_and_back(server, smtp, new_page, axe_violations):
    chat = Chat(new_page(locale="pt-BR", **PHONE), "pt-BR")
    chat.page.goto(server.url)
    chat.settle().say(THREE_ITEMS)
    chat.go_to("review")
    chat.page.get_by_role("checkbox").check()
    chat.tap(chat.wording("submit"))
    expect(chat.question).to_contain_text(re.compile(r"\d{4}-\d{6}"))

    desk = at_the_desk(new_page(locale="pt-BR"), server)
    box(desk, "Buscar").fill("sp101")
    press(desk, "Filtrar")
    desk.get_by_role("button", name="Assumir").click()
    desk.wait_for_url("**/enquiries/*")
    box(desk, "Resposta ao cliente").fill("Temos a Victory <b>em estoque</b>.")
    follow(desk, "Item 3")
    desk.wait_for_url("**item=*")
    press(desk, "Usar este: Rexnord Victory N10")
    expect(desk.locator("#coupling")).to_contain_text("R$ 2.890,00")
    expect(box(desk, "Resposta ao cliente")).to_have_value(re.compile("^Temos"))
    press(desk, "Enviar a resposta")
    expect(chat.page.locator(".log .staff")).to_contain_text("Temos a Victory <b>em estoque</b>.")

    follow(desk, "Cotar")
    desk.wait_for_url("**/quotation")
    box(desk, "Desconto (%)").last.fill("10")
    # 2 × 1.234,50 + 3 × 189,90 + 90% of 2.890,00
    expect(desk.locator("#total")).to_have_text("R$ 5.639,70")
    box(desk, "CNPJ").fill("12ABC34501DE35")
    box(desk, "Anexar as folhas de dados").check()
    with desk.expect_download() as draft:
        press(desk, "Ver o PDF")
    assert "Rascunho de cotação" in pdf_text(draft.value.path().read_bytes())
    press(desk, "Enviar")

    text = " ".join(chat.download(chat.page.get_by_role("button", name="Cotação Q")).split())
    for expected in ("1070T10", "Somente a grade", "89WU04N10", "R$ 5.639,70", "12.ABC.345/01DE"):
        assert expected in text
    assert axe_violations(chat.page) == []
    chat.say("Fechado. Segue o pedido 4500123.")
    expect(chat.replies.last).to_contain_text("Repassei para a nossa equipe")

    follow(desk, "Consultas")
    expect(desk.get_by_text("Nova mensagem")).to_be_visible()
    desk.locator(".inbox th a").click()
    expect(desk.locator("#conversation")).to_contain_text("pedido 4500123")
    desk.get_by_text("Encerrar como ganha ou perdida").click()
    box(desk, "Motivo").fill("Prazo")
    press(desk, "Ganha")
    follow(desk, "Indicadores")
    expect(desk.locator(".totals")).to_contain_text(re.compile(r"Ganhas\s+1"))

    [mail] = [each for each in smtp.wait_for(4) if "Cotação" in each.message["Subject"]]
    elsewhere = Chat(new_page(locale="pt-BR"), "pt-BR")
    elsewhere.page.goto(re.search(r"http://\S+#c=\S+", mail.body)[0])
    expect(elsewhere.sent.last).to_contain_text("pedido 4500123")
    chat.page.reload()
    expect(chat.question).to_contain_text("Encerrada")


def test_on_phones_the_actions_are_in_reach_and_the_customer_sees_the_choice(server, new_page):
    customer = Customer(server, language="en")
    customer.answer(**BLOWER)
    customer.submit()
    desk = at_the_desk(new_page(locale="pt-BR", **PHONE), server)
    desk.locator(".inbox th a").click()
    for name in ("Assumir", "Responder", "Cotar"):
        expect(desk.locator(".actions").get_by_text(name)).to_be_in_viewport(ratio=1)
    press(desk, "Usar este: Rexnord Victory N10")
    expect(desk.locator("#coupling")).to_contain_text("89WU04N10")

    chat = Chat(new_page(**PHONE))
    chat.page.goto(f"{server.url}/#c={customer.id}.{customer.first['token']}")
    expect(chat.page.locator("p.chosen")).to_contain_text("Our team chose: 89WU04N10")
    expect(chat.lead).to_contain_text("R$1,780.00 · 12 days")

"""The desk in a real browser, on a real server with two workers."""

import re

import pytest
from playwright.sync_api import expect

from tests.browser.chat import PHONE, Chat
from tests.support.api import BLOWER, Customer, pdf_text
from tests.support.desk import PASSWORD
from tests.support.servers import Server

PLANT = "TAG;Máquina acionada;Potência (cv);Rotação (rpm);Cor\nB-1;Bomba centrífuga;20;1750;azul\n"


@pytest.fixture(scope="module")
def server(browser, tmp_path_factory):
    """Its first account is made from the link that it prints. Its colour is hard to read on."""
    folder = tmp_path_factory.mktemp("desk")
    settings = {"data_dir": folder / "data", "seller_colour": "#ffd400"}
    with Server(folder / "server.log", workers=2, **settings) as started:
        with browser.new_context(locale="en-US") as context:
            page = context.new_page()
            page.goto(re.search(r"http://\S+/desk/setup\S+", started.output)[0])
            page.get_by_label("User name").fill("vendas")
            page.get_by_label("Password", exact=True).fill(PASSWORD)
            page.get_by_label("Repeat the password").fill(PASSWORD)
            press(page, "Create the account")
            expect(page.get_by_role("heading", name="Inbox")).to_be_visible()
        yield started


def press(page, name):
    page.get_by_role("button", name=name, exact=True).click()


def box(page, label):
    return page.get_by_label(label, exact=True).and_(page.locator("input, select, textarea"))


def signed_in(page, server, path="/desk/"):
    page.goto(server.url + path)
    box(page, "User name").fill("vendas")
    box(page, "Password").fill(PASSWORD)
    press(page, "Sign in")
    page.wait_for_url(server.url + path)
    return page


def upload(page, text):
    file = {"name": "planta.csv", "mimeType": "text/csv", "buffer": text.encode()}
    box(page, "Spreadsheet").set_input_files(file)
    press(page, "Upload and size")
    expect(page.get_by_role("link", name="Summary (XLSX)")).to_be_visible(timeout=60_000)


def test_from_a_customers_submission_to_a_corrected_acoplast_form_in_english(server, new_page):
    chat = Chat(new_page(locale="pt-BR"), "pt-BR")
    chat.page.goto(server.url)
    chat.settle().describe_blower()
    chat.say("Empresa: Mineração São João\nE-mail: compras@example.com")
    chat.go_to("review")
    chat.page.get_by_role("checkbox").check()
    chat.tap(chat.wording("submit"))
    expect(chat.question).to_contain_text(re.compile(r"\d{4}-\d{6}"))
    reference = re.search(r"\d{4}-\d{6}", chat.question.inner_text())[0]

    page = signed_in(new_page(), server)
    box(page, "Search").fill("MINERACAO sao joao")
    press(page, "Filter")
    page.get_by_role("link", name=reference).click()
    page.get_by_role("link", name="Correct the answers").click()
    box(page, "Power").fill("37 kW")
    press(page, "Save")
    expect(page.locator("#history")).to_contain_text("Power: 30 kW → 37 kW")
    box(page, "Form").select_option("acoplast-enquiry")
    box(page, "Language").select_option("English")
    with page.expect_download() as download:
        press(page, "Download PDF")
    assert download.value.suggested_filename == f"acoplast-enquiry-{reference}-en.pdf"
    text = pdf_text(download.value.path().read_bytes())
    for expected in (reference, "Mineração São João", "37 kW", "Lobe blower", "55 mm"):
        assert expected in text
    assert "30 kW" not in text


def test_a_call_is_taken_by_keyboard_with_the_selection_following(server, page, new_page):
    signed_in(page, server, "/desk/enquiries/new")
    expect(box(page, "Engine cylinders")).to_be_hidden()
    box(page, "Driver").select_option("combustion_engine")
    expect(box(page, "Engine cylinders")).to_be_visible()
    box(page, "Driver").select_option("electric_motor")
    box(page, "Driven machine").press_sequentially("lobe blo")
    expect(page.get_by_role("listbox").get_by_role("option").first).to_have_text("Lobe blower")
    for key in ("ArrowDown", "Enter", "Tab"):
        page.keyboard.press(key)
    page.keyboard.type("30 volts")
    page.keyboard.press("Tab")
    expect(page.get_by_text("Write one number and its unit")).to_be_visible()
    typed = {"Power": "30 kW", "Speed": "1800", "Driver shaft": "55", "Driven shaft": "45"}
    for label, text in typed.items():
        box(page, label).fill(text)
    box(page, "Gap between shafts").fill("100")
    page.keyboard.press("Enter")
    expect(page.locator("#preview")).to_contain_text("89WU04")
    expect(page.get_by_text("Write one number and its unit")).to_have_count(0)
    press(page, "Create the enquiry")

    page.get_by_text("Let them finish in the chat").click()
    press(page, "Make the link")
    chat = Chat(new_page())
    chat.page.goto(box(page, "Link for the customer").input_value())
    expect(chat.replies.last).to_contain_text("I already have part of your drive")


def test_a_doubt_in_a_pasted_email_is_settled_with_a_click(server, page):
    signed_in(page, server, "/desk/enquiries/new")
    page.get_by_text("Paste the customer's email").click()
    box(page, "Message or nameplate").fill("Centrifugal pump, 1750 rpm, motor of 20 or 25 hp")
    press(page, "Fill in the form")
    page.get_by_role("radio", name="25 hp").check()
    expect(box(page, "Power")).to_have_value("25 hp")
    box(page, "Power").fill("30 hp")
    press(page, "Create the enquiry")
    expect(page.locator("#answers")).to_contain_text("30 hp")


def test_an_option_picked_before_the_script_has_loaded_is_kept(server, page):
    held = []
    signed_in(page, server, "/desk/enquiries/new")
    page.get_by_text("Paste the customer's email").click()
    box(page, "Message or nameplate").fill("Centrifugal pump, 1750 rpm, motor of 20 or 25 hp")
    page.route("**/editor.js", lambda route: held.append(route))
    press(page, "Fill in the form")
    page.get_by_role("radio", name="25 hp").check()
    held.pop().continue_()
    expect(box(page, "Power")).to_have_value("25 hp")


def test_the_form_works_without_scripts(server, new_page):
    page = signed_in(new_page(java_script_enabled=False), server, "/desk/enquiries/new")
    page.get_by_label("Driven machine", exact=True).fill("Lobe blower")
    for label, text in {"Power": "30 kW", "Speed": "1800"}.items():
        page.get_by_label(label, exact=True).fill(text)
    press(page, "Update the selection")
    expect(page.locator("#preview")).to_contain_text("198.9 N·m")
    press(page, "Create the enquiry")
    expect(page.get_by_text("The enquiry was created.")).to_be_visible()


@pytest.mark.parametrize("device", [{}, PHONE], ids=["desktop", "phone"])
def test_every_page_is_accessible_and_fits_the_screen(server, new_page, axe_violations, device):
    customer = Customer(server, language="en")
    customer.answer(**BLOWER, company="W" * 100, email="compras@example.com")
    customer.submit()
    enquiry, page = f"/desk/enquiries/{customer.id}", new_page(**device)

    def check():
        page.evaluate("for (const each of document.querySelectorAll('details')) each.open = true")
        assert axe_violations(page) == [], page.url
        assert page.evaluate("document.documentElement.scrollWidth") <= page.viewport_size["width"]

    page.goto(f"{server.url}/desk/sign-in")
    check()
    signed_in(page, server)
    own = (f"{enquiry}{ending}" for ending in ("", "/erase", "/edit", "/quotation"))
    others = (f"/desk/{name}" for name in ("", "x", "figures", "accounts", "password", "prices"))
    for path in (*own, *others):
        page.goto(server.url + path)
        check()
    # The other device has imported one too, and an unchanged list would show no table.
    rows = f"Code,Price\n1040T31,{page.viewport_size['width']}\nX1,2"
    prices = {"name": "p.csv", "mimeType": "text/csv", "buffer": rows.encode()}
    box(page, "Spreadsheet").set_input_files(prices)
    for button in ("See what will change", "Apply the price list"):
        press(page, button)
        expect(page.locator("table")).to_contain_text("1040T31")
        page.wait_for_load_state()
        check()
    page.goto(f"{server.url}/desk/lists")
    check()
    upload(page, PLANT + "B-2;Britador;muita;900;\nB-3;Trambolho;5;900;\n")
    check()


def test_a_call_typed_after_the_sign_in_ended_is_not_lost(server, page):
    signed_in(page, server, "/desk/enquiries/new")
    page.context.clear_cookies()
    box(page, "Company").fill('P&D "Ação" <b>')
    box(page, "Power").fill("7,5 cv")
    expect(page.get_by_text("Save to sign in again")).to_be_visible()
    press(page, "Create the enquiry")
    box(page, "User name").fill("vendas")
    box(page, "Password").fill(PASSWORD)
    press(page, "Sign in")
    press(page, "Continue")
    expect(page.locator("#answers")).to_contain_text('P&D "Ação" <b>')
    expect(page.locator("#answers")).to_contain_text("7.5 cv")

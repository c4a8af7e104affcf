from datetime import timedelta

import pytest

from assistant.store import retention
from assistant.store.column_types import now
from assistant.store.tables import metadata
from tests.support.api import pdf_text
from tests.support.sales import import_prices, with_three_items


class Sale:
    def __init__(self, clerk, client):
        self.clerk, self.customer = clerk, with_three_items(client)
        self.path = f"/desk/enquiries/{self.customer.id}"

    def form(self):
        return self.clerk.open(f"{self.path}/quotation")

    def act(self, action, page=None, **typed):
        return self.clerk.submit(page or self.form(), "/quotation", action=action, **typed)

    def download(self, query=""):
        return self.customer.call("GET", f"/quotation{query}")

    def text(self, query=""):
        return " ".join(pdf_text(self.download(query).data).split())


@pytest.fixture
def app(database_url, make_app):
    seller = {"seller_name": "Acoplamentos Exemplo", "seller_cnpj": "11.222.333/0001-81"}
    return make_app(database_url=database_url, **seller)


@pytest.fixture
def sale(clerk, client):
    import_prices(clerk)
    return Sale(clerk, client)


def test_three_items_are_priced_from_the_list_and_sent(sale, services):
    assert sale.download().status_code == 404
    typed = {"discount-0": "7.5", "freight_amount": "150", "cnpj": "12abc34501de35"}
    page = sale.act("send", payment="Net 28 days", valid_days="10", **typed)
    today = services.consultations.now().date()
    number = f"Q{today.year}-0001"
    assert f"Quotation {number} is in the chat" in page.text
    state = sale.customer.state()
    # 1,780 × 92.5% + 2 × 1,234.50 + 3 × 189.90 + 150
    expected = {"number": number, "total": "4835.20", "valid_until": str(today + timedelta(10))}
    assert expected.items() <= state["quotation"].items()
    assert (state["transcript"][-1]["role"], state["standing"]["stage"]) == ("staff", "quoted")
    english, portuguese = sale.text(), sale.text("?language=pt-BR")
    for text in ("CNPJ 11.222.333/0001-81", "CNPJ 12.ABC.345/01DE-35", "Usina Aurora", "7.5%"):
        assert text in english
    for text in ("100 mm between shafts", "55 mm / 60 mm", "Drive not checked", "R$4,835.20"):
        assert text in english
    for text in ("Somente a grade, para 1050T10", "R$ 189,90", "R$ 4.835,20", "28 dias"):
        assert text in portuguese
    assert "Nunca misture grades" in portuguese
    assert "Page 1 of 1" in english


def test_a_sent_quotation_never_changes_and_a_change_is_a_revision(sale, clerk):
    sale.act("send", with_datasheets="1")
    first = sale.download().data
    assert "Item 3: Coupling datasheet" in sale.text()
    import_prices(clerk, "Código;Preço\n1070T10;9,00")
    clerk.correct(sale.path, power="37 kW")
    sale.act("save", **{"unit_price-1": "1,000"})
    assert sale.download().data == first
    assert "R$2,000.00" in sale.form().text
    sale.act("send")
    number = sale.customer.state()["quotation"]["number"]
    assert number.endswith("-0001-R1")
    assert f"It replaces quotation {number[:-3]}." in sale.text()
    assert clerk.client.get(f"{sale.path}/quotation/0.pdf").data == first


def test_a_form_posted_twice_sends_once(sale):
    page = sale.form()
    assert [sale.act("send", page).status for _ in range(2)] == [200, 409]
    assert sale.customer.state()["quotation"]["number"].endswith("-0001")


@pytest.mark.parametrize(
    ("box", "text"),
    [
        *(("unit_price-0", text) for text in ("", "-1", "1.234", "1.2345", "abc", "9" * 20)),
        *(("quantity-0", text) for text in ("0", "1.5")),
        ("discount-0", "101"),
        ("cnpj", "11222333000182"),
        ("designation-2", ""),
        ("name", ""),
        ("valid_days", "9999"),
        ("notes", "x" * 4001),
    ],
    ids=lambda value: value[:14],
)
def test_a_bad_box_is_marked_and_nothing_typed_is_lost(make_app, hire, box, text):
    app = make_app()
    sale = Sale(hire(app), app.test_client())
    typed = {f"unit_price-{n}": "10" for n in range(3)} | {"taxes": "Isento", box: text}
    page = sale.act("send", **typed)
    assert page.status == 422
    assert typed.items() <= page.form("/quotation")[1].items()
    assert [each["name"] for _tag, each in page.tags if "aria-invalid" in each] == [box]
    assert sale.customer.state()["quotation"] is None


def test_a_line_that_no_longer_says_what_its_item_does_is_flagged(sale, clerk):
    sale.act("save", with_datasheets="1")
    clerk.submit(clerk.open(sale.path), "/choice", choice="victory-n10:89WU04")
    page = sale.form()
    assert "The enquiry has 89WU04N10" in page.text
    draft = pdf_text(clerk.post(page, "/quotation", action="preview").data)
    assert "Not checked against the drive" in draft
    assert ("Item 1: " in draft, "Item 2: " in draft) == (False, True)
    boxes = sale.act("refill", page).form("/quotation")[1]
    assert (boxes["designation-0"], boxes["unit_price-0"]) == ("89WU04N10", "2,890.00")


def test_corrected_bores_or_gap_are_flagged_and_added_words_are_not(sale, clerk):
    sale.act("save", **{"bores-0": "55 mm H7 / 45 mm H7", "unit_price-0": "5"})
    assert "The enquiry has" not in sale.form().text
    for typed in ({"shaft_gap": "120"}, {"driven_shaft": "48"}):
        clerk.correct(sale.path, **typed)
        assert "The enquiry has 1040T31" in sale.form().text
        sale.act("save", sale.act("refill"))
    boxes = sale.form().form("/quotation")[1]
    assert (boxes["bores-0"], boxes["unit_price-0"]) == ("55 mm / 48 mm", "5.00")
    assert "120 mm between shafts" in boxes["description-0"]


def test_lines_are_added_and_removed_and_the_totals_follow(sale, clerk):
    page = sale.act("add", sale.act("remove-0"))
    typed = {"designation-2": "Boring <b id=x>", "unit_price-2": "50", "quantity-2": "4"}
    totals = clerk.post(page, "/quotation", action="totals", **typed).json
    assert (totals["total-2"], totals["total"]) == ("R$200.00", "R$3,238.70")
    sale.act("send", page, **typed)
    assert "Boring <b id=x>" in sale.text()
    assert "1040T31" not in sale.text()


def test_a_draft_can_be_discarded(sale):
    sale.act("save", taxes="Isento")
    sale.act("discard")
    assert sale.form().form("/quotation")[1]["taxes"] == ""


def test_export_has_it_and_erasure_takes_all_but_its_number(sale, clerk, client, services):
    sale.act("send")
    sale.customer.say("Fechado")
    data = clerk.client.get(f"{sale.path}/export.json").json
    assert data["quotations"][0]["total"] == "4818.70"
    assert [turn["author"] for turn in data["transcript"][-2:]] == ["vendas", None]
    assert sale.customer.call("DELETE").status_code == 204
    with services.database.reading() as connection:
        kept = {n for n, t in metadata.tables.items() if connection.execute(t.select()).first()}
    assert kept == {"counters", "price_lists", "sign_in_attempts", "sign_ins", "staff"}
    later = Sale(clerk, client)
    later.act("send")
    assert later.customer.state()["quotation"]["number"].endswith("-0002")


def test_a_backup_has_the_pdf_and_the_prices_and_a_purge_takes_the_pdf(
    make_app, hire, run_command, tmp_path, monkeypatch
):
    app = make_app()
    clerk, backup = hire(app), tmp_path / "copy.sqlite3"
    import_prices(clerk)
    sale = Sale(clerk, app.test_client())
    sale.act("send")
    sent = sale.download().data
    assert run_command("backup", str(backup)).exit_code == 0
    monkeypatch.setattr(retention, "now", lambda: now() + timedelta(days=731))
    run_command("purge")
    with app.extensions["services"].database.reading() as connection:
        assert connection.exec_driver_sql("SELECT count(*) FROM quotation_files").scalar() == 0
    restored = make_app(database_url=f"sqlite:///{backup}")
    sale.customer.client = restored.test_client()
    assert sale.download().data == sent
    assert restored.extensions["services"].pricing.book()

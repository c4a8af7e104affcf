import json
from datetime import timedelta

from assistant.services import pricing
from assistant.store import StoreUnavailable
from assistant.store.column_types import now
from tests.support.api import BLOWER, Customer, result_for
from tests.support.sales import PART, PRICES, SPARE, import_prices, upload_prices

PRICE = {"amount": "1234.50", "currency": "BRL", "lead_time_days": 10}


def test_an_import_shows_what_will_change_before_anything_does(clerk):
    import_prices(clerk)
    page = upload_prices(clerk, "Código;Preço\n89WU04N10;3.000,00\nAX 50;10\n<b id=x>1;5")
    assert "New prices 1 Changed prices 1 Removed prices 8 Unchanged prices 0" in page.text
    assert "R$2,890.00 → R$3,000.00" in page.text
    assert "Row 4 · <b id=x>1 It is in none of our catalogs." in page.text
    assert "R$2,890.00" in clerk.open("/desk/prices").text
    listed = clerk.submit(page, page.path).text
    assert ("R$3,000.00" in listed, "1070T10 Falk" in listed) == (True, False)
    assert clerk.submit(page, page.path).status == 404


def test_other_prices_can_be_kept(clerk):
    import_prices(clerk)
    page = upload_prices(clerk, "Código;Preço\nAX 50;10", keep="1")
    assert "Removed prices 0 Unchanged prices 9" in page.text
    clerk.submit(page, page.path)
    assert "R$1,234.50" in clerk.open("/desk/prices?q=1070-t10").text


def test_one_bad_price_stops_the_whole_import(clerk, services):
    page = upload_prices(clerk, PRICES + "1080T10;;caro;;\n")
    assert "Apply the price list" not in page.text
    token = page.form("/sign-out")[1]["csrf_token"]
    assert clerk.client.post(page.path, data={"csrf_token": token, "seen": 0}).status_code == 422
    assert services.pricing.in_force().prices == ()


def test_a_list_that_changed_meanwhile_is_compared_again(clerk):
    page = upload_prices(clerk, "Código;Preço\nAX 50;10")
    import_prices(clerk)
    page = clerk.submit(page, page.path)
    assert (page.status, "Removed prices 9" in page.text) == (409, True)


def test_purge_drops_an_import_that_nobody_applied(clerk, monkeypatch, run_command, database_url):
    monkeypatch.setattr(pricing, "now", lambda: now() - timedelta(days=2))
    import_prices(clerk)
    page = upload_prices(clerk)
    run_command("purge", database_url=database_url)
    assert clerk.open(page.path).status == 404
    assert "R$1,234.50" in clerk.open("/desk/prices").text


def test_staff_see_prices_in_the_comparison_and_customers_do_not(clerk, enquiry, customer, client):
    import_prices(clerk)
    assert "Rexnord Victory N10 R$2,890.00 · 15 days · stock: 2" in clerk.open(enquiry).text
    replies = [
        client.get("/api/v1/parts?q=1070T10"),
        client.post("/api/v1/selections", json={"answers": BLOWER}),
        customer.call("GET"),
    ]
    assert not any('"price"' in each.text for each in replies)


def test_customers_see_prices_once_the_seller_shows_them(clerk, make_app, database_url):
    client = make_app(database_url=database_url, show_prices=True).test_client()
    assert "price" not in client.get("/api/v1/parts?q=1070T10").json["parts"][0]
    import_prices(clerk)
    assert client.get("/api/v1/parts?q=1070T10").json["parts"][0]["price"] == PRICE
    customer = Customer(client)
    stateless = client.post("/api/v1/selections", json={"answers": BLOWER}).json
    for selection in (stateless, customer.answer(**BLOWER)["selection"]):
        assert result_for(selection, "victory-n10")["price"]["amount"] == "2890.00"
        assert "price" not in result_for(selection, "gtd-spacer")
    assert customer.ok("POST", "/items", answers=PART)["outcome"]["results"][0]["price"] == PRICE
    spare = customer.ok("POST", "/items", answers=SPARE)["outcome"]
    assert spare["results"][0]["price"]["amount"] == "189.90"
    assert "800.00" not in json.dumps(spare)


def test_a_selection_outlives_the_database_without_its_prices(make_app, monkeypatch):
    def down():
        raise StoreUnavailable("down")

    app = make_app(show_prices=True)
    monkeypatch.setattr(app.extensions["services"].database, "reading", down)
    assert app.test_client().post("/api/v1/selections", json={"answers": BLOWER}).status_code == 200


def test_the_command_imports_whole_or_not_at_all(run_command, tmp_path):
    file = tmp_path / "precos.csv"

    def imported(text, *options):
        file.write_text(text, encoding="utf-8")
        return run_command("prices", "import", str(file), "--language", "en", *options)

    def price():
        shown = run_command("part", "1070T10", "--json", show_prices="on").stdout
        return json.loads(shown)["parts"][0].get("price")

    assert "+ 1070T10 (Falk Steelflex T10): R$1,234.50" in imported(PRICES, "--dry-run").stdout
    assert price() is None
    assert "Row 7, Rotex 42: It is in none of our catalogs." in imported(PRICES).stdout
    for text in ("Código;Preço\n1070T10;1,00\n1080T10;caro", "Código;Preço\nRotex 42;1", "x"):
        assert imported(text).exit_code == 1
    assert price() == PRICE

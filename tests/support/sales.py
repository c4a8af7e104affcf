"""A price list, and a customer with one item of each kind that it prices."""

import io

from tests.support.api import BLOWER, Customer

PRICES = (
    "Código;Descrição;Preço;Prazo (dias);Estoque\n"
    "1040T31;;1.780,00;12;\n"
    "89WU04N10;;2.890,00;15;2\n"
    "1070T10;;1.234,50;10;6\n"
    "1050T10;;800,00;10;\n"
    "1050T;Grade elástica;189,90;0;40\n"
    "Rotex 42;;300,00;;\n"
)
BORES = {"driver_shaft": {"value": 55, "unit": "mm"}, "driven_shaft": {"value": 60, "unit": "mm"}}
PART = {"need": "part", "installed_model": "1070T10", "quantity": 2, **BORES}
SPARE = {"need": "spare", "spare_part": "element", "installed_model": "1050T10", "quantity": 3}


def upload_prices(clerk, text=PRICES, **typed):
    file = io.BytesIO(text.encode()), "precos.csv"
    return clerk.submit(clerk.open("/desk/prices"), "/upload", file=file, **typed)


def import_prices(clerk, text=PRICES):
    page = upload_prices(clerk, text)
    return clerk.submit(page, page.path)


def with_three_items(client, language="en"):
    customer = Customer(client, language=language)
    customer.answer(**BLOWER, company="Usina Aurora", email="compras@example.com")
    for answers in (PART, SPARE):
        customer.ok("POST", "/items", answers=answers)
    customer.submit()
    return customer

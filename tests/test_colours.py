import io

import pytest
from pypdf import PdfReader

from assistant.colours import readable
from assistant.documents.pdf.strips import rgb
from assistant.documents.theme import tint
from tests.support.api import BLOWER, Customer

GREEN = "#00c800"


def luminance(colour):
    shares = [part / 255 for part in bytes.fromhex(colour[1:])]
    linear = [s / 12.92 if s <= 0.04045 else ((s + 0.055) / 1.055) ** 2.4 for s in shares]
    return 0.2126 * linear[0] + 0.7152 * linear[1] + 0.0722 * linear[2]


@pytest.mark.parametrize("colour", ["#ffffff", "#ffd400", GREEN, "#00ffff", "#ff0000", "#777777"])
def test_text_in_a_pale_colour_can_be_read_even_on_its_own_tint(colour):
    ink = readable(colour)
    assert (luminance(tint(ink, 0.1)) + 0.05) / (luminance(ink) + 0.05) >= 4.5


def test_a_dark_colour_is_kept():
    assert readable("#0b5cad") == "#0b5cad"


def test_the_pdf_the_desk_and_the_sketch_use_the_same_ink(make_app):
    client, ink = make_app(seller_colour=GREEN).test_client(), readable(GREEN)
    assert f"--accent: {ink}" in client.get("/desk/static/theme.css").text
    pdf = client.post("/api/v1/documents/datasheet", json={"answers": BLOWER}).data
    drawing = PdfReader(io.BytesIO(pdf)).pages[0].get_contents().get_data()
    assert f"BT {rgb(ink)} rg".encode() in drawing
    customer = Customer(client)
    customer.answer(**BLOWER)
    assert ink in customer.call("GET", "/sketches/victory-n10").text

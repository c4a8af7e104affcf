from decimal import Decimal

import pytest
from babel import Locale
from hypothesis import given
from hypothesis import strategies as st

from assistant.commerce.cnpj import formatted_cnpj
from assistant.commerce.money import OtherCurrency, UnclearAmount, read_amount, show_money
from assistant.commerce.quotation import Line, Party, Quotation, Terms


@pytest.mark.parametrize(
    ("text", "mark", "amount"),
    [
        ("1.234,50", "", "1234.50"),
        ("1,234.50", ",", "1234.50"),
        ("R$ 1 234,5", "", "1234.5"),
        ("1234.5 BRL", ",", "1234.5"),
        ("1.234", ",", "1234"),
        ("1,234", ".", "1234"),
        ("1.234.567", ".", "1234567"),
        ("0,125", "", "0.125"),
        ("R$ 90,-", "", "90"),
    ],
)
def test_amounts(text, mark, amount):
    assert read_amount(text, "BRL", mark) == Decimal(amount)


@pytest.mark.parametrize(
    ("text", "mark", "error"),
    [
        ("1.234", "", UnclearAmount),
        ("1.234", ".", UnclearAmount),
        ("US$ 10", ",", OtherCurrency),
        ("10 mil", ",", OtherCurrency),
        *((text, ",", ValueError) for text in ("-5", "1,2,3", "1e3", "NaN", "9" * 12, "10 20", "")),
    ],
)
def test_what_is_not_an_amount(text, mark, error):
    with pytest.raises(error):
        read_amount(text, "BRL", mark)


@given(st.integers(0, 10**11 - 1), st.sampled_from(["pt_BR", "en"]))
def test_what_is_shown_reads_back(cents, locale):
    amount = Decimal(cents) / 100
    assert read_amount(show_money(amount, "BRL", Locale.parse(locale)), "BRL") == amount


def test_each_line_is_rounded_half_up_before_the_sum():
    # 3 × 0.35 × 90% = 0.945, which a float or a banker would round down.
    line = Line("x", quantity=3, unit_price=Decimal("0.35"), discount=Decimal(10))
    quotation = Quotation("BRL", Party(), Party(), [line, line], Terms(freight_amount=Decimal(1)))
    assert (line.total, quotation.total) == (Decimal("0.95"), Decimal("2.90"))
    assert Quotation.from_json(quotation.to_json()) == quotation


def test_a_cnpj_in_digits_or_with_letters():
    # 1·5 + 1·4 + 2·3 + 2·2 + 2·9 + 3·8 + 3·7 + 3·6 + 1·2 = 102, and 11 − 102 mod 11 = 8.
    assert formatted_cnpj("11222333000181") == "11.222.333/0001-81"
    assert formatted_cnpj("12.abc.345/01de-35") == "12.ABC.345/01DE-35"
    for wrong in ("11222333000182", "12ABC34501DE36", "123", "00000000000000"):
        with pytest.raises(ValueError, match="check digits"):
            formatted_cnpj(wrong)

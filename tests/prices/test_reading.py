import io
from decimal import Decimal

import pytest
from openpyxl import Workbook

from assistant import sizing
from assistant.batch import ListError
from assistant.i18n import translator
from assistant.prices import PriceBook, read_prices
from assistant.prices.matching import Matcher
from assistant.selection.designation import designation
from tests.support.api import BLOWER, result_for

EN = translator("en")


def read(content, data):
    return read_prices(content, data.encode() if isinstance(data, str) else data, "BRL", EN)


def figures(found):
    return {(str(p.amount), p.lead_time_days, p.stock) for p in found.prices}


def articles(content, code, description=""):
    found = read(content, f"Código;Descrição;Preço\n{code};{description};10,00")
    return {(p.article.line, p.article.size, p.article.part) for p in found.prices}


@pytest.mark.parametrize(
    "data",
    [
        "Código;Preço;Prazo (dias);Estoque\n1070T10;1.234,50;14;6",
        'Part number,Unit price,Lead time (weeks),Stock\n1070T10,"1,234.50",2,6',
        "Tabela de preços 2026\n\nCÓD.\tVlr. Unit.\tPrazo\tSaldo\n"
        "1070 t-10\tR$ 1234,5\t10 dias úteis\t6 un",
        "Item;Código;Ref.;Custo;Preço de venda (R$);Entrega;Qtd\n"
        "1;0042;1070T10;9,00;1234,50;7 a 14;6",
        "Produto|Preço|Prazo|Estoque\nGRADE\nAcoplamento 1070T10 c/ furo|1234.50|2 semanas|6",
        "Código;Preço;Prazo;Estoque\r\n1070T10;1.234,50;14;6\r\n".encode("utf-16"),
        "Código;Preço;Prazo;Estoque\r\n1070T10;1.234,50;14;6\r\n".encode("cp1252"),
    ],
)
def test_the_usual_layouts(content, data):
    found = read(content, data)
    assert figures(found) == {("1234.50", 14, 6)}
    assert (found.unmatched, found.warnings, found.errors) == ([], [], [])


def test_a_workbook_with_several_sheets(content):
    workbook, file = Workbook(), io.BytesIO()
    workbook.active.append(["Read me"])
    sheet = workbook.create_sheet("Grid")
    for row in (["Code", "Price"], ["1070T10", 1.234], ["1080T10", "#N/A"]):
        sheet.append(row)
    sheet["B2"].number_format = '"R$" #,##0.00'
    workbook.save(file)
    found = read(content, file.getvalue())
    assert figures(found) == {("1.23", None, None)}
    assert [each.place for each in found.errors] == ["Sheet “Grid”, row 3"]


def test_every_designation_in_the_catalogs_prices_its_own_size(content):
    matcher = Matcher(content)
    for line in content.lines.values():
        for size in (*line.sizes, *line.reinforced_sizes):
            gap = None if line.has_spacer else size.gap
            code = designation(line.designation, size, gap)
            found = [article[:3] for article in matcher.match(code, "", "").articles]
            assert (line.id, size.name, "whole") in found, code
            assert len({content.lines[each[0]].catalog.id for each in found}) == len(found), code


@pytest.mark.parametrize(
    ("code", "description", "lines", "part"),
    [
        ("1070T10", "Acoplamento de grade", "steelflex-t10 blueflex-t10", "whole"),
        ("1070T10", "Grid coupling, Martin", "blueflex-t10", "whole"),
        ("1070T10", "Tampa", "steelflex-t10 blueflex-t10", "cover"),
        ("1070T", "Grade para acoplamento Falk", "steelflex-t10", "element"),
        ("1070T-GRID", "", "blueflex-t10", "element"),
        ("1070t20-cov", "", "blueflex-t20", "cover"),
        ("AX 50", "", "acriflex-normal", "whole"),
        ("AX 50 Espaçador", "", "acriflex-spacer", "whole"),
        ("Elemento AX 50", "", "acriflex-normal", "element"),
        ("GTD 604", "sem espaçador", "gtd-close", "whole"),
    ],
)
def test_a_spare_is_told_from_a_whole_coupling(content, code, description, lines, part):
    found = {(line, kind) for line, _size, kind in articles(content, code, description)}
    assert found == {(line, part) for line in lines.split()}


@pytest.mark.parametrize(
    ("row", "why"),
    [
        ("1070T;;9", "It can mean 1070T10, 1070T20"),
        ("1070T10-XYZ;;9", "also has “XYZ”"),
        ("1070T10 55x60;;9", "also has"),
        ("1070T10;Graxa;9", "neither a coupling"),
        ("Rotex 42;;9", "none of our catalogs"),
        ("1070T10;;sob consulta", "no price"),
        ("1070T10;;0,00", "no price"),
    ],
)
def test_a_row_in_doubt_is_left_out_with_the_reason(content, row, why):
    found = read(content, f"Código;Descrição;Preço\n{row}")
    assert (found.prices, found.errors) == ([], [])
    assert why in found.unmatched[0].text


@pytest.mark.parametrize(
    ("data", "why"),
    [
        ("Código;Preço\n1070T10;abc", "not a price"),
        ("Código;Preço\n1070T10;-5", "not a price"),
        ("Código;Preço\n1070T10;US$ 5", "not a price in BRL"),
        ("Código;Preço\n1060T10;12.50\n1070T10;1.234", "two ways"),
        ("Código;Preço\n1070T10;5\n1070 T10;6", "Row 2 gives it another price"),
        ("Code,Price\n1070T10,12,50", "more cells than the header"),
        ("Code,Price,Lead time\n1070T10,12,50,", "more cells than the header"),
    ],
)
def test_a_price_that_cannot_be_trusted_is_an_error(content, data, why):
    [error] = read(content, data).errors
    assert why in error.text


@pytest.mark.parametrize(
    ("data", "why"),
    [
        ("", "No header"),
        ("Código;Preço\n", "no prices beneath"),
        ("Código;Preço A;Preço B\n1070T10;1;2", "Several columns"),
        ("Code;Price (USD)\n1070T10;1", "another currency"),
        ("%PDF-1.7", "not a spreadsheet"),
    ],
)
def test_a_file_that_cannot_be_used(content, data, why):
    with pytest.raises(ListError, match=why):
        read(content, data)


def test_the_most_exact_row_prices_a_result(content):
    rows = "1040T31;1\nFalk 1040T31 BE 100;2\nFalk 1040T31 BE 140;3\n"
    rows += "Falk 1070T10;4\n1070T10;5\nAX 50;6"
    book = PriceBook(content, read(content, f"Código;Preço\n{rows}").prices)

    def of_part(code):
        found = map(book.of_part, sizing.parts_by_code(content, code, EN))
        return [price.amount for price in found if price]

    selection = sizing.select(content, content.vocabulary.active(BLOWER), EN)
    spaced = result_for(selection, "steelflex-t31")
    assert (spaced["size"], book.of_result(spaced).amount) == ("1040T", Decimal(2))
    assert book.of_result(spaced, "element") is None
    assert of_part("1040T31") == [1, 1]
    assert of_part("1070T10") == [4, 5]
    assert (of_part("AX 50"), of_part("AX 50 reforçado")) == ([6], [])


@pytest.mark.parametrize("lead_time", ["48 horas", "2.1E+01", "15/01", "-3", "5000"])
def test_a_lead_time_in_doubt_is_left_blank_with_a_warning(content, lead_time):
    found = read(content, f"Código;Preço;Prazo\nAX 50;10;{lead_time}")
    assert (figures(found), len(found.warnings)) == ({("10.00", None, None)}, 1)

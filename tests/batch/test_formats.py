import datetime
import io
import zipfile

import pytest
import xlwt

from assistant.batch import ListError
from tests.support.files import xlsx_of, zip_of

HEADER = ("TAG", "Máquina acionada", "Potência", "Rotação (rpm)")
# The machine is merged over both rows, and the power's unit is only in its cell's format.
EXPECTED = [
    (2, "A-1", "centrifugal_pump", {"value": 7.5, "unit": "cv"}, 1760),
    (3, "A-2", "centrifugal_pump", {"value": 1.125, "unit": "kW"}, 3500),
]
ODS = "application/vnd.oasis.opendocument.spreadsheet"


def summary(equipment):
    assert not any(drive.errors for drive in equipment.drives)
    fields = ("equipment_tag", "driven", "power", "speed")
    return [(drive.row, *map(drive.answers.get, fields)) for drive in equipment.drives]


def xls(speed=3500, speed_format="General"):
    book, stream = xlwt.Workbook(), io.BytesIO()
    sheet, hidden = book.add_sheet("Lista"), book.add_sheet("Antiga")
    hidden.visibility = 1
    for column, title in enumerate(HEADER):
        sheet.write(0, column, title)
        hidden.write(0, column, title)
        hidden.write(1, column, 99)
    sheet.write_merge(1, 2, 1, 1, "Bomba centrífuga")
    for row, tag, power, unit in ((1, "A-1", 7.5, "cv"), (2, "A-2", 1.125, "kW")):
        sheet.write(row, 0, tag)
        sheet.write(row, 2, power, xlwt.easyxf(num_format_str=f'0.0" {unit}"'))
    sheet.write(1, 3, 1760)
    sheet.write(2, 3, speed, xlwt.easyxf(num_format_str=speed_format))
    book.save(stream)
    return stream.getvalue()


def ods(filler="", **members):
    def text(words, more=""):
        return f'<t:table-cell o:value-type="string" {more}><x:p>{words}</x:p></t:table-cell>'

    def number(value, shown):
        return text(shown, f'o:value="{value}"').replace('"string"', '"float"')

    machine = text("Bomba<x:s/><x:span>centrífuga</x:span>", 't:number-rows-spanned="2"')
    rows = [
        "".join(map(text, HEADER)) + '<t:table-cell t:number-columns-repeated="16380"/>',
        text("A-1") + machine + number(7.5, "7,5 cv") + number(1760, "1.760"),
        text("A-2") + "<t:covered-table-cell/>" + number(1.125, "1,1 kW") + number(3500, "3500"),
    ]
    names = {"o": "office", "t": "table", "x": "text"}
    spaces = (
        f'xmlns:{k}="urn:oasis:names:tc:opendocument:xmlns:{n}:1.0"' for k, n in names.items()
    )
    content = (
        f'<o:document-content {" ".join(spaces)}><o:body><o:spreadsheet><t:table t:name="Lista">'
        + "".join(f"<t:table-row>{row}</t:table-row>" for row in rows)
        + f'<t:table-row t:number-rows-repeated="1048000">{filler and text(filler)}</t:table-row>'
        + "</t:table></o:spreadsheet></o:body></o:document-content>"
    )
    return zip_of(mimetype=ODS, **{"content.xml": content}, **members)


def html(encoding="cp1252"):
    return (
        "<html><head><style>td {color: red}</style></head><body><table><tr><td><table>"
        f"<tr><th>{'<th>'.join(HEADER)}"
        "<tr><td>A-1<td rowspan=2>Bomba<br>centr&iacute;fuga<td><b>7,5</b>&nbsp;cv<td>1.760"
        '<tr><td>A-2<td>1,125 kW<td x:num="3500">3,500</table></table>'
    ).encode(encoding)


def xml_2003():
    def cell(value, more=""):
        kind = "String" if isinstance(value, str) else "Number"
        return f'<Cell {more}><Data ss:Type="{kind}">{value}</Data></Cell>'

    rows = [
        "".join(map(cell, HEADER)),
        cell("A-1") + cell("Bomba centrífuga", 'ss:MergeDown="1"') + cell("7,5 cv") + cell(1760),
        cell("A-2") + cell("1,125 kW", 'ss:Index="3"') + cell(3500),
    ]
    table = "".join(f"<Row>{row}</Row>" for row in rows)
    return (
        f'<?xml version="1.0"?><Workbook><Worksheet><Table>{table}</Table></Worksheet></Workbook>'
    )


def strict():
    rows = [
        ("A-1", "Bomba centrífuga", "7,5 cv", 1760),
        ("A-2", "Bomba centrífuga", "1,125 kW", 3500),
    ]
    source, members = zipfile.ZipFile(io.BytesIO(xlsx_of([HEADER, *rows]))), {}
    for name in source.namelist():
        members[name] = source.read(name).decode()
        for part in ("spreadsheetml", "officeDocument"):
            members[name] = members[name].replace(
                f"http://schemas.openxmlformats.org/{part}/2006/",
                f"http://purl.oclc.org/ooxml/{part}/",
            )
    return zip_of(**members)


@pytest.mark.parametrize("make", [xls, ods, html, lambda: html("utf-16"), xml_2003, strict])
def test_every_format_gives_the_same_drives(read, make):
    assert summary(read(make())) == EXPECTED


def test_an_old_workbooks_date_is_not_taken_for_a_number(read):
    drive = read(xls(datetime.date(2026, 2, 1), "dd/mm/yy")).drives[1]
    assert "into a date" in drive.errors[0].text


@pytest.mark.parametrize(
    ("make", "cause"),
    [
        (lambda: xls()[:1500], "damaged"),
        (lambda: xls()[:512] + "EncryptedPackage".encode("utf-16-le"), "password"),
        (lambda: ods(**{"META-INF/manifest.xml": "<encryption-data/>"}), "password"),
        (lambda: zip_of(mimetype=ODS, **{"content.xml": "<a><b></a>"}), "damaged"),
        (lambda: ods(filler="A-3"), "more than 25,000 rows"),
        (lambda: "<table><tr>" + "<td colspan=400>1" * 3, "more than 500 columns"),
    ],
)
def test_one_that_cannot_be_used_names_the_cause(read, make, cause):
    with pytest.raises(ListError, match=cause):
        read(make())

import io

import pytest
from reportlab.pdfgen.canvas import Canvas

from assistant.files.limits import MOST_ITEMS, MOST_PAGES, FileError
from assistant.i18n import translator
from tests.documents.samples import mm, quantity
from tests.support.files import (
    DRIVES,
    MOTOR_DATASHEET,
    email_of,
    page_of,
    picture_of,
    with_password,
    xlsx_of,
    zip_of,
)

THREE_DRIVES = [("BA-101", 7.5, 1760), ("VT-02", 50, 1180), ("SP-3", 40, 3550)]


def drives(found):
    answers = [item.answers for item in found.items]
    return [(a["equipment_tag"], a["power"]["value"], a["speed"]) for a in answers]


def remarks(found):
    return " ".join(map(translator("en").say, found.remarks))


@pytest.mark.parametrize("turned", [False, True])
def test_a_label_finds_the_value_in_its_row(read, turned):
    (item,) = read(page_of(*MOTOR_DATASHEET, turned=turned)).items
    wanted = {"power": quantity(37, "kW"), "speed": 1775, "motor_frame": "200L", "poles": 4}
    assert wanted.items() <= item.answers.items()
    assert not {"max_mass", "ambient_temperature", "driven_shaft"} & item.answers.keys()


def test_a_datasheets_part_loads_are_neither_its_rating_nor_more_items(read):
    pdf = page_of(
        "AC Induction Motor Performance Data",
        ("Rated Output (HP)", ": 40", "Volts", ": 230/460"),
        ("R.P.M.", ": 1775", "Full Load Amps", ": 96/48"),
        ("Frame", ": 324T", "Service Factor", ": 1.15"),
        ("Breakdown Torque", ": 375 lb-ft", "Ambient temperature", ": -20°C to +40°C"),
        "Example Motors, sales@example.net",
        ("Poles", ": 4", "Frequency", ": 60 Hz"),
        "Load characteristics at 460 V, 60 Hz, 40 HP",
        ("% of rated load", "50", "75", "100"),
        ("Efficiency", "94", "94.5", "94.3"),
        ("Speed", "1789", "1783", "1776"),
    )
    (item,) = read(pdf, "en").items
    assert (item.answers["power"], item.answers["speed"]) == (quantity(40, "hp"), 1775)
    assert not {"service_factor", "peak_torque", "ambient_temperature"} & item.answers.keys()
    assert "email" not in item.answers


def test_a_request_for_quotations_lines_are_parts_and_spares(read):
    pdf = page_of(
        "Example Mineração Ltda - Solicitação de Cotação nº 45871",
        ("Item", "Código", "Descrição", "Qtd", "Un"),
        ("1", "100234", "ACOPLAMENTO GRADE 1070T10\nFUROS 55 E 60 MM", "2", "PC"),
        ("2", "100871", "GRADE PARA ACOPLAMENTO 1050T", "3", "PC"),
        columns=(40, 80, 150, 400, 450),
    )
    first, second = (item.answers for item in read(pdf).items)
    asked = [(a["need"], a["installed_model"], a["quantity"]) for a in (first, second)]
    assert asked == [("part", "1070T10", 2), ("spare", "1050T", 3)]
    assert (first["driver_shaft"], first["driven_shaft"]) == (mm(55), mm(60))


def test_a_datasheet_may_have_its_units_in_a_column(read):
    pdf = page_of(
        "Centrifugal pump datasheet",
        ("Flow", "m3/h", "120"),
        ("Head", "m", "45"),
        ("Motor power", "kW", "22"),
        ("Speed", "rpm", "3540"),
        ("Pump shaft diameter", "mm", "32"),
    )
    answers = read(pdf, "en").items[0].answers
    wanted = {"power": quantity(22, "kW"), "speed": 3540, "driven_shaft": mm(32)}
    assert wanted.items() <= answers.items()


def test_a_tables_cells_keep_their_columns_when_empty_or_wrapped(read):
    pdf = page_of(
        "Solicitação de cotação",
        ("TAG", "Máquina", "Potência\n(cv)", "Eixo do motor\n(mm)", "Rotação\n(rpm)"),
        ("BA-101", "Bomba\ncentrífuga", "7,5", "38", "1760"),
        ("VT-02", "Ventilador\ncentrífugo", "50", "", "1180"),
        ("SP-3", "Soprador de\nlóbulos", "40", "55", "3550"),
        columns=(50, 130, 250, 340, 450),
    )
    found = read(pdf)
    assert drives(found) == THREE_DRIVES
    assert [item.answers.get("driver_shaft") for item in found.items] == [mm(38), None, mm(55)]
    assert found.items[2].answers["driven"] == "lobe_blower"


def test_what_was_typed_into_someone_elses_form_is_read_beside_its_label(read):
    stream = io.BytesIO()
    canvas = Canvas(stream)
    for y, label, value in ((700, "Motor power", "15 kW"), (670, "Speed", "1470 rpm")):
        canvas.drawString(50, y, label)
        canvas.acroForm.textfield(name=f"Text{y}", value=value, x=200, y=y - 4, width=90, height=16)
    canvas.save()
    answers = read(stream.getvalue(), "en").items[0].answers
    assert (answers["power"], answers["speed"]) == (quantity(15, "kW"), 1470)


def test_pages_past_the_limit_are_said_to_be_unread(read):
    stream = io.BytesIO()
    canvas = Canvas(stream)
    for text in ("motor de 30 cv", *["Condições gerais"] * (MOST_PAGES - 1), "1750 rpm"):
        canvas.drawString(50, 700, text)
        canvas.showPage()
    canvas.save()
    found = read(stream.getvalue())
    assert found.items[0].answers["power"] == quantity(30, "cv")
    assert "speed" not in found.items[0].answers
    assert f"first {MOST_PAGES} pages" in remarks(found)


def test_a_pdf_that_only_forbids_editing_is_read(read):
    assert read(with_password(page_of(*MOTOR_DATASHEET), "")).items[0].answers["speed"] == 1775


@pytest.mark.parametrize(
    ("make", "code"),
    [
        (lambda: with_password(page_of("30 cv")), "locked_file"),
        (lambda: b"\xd0\xcf\x11\xe0" + "EncryptedPackage\0".encode("utf-16-le"), "locked_file"),
        (lambda: page_of("30 cv")[:300], "broken_file"),
        (lambda: picture_of("PNG")[:200], "broken_file"),
        (lambda: xlsx_of(DRIVES)[:-200], "unreadable_list"),
        (lambda: zip_of(drawing="AC1032"), "unsupported_file"),
        (
            lambda: b'<svg xmlns="http://www.w3.org/2000/svg"><text>30 cv</text></svg>',
            "unsupported",
        ),
        (lambda: b"  0\nSECTION\n  2\nHEADER\n", "unsupported_file"),
        (lambda: bytes(range(256)) * 9, "unsupported_file"),
    ],
)
def test_a_file_that_cannot_be_read_says_why(read, make, code):
    with pytest.raises(FileError, match=code):
        read(make())


def test_a_spreadsheets_rows_are_items(read):
    text = "\r\n".join(";".join(str(c).replace(".", ",") for c in row) for row in DRIVES)
    assert drives(read(xlsx_of(DRIVES))) == drives(read(text.encode("cp1252"))) == THREE_DRIVES


def test_a_cell_that_cannot_be_used_is_reported_and_its_row_kept(read):
    found = read(xlsx_of([*DRIVES[:2], ("VT-02", "Ventilador centrífugo", "muita", 1180)]), "en")
    assert found.items[1].answers["speed"] == 1180
    assert "power" not in found.items[1].answers
    assert found.unread[0].startswith("Row 3: Column “Potência (cv)”")


def test_a_sheet_of_codes_or_of_labels_is_read_too(read):
    codes = read(xlsx_of([("Código", "Quantidade"), ("1070T10", 2), ("1050T20", 5)]))
    asked = [(item.answers["installed_model"], item.answers["quantity"]) for item in codes.items]
    assert asked == [("1070T10", 2), ("1050T20", 5)]
    labels = read(xlsx_of([(None, "Potência", "15 kW"), (None, "Rotação", "1760 rpm")]))
    assert [(i.answers["power"], i.answers["speed"]) for i in labels.items] == [
        (quantity(15, "kW"), 1760)
    ]


def test_rows_past_the_limit_are_said_to_be_unread(read):
    found = read(xlsx_of([DRIVES[0], *[DRIVES[1]] * (MOST_ITEMS + 5)]))
    assert len(found.items) == MOST_ITEMS
    assert f"has {MOST_ITEMS + 5} items" in remarks(found)


@pytest.mark.parametrize("charset", ["utf-8", "iso-8859-1"])
def test_an_email_and_its_datasheet_describe_one_drive(read, charset):
    text = "Bom dia, é para uma bomba centrífuga, eixo da bomba 42 mm. Segue a folha do motor."
    message = email_of(text, charset=charset, motor=page_of(*MOTOR_DATASHEET))
    (item,) = read(bytes(message)).items
    wanted = {
        "driven": "centrifugal_pump",
        "driven_shaft": mm(42),
        "power": quantity(37, "kW"),
        "email": "compras@example.com",
    }
    assert wanted.items() <= item.answers.items()


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16"])
def test_an_email_may_have_been_saved_again_by_a_text_editor(read, encoding):
    data = bytes(email_of("Bomba centrífuga, 1760 rpm")).decode().encode(encoding)
    assert {"driven": "centrifugal_pump", "speed": 1760}.items() <= read(data).items[
        0
    ].answers.items()


def test_where_an_email_and_its_attachment_differ_it_is_asked(read):
    (item,) = read(bytes(email_of("motor 50 cv, 1180 rpm", motor=page_of(*MOTOR_DATASHEET)))).items
    assert "speed" not in item.answers
    assert [o.answers for o in item.doubts[0].options] == [{"speed": 1180}, {"speed": 1775}]


def test_a_forwarded_emails_list_is_read_past_a_locked_attachment(read):
    inner = email_of("Segue a lista.", lista=xlsx_of(DRIVES), preços=with_password(page_of("x")))
    found = read(bytes(email_of("Favor cotar.", encaminhado=inner)))
    assert drives(found) == THREE_DRIVES
    assert found.items[0].answers["email"] == "compras@example.com"
    assert "“preços” was not read. The file is protected by a password." in remarks(found)


def test_a_table_in_an_emails_html_keeps_its_cells(read):
    cells = ["".join(f"<td><p>{cell}</p>\n</td>" for cell in row) for row in DRIVES]
    table = f"<table><tr>{'</tr><tr>'.join(cells)}</tr></table>"
    html = f"<style>p {{margin: 30mm}}</style><p>Favor cotar:</p>{table}"
    assert drives(read(bytes(email_of("Veja em HTML.", html)))) == THREE_DRIVES

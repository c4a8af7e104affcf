"""Files as customers send them, made on the spot."""

import io
import zipfile
from email.message import EmailMessage

import pytest
from openpyxl import Workbook
from PIL import Image
from pypdf import PdfReader, PdfWriter
from reportlab.lib.utils import ImageReader
from reportlab.pdfgen.canvas import Canvas

from assistant.files.plates.ocr import is_installed

needs_ocr = pytest.mark.skipif(not is_installed(), reason="needs the ocr extra: make test OCR=1")


def page_of(*rows, columns=(50, 220, 330, 450), turned=False):
    """A PDF with a cell at each column. It is drawn by columns, as many programs do."""
    stream = io.BytesIO()
    canvas = Canvas(stream, (842, 842))
    if turned:
        canvas.translate(842, 0)
        canvas.rotate(90)
    canvas.setFont("Helvetica", 9)
    for place, x in enumerate(columns):
        for number, row in enumerate(rows):
            cells = [row] if isinstance(row, str) else row
            for line, text in enumerate(cells[place].split("\n") if place < len(cells) else ()):
                canvas.drawString(x, 800 - 24 * number - 10 * line, text)
    canvas.save()
    return stream.getvalue()


MOTOR_DATASHEET = (
    "FOLHA DE DADOS - Motor trifásico de indução",
    ("Carcaça", "200L", "Tempo de rotor bloqueado", "16 s"),
    ("Potência", "37 kW (50 cv)", "Elevação de temperatura", "80 K"),
    ("Número de polos", "4", "Regime de serviço", "S1"),
    ("Frequência", "60 Hz", "Altitude", "1000 m"),
    ("Tensão nominal", "380 V", "Grau de proteção", "IP55"),
    ("Corrente nominal", "70,6 A", "Massa aproximada", "250 kg"),
    ("Rotação nominal", "1775 rpm", "Nível de ruído", "66 dB(A)"),
)
DRIVES = (
    ("TAG", "Máquina acionada", "Potência (cv)", "Rotação (rpm)", "Eixo do motor (mm)"),
    ("BA-101", "Bomba centrífuga", 7.5, 1760, 38),
    ("VT-02", "Ventilador centrífugo", 50, 1180, 60),
    ("SP-3", "Soprador de lóbulos", 40, 3550, 55),
)


def scan_of(photo, hidden_text=""):
    stream = io.BytesIO()
    canvas = Canvas(stream, (842, 595))
    canvas.drawImage(ImageReader(io.BytesIO(photo)), 0, 0, 842, 595)
    if hidden_text:
        canvas.drawString(50, 300, hidden_text, mode=3)
    canvas.save()
    return stream.getvalue()


def with_password(pdf, password="segredo"):
    writer, stream = PdfWriter(clone_from=PdfReader(io.BytesIO(pdf))), io.BytesIO()
    writer.encrypt(password, "owner")
    writer.write(stream)
    return stream.getvalue()


def filled(pdf, **values):
    """As a viewer saves it. A tick's value starts with a slash."""
    writer, stream = PdfWriter(clone_from=PdfReader(io.BytesIO(pdf))), io.BytesIO()
    assert values.keys() <= writer.get_fields().keys()
    writer.update_page_form_field_values(None, values, auto_regenerate=False)
    writer.write(stream)
    return stream.getvalue()


def xlsx_of(rows):
    book, stream = Workbook(), io.BytesIO()
    for row in rows:
        book.active.append(row)
    book.save(stream)
    return stream.getvalue()


def zip_of(**members):
    stream = io.BytesIO()
    with zipfile.ZipFile(stream, "w") as archive:
        for name, data in members.items():
            archive.writestr(name, data)
    return stream.getvalue()


def email_of(text, html=None, charset="utf-8", **attachments):
    message = EmailMessage()
    message["From"], message["To"] = "Compras <compras@example.com>", "vendas@example.org"
    message["Subject"] = "Cotação"
    message.set_content(text, charset=charset)
    if html:
        message.add_alternative(html, subtype="html")
    for name, data in attachments.items():
        if isinstance(data, EmailMessage):
            message.add_attachment(data)
        else:
            message.add_attachment(data, "application", "octet-stream", filename=name)
    return message


def picture_of(kind="JPEG", size=(300, 200), **options):
    """Red at the top left, and otherwise white."""
    picture, stream = Image.new("RGB", size, "white"), io.BytesIO()
    picture.paste("red", (0, 0, size[0] // 3, size[1] // 3))
    picture.save(stream, kind, **options)
    return stream.getvalue()


def from_a_phone(orientation=1):
    """Exif with a place in it."""
    exif = Image.Exif()
    exif[0x0112] = orientation
    exif[0x010E] = "Rua das Bombas"
    exif.get_ifd(0x8825).update({1: "S", 2: (23.0, 33.0, 1.0), 3: "W", 4: (46.0, 38.0, 2.0)})
    return exif


def attach(customer, data, name="file", **fields):
    """As a `Customer` on a test client."""
    address = f"/api/v1/consultations/{customer.id}/attachments"
    form = {"file": (io.BytesIO(data), name), **fields}
    return customer.client.post(address, headers=customer.headers, data=form)

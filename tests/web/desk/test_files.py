import io
import json
import zipfile

from pypdf import PdfReader

from assistant.services.desk.accounts import Accounts
from tests.support.desk import PASSWORD, Clerk
from tests.support.files import (
    DRIVES,
    attach,
    needs_ocr,
    page_of,
    picture_of,
    with_password,
    xlsx_of,
)
from tests.support.plates import photo

DRAWING = b"AC1032" + bytes(range(256))


def upload(data, name):
    return {"file": (io.BytesIO(data), name)}


def test_staff_see_what_a_customer_adds_and_export_it(clerk, customer, enquiry):
    clerk.open(enquiry)
    attach(customer, picture_of(), "placa & <b>.jpg")
    page = clerk.open(enquiry)
    assert "New from the customer" in page.text
    assert clerk.client.get(page.links["placa & b.jpg"]).data == picture_of()
    assert (
        Clerk(clerk.client.application).client.get(page.links["placa & b.jpg"]).status_code == 303
    )
    pdf = clerk.client.get(f"{enquiry}/document?photos=1").data
    assert len(PdfReader(io.BytesIO(pdf)).pages[-1].images) == 1
    archive = zipfile.ZipFile(
        io.BytesIO(clerk.client.get(page.links["Export with the files"]).data)
    )
    assert archive.read("files/placa & b.jpg") == picture_of()
    (listed,) = json.loads(archive.read(archive.namelist()[0]))["attachments"]
    assert (listed["name"], listed["size"]) == ("placa & b.jpg", len(picture_of()))


def test_what_staff_attach_is_theirs(clerk, customer, enquiry):
    page = clerk.submit(clerk.open(enquiry), "/files", **upload(DRAWING, "custos.dwg"))
    address = page.links["custos.dwg"]
    assert customer.state()["attachments"] == []
    assert customer.call("GET", f"/attachments/{address[-32:]}").status_code == 404
    assert "The file was removed" in clerk.submit(page, "/remove").text
    assert clerk.client.get(address).status_code == 404


def test_only_an_administrator_removes_a_customers_file(app, services, clerk, customer, enquiry):
    (entry,) = attach(customer, DRAWING).json["attachments"]
    Accounts(services.database).add("balcao", PASSWORD, is_admin=False)
    other = Clerk(app)
    other.sign_in("balcao")
    token = other.open(enquiry).form("/files")[1]
    assert other.client.post(f"{enquiry}/files/{entry['id']}/remove", data=token).status_code == 403
    clerk.submit(clerk.open(enquiry), "/remove")
    assert customer.state()["attachments"] == []


def test_a_spreadsheet_starts_an_enquiry_with_its_items(make_app, hire):
    clerk = hire(make_app())
    form = clerk.submit(
        clerk.open("/desk/enquiries/new"), "/files", **upload(xlsx_of(DRIVES), "a.xlsx")
    )
    saved = clerk.submit(form, "/edit", action="save")
    exported = clerk.client.get(f"{saved.path}/export.json").json
    assert [item["answers"]["equipment_tag"] for item in exported["items"]] == [
        "BA-101",
        "VT-02",
        "SP-3",
    ]
    assert [each["name"] for each in exported["attachments"]] == ["a.xlsx"]


def test_a_locked_file_is_kept_and_says_so(make_app, hire):
    clerk, pdf = hire(make_app()), with_password(page_of("30 cv"))
    form = clerk.submit(clerk.open("/desk/enquiries/new"), "/files", **upload(pdf, "a.pdf"))
    assert "protected by a password" in form.text
    assert "a.pdf" in clerk.open(form.path.removesuffix("/edit")).links


@needs_ocr
def test_a_plates_values_wait_beside_it_to_be_picked(make_app, hire):
    clerk, (motor, data) = hire(make_app()), photo("nema", 1)
    form = clerk.submit(clerk.open("/desk/enquiries/new"), "/files", **upload(data, "placa.jpg"))
    assert form.form("/edit")[1]["power"] == ""
    (source,) = [tag["src"] for name, tag in form.tags if tag.get("class") == "read-picture"]
    assert clerk.client.get(source).mimetype == "image/jpeg"
    picks = {
        tag["name"]: tag["value"]
        for _, tag in reversed(form.tags)
        if tag.get("type") == "radio" and tag["name"].startswith("doubt-")
    }
    saved = clerk.submit(form, "/edit", action="save", **picks)
    answers = clerk.client.get(f"{saved.path}/export.json").json["answers"]
    assert (answers["power"]["value"], answers["speed"]) == (motor.hp, motor.rpm)

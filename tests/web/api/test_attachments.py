import io
import random
from datetime import timedelta

import pytest
from PIL import Image
from pypdf import PdfReader
from sqlalchemy import func, select, update

from assistant.files import process, slots
from assistant.services import file_keeping
from assistant.services.purging import purge_expired
from assistant.store.attachments import attachments, pieces
from assistant.store.column_types import now
from assistant.store.tables import consultations
from tests.support.api import BLOWER, Customer
from tests.support.files import MOTOR_DATASHEET, attach, from_a_phone, page_of, picture_of

DRAWING = b"AC1032" + random.Random(1).randbytes(1_400_000)


@pytest.fixture
def visitor(sqlite_client):
    return Customer(sqlite_client, language="en")


def fetch(customer, entry, query=""):
    return customer.call("GET", f"/attachments/{entry['id']}{query}")


def stored_pieces(services):
    with services.database.reading() as connection:
        return connection.scalar(select(func.count()).select_from(pieces))


def test_a_drawing_is_kept_whole_and_another_host_gives_it(
    customer, database_url, make_app, tmp_path
):
    before = customer.state()
    state = attach(customer, DRAWING, "../Obras/Eixo não 3.dwg").json
    (entry,) = state["attachments"]
    assert (entry["name"], entry["size"]) == ("Eixo não 3.dwg", len(DRAWING))
    assert (state["answers"], state["question"]) == (before["answers"], before["question"])
    customer.client = make_app(database_url=database_url, data_dir=tmp_path / "other").test_client()
    assert fetch(customer, entry).data == DRAWING
    assert customer.state()["transcript"][-2] == {"role": "customer", "text": "Eixo não 3.dwg"}


def test_only_its_own_token_fetches_or_removes_a_file(visitor):
    (entry,) = attach(visitor, DRAWING).json["attachments"]
    stranger, path = Customer(visitor.client), f"/attachments/{entry['id']}"
    assert [stranger.call(method, path).status_code for method in ("GET", "DELETE")] == [404, 404]
    stranger.id = visitor.id
    assert fetch(stranger, entry).status_code == attach(stranger, DRAWING).status_code == 404
    stranger.headers = {}
    assert fetch(stranger, entry).status_code == 401
    assert visitor.state()["attachments"] == [entry]


@pytest.mark.parametrize(
    ("name", "data"),
    [("a.html", b"<html><script>alert(1)</script>"), ("a.svg", b"<svg onload='alert(1)'/>")],
)
def test_nothing_uploaded_can_run_as_a_page(visitor, name, data):
    (entry,) = attach(visitor, data, name).json["attachments"]
    reply = fetch(visitor, entry)
    assert (reply.data, reply.mimetype) == (data, "application/octet-stream")
    assert reply.headers["Content-Disposition"] == f"attachment; filename={name}.txt"
    assert reply.headers["Content-Security-Policy"].startswith("sandbox")


def test_a_photo_is_kept_upright_without_its_location_and_can_be_printed(visitor):
    visitor.answer(**BLOWER)
    state = attach(visitor, picture_of("WEBP", exif=from_a_phone(6)), "placa.pdf").json
    (entry,) = state["attachments"]
    assert (entry["name"], entry["type"]) == ("placa.jpg", "image/jpeg")
    assert "photo" in state["reply"]
    kept = Image.open(io.BytesIO(fetch(visitor, entry).data))
    assert (kept.size, dict(kept.getexif())) == ((200, 300), {})

    def printed(query):
        pdf = PdfReader(io.BytesIO(visitor.call("GET", f"/documents/datasheet{query}").data))
        return [each.image.size for each in pdf.pages[-1].images]

    assert (printed(""), printed("?photos=true")) == ([], [(200, 300)])
    assert "placa.jpg" in visitor.pdf(query="?photos=true&item=all")


def test_a_broken_photo_is_refused_and_says_so(visitor):
    reply = attach(visitor, picture_of("PNG")[:100])
    assert (reply.status_code, reply.json["code"]) == (422, "broken_file")
    assert visitor.state()["attachments"] == []


def test_a_crash_while_reading_loses_neither_the_file_nor_the_chat(visitor, monkeypatch):
    visitor.answer(driven="lobe_blower")
    monkeypatch.setattr(process, "READING_SECONDS", 0.01)
    pdf = page_of(*MOTOR_DATASHEET)
    state = attach(visitor, pdf).json
    assert "could not finish reading" in state["reply"]
    assert fetch(visitor, state["attachments"][0]).data == pdf
    assert visitor.say("30 kW")["answers"].keys() >= {"driven", "power"}


def test_a_file_sent_again_counts_once_and_a_like_name_is_told_apart(visitor):
    for message_id in ("1", "1", "2"):
        state = attach(visitor, DRAWING, "a.dwg", message_id=message_id).json
    assert [each["name"] for each in state["attachments"]] == ["a.dwg", "a (2).dwg"]
    assert sum(entry["role"] == "customer" for entry in visitor.state()["transcript"]) == 2


def test_after_submission_files_are_taken_unread_and_the_sent_ones_stay(customer):
    customer.answer(**BLOWER, email="compras@example.com")
    (sent,) = attach(customer, DRAWING).json["attachments"]
    answers = customer.submit()["answers"]
    state = attach(customer, page_of(*MOTOR_DATASHEET)).json
    assert (state["status"], state["answers"]) == ("submitted", answers)
    assert customer.call("DELETE", f"/attachments/{sent['id']}").status_code == 409
    later = state["attachments"][1]
    assert customer.ok("DELETE", f"/attachments/{later['id']}")["attachments"] == [sent]


def test_each_limit_refuses_with_its_own_code(make_app, monkeypatch):
    visitor = Customer(make_app(storage_megabytes=2).test_client())
    assert attach(visitor, DRAWING).status_code == 200
    assert attach(Customer(visitor.client), DRAWING).json["code"] == "storage_full"
    monkeypatch.setattr(file_keeping, "MOST_FILES", 1)
    assert attach(visitor, b"\x01\x02").json["code"] == "too_many_files"
    monkeypatch.setattr(slots, "MOST_IN_A_WORKER", 0)
    reply = attach(Customer(make_app().test_client()), b"\x01\x02")
    assert (reply.status_code, reply.json["code"], reply.headers["Retry-After"]) == (
        503,
        "busy",
        "5",
    )


@pytest.mark.parametrize("how", ["removed", "erased", "purged", "never finished"])
def test_its_bytes_go_with_it(services, customer, how):
    (entry,) = attach(customer, DRAWING).json["attachments"]
    assert stored_pieces(services) == -(-len(DRAWING) // 2**16)
    long_ago = now() - timedelta(days=40)
    if how in ("removed", "erased"):
        customer.call("DELETE", f"/attachments/{entry['id']}" * (how == "removed"))
    else:
        old = update(consultations).values(updated_at=long_ago)
        unfinished = update(attachments).values(is_whole=False, created_at=long_ago)
        with services.database.writing() as connection:
            connection.execute(old if how == "purged" else unfinished)
        purge_expired(services.database, services.settings)
    assert stored_pieces(services) == 0
    assert fetch(customer, entry).status_code == 404


def test_erasing_leaves_no_trace_on_disk(visitor, tmp_path):
    def is_on_disk():
        return any(
            DRAWING[9000:9064] in path.read_bytes() for path in (tmp_path / "data").iterdir()
        )

    attach(visitor, DRAWING)
    assert is_on_disk()
    visitor.call("DELETE")
    assert not is_on_disk()


def test_a_backup_holds_the_files(visitor, run_command, make_app, tmp_path):
    (entry,) = attach(visitor, DRAWING).json["attachments"]
    assert run_command("backup").exit_code == 0
    (backup,) = (tmp_path / "data" / "backups").iterdir()
    visitor.client = make_app(database_url=f"sqlite:///{backup}").test_client()
    assert fetch(visitor, entry).data == DRAWING

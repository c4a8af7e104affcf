import io
import subprocess
import sys

import pytest

from assistant.files import process
from assistant.files.limits import LARGEST_FILE
from tests.support.files import MOTOR_DATASHEET, needs_ocr, page_of, with_password
from tests.support.plates import photo


def send(client, data, name="file.pdf", **fields):
    return client.post("/api/v1/readings", data={"file": (io.BytesIO(data), name), **fields})


def test_the_content_decides_how_a_file_is_read(sqlite_client):
    reply = send(sqlite_client, page_of(*MOTOR_DATASHEET), "placa.jpg").json
    assert reply["answers"]["power"] == {"value": 37, "unit": "kW"}
    assert [item["answers"]["speed"] for item in reply["items"]] == [1775]


@needs_ocr
def test_whatever_comes_from_a_picture_is_a_doubt(sqlite_client):
    motor, data = photo("nema", 1)
    reply = send(sqlite_client, data, language="en").json
    assert reply["answers"] == reply["items"][0]["answers"] == {}
    first = {doubt["field"]: doubt["options"][0]["answers"] for doubt in reply["doubts"]}
    assert first["power"] == {"power": {"value": motor.hp, "unit": "hp"}}
    assert first["speed"] == {"speed": motor.rpm}


@pytest.mark.parametrize(
    ("make", "language", "status", "words"),
    [
        (lambda: with_password(page_of("30 cv")), "pt-BR", 422, "senha"),
        (lambda: b"", "en", 422, "empty"),
        (lambda: b"AC1032" + bytes(range(256)), "en", 422, "not this kind"),
        (lambda: b"a" * (LARGEST_FILE + 1), "en", 413, "25 MB"),
        (lambda: b"a" * (LARGEST_FILE + 10**6), "en", 413, "25 MB"),
    ],
)
def test_a_refusal_says_why_in_the_language_asked_for(sqlite_client, make, language, status, words):
    reply = send(sqlite_client, make(), language=language)
    assert (reply.status_code, words in reply.json["message"]) == (status, True)


@pytest.mark.parametrize("fields", [{"language": "en"}, {"file": "30 cv"}])
def test_a_form_without_a_file_is_refused_by_field(sqlite_client, fields):
    reply = sqlite_client.post("/api/v1/readings", data=fields, content_type="multipart/form-data")
    assert (reply.status_code, list(reply.json["errors"])) == (422, ["file"])


def test_json_keeps_its_own_limit(sqlite_client):
    assert sqlite_client.post("/api/v1/readings", json={"text": "a" * 300_000}).status_code == 413


def test_uploads_have_a_limit_of_their_own_for_each_address(make_app):
    client = make_app(rate_limit="100/minute", upload_limit="2/hour").test_client()
    replies = [send(client, b"") for _ in range(3)]
    assert [reply.status_code for reply in replies] == [422, 422, 429]
    assert replies[2].headers["Retry-After"] == "3600"
    assert client.post("/api/v1/readings", json={"text": "30 cv"}).status_code == 200


def test_a_reading_that_takes_too_long_is_stopped(sqlite_client, monkeypatch):
    monkeypatch.setattr(process, "READING_SECONDS", 0.01)
    reply = send(sqlite_client, page_of("30 cv"))
    assert (reply.status_code, reply.json["code"]) == (422, "reading_failed")


@pytest.mark.skipif(sys.platform != "linux", reason="only Linux enforces the limit")
def test_the_reading_process_cannot_outgrow_its_memory():
    grow = "from assistant.files import child; child._restrain(); bytes(child.READING_MEMORY)"
    done = subprocess.run([sys.executable, "-c", grow], capture_output=True, text=True)
    assert "MemoryError" in done.stderr


def test_a_web_worker_loads_none_of_the_libraries_that_open_files():
    heavy = "{'pypdf', 'pypdfium2', 'pi_heif', 'xlrd', 'rapidocr', 'numpy'}"
    check = f"import sys, assistant.web.app; print({heavy} & sys.modules.keys())"
    assert subprocess.check_output([sys.executable, "-c", check], text=True).strip() == "set()"

import pytest

from tests.support.api import Customer

ENGLISH = "Some values cannot be used. Please check them."
PORTUGUESE = "Alguns valores não podem ser usados. Confira, por favor."


@pytest.mark.parametrize(
    ("answers", "field"),
    [
        (b'{"speed": 0}', "speed"),
        (b'{"speed": -1}', "speed"),
        (b'{"speed": NaN}', "speed"),
        (b'{"speed": -Infinity}', "speed"),
        (b'{"speed": 1e999}', "speed"),
        pytest.param(b'{"speed": ' + b"9" * 5000 + b"}", "speed", id="5000 digits"),
        (b'{"poles": 1.9}', "poles"),
        (b'{"power": {"value": 30, "unit": "mm"}}', "power"),
        (b'{"driver": ["electric_motor"]}', "driver"),
        (b'{"company": "a\\ud800"}', "company"),
        (b'{"company": "a\\u0000"}', "company"),
        (b'{"company": "a\xff"}', "company"),
        (b'{"colour": "red"}', "colour"),
        (b'{"a\\ud800": 1}', "a?"),
        (b"[]", "answers"),
        (b"null", "answers"),
        (b'{}, "b\\udc00": 1', "b?"),
        (b'{}, "language": ["en"]', "language"),
        (b'{}, "lines": "victory-n10"', "lines"),
        (b'{}, "lines": [{}]', "lines"),
    ],
)
def test_a_bad_value_is_refused_by_field(sqlite_client, answers, field):
    response = sqlite_client.post("/api/v1/selections", data=b'{"answers": ' + answers + b"}")
    assert (response.status_code, list(response.json["errors"])) == (422, [field])


@pytest.mark.parametrize(
    ("body", "status", "code"),
    [
        (b"power=30", 400, "malformed_json"),
        (b"[]", 400, "malformed_json"),
        (b"\xff\xfe{\x00", 400, "malformed_json"),
        (b'{"a":' * 17 + b"1" + b"}" * 17, 400, "too_deep"),
        (b'{"a":' * 16 + b'"[["' + b"}" * 16, 422, "invalid"),
        (b"[" * 100_000, 400, "too_deep"),
        (b" " * (256 * 1024 + 1), 413, "too_large"),
    ],
    ids=lambda value: str(value)[:20],
)
def test_a_bad_body_is_refused(sqlite_client, body, status, code):
    response = sqlite_client.post("/api/v1/selections", data=body)
    assert (response.status_code, response.json["code"]) == (status, code)


def test_a_message_may_be_ten_thousand_characters_and_not_blank(sqlite_client):
    customer = Customer(sqlite_client)
    texts = ["🔩" * 10_000, "a" * 10_001, " ", 55, "\x00"]
    statuses = [customer.call("POST", "/messages", text=text).status_code for text in texts]
    assert statuses == [200, 422, 422, 422, 422]


def test_unknown_addresses_and_methods_get_json(sqlite_client):
    assert sqlite_client.get("/api/v1/nothing").json["code"] == "not_found"
    response = sqlite_client.get("/api/v1/selections")
    assert (response.status_code, response.json["code"]) == (405, "method_not_allowed")
    assert "POST" in response.allow


@pytest.mark.parametrize(
    ("stated", "browser", "message"),
    [
        (None, "", PORTUGUESE),
        (None, "de, en-GB;q=0.8, pt;q=0.5", ENGLISH),
        (None, "en;q=0", PORTUGUESE),
        ("pt-BR", "en", PORTUGUESE),
        ("fr", "en", ENGLISH),
    ],
)
def test_an_error_is_in_the_stated_language_or_the_browsers(
    sqlite_client, stated, browser, message
):
    body, headers = {"language": stated, "x": 1}, {"Accept-Language": browser}
    response = sqlite_client.post("/api/v1/selections", json=body, headers=headers)
    assert response.json["message"] == message


def test_a_consultations_language_comes_between_the_two(sqlite_client):
    customer = Customer(sqlite_client, language="en")
    customer.headers["Accept-Language"] = "pt-BR"
    assert customer.call("PATCH", x=1).json["message"] == ENGLISH
    assert customer.call("PATCH", x=1, language="pt-BR").json["message"] == PORTUGUESE


def test_a_fault_of_ours_is_logged_without_what_was_typed(make_app, monkeypatch, caplog):
    def fail(conversation, text):
        raise ValueError(text)

    app = make_app()
    monkeypatch.setattr(app.extensions["services"].interviewer, "take_message", fail)
    customer = Customer(app.test_client())
    response = customer.call("POST", "/messages", text="compras@example.com")
    assert response.json["code"] == "internal_error"
    assert "ValueError" in caplog.text
    assert "compras@example.com" not in caplog.text
    assert customer.first["token"] not in caplog.text

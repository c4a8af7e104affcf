import re

import pytest
from flask import url_for

from assistant.store import StoreUnavailable
from tests.support.desk import PASSWORD, Clerk, Page

OPEN_TO_VISITORS = re.compile(r"/desk/(sign-in|setup|static/.*)")


def desk_routes(app, enquiry):
    values = {"enquiry_id": enquiry[-32:], "job_id": "0" * 32, "kind": "csv", "filename": "desk.js"}
    values["attachment_id"] = "0" * 32
    values |= {"number": 1, "revision": 0, "table": "summary"}
    with app.test_request_context():
        return [
            (method, url_for(rule.endpoint, **{name: values[name] for name in rule.arguments}))
            for rule in app.url_map.iter_rules()
            if rule.rule.startswith("/desk")
            for method in rule.methods
        ]


def test_every_route_sends_a_visitor_to_sign_in(app, enquiry):
    visitor = Clerk(app)
    token = visitor.open("/desk/sign-in").form("/sign-in")[1]["csrf_token"]
    closed = [each for each in desk_routes(app, enquiry) if not OPEN_TO_VISITORS.fullmatch(each[1])]
    assert {("GET", enquiry), ("POST", f"{enquiry}/erase"), ("POST", "/desk/lists")} < set(closed)
    for method, path in closed:
        response = visitor.client.open(path, method=method, data={"csrf_token": token})
        assert response.status_code == 303, (method, path)
        assert response.location.startswith("/desk/sign-in")


def test_only_an_administrator_reaches_accounts_imports_and_erasure(app, clerk, colleague, enquiry):
    def forbidden(who):
        token = who.open("/desk/").form("/sign-out")[1]["csrf_token"]
        return {
            path
            for method, path in desk_routes(app, enquiry)
            if not OPEN_TO_VISITORS.fullmatch(path) and path != "/desk/sign-out"
            if who.client.open(path, method=method, data={"csrf_token": token}).status_code == 403
        }

    assert forbidden(colleague) == {
        "/desk/accounts",
        "/desk/prices/upload",
        "/desk/prices/imports/1",
        f"{enquiry}/erase",
        f"/desk/lists/{'0' * 32}/erase",
    }
    assert forbidden(clerk) == set()
    assert {"Erase…", "Team"} <= clerk.open(enquiry).links.keys()
    assert {"Erase…", "Team"}.isdisjoint(colleague.open(enquiry).links)


def test_every_post_refuses_a_missing_or_foreign_csrf_token(app, clerk, enquiry):
    foreign = Clerk(app).open("/desk/sign-in").form("/sign-in")[1]["csrf_token"]
    posts = [path for method, path in desk_routes(app, enquiry) if method == "POST"]
    assert {"/desk/sign-in", "/desk/sign-out", "/desk/setup", f"{enquiry}/handling"} < set(posts)
    for path in posts:
        for data in ({}, {"csrf_token": foreign}):
            page = Page(clerk.client.post(path, data=data))
            assert (page.status, "This page had expired" in page.text) == (400, True), path


@pytest.mark.parametrize(
    ("site", "public_url", "secure"),
    [
        ("http://localhost", "", False),
        ("https://localhost", "", True),
        ("http://localhost", "https://example.com", True),
    ],
)
def test_cookies_keep_to_the_desk_and_are_secure_on_https(make_app, site, public_url, secure):
    client = make_app(public_url=public_url).test_client()
    response = client.get("/desk/sign-in?lang=en", base_url=site)
    cookies = [set(each.split("; ")) for each in response.headers.getlist("Set-Cookie")]
    assert len(cookies) == 2
    for cookie in cookies:
        assert {"HttpOnly", "SameSite=Lax", "Path=/desk"} < cookie
        assert ("Secure" in cookie) == secure
    assert response.headers["Cache-Control"] == "no-store"


@pytest.mark.parametrize(
    ("wanted", "reached"),
    [
        ("/desk/?q=a%20b", "/desk/?q=a%20b"),
        ("https://example.com/desk/", "/desk/"),
        ("//example.com/desk/", "/desk/"),
        ("/desk/../..//example.com", "/desk/"),
        ("/desk/\r\nX: y", "/desk/"),
    ],
)
def test_signing_in_leads_only_to_the_desk(make_app, hire, wanted, reached):
    clerk = hire(make_app())
    page = Page(clerk.client.get("/desk/sign-in", query_string={"next": wanted}))
    response = clerk.post(page, "/sign-in", follow=False, name="vendas", password=PASSWORD)
    assert response.location == reached


def test_the_language_switch_is_remembered(clerk):
    assert "Nova consulta" in clerk.open(clerk.open("/desk/").links["Português"]).text
    assert "Dimensionar uma lista" in clerk.open("/desk/lists").text


@pytest.mark.parametrize(
    ("path", "status"),
    [
        ("/desk/nowhere", 404),
        ("/desk/enquiries/%00", 404),
        ("/desk/lists/%00", 404),
        ("/desk/sign-out", 405),
    ],
)
def test_errors_are_pages(clerk, path, status):
    page = clerk.open(path)
    assert (page.status, f"Error {status}" in page.text) == (status, True)


def test_an_outage_is_a_page_and_signs_nobody_out(clerk, services, monkeypatch):
    def down():
        raise StoreUnavailable("down")

    with monkeypatch.context() as outage:
        outage.setattr(services.database, "reading", down)
        page = clerk.open("/desk/?lang=pt-BR")
    assert (page.status, "Erro 503" in page.text) == (503, True)
    assert clerk.is_signed_in()

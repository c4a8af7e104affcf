import pytest

ALLOW = "Access-Control-Allow-Origin"
SHOP = {"Origin": "https://shop.example.com"}


@pytest.mark.parametrize("path", ["/healthz", "/api/v1/forms", "/api/v1/nothing", "/nothing"])
def test_every_response_has_security_headers_and_no_cookie(sqlite_client, path):
    headers = sqlite_client.get(path).headers
    assert "default-src 'self'" in headers["Content-Security-Policy"]
    assert headers["X-Content-Type-Options"] == "nosniff"
    assert "Set-Cookie" not in headers


def test_only_the_api_and_the_widget_are_open_to_other_origins(sqlite_client):
    paths = ["/api/v1/forms", "/api/v1/nothing", "/widget.js", "/", "/desk/", "/healthz"]
    allowed = [sqlite_client.get(path, headers=SHOP).headers.get(ALLOW) for path in paths]
    assert allowed == ["*", "*", "*", None, None, None]


def test_a_preflight_needs_no_token_and_allows_no_cookies(sqlite_client):
    response = sqlite_client.options("/api/v1/consultations/any", headers=SHOP)
    assert response.status_code == 200
    assert "PATCH" in response.headers["Access-Control-Allow-Methods"]
    assert "Authorization" in response.headers["Access-Control-Allow-Headers"]
    assert "Access-Control-Allow-Credentials" not in response.headers


def test_a_list_of_origins_shuts_out_the_rest(make_app):
    client = make_app(allowed_origins=(SHOP["Origin"],)).test_client()
    listed = client.get("/api/v1/forms", headers=SHOP).headers
    assert (listed[ALLOW], listed["Vary"]) == (SHOP["Origin"], "Origin")
    other = {"Origin": "https://shop.example.com.example.org"}
    assert ALLOW not in client.get("/api/v1/forms", headers=other).headers


@pytest.mark.parametrize("proxies", [0, 1])
def test_only_a_trusted_proxy_can_say_that_the_connection_is_secure(make_app, proxies):
    client = make_app(trusted_proxies=proxies).test_client()
    headers = client.get("/healthz", headers={"X-Forwarded-Proto": "https"}).headers
    assert ("Strict-Transport-Security" in headers) == bool(proxies)

import pytest

from tests.support.desk import PASSWORD, Page

NOTE = 'Ligar amanhã: "P&D" <b>urgente</b>'


@pytest.fixture
def page(clerk, enquiry):
    clerk.client.environ_base["HTTP_ORIGIN"] = "http://localhost"
    return clerk.open(enquiry)


def end_sign_in(clerk, accounts, how):
    if how == "password changed":
        accounts.set_password("vendas", PASSWORD)
    else:
        clerk.client.delete_cookie("desk_session", path="/desk")


@pytest.mark.parametrize("how", ["password changed", "cookie gone"])
def test_a_note_outlives_the_sign_in_and_a_wrong_password(clerk, colleague, accounts, page, how):
    end_sign_in(clerk, accounts, how)
    asked = clerk.submit(page, "/handling", note=NOTE)
    assert (asked.status, "what you typed is kept" in asked.text) == (401, True)
    asked = clerk.submit(asked, "/sign-in", name="vendas", password="not this one")
    offered = clerk.submit(asked, "/sign-in", name="vendas", password=PASSWORD)
    assert NOTE not in colleague.open(page.path).text
    assert NOTE in clerk.submit(offered, "/handling").text


def test_a_note_outlives_signing_in_again_in_another_tab(clerk, page):
    clerk.submit(page, "/sign-out")
    clerk.sign_in("vendas")
    offered = clerk.submit(page, "/handling", note=NOTE)
    assert offered.status == 400
    assert NOTE not in clerk.open(page.path).text
    assert NOTE in clerk.submit(offered, "/handling").text


@pytest.mark.parametrize(
    "headers",
    [
        {},
        {"Origin": "null"},
        {"Origin": "http://example.com"},
        {"Origin": "http://localhost", "Sec-Fetch-Site": "same-site"},
    ],
)
def test_another_sites_form_is_never_held(app, clerk, enquiry, headers):
    for client, status in ((app.test_client(), 303), (clerk.client, 400)):
        response = client.post(f"{enquiry}/handling", data={"note": "planted"}, headers=headers)
        assert (response.status_code, "planted" in response.text) == (status, False)


def test_a_password_is_never_held(clerk, page):
    typed = {"name": "vendas", "password": PASSWORD}
    refused = Page(clerk.client.post("/desk/sign-in", data=typed))
    assert (refused.status, PASSWORD in refused.response.text) == (400, False)


def test_a_forged_held_form_is_ignored(clerk):
    typed = {"name": "vendas", "password": PASSWORD, "held": '["//example.com", []]'}
    assert clerk.submit(clerk.open("/desk/sign-in"), "/sign-in", **typed).path == "/desk/"

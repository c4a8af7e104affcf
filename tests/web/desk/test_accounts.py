import re
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor
from datetime import timedelta

import pytest

from assistant.services import Refusal
from assistant.services.desk import accounts as accounts_module
from assistant.services.desk import throttle
from assistant.store.column_types import now
from tests.support.desk import PASSWORD, Clerk
from tests.support.servers import ROOT, environment

SETUP_LINK = re.compile(r"/desk/setup\?token=\S+")


def fail(app, name, address):
    return Clerk(app, REMOTE_ADDR=address).sign_in(name, "not the password").status


def test_the_setup_link_creates_one_account_on_any_worker(app, accounts, make_app, database_url):
    links = [f"/desk/setup?token={accounts.new_setup_token()}" for _worker in range(2)]
    first, second = Clerk(make_app(database_url=database_url)), Clerk(app)
    page, late = first.open(links[0]), second.open(links[1])
    typed = {"name": "Vendas", "password": PASSWORD, "again": PASSWORD}
    assert "not the same" in first.submit(page, "/setup", **typed | {"again": "x"}).text
    short = typed | {"password": "curta", "again": "curta"}
    assert "from 10 to 200" in first.submit(page, "/setup", **short).text
    assert first.submit(page, "/setup", **typed).path == "/desk/"
    assert second.submit(late, "/setup", **typed | {"name": "outro"}).status == 404
    assert second.open(links[0]).status == 404
    assert (accounts.names(), accounts.new_setup_token()) == (["vendas"], None)


def test_setup_needs_the_token(app, accounts):
    accounts.new_setup_token()
    assert [Clerk(app).open(f"/desk/setup{q}").status for q in ("", "?token=x")] == [404, 404]


def test_wsgi_prints_the_link_until_there_is_an_account(tmp_path, make_app, run_command):
    def start():
        variables = environment(data_dir=tmp_path / "data")
        command = [sys.executable, "-c", "import wsgi"]
        return subprocess.run(command, env=variables, cwd=ROOT, capture_output=True, text=True)

    link = SETUP_LINK.search(start().stderr)[0]
    visitor = Clerk(make_app())
    assert visitor.open(link).status == 200
    run_command("staff", "add", "vendas", input=PASSWORD)
    assert visitor.open(link).status == 404
    assert start().stderr == ""


def test_signing_out_ends_a_copied_cookie_too(app, clerk):
    twin = Clerk(app)
    cookie = clerk.client.get_cookie("desk_session", path="/desk")
    twin.client.set_cookie(cookie.key, cookie.value, path="/desk")
    assert twin.is_signed_in()
    assert "You have signed out" in clerk.submit(clerk.open("/desk/"), "/sign-out").text
    assert not twin.is_signed_in()


def test_a_sign_in_expires(clerk, monkeypatch):
    monkeypatch.setattr(accounts_module, "now", lambda: now() + timedelta(days=7, minutes=1))
    assert not clerk.is_signed_in()


def test_a_new_password_ends_that_accounts_sign_ins(clerk, colleague, run_command, database_url):
    run_command(
        "staff", "password", "vendas", input="outra senha ação\n", database_url=database_url
    )
    assert (clerk.is_signed_in(), colleague.is_signed_in()) == (False, True)
    assert clerk.sign_in("vendas").status == 401
    assert clerk.sign_in(" VENDAS ", "outra senha ac\u0327a\u0303o").path == "/desk/"


def test_a_removed_account_is_signed_out_and_stays_in_history(
    clerk, colleague, enquiry, run_command, database_url
):
    clerk.submit(clerk.open(enquiry), "/handling", note="Called back")
    run_command("staff", "remove", "vendas", database_url=database_url)
    assert not clerk.is_signed_in()
    assert run_command("staff", "list", database_url=database_url).stdout == "engenharia\n"
    assert "Internal note vendas" in colleague.open(enquiry).text


@pytest.mark.parametrize(
    ("arguments", "password", "message"),
    [
        (("add", "Vendas"), PASSWORD, "already an account"),
        (("add", "compras"), "", "from 10 to 200"),
        (("add", "<b>"), PASSWORD, "A user name has"),
        (("remove", "compras"), "", "no account named"),
        (("password", "compras"), PASSWORD, "no account named"),
    ],
)
def test_the_command_explains_a_refusal(run_command, arguments, password, message):
    assert run_command("staff", "add", "vendas", input=PASSWORD).exit_code == 0
    result = run_command("staff", *arguments, input=password)
    assert (result.exit_code, message in result.stderr) == (1, True)


def test_an_unknown_name_costs_the_same_hash_and_gets_the_same_reply(app, clerk, monkeypatch):
    methods, check = [], accounts_module.check_password_hash

    def spy(stored, password):
        methods.append(stored.split("$")[0])
        return check(stored, password)

    monkeypatch.setattr(accounts_module, "check_password_hash", spy)
    pages = [Clerk(app).sign_in(name, "wrong") for name in ("vendas", "nobody", "\x00")]
    assert len({(page.status, page.text) for page in pages}) == 1
    assert methods == [accounts_module.HASH_METHOD] * 3


def test_five_failures_on_any_workers_mean_a_short_wait(
    app, clerk, make_app, database_url, monkeypatch
):
    workers = [app, make_app(database_url=database_url)]
    statuses = [fail(workers[n % 2], "vendas", "192.0.2.1") for n in range(6)]
    assert statuses == [401] * 5 + [429]
    assert Clerk(app, REMOTE_ADDR="192.0.2.1").sign_in("vendas").status == 429
    assert Clerk(app, REMOTE_ADDR="192.0.2.2").sign_in("vendas").status == 200
    monkeypatch.setattr(throttle, "now", lambda: now() + timedelta(minutes=5))
    assert Clerk(app, REMOTE_ADDR="192.0.2.1").sign_in("vendas").status == 200


def test_simultaneous_failures_get_no_extra_tries(app, clerk):
    with ThreadPoolExecutor(6) as pool:
        statuses = list(pool.map(lambda _n: fail(app, "vendas", "192.0.2.1"), range(12)))
    assert set(statuses) == {401, 429}
    assert statuses.count(401) <= 5


def test_failures_from_many_addresses_do_not_shut_out_the_usual_one(app, clerk):
    assert [fail(app, "vendas", f"192.0.2.{n}") for n in range(21)] == [401] * 20 + [429]
    assert Clerk(app).sign_in("vendas").status == 200


def test_one_address_cannot_try_name_after_name(app):
    assert [fail(app, f"name{n}", "192.0.2.1") for n in range(31)] == [401] * 30 + [429]


def test_an_administrator_adds_promotes_and_removes_an_account(app, clerk):
    def act(**typed):
        token = clerk.open("/desk/accounts").form("/sign-out")[1]["csrf_token"]
        return clerk.client.post("/desk/accounts", data=typed | {"csrf_token": token}).status_code

    newcomer = Clerk(app)
    assert act(name="Compras", password="curta") == 422
    assert act(name="Compras", password=PASSWORD) == 303
    newcomer.sign_in("compras")
    assert newcomer.open("/desk/accounts").status == 403
    act(name="compras", action="promote")
    assert newcomer.open("/desk/accounts").status == 200
    assert act(name="VENDAS", action="demote") == act(name="vendas", action="remove") == 409
    act(name="compras", action="remove")
    assert not newcomer.is_signed_in()


def test_an_administrator_who_was_just_demoted_cannot_demote_the_other(accounts):
    for name in ("a", "b"):
        accounts.add(name, PASSWORD)
    accounts.set_role("b", is_admin=False, by="a")
    with pytest.raises(Refusal, match="administrators_only"):
        accounts.set_role("a", is_admin=False, by="b")


def test_anybody_changes_their_own_password_and_stays_signed_in_only_there(app, colleague):
    elsewhere, page = Clerk(app), colleague.open("/desk/password")
    elsewhere.sign_in("engenharia")
    typed = {"present": PASSWORD, "password": "outra senha longa", "again": "outra senha longa"}
    for wrong in ({"present": "x"}, {"again": "x"}, {"password": "x", "again": "x"}):
        assert colleague.submit(page, "/password", **typed | wrong).status == 422
    assert "password was changed" in colleague.submit(page, "/password", **typed).text
    assert (colleague.is_signed_in(), elsewhere.is_signed_in()) == (True, False)
    assert elsewhere.sign_in("engenharia", "outra senha longa").path == "/desk/"


def test_the_command_sets_a_role(accounts, run_command, database_url):
    run_command("staff", "add", "a", input=PASSWORD, database_url=database_url)
    run_command("staff", "add", "b", "--role", "staff", input=PASSWORD, database_url=database_url)
    assert [each.is_admin for each in accounts.all()] == [True, False]
    run_command("staff", "role", "b", "admin", database_url=database_url)
    assert [each.is_admin for each in accounts.all()] == [True, True]

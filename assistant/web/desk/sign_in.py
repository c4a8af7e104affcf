"""Signing in and out, and creating the first account."""

import re
from http import HTTPStatus

from flask import Blueprint, Flask, current_app, redirect, request, url_for
from werkzeug import Response

from assistant.i18n import Phrase, Translator
from assistant.services import Refusal, Services
from assistant.services.desk.accounts import SHORTEST_PASSWORD, Accounts
from assistant.services.desk.throttle import Throttle
from assistant.store import StoreUnavailable
from assistant.web.context import services
from assistant.web.desk import held_forms
from assistant.web.desk.access import accounts, begin_session, end_session
from assistant.web.desk.pages import done, page
from assistant.web.desk.visit import PREFIX, desk_translator
from assistant.web.rate_limits import client_address

blueprint = Blueprint("sign_in", __name__)
_DESK_PAGE = re.compile(rf"{PREFIX}/[\w/-]*(\.\w+)?(\?[!-~]*)?", re.ASCII)


@blueprint.route("/sign-in", methods=["GET", "POST"])
def form() -> Response:
    if request.method != "POST":
        return page("sign_in.html", problem=None, has_accounts=bool(accounts().names()), held=None)
    name, held = request.form.get("name", ""), held_forms.unpacked(request.form.get("held", ""))
    throttle = Throttle(services().database, current_app.config["SECRET_KEY"])
    try:
        with throttle.attempt(name, client_address()):
            token = accounts().sign_in(name, request.form.get("password", ""))
    except Refusal as refusal:
        return page(
            "sign_in.html", refusal.status, problem=refusal.phrase, has_accounts=True, held=held
        )
    begin_session(token)
    if held:
        return page("resend.html", held=held)
    wanted = request.args.get("next", "")
    target = wanted if _DESK_PAGE.fullmatch(wanted) else f"{PREFIX}/"
    return redirect(request.script_root + target, HTTPStatus.SEE_OTHER)


@blueprint.post("/sign-out")
def sign_out() -> Response:
    _ = desk_translator()
    end_session()
    return done(_("You have signed out."), ".form")


@blueprint.route("/setup", methods=["GET", "POST"])
def setup() -> Response:
    token = request.args.get("token", "")
    accounts().require_setup_token(token)
    if request.method != "POST":
        return _setup_page()
    name, password = request.form.get("name", ""), request.form.get("password", "")
    if password != request.form.get("again"):
        return _setup_page(Phrase("The two passwords are not the same."))
    try:
        begin_session(accounts().set_up(token, name, password))
    except Refusal as refusal:
        return _setup_page(refusal.phrase)
    return redirect(url_for("desk.inbox.page"), HTTPStatus.SEE_OTHER)


def _setup_page(problem: Phrase | None = None) -> Response:
    status = HTTPStatus.UNPROCESSABLE_ENTITY if problem else HTTPStatus.OK
    return page("setup.html", status, problem=problem, shortest=SHORTEST_PASSWORD)


def setup_notice(app: Flask, _: Translator, address: str = "") -> str:
    """For a starting server to print: empty once there is an account. Call it before any fork."""
    own: Services = app.extensions["services"]
    try:
        token = Accounts(own.database).new_setup_token()
    except StoreUnavailable:
        return ""
    finally:
        own.database.close()
    if token is None:
        return ""
    link = f"{own.settings.public_url or address}{PREFIX}/setup?token={token}"
    return _("Create the desk's first account with this one-time link: {link}", link=link)

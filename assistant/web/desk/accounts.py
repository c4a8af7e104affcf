"""The team's accounts, for an administrator, and one's own password, for everybody."""

from http import HTTPStatus

from flask import Blueprint, current_app, request
from werkzeug import Response

from assistant.i18n import Phrase
from assistant.services import Refusal
from assistant.services.desk.accounts import SHORTEST_PASSWORD, normal_name
from assistant.services.desk.throttle import Throttle
from assistant.web.context import services
from assistant.web.desk import pages
from assistant.web.desk.access import accounts, author, begin_session
from assistant.web.desk.visit import desk_translator
from assistant.web.rate_limits import client_address

blueprint = Blueprint("accounts", __name__)


@blueprint.route("/accounts", methods=["GET", "POST"])
def team() -> Response:
    problem, status = None, HTTPStatus.OK
    if request.method == "POST":
        try:
            return pages.done(desk_translator().say(_change_team()), ".team")
        except Refusal as refusal:
            problem, status = refusal.phrase, refusal.status
    return pages.page(
        "accounts.html", status, team=accounts().all(), problem=problem, shortest=SHORTEST_PASSWORD
    )


@blueprint.route("/password", methods=["GET", "POST"])
def password() -> Response:
    _, problem, status = desk_translator(), None, HTTPStatus.OK
    if request.method == "POST":
        try:
            _change_own_password()
            return pages.done(_("Your password was changed."), "desk.inbox.page")
        except Refusal as refusal:
            problem, status = refusal.phrase, refusal.status
    return pages.page("password.html", status, problem=problem, shortest=SHORTEST_PASSWORD)


def _change_team() -> Phrase:
    action, typed = request.form.get("action", "add"), request.form.get("password", "")
    name = normal_name(request.form.get("name", ""))
    if action == "add":
        accounts().add(name, typed, is_admin=bool(request.form.get("admin")))
        return Phrase("Account created: {name}", name=name)
    if name == author():
        phrase = Phrase("Ask another administrator to change your own account.")
        raise Refusal(HTTPStatus.CONFLICT, "own_account", phrase)
    if action == "password":
        accounts().set_password(name, typed)
        return Phrase("Password changed: {name}", name=name)
    if action == "remove":
        accounts().remove(name, by=author())
        return Phrase("Account removed: {name}", name=name)
    accounts().set_role(name, is_admin=action == "promote", by=author())
    return Phrase("Role changed: {name}", name=name)


def _change_own_password() -> None:
    present, new, again = (request.form.get(n, "") for n in ("present", "password", "again"))
    if new != again:
        phrase = Phrase("The two passwords are not the same.")
        raise Refusal(HTTPStatus.UNPROCESSABLE_ENTITY, "invalid", phrase)
    throttle = Throttle(services().database, current_app.config["SECRET_KEY"])
    with throttle.attempt(author(), client_address()):
        accounts().require_password(author(), present)
    begin_session(accounts().set_own_password(author(), new))

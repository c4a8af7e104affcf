"""Who may come in. Every desk route is closed unless it is named here."""

from http import HTTPStatus
from typing import cast

from flask import Flask, Request, g, redirect, request, session, url_for
from flask.blueprints import BlueprintSetupState
from flask.sessions import SecureCookieSession, SecureCookieSessionInterface
from flask_login import LoginManager, UserMixin, current_user, login_user, logout_user
from flask_wtf.csrf import validate_csrf
from werkzeug import Response
from wtforms import ValidationError

from assistant.files.limits import LARGEST_FILE
from assistant.i18n import Phrase
from assistant.services import Refusal
from assistant.services.desk.accounts import Accounts, administrators_only
from assistant.web.context import services
from assistant.web.desk import held_forms, pages, visit

_OPEN_TO_VISITORS = frozenset(
    {"desk.sign_in.form", "desk.sign_in.setup", "desk.static", "desk.theme.css"}
)
_FOR_ADMINISTRATORS = frozenset(
    {"desk.accounts.team", "desk.prices.upload", "desk.prices.review"}
    | {"desk.enquiry.erase", "desk.lists.erase"}
)
_TAKE_FILES = frozenset(
    {"desk.lists.index", "desk.prices.upload", "desk.files.add", "desk.files.start"}
)
# Percent-encoding makes a form up to nine times as long as its text.
_LARGEST_FORM = 1024 * 1024


class SignedIn(UserMixin):  # type: ignore[misc]
    """Its id is the token of a stored sign-in, so that removing that row ends it."""

    def __init__(self, token: str, name: str = "", is_admin: bool = False) -> None:
        self.id = token
        self.name = name
        self.is_admin = is_admin


class DeskSessions(SecureCookieSessionInterface):
    """A cookie for the desk alone: the API and the widget neither read nor set one."""

    def open_session(self, app: Flask, request: Request) -> SecureCookieSession | None:
        return super().open_session(app, request) if visit.is_desk_request() else None

    def get_cookie_path(self, app: Flask) -> str:
        return visit.cookie_path()

    def get_cookie_secure(self, app: Flask) -> bool:
        return visit.cookie_is_secure()


def prepare(state: BlueprintSetupState) -> None:
    app = cast(Flask, state.app)
    app.session_interface = DeskSessions()
    app.config.update(
        SESSION_COOKIE_NAME="desk_session", SESSION_COOKIE_SAMESITE="Lax", WTF_CSRF_TIME_LIMIT=None
    )
    manager = LoginManager()
    manager.session_protection = None
    manager.user_loader(_load)
    # Not `init_app`, whose remember-me hook would run after every API request too.
    app.login_manager = manager  # type: ignore[attr-defined]


def guard() -> Response | None:
    request.max_content_length = request.max_form_memory_size = _LARGEST_FORM
    is_closed = request.endpoint not in _OPEN_TO_VISITORS
    if is_closed:
        if not current_user.is_authenticated:
            return _to_sign_in()
        g.staff_name, g.is_admin = current_user.name, current_user.is_admin
        if request.endpoint in _FOR_ADMINISTRATORS and not g.is_admin:
            raise administrators_only()
        if request.endpoint in _TAKE_FILES:
            request.max_content_length = _LARGEST_FORM + LARGEST_FILE
    if request.method in ("GET", "HEAD", "OPTIONS") or _has_csrf_token():
        return None
    # As after signing out and in again in another tab. A password is never held.
    if is_closed and (held := held_forms.posted()):
        return pages.page("resend.html", HTTPStatus.BAD_REQUEST, held=held)
    phrase = Phrase("This page had expired, so nothing was changed. Reload it and try again.")
    raise Refusal(HTTPStatus.BAD_REQUEST, "csrf", phrase)


def accounts() -> Accounts:
    return Accounts(services().database)


def author() -> str:
    return str(g.staff_name)


def begin_session(token: str) -> None:
    end_session()
    login_user(SignedIn(token))


def end_session() -> None:
    if current_user.is_authenticated:
        accounts().sign_out(current_user.id)
    logout_user()
    session.clear()
    # Flask-WTF would hand out the old session's token for the rest of this request.
    g.pop("csrf_token", None)


def _load(token: str) -> SignedIn | None:
    account = accounts().signed_in(token)
    return SignedIn(token, account.name, account.is_admin) if account else None


def _to_sign_in() -> Response:
    if held := held_forms.posted():
        status = HTTPStatus.UNAUTHORIZED
        return pages.page("sign_in.html", status, problem=None, has_accounts=True, held=held)
    wanted = request.full_path.rstrip("?") if request.method == "GET" else None
    return redirect(url_for("desk.sign_in.form", next=wanted), HTTPStatus.SEE_OTHER)


def _has_csrf_token() -> bool:
    try:
        validate_csrf(request.form.get("csrf_token"))
    except ValidationError:
        return False
    return True

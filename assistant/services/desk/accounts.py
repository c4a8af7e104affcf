"""Staff accounts and their sign-ins. Each method raises `Refusal` with the reason."""

import re
import unicodedata
from datetime import timedelta
from http import HTTPStatus

from sqlalchemy import Connection
from sqlalchemy.exc import IntegrityError
from werkzeug.security import check_password_hash, generate_password_hash

from assistant.i18n import Phrase
from assistant.services.refusals import Refusal
from assistant.store import Database, staff
from assistant.store.column_types import now
from assistant.store.staff import Account
from assistant.store.tokens import hash_token, new_token

SHORTEST_PASSWORD = 10
LONGEST_PASSWORD = 200
SIGN_IN_LASTS = timedelta(days=7)
SETUP_LINK_LASTS = timedelta(days=1)
# Not scrypt, which takes 32 MB in each of a worker's eight threads.
HASH_METHOD = "pbkdf2:sha256:600000"
_NAME = re.compile(r"\w[\w.@+ -]{0,79}")


def normal_name(typed: str) -> str:
    return " ".join(unicodedata.normalize("NFC", typed).lower().split())


class Accounts:
    def __init__(self, database: Database) -> None:
        self._database = database

    def names(self) -> list[str]:
        with self._database.reading() as connection:
            return staff.names(connection)

    def all(self) -> list[Account]:
        with self._database.reading() as connection:
            return staff.everyone(connection)

    def add(self, name: str, password: str, *, is_admin: bool = True) -> None:
        name, password_hash = _usable_name(name), _hash(password)
        try:
            with self._database.writing() as connection:
                staff.spend_setup_links(connection)
                staff.add(connection, name, password_hash, now(), is_admin=is_admin)
        except IntegrityError:
            raise _refused(Phrase("There is already an account named {name}.", name=name)) from None

    def set_role(self, name: str, *, is_admin: bool, by: str | None = None) -> None:
        """`by` is the administrator at the desk, and None on the command line."""
        with self._database.writing() as connection:
            _require_administrator(connection, by)
            staff.set_role(connection, _existing(connection, name), is_admin=is_admin)

    def remove(self, name: str, by: str | None = None) -> None:
        with self._database.writing() as connection:
            _require_administrator(connection, by)
            staff.remove(connection, _existing(connection, name))

    def set_password(self, name: str, password: str) -> None:
        password_hash = _hash(password)
        with self._database.writing() as connection:
            staff.set_password(connection, _existing(connection, name), password_hash)

    def require_password(self, name: str, password: str) -> None:
        with self._database.reading() as connection:
            account = staff.find(connection, name)
        if not (account and check_password_hash(account.password_hash, _normal_password(password))):
            raise _refused(Phrase("That is not your present password."))

    def set_own_password(self, name: str, password: str) -> str:
        """Gives the token of the one sign-in that goes on."""
        password_hash = _hash(password)
        with self._database.writing() as connection:
            account = _existing(connection, name)
            staff.set_password(connection, account, password_hash)
            return _begin_sign_in(connection, account)

    def sign_in(self, name: str, password: str) -> str:
        """The new sign-in's token. An unknown name costs the same work as a wrong password."""
        name = normal_name(name)
        with self._database.reading() as connection:
            account = staff.find(connection, name) if _NAME.fullmatch(name) else None
        stored = account.password_hash if account else f"{HASH_METHOD}$nobody$"
        if check_password_hash(stored, _normal_password(password)) and account:
            with self._database.writing() as connection:
                # The password may have been changed while it was being checked.
                if staff.find(connection, name, lock=True) == account:
                    return _begin_sign_in(connection, account)
        phrase = Phrase("The user name or the password is wrong.")
        raise Refusal(HTTPStatus.UNAUTHORIZED, "wrong_password", phrase)

    def signed_in(self, token: str) -> Account | None:
        with self._database.reading() as connection:
            return staff.signed_in(connection, hash_token(token), now())

    def sign_out(self, token: str) -> None:
        with self._database.writing() as connection:
            staff.end_sign_in(connection, hash_token(token))

    def new_setup_token(self) -> str | None:
        """None once there is an account. Earlier tokens stay good: each worker may print one."""
        with self._database.writing() as connection:
            if staff.names(connection):
                return None
            token = new_token()
            staff.forget_expired(connection, now())
            staff.add_setup_link(connection, hash_token(token), now() + SETUP_LINK_LASTS)
        return token

    def require_setup_token(self, token: str) -> None:
        with self._database.reading() as connection:
            if not staff.has_setup_link(connection, hash_token(token), now()):
                raise _dead_link()

    def set_up(self, token: str, name: str, password: str) -> str:
        """Create the first account, and give the token of its sign-in."""
        self.require_setup_token(token)
        name, password_hash = _usable_name(name), _hash(password)
        with self._database.writing() as connection:
            spent = staff.spend_setup_links(connection)
            if hash_token(token) not in spent or staff.names(connection):
                raise _dead_link()
            first = staff.add(connection, name, password_hash, now(), is_admin=True)
            return _begin_sign_in(connection, first)


def _begin_sign_in(connection: Connection, account: Account) -> str:
    token = new_token()
    staff.forget_expired(connection, now())
    staff.add_sign_in(connection, account, hash_token(token), now() + SIGN_IN_LASTS)
    return token


def administrators_only() -> Refusal:
    phrase = Phrase("Only an administrator may do this.")
    return Refusal(HTTPStatus.FORBIDDEN, "administrators_only", phrase)


def _require_administrator(connection: Connection, name: str | None) -> None:
    """Asked again behind a lock, or two who remove each other at once would leave none."""
    everyone = staff.everyone(connection, lock=True)
    if name is not None and not any(each.is_admin and each.name == name for each in everyone):
        raise administrators_only()


def _existing(connection: Connection, typed: str) -> Account:
    name = _usable_name(typed)
    account = staff.find(connection, name, lock=True)
    if account is None:
        raise _refused(Phrase("There is no account named {name}.", name=name))
    return account


def _usable_name(typed: str) -> str:
    name = normal_name(typed)
    if not _NAME.fullmatch(name):
        raise _refused(Phrase("A user name has up to 80 letters, digits, spaces and . @ + - _"))
    return name


def _normal_password(password: str) -> str:
    """Keyboards differ in how they encode an accent."""
    return unicodedata.normalize("NFKC", password).encode(errors="replace").decode()


def _hash(password: str) -> str:
    if not SHORTEST_PASSWORD <= len(password) <= LONGEST_PASSWORD:
        raise _refused(
            Phrase(
                "A password must have from {low} to {high} characters.",
                low=SHORTEST_PASSWORD,
                high=LONGEST_PASSWORD,
            )
        )
    return generate_password_hash(_normal_password(password), HASH_METHOD)


def _refused(phrase: Phrase) -> Refusal:
    return Refusal(HTTPStatus.UNPROCESSABLE_ENTITY, "invalid", phrase)


def _dead_link() -> Refusal:
    phrase = Phrase(
        "This link has been used or has expired. "
        "While there is no account, restarting the server prints a new one."
    )
    return Refusal(HTTPStatus.NOT_FOUND, "not_found", phrase)

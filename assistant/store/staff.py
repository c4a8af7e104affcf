"""Staff accounts, their sign-ins, and the links that create the first account."""

from datetime import datetime
from typing import NamedTuple

from sqlalchemy import Connection, delete, insert, select, update

from assistant.store.desk_tables import setup_links, sign_ins, staff


class Account(NamedTuple):
    number: int
    name: str
    password_hash: str
    is_admin: bool


_ACCOUNTS = select(staff.c.number, staff.c.name, staff.c.password_hash, staff.c.is_admin)


def add(
    connection: Connection, name: str, password_hash: str, moment: datetime, *, is_admin: bool
) -> Account:
    values = {
        "name": name,
        "password_hash": password_hash,
        "created_at": moment,
        "is_admin": is_admin,
    }
    number = connection.execute(insert(staff).returning(staff.c.number), values).scalar_one()
    return Account(number, name, password_hash, is_admin)


def find(connection: Connection, name: str, *, lock: bool = False) -> Account | None:
    query = _ACCOUNTS.where(staff.c.name == name)
    row = connection.execute(query.with_for_update() if lock else query).first()
    return None if row is None else Account._make(row)


def names(connection: Connection) -> list[str]:
    return sorted(connection.scalars(select(staff.c.name)))


def everyone(connection: Connection, *, lock: bool = False) -> list[Account]:
    query = _ACCOUNTS.order_by(staff.c.name)
    return [*map(Account._make, connection.execute(query.with_for_update() if lock else query))]


def set_role(connection: Connection, account: Account, *, is_admin: bool) -> None:
    own = staff.c.number == account.number
    connection.execute(update(staff).where(own).values(is_admin=is_admin))


def remove(connection: Connection, account: Account) -> None:
    connection.execute(delete(staff).where(staff.c.number == account.number))


def set_password(connection: Connection, account: Account, password_hash: str) -> None:
    """This ends the account's sign-ins."""
    own = staff.c.number == account.number
    connection.execute(update(staff).where(own).values(password_hash=password_hash))
    connection.execute(delete(sign_ins).where(sign_ins.c.account == account.number))


def add_sign_in(
    connection: Connection, account: Account, token_hash: str, expires_at: datetime
) -> None:
    values = {"account": account.number, "token_hash": token_hash, "expires_at": expires_at}
    connection.execute(insert(sign_ins), values)


def signed_in(connection: Connection, token_hash: str, moment: datetime) -> Account | None:
    live = (sign_ins.c.token_hash == token_hash) & (sign_ins.c.expires_at > moment)
    row = connection.execute(_ACCOUNTS.join(sign_ins).where(live)).first()
    return None if row is None else Account._make(row)


def end_sign_in(connection: Connection, token_hash: str) -> None:
    connection.execute(delete(sign_ins).where(sign_ins.c.token_hash == token_hash))


def add_setup_link(connection: Connection, token_hash: str, expires_at: datetime) -> None:
    connection.execute(insert(setup_links), {"token_hash": token_hash, "expires_at": expires_at})


def has_setup_link(connection: Connection, token_hash: str, moment: datetime) -> bool:
    live = (setup_links.c.token_hash == token_hash) & (setup_links.c.expires_at > moment)
    return connection.execute(select(setup_links).where(live)).first() is not None


def spend_setup_links(connection: Connection) -> list[str]:
    """Remove them all and give their hashes. Of two callers at once, one gets none."""
    return list(connection.scalars(delete(setup_links).returning(setup_links.c.token_hash)))


def forget_expired(connection: Connection, moment: datetime) -> None:
    for table in (sign_ins, setup_links):
        connection.execute(delete(table).where(table.c.expires_at <= moment))

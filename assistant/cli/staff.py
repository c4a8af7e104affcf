"""coupling-assistant staff"""

import sys
from collections.abc import Iterator
from contextlib import closing, contextmanager

import click

from assistant.cli.failures import command_translator
from assistant.services.data_folder import open_database
from assistant.services.desk.accounts import Accounts, normal_name
from assistant.settings import Settings

_ROLES = click.Choice(("admin", "staff"))


@click.group()
def staff() -> None:
    """Manage the desk's accounts.

    A password is asked for at a terminal, and otherwise read from standard input.
    """


@staff.command()
@click.argument("name")
@click.option("--role", type=_ROLES, default="admin", show_default=True)
def add(name: str, role: str) -> None:
    """Create an account."""
    _ = command_translator()
    with _accounts() as accounts:
        accounts.add(name, _new_password(), is_admin=role == "admin")
    click.echo(_("Account created: {name}", name=normal_name(name)))


@staff.command()
@click.argument("name")
def remove(name: str) -> None:
    """Remove an account and end its sign-ins."""
    _ = command_translator()
    with _accounts() as accounts:
        accounts.remove(name)
    click.echo(_("Account removed: {name}", name=normal_name(name)))


@staff.command()
@click.argument("name")
def password(name: str) -> None:
    """Change a password and end the account's sign-ins."""
    _ = command_translator()
    with _accounts() as accounts:
        accounts.set_password(name, _new_password())
    click.echo(_("Password changed: {name}", name=normal_name(name)))


@staff.command()
@click.argument("name")
@click.argument("role", type=_ROLES)
def role(name: str, role: str) -> None:
    """Make an account an administrator, or ordinary staff."""
    _ = command_translator()
    with _accounts() as accounts:
        accounts.set_role(name, is_admin=role == "admin")
    click.echo(_("Role changed: {name}", name=normal_name(name)))


@staff.command("list")
def list_names() -> None:
    """Print the accounts' names."""
    with _accounts() as accounts:
        for name in accounts.names():
            click.echo(name)


@contextmanager
def _accounts() -> Iterator[Accounts]:
    with closing(open_database(Settings.from_environment())) as database:
        yield Accounts(database)


def _new_password() -> str:
    if not sys.stdin.isatty():
        return sys.stdin.readline().rstrip("\r\n")
    _ = command_translator()
    again = _("Repeat the password")
    return str(click.prompt(_("Password"), hide_input=True, confirmation_prompt=again))

"""The `coupling-assistant` command. A command's module is imported only when it is run."""

from collections.abc import Mapping
from importlib import import_module
from typing import Any

import click

# Each is the function of that name in the module of that name.
SUMMARIES: Mapping[str, str] = {
    "backup": "Copy the database, safely while it is in use.",
    "batch": "Select couplings for every drive in an equipment list.",
    "catalogs": "Work with the catalogs.",
    "part": "Show the figures, spare parts and equivalents of a coupling.",
    "prices": "Manage the seller's price list.",
    "purge": "Erase abandoned chats, expired enquiries and old lists.",
    "select": "Select couplings for the drive that a text describes.",
    "serve": "Serve the chat, the API and the desk.",
    "staff": "Manage the desk's accounts.",
}


class _LazyGroup(click.Group):
    """`commands` holds only the summaries, which is all that the help needs."""

    def resolve_command(
        self, context: click.Context, arguments: list[str]
    ) -> tuple[str | None, click.Command | None, list[str]]:
        name, command, rest = super().resolve_command(context, arguments)
        if name and command:
            command = getattr(import_module(f"{__name__}.{name}"), name)
        return name, command, rest

    def invoke(self, context: click.Context) -> Any:
        from assistant.cli.failures import explaining_failures

        with explaining_failures():
            return super().invoke(context)


main = _LazyGroup(
    "coupling-assistant",
    [click.Command(name, short_help=summary) for name, summary in SUMMARIES.items()],
    help="Selects industrial shaft couplings and fills in the makers' forms.",
    epilog="Settings are environment variables that start with ASSISTANT_.",
    context_settings={"help_option_names": ["-h", "--help"]},
)

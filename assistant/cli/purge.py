"""coupling-assistant purge"""

from contextlib import closing

import click

from assistant.cli.failures import command_translator
from assistant.services.data_folder import open_database
from assistant.services.purging import purge_expired
from assistant.settings import Settings


@click.command()
def purge() -> None:
    """Erase abandoned chats, expired enquiries and old equipment lists.

    ASSISTANT_KEEP_ABANDONED_DAYS and ASSISTANT_KEEP_SUBMITTED_DAYS say how long each is kept.
    A list is kept as long as an abandoned chat.
    """
    _ = command_translator()
    settings = Settings.from_environment()
    with closing(open_database(settings)) as database:
        erased = purge_expired(database, settings)
    click.echo(_("Abandoned chats erased: {count}", count=erased.abandoned_chats))
    click.echo(_("Expired enquiries erased: {count}", count=erased.expired_enquiries))
    click.echo(_("Equipment lists erased: {count}", count=erased.lists))

"""coupling-assistant purge"""

from contextlib import closing

import click

from assistant.cli.failures import command_translator
from assistant.services.data_folder import open_database
from assistant.settings import Settings
from assistant.store import retention


@click.command()
def purge() -> None:
    """Erase abandoned chats and expired enquiries.

    ASSISTANT_KEEP_ABANDONED_DAYS and ASSISTANT_KEEP_SUBMITTED_DAYS say how long each is kept.
    """
    _ = command_translator()
    settings = Settings.from_environment()
    with closing(open_database(settings)) as database:
        purged = retention.purge(
            database, settings.keep_abandoned_days, settings.keep_submitted_days
        )
    click.echo(_("Abandoned chats erased: {count}", count=purged.abandoned))
    click.echo(_("Expired enquiries erased: {count}", count=purged.expired))

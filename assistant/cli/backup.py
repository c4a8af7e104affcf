"""coupling-assistant backup"""

from contextlib import closing
from pathlib import Path

import click

from assistant.cli.failures import Failure, command_translator
from assistant.services.data_folder import open_database
from assistant.settings import Settings
from assistant.store.backups import back_up, backup_suffix
from assistant.store.column_types import now


@click.command()
@click.argument("target", required=False, type=click.Path(path_type=Path))
def backup(target: Path | None) -> None:
    """Copy the database, safely while it is in use.

    TARGET is a new file, or a folder for a dated one: by default, backups in the data folder.
    """
    _ = command_translator()
    settings = Settings.from_environment()
    with closing(open_database(settings, create=False)) as database:
        if target is None or target.is_dir():
            name = f"assistant-{now():%Y%m%dT%H%M%S%fZ}{backup_suffix(database)}"
            target = (target or settings.data_dir / "backups") / name
        if target.exists():
            raise Failure(_("{path} already exists. Choose another name.", path=str(target)))
        back_up(database, target)
    click.echo(_("The backup is in {path}", path=str(target)))

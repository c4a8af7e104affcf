"""coupling-assistant catalogs check"""

from pathlib import Path

import click

from assistant.cli.failures import command_translator
from assistant.content import load_content
from assistant.settings import Settings


@click.group()
def catalogs() -> None:
    """Work with the catalogs."""


@catalogs.command()
@click.argument(
    "folder", required=False, type=click.Path(exists=True, file_okay=False, path_type=Path)
)
def check(folder: Path | None) -> None:
    """Report faults by file and row, in the built-in catalogs and those in FOLDER.

    FOLDER is ASSISTANT_CATALOGS_DIR by default.
    """
    _ = command_translator()
    settings = Settings.from_environment()
    lines = load_content(
        folder or settings.catalogs_dir, settings.lines, settings.preferred_makers
    ).known_lines.values()
    for catalog in dict.fromkeys(line.catalog for line in lines):
        names = ", ".join(line.id for line in lines if line.catalog is catalog)
        click.echo(f"{catalog.id}: {names}")
    click.echo(_("No faults were found."))

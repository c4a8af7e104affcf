"""coupling-assistant prices"""

from collections.abc import Iterator
from contextlib import closing
from pathlib import Path

import click

from assistant.batch import LARGEST_FILE, ListError
from assistant.cli.failures import Failure, language_option
from assistant.content import Content, load_content
from assistant.i18n import Translator, translator
from assistant.prices import Price
from assistant.prices.changes import article_name, price_text
from assistant.services.data_folder import open_database
from assistant.services.pricing import Import, Pricing
from assistant.settings import Settings


@click.group()
def prices() -> None:
    """Manage the seller's price list."""


@prices.command("import")
@click.argument("file", type=click.Path(dir_okay=False, path_type=Path))
@language_option
@click.option("--dry-run", is_flag=True, help="Show what would change, and change nothing.")
@click.option("--keep-others", is_flag=True, help="Keep the prices that FILE does not give.")
def import_prices(file: Path, language: str, dry_run: bool, keep_others: bool) -> None:
    """Replace the price list with FILE, a CSV or XLSX with a code and a price in each row.

    Rows that match nothing in the catalogs are listed and left out. If a price cannot be read,
    nothing changes.
    """
    _, settings = translator(language), Settings.from_environment()
    content = load_content(settings.catalogs_dir, settings.lines, settings.preferred_makers)
    with file.open("rb") as stream:
        data = stream.read(LARGEST_FILE + 1)
    with closing(open_database(settings)) as database:
        pricing = Pricing(settings, content, database)
        try:
            wanted = pricing.read(data, file.name, keep_others, _)
        except ListError as error:
            raise Failure(f"{file.name}: {_.say(error.phrase)}") from None
        if not wanted.obstacle:
            click.echo("\n".join(_changes(content, wanted, settings.currency, _)))
        for line in _remarks(wanted, _):
            click.echo(line)
        if wanted.obstacle:
            raise Failure(_.say(wanted.obstacle))
        if not dry_run:
            pricing.apply(wanted, "", wanted.present.number)
    click.echo(_("Nothing was changed.") if dry_run else _("The price list is in force."))


def _changes(content: Content, wanted: Import, currency: str, _: Translator) -> Iterator[str]:
    def row(sign: str, *prices: Price) -> str:
        name, line = article_name(content, prices[0].article, _)
        return f"{sign} {name} ({line}): " + " → ".join(price_text(p, currency, _) for p in prices)

    changes = wanted.changes
    yield from (row("+", price) for price in changes.added)
    yield from (row("~", *pair) for pair in changes.changed)
    yield from (row("-", price) for price in changes.removed)
    yield _(
        "New: {added}. Changed: {changed}. Removed: {removed}. Unchanged: {unchanged}.",
        added=len(changes.added),
        changed=len(changes.changed),
        removed=len(changes.removed),
        unchanged=changes.unchanged,
    )


def _remarks(wanted: Import, _: Translator) -> Iterator[str]:
    for title, remarks in (
        (_("Rows left out"), wanted.read.unmatched),
        (_("Warnings"), wanted.read.warnings),
        (_("Rows with errors"), wanted.read.errors),
    ):
        if remarks:
            yield click.style(f"{title}: {len(remarks)}", bold=True)
            yield from (f"  {each.place}, {each.code}: {each.text}" for each in remarks)

"""coupling-assistant batch FILE --output FILE"""

import datetime
import secrets
import sys
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from functools import partial
from pathlib import Path
from typing import IO
from zoneinfo import ZoneInfo

import click

from assistant import batch as lists
from assistant.cli.failures import Failure, language_option
from assistant.content import Content, load_content
from assistant.documents import Seller
from assistant.i18n import Translator, translator
from assistant.settings import Settings
from assistant.sizing import Depth

_FILE = click.Path(dir_okay=False, path_type=Path)


@click.command()
@click.argument("file", type=_FILE, required=False)
@click.option("--output", "-o", type=_FILE, required=True, help="Where to write: .csv or .xlsx.")
@click.option(
    "--pdf-dir",
    type=click.Path(file_okay=False, path_type=Path),
    help="Write a datasheet for each drive here.",
)
@click.option("--template", is_flag=True, help="Write a list to fill in, instead of reading FILE.")
@click.option("--summary", is_flag=True, help="One row per drive, worded in the chosen language.")
@language_option
def batch(
    file: Path | None,
    output: Path,
    pdf_dir: Path | None,
    template: bool,
    summary: bool,
    language: str,
) -> None:
    """Select couplings for every drive in FILE, an equipment list in CSV or XLSX."""
    _ = translator(language)
    if template == (file is not None):
        raise click.UsageError(_("Give either a list to read or --template."))
    kind = output.suffix.lower().lstrip(".")
    if kind not in lists.FORMATS:
        raise Failure(_("The name of the output must end in .csv or .xlsx."))
    settings = Settings.from_environment()
    content = load_content(settings.catalogs_dir, settings.lines, settings.preferred_makers)
    if file is None:
        if output.exists():
            raise Failure(_("{path} already exists. Choose another name.", path=str(output)))
        with _replacing(output) as stream:
            lists.write_template(content, stream, kind, _)
        click.echo(_("The template is in {path}", path=str(output)))
        return
    _protect(file, output, _)
    equipment = _read(content, file, _)
    tally = lists.Tally(_)
    depth: Depth = "full" if pdf_dir else "best" if summary else "brief"
    sized = tally.counting(lists.size_list(content, equipment, _, _progress(_), depth))
    if pdf_dir:
        seller = Seller.from_settings(settings)
        today = datetime.datetime.now(ZoneInfo(settings.time_zone)).date()
        pdf_dir.mkdir(parents=True, exist_ok=True)
        save = partial(_save_pdf, pdf_dir, file, _)
        sized = lists.with_pdfs(content, sized, _, seller, today, save)
    with _replacing(output) as stream:
        (lists.write_summary if summary else lists.write_results)(content, sized, stream, kind, _)
    _report(equipment, _)
    if why_none := tally.why_none():
        click.echo(why_none, err=True)
    click.echo(_("The results are in {path}", path=str(output)))


def _read(content: Content, file: Path, _: Translator) -> lists.EquipmentList:
    with file.open("rb") as stream:
        data = stream.read(lists.LARGEST_FILE + 1)
    try:
        return lists.read_list(content, data, file.name, _)
    except lists.ListError as error:
        raise Failure(str(error)) from None


def _protect(source: Path, target: Path, _: Translator) -> None:
    if target.exists() and target.samefile(source):
        raise Failure(_("{path} is the list itself. Choose another name.", path=str(target)))


def _save_pdf(folder: Path, source: Path, _: Translator, name: str, pdf: bytes) -> None:
    _protect(source, folder / name, _)
    with _replacing(folder / name) as stream:
        stream.write(pdf)


@contextmanager
def _replacing(target: Path) -> Iterator[IO[bytes]]:
    """The target appears whole, or stays as it was."""
    draft = target.with_name(f".{secrets.token_hex(8)}.part")
    try:
        with draft.open("xb") as stream:
            yield stream
        draft.replace(target)
    except OSError as error:
        if error.filename in (None, str(draft)):
            error.filename = str(target)
        raise
    finally:
        draft.unlink(missing_ok=True)


def _progress(_: Translator) -> Callable[[int, int], None]:
    """One line that counts up on a terminal; a line for each tenth in a log."""
    live = sys.stderr.isatty()
    steps = 100 if live else 10

    def show(done: int, total: int) -> None:
        if done * steps // total > (done - 1) * steps // total:
            text = _("Drives done: {done} of {total}", done=done, total=total)
            click.echo(f"\r{text}" if live else text, nl=not live or done == total, err=True)

    return show


def _report(equipment: lists.EquipmentList, _: Translator) -> None:
    for notice in equipment.notices:
        click.echo(notice, err=True)
    for drive in equipment.drives:
        for problem in (*drive.errors, *drive.warnings):
            click.echo(f"{drive.place(_)}. {problem.describe(_)}", err=True)
    failed = sum(1 for drive in equipment.drives if drive.errors)
    read = len(equipment.drives) - failed
    click.echo(_("Drives read: {read}. Rows with errors: {failed}.", read=read, failed=failed))

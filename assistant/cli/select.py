"""coupling-assistant select "TEXT" """

from collections.abc import Iterator
from pathlib import Path

import click
import orjson

from assistant import sizing
from assistant.answers.checking import AnswerError, check_text
from assistant.cli.failures import Failure, language_option
from assistant.cli.public_prices import public_pricing
from assistant.content import Content, load_content
from assistant.documents import Seller, render
from assistant.i18n import Translator, translator
from assistant.reading import reader_for
from assistant.services.paperwork import Paperwork, Wanted
from assistant.services.readings import LONGEST_MESSAGE, ReadingReport, read_text
from assistant.services.selections import require_selection
from assistant.settings import Settings
from assistant.wording.answers import show_answer
from assistant.wording.report import ResultReport, SelectionReport, recommended_result


@click.command()
@click.argument("text")
@language_option
@click.option("--pdf", type=click.Path(dir_okay=False, path_type=Path), help="Write a form here.")
@click.option("--form", default="datasheet", show_default=True, help="The form for --pdf.")
@click.option("--json", "as_json", is_flag=True, help="Print JSON, as the API does.")
def select(text: str, language: str, pdf: Path | None, form: str, as_json: bool) -> None:
    """Select couplings for the drive that TEXT describes.

    For example: "motor 30 kW 1800 rpm, soprador de lóbulos, eixos 55 e 45 mm".
    """
    _ = translator(language)
    settings = Settings.from_environment()
    content = load_content(settings.catalogs_dir, settings.lines, settings.preferred_makers)
    paperwork = Paperwork(content, settings)
    paperwork.require_form(form)
    try:
        text = check_text(text, LONGEST_MESSAGE)
    except AnswerError as error:
        raise Failure(_.say(error.phrase)) from None
    reading = read_text(reader_for(content), content.vocabulary, text, _)
    answers = content.vocabulary.active(reading["answers"])
    if not as_json:
        click.echo("\n".join(_understood(content, reading, _)))
    elif missing := sizing.missing_for_selection(answers):
        _print_json({"recommended": None, "results": [], **reading, "missing": missing})
    estimates = reading["items"][0]["estimates"]
    selection = require_selection(content, answers, _, estimates=estimates)
    with public_pricing(settings, content) as pricing:
        selection = pricing.public_selection(selection, _) if pricing else selection
    if as_json:
        _print_json({**selection, **reading})
    else:
        click.echo("\n".join(_comparison(selection, _)))
    if pdf:
        document = paperwork.from_answers(Wanted(form, language), answers, estimates)
        pdf.write_bytes(render(content, document, Seller.from_settings(settings)))
        click.echo(_("The PDF is in {path}", path=str(pdf)), err=as_json)


def _print_json(data: object) -> None:
    click.echo(orjson.dumps(data, option=orjson.OPT_INDENT_2))


def _heading(text: str) -> str:
    return click.style(text, bold=True)


def _understood(content: Content, reading: ReadingReport, _: Translator) -> Iterator[str]:
    answers = content.vocabulary.active(reading["answers"])
    if answers:
        yield _heading(_("What I understood"))
        for name, field in content.vocabulary.items():
            if name in answers:
                mark = (
                    f" ({_('Estimate').lower()})"
                    if name in reading["items"][0]["estimates"]
                    else ""
                )
                yield f"  {_(field.label)}: {show_answer(content, name, answers[name], _)}{mark}"
        yield ""
    if len(reading["items"]) > 1:
        count = len(reading["items"])
        yield _("The text has {count} items. Only the first is sized here.", count=count) + "\n"
    if reading["unread"]:
        yield _heading(_("Not used"))
        yield from (f"  {piece}" for piece in reading["unread"])
        yield ""
    if reading["doubts"]:
        yield _heading(_("Please confirm"))
        for doubt in reading["doubts"]:
            yield f"  {doubt['text']}"
            yield from (f"    - {option['label']}" for option in doubt["options"])
        yield ""


def _comparison(selection: SelectionReport, _: Translator) -> Iterator[str]:
    yield _heading(_("Lines compared"))
    rows = [(r["name"], r["size"] or "—", r["status_text"]) for r in selection["results"]]
    widths = [max(map(len, column)) for column in zip(*rows, strict=True)]
    for result, row in zip(selection["results"], rows, strict=True):
        mark = "*" if result["line"] == selection["recommended"] else " "
        yield f"{mark} {'  '.join(map(str.ljust, row, widths))}".rstrip()
        if result["status"] != "ok":
            yield f"    {result['reason']}"
    yield ""
    yield selection["reason"]
    if selection["replacement"]:
        yield selection["replacement"]["text"]
    if recommended := recommended_result(selection):
        yield ""
        yield from _working(recommended, _)


def _working(result: ResultReport, _: Translator) -> Iterator[str]:
    yield _heading(f"{result['name']}: {result['designation'] or result['size']}")
    yield from (f"  {step}" for step in result["working"])
    yield from (f"  {check['label']}: {check['text']}" for check in result["checks"])
    yield from (f"  {note['text']}" for note in result["notes"])
    if unchecked := [each["label"] for each in result["unchecked"]]:
        yield "  " + _("Not checked, for lack of data: {checks}.", checks=_.join(unchecked))

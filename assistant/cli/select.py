"""coupling-assistant select "TEXT" """

from collections.abc import Iterator
from pathlib import Path
from typing import Any

import click
import orjson

from assistant import sizing
from assistant.answers.checking import AnswerError, check_text
from assistant.cli.failures import Failure, language_option
from assistant.cli.public_prices import public_pricing
from assistant.content import Content, load_content
from assistant.documents import Document, Seller, render, render_all
from assistant.i18n import Translator, translator
from assistant.reading import reader_for
from assistant.services.paperwork import Paperwork, Wanted
from assistant.services.readings import LONGEST_MESSAGE, ReadingReport, read_text
from assistant.services.selections import require_selection
from assistant.settings import Settings
from assistant.wording.answers import show_answer
from assistant.wording.report import ResultReport, SelectionReport, recommended_result

_EQUIVALENTS_SHOWN = 3


@click.command()
@click.argument("text")
@language_option
@click.option("--pdf", type=click.Path(dir_okay=False, path_type=Path), help="Write a form here.")
@click.option("--form", default="datasheet", show_default=True, help="The form for --pdf.")
@click.option("--json", "as_json", is_flag=True, help="Print JSON, as the API does.")
def select(text: str, language: str, pdf: Path | None, form: str, as_json: bool) -> None:
    """Select couplings for the drives, or look up the parts, that TEXT describes.

    For example: "motor 30 kW 1800 rpm, soprador de lóbulos, eixos 55 e 45 mm". With several
    items, --pdf writes them all, behind a summary page.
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
    contact = {n: v for n, v in reading["answers"].items() if n in content.vocabulary.contact}
    documents = [
        paperwork.from_answers(Wanted(form, language), item["answers"] | contact, item["estimates"])
        for item in reading["items"]
    ]
    with public_pricing(settings, content) as pricing:
        documents = [
            each._replace(selection=pricing.public_selection(each.selection, _))
            if pricing and each.selection
            else each
            for each in documents
        ]
    if as_json:
        _print_json(_as_data(reading, documents))
    else:
        click.echo("\n".join(_as_text(content, reading, documents, _)))
    if not any(map(_has_outcome, documents)):
        require_selection(content, documents[0].answers, _)
    if pdf:
        seller, several = Seller.from_settings(settings), len(documents) > 1
        data = (
            render_all(content, documents, seller)
            if several
            else render(content, documents[0], seller)
        )
        pdf.write_bytes(data)
        click.echo(_("The PDF is in {path}", path=str(pdf)), err=as_json)


def _has_outcome(document: Document) -> bool:
    item = document.item
    return bool(
        document.selection or (item and (item["results"] or item["need"] in ("part", "spare")))
    )


def _as_data(reading: ReadingReport, documents: list[Document]) -> dict[str, Any]:
    """The first item's selection stands at the top, for programs that know nothing of items."""
    first = documents[0]
    unsized = {
        "recommended": None,
        "results": [],
        "missing": sizing.missing_for_selection(first.answers),
    }
    items = [
        {
            **item,
            "designation": each.item and each.item["designation"],
            "selection": each.selection,
            "outcome": each.item if each.item and each.item["need"] != "size" else None,
        }
        for item, each in zip(reading["items"], documents, strict=True)
    ]
    return {**(first.selection or unsized), **reading, "items": items}


def _as_text(
    content: Content, reading: ReadingReport, documents: list[Document], _: Translator
) -> Iterator[str]:
    for number, (item, document) in enumerate(zip(reading["items"], documents, strict=True), 1):
        if len(documents) > 1:
            yield _heading(f"== {_('Item {number}', number=number)} ==")
        yield from _understood(content, document, _)
        if item["doubts"]:
            yield _heading(_("Please confirm"))
            for doubt in item["doubts"]:
                yield f"  {doubt['text']}"
                yield from (f"    - {option['label']}" for option in doubt["options"])
            yield ""
        yield from _outcome(content, document, _)
    if reading["unread"]:
        yield _heading(_("Not used"))
        yield from (f"  {piece}" for piece in reading["unread"])


def _outcome(content: Content, document: Document, _: Translator) -> Iterator[str]:
    item, selection = document.item, document.selection
    if item and item["need"] != "size":
        yield from (note["text"] for note in item["notes"])
        if item["need"] != "replace" or not selection:
            shown = item["results"][: _EQUIVALENTS_SHOWN if item["need"] == "replace" else 1]
            yield from (line for result in shown for line in (*_working(result, _), ""))
    if selection:
        yield from (*_comparison(selection, _), "")
    elif not _has_outcome(document):
        missing = sizing.missing_for_selection(document.answers)
        labels = _.join([_(content.vocabulary[name].label) for name in missing])
        yield _("To select a coupling, this is still needed: {fields}.", fields=labels) + "\n"


def _print_json(data: object) -> None:
    click.echo(orjson.dumps(data, option=orjson.OPT_INDENT_2))


def _heading(text: str) -> str:
    return click.style(text, bold=True)


def _understood(content: Content, document: Document, _: Translator) -> Iterator[str]:
    answers = document.answers
    if not answers:
        return
    yield _heading(_("What I understood"))
    for name in content.vocabulary.ordered(answers):
        label = _(content.vocabulary[name].text("label", answers.get))
        mark = f" ({_('Estimate').lower()})" if name in document.estimates else ""
        yield f"  {label}: {show_answer(content, name, answers[name], _)}{mark}"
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

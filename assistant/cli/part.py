"""coupling-assistant part CODE"""

from collections.abc import Iterator

import click
import orjson

from assistant.answers.checking import AnswerError, check_text
from assistant.cli.failures import Failure, language_option
from assistant.cli.public_prices import public_pricing
from assistant.content import load_content
from assistant.i18n import Translator, translator
from assistant.services.parts import find_parts
from assistant.settings import Settings
from assistant.wording.report import PartReport

_LONGEST_CODE = 200


@click.command()
@click.argument("code")
@language_option
@click.option("--json", "as_json", is_flag=True, help="Print JSON, as the API does.")
def part(code: str, language: str, as_json: bool) -> None:
    """Show the figures, spare parts and equivalents of a coupling, such as 1070T10."""
    _ = translator(language)
    settings = Settings.from_environment()
    content = load_content(settings.catalogs_dir, settings.lines, settings.preferred_makers)
    try:
        found = find_parts(content, {"q": check_text(code, _LONGEST_CODE)}, _)
    except AnswerError as error:
        raise Failure(_.say(error.phrase)) from None
    with public_pricing(settings, content) as pricing:
        found["parts"] = pricing.public_parts(found["parts"], _) if pricing else found["parts"]
    if as_json:
        click.echo(orjson.dumps(found, option=orjson.OPT_INDENT_2))
    elif found["parts"]:
        click.echo("\n\n".join("\n".join(_lines(each, _)) for each in found["parts"]))
    else:
        raise Failure(_("“{code}” is in none of our catalogs.", code=code))


def _lines(part: PartReport, _: Translator) -> Iterator[str]:
    yield click.style(f"{part['name']}: {part['designation']}", bold=True)
    yield part["description"]
    if "price_text" in part:
        yield f"  {_('Price')}: {part['price_text']}"
    details = (*part["figures"], *part["installation"], *part["spare_parts"])
    yield from dict.fromkeys(f"  {each['label']}: {each['text']}" for each in details)
    if part["equivalents"]:
        yield _("Equivalents, not checked against any drive:")
    for each in part["equivalents"]:
        yield f"  {each['name']}: {each['designation']}"
        yield from (f"    {difference}" for difference in each["differences"])

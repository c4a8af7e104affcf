"""Catalog sizes by their code, or by what can be measured on an old one."""

from assistant.answers.fields import ActiveAnswers
from assistant.content import Content
from assistant.i18n import Translator
from assistant.selection.catalog import Line
from assistant.selection.equivalents import equivalents
from assistant.selection.identification import nearest_sizes
from assistant.selection.named_parts import sizes_meant
from assistant.selection.sizes import Size
from assistant.sizing.inputs import duty_of, preferences_of
from assistant.wording.parts import describe_part
from assistant.wording.report import PartReport

_NO_ANSWERS = ActiveAnswers({})


def parts_by_code(
    content: Content, code: str, _: Translator, answers: ActiveAnswers = _NO_ANSWERS
) -> list[PartReport]:
    """Every size that the code can mean, offered or not. `answers` may give the make and bores."""
    matches = sizes_meant(code, answers.get("installed_maker", ""), content.known_lines.values())
    return [part_report(content, line, size, answers, _) for line, size, _strange in matches]


def parts_by_measure(
    content: Content, family: str, diameter: float, hub_length: float | None, _: Translator
) -> list[PartReport]:
    """The nearest sizes, best first. Lengths are in mm."""
    nearest = nearest_sizes(content.known_lines.values(), family, diameter, hub_length)
    return [part_report(content, line, size, _NO_ANSWERS, _) for line, size in nearest]


def part_report(
    content: Content, line: Line, size: Size, answers: ActiveAnswers, _: Translator
) -> PartReport:
    duty, preferences = duty_of(content, answers), preferences_of(content, answers)
    others = equivalents(line, size, content.lines.values(), duty, preferences)
    return describe_part(line, size, duty, others, _)

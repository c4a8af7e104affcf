"""Answers in, a worded selection out: the way into selection for the rest of the product."""

from collections.abc import Sequence

from assistant.answers.duty import coupling_speed, duty_from, missing_for_selection
from assistant.answers.fields import ActiveAnswers
from assistant.content import Content
from assistant.i18n import Translator
from assistant.selection.comparison import compare
from assistant.selection.procedures import demand_for
from assistant.selection.replacement import judge_installed
from assistant.selection.search import judge_named_size
from assistant.wording.report import ResultReport, SelectionReport
from assistant.wording.results import ResultWriter
from assistant.wording.selection import describe_selection

__all__ = ["assess_size", "coupling_speed", "missing_for_selection", "select", "size_options"]


def select(
    content: Content, answers: ActiveAnswers, _: Translator, lines: Sequence[str] = ()
) -> SelectionReport | None:
    """None until the answers give a load. `lines` must be on offer."""
    if missing_for_selection(answers):
        return None
    duty = duty_from(answers, content.machines, content.standards)
    chosen = [content.lines[name] for name in dict.fromkeys(lines or content.lines)]
    comparison = compare(chosen, duty, named=bool(lines))
    replacement = None
    if duty.installed_model:
        replacement = judge_installed(duty.installed_model, content.known_lines.values(), duty)
    return describe_selection(comparison, replacement, ResultWriter(duty, content.standards, _))


def size_options(content: Content, line_id: str) -> list[str]:
    return list(dict.fromkeys(size.name for size in content.lines[line_id].sizes))


def assess_size(
    content: Content, answers: ActiveAnswers, _: Translator, line_id: str, size: str
) -> ResultReport | None:
    """A size that somebody chose, with any check that it fails. None if it cannot be judged."""
    line = content.known_lines.get(line_id)
    if line is None or missing_for_selection(answers):
        return None
    duty = duty_from(answers, content.machines, content.standards)
    verdict = judge_named_size(line, size, duty, demand_for(line.catalog, line.procedure, duty))
    return (
        ResultWriter(duty, content.standards, _).result(verdict, chosen=True) if verdict else None
    )

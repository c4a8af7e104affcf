"""Answers in, a worded selection out: the way into selection for the rest of the product."""

from collections.abc import Collection, Sequence

from assistant.answers.duty import coupling_speed, duty_from, missing_for_selection
from assistant.answers.fields import ActiveAnswers
from assistant.content import Content
from assistant.i18n import Translator
from assistant.selection.comparison import Preferences, compare
from assistant.selection.duty import Duty
from assistant.selection.procedures import demand_for
from assistant.selection.replacement import judge_installed
from assistant.selection.search import judge_named_size
from assistant.wording.report import ResultReport, SelectionReport
from assistant.wording.results import ResultWriter
from assistant.wording.selection import describe_selection

__all__ = ["assess_size", "coupling_speed", "missing_for_selection", "select", "size_options"]

IDLE_SECTIONS = ("contact", "order")
"""No answer in these changes a selection."""


def select(
    content: Content,
    answers: ActiveAnswers,
    _: Translator,
    lines: Sequence[str] = (),
    *,
    estimates: Collection[str] = (),
) -> SelectionReport | None:
    """None until the answers give a load. `lines` must be on offer.

    `estimates` names the answers that are only estimates, which makes each size provisional.
    """
    if missing_for_selection(answers):
        return None
    duty = _duty(content, answers)
    chosen = [content.lines[name] for name in dict.fromkeys(lines or content.lines)]
    wanted = content.cues.catalogs_named(answers.get("preferred_maker", ""))
    comparison = compare(
        chosen, duty, Preferences(wanted, content.preferred_catalogs), named=bool(lines)
    )
    replacement = None
    if duty.installed_model:
        replacement = judge_installed(duty.installed_model, content.known_lines.values(), duty)
    writer = _writer(content, answers, duty, estimates, _)
    return describe_selection(comparison, replacement, writer)


def size_options(content: Content, line_id: str) -> list[str]:
    return list(dict.fromkeys(size.name for size in content.lines[line_id].sizes))


def assess_size(
    content: Content,
    answers: ActiveAnswers,
    _: Translator,
    line_id: str,
    size: str,
    *,
    estimates: Collection[str] = (),
) -> ResultReport | None:
    """A size that somebody chose, with any check that it fails. None if it cannot be judged."""
    line = content.known_lines.get(line_id)
    if line is None or missing_for_selection(answers):
        return None
    duty = _duty(content, answers)
    verdict = judge_named_size(line, size, duty, demand_for(line.catalog, line.procedure, duty))
    if verdict is None:
        return None
    return _writer(content, answers, duty, estimates, _).result(verdict, chosen=True)


def _duty(content: Content, answers: ActiveAnswers) -> Duty:
    return duty_from(answers, content.machines, content.standards, content.cues)


def _writer(
    content: Content, answers: ActiveAnswers, duty: Duty, estimates: Collection[str], _: Translator
) -> ResultWriter:
    fields = [content.vocabulary[name] for name in sorted(estimates) if name in answers]
    labels = {each.id: _(each.label) for each in fields if each.section not in IDLE_SECTIONS}
    return ResultWriter(duty, content.standards, _, labels)

"""Sizes a coupling for a drive, or for its shafts alone."""

from collections.abc import Collection, Iterable, Sequence
from typing import Literal

from assistant.answers.duty import missing_for_selection
from assistant.answers.fields import ActiveAnswers
from assistant.content import Content
from assistant.i18n import Translator
from assistant.selection.comparison import compare, recommend
from assistant.selection.procedures import demand_for
from assistant.selection.replacement import judge_installed
from assistant.selection.search import judge_named_size
from assistant.selection.unseen_drives import compare_by_shafts
from assistant.sizing.inputs import duty_of, preferences_of, writer_for
from assistant.wording.report import ResultReport, SelectionReport, Status
from assistant.wording.selection import describe_recommendation, describe_selection

Depth = Literal["full", "brief", "best"]
"""`brief` leaves out the checks, working and details; `best` also the lines not recommended."""


def select(
    content: Content,
    answers: ActiveAnswers,
    _: Translator,
    lines: Sequence[str] = (),
    *,
    estimates: Collection[str] = (),
    depth: Depth = "full",
) -> SelectionReport | None:
    """None until the answers give a load. `lines` must be on offer.

    `estimates` names the answers that are only estimates, which makes each size provisional.
    """
    if missing_for_selection(answers):
        return None
    duty = duty_of(content, answers)
    chosen = [content.lines[name] for name in dict.fromkeys(lines or content.lines)]
    preferences = preferences_of(content, answers)
    replacement = None
    if duty.installed_model:
        replacement = judge_installed(duty.installed_model, content.known_lines.values(), duty)
    writer = writer_for(content, answers, duty, estimates, _, brief=depth != "full")
    if depth == "best" and not lines and (best := recommend(chosen, duty, preferences)):
        return describe_recommendation(best, replacement, writer)
    comparison = compare(chosen, duty, preferences, named=bool(lines))
    return describe_selection(comparison, replacement, writer)


def select_by_shafts(
    content: Content, answers: ActiveAnswers, _: Translator, *, estimates: Collection[str] = ()
) -> SelectionReport | None:
    """For want of a load: the sizes that take the shafts, each for the maker to confirm.

    None where no shaft is known.
    """
    duty = duty_of(content, answers)
    if not (duty.driver_shaft.diameter or duty.driven_shaft.diameter):
        return None
    comparison = compare_by_shafts(content.lines.values(), duty, preferences_of(content, answers))
    return describe_selection(comparison, None, writer_for(content, answers, duty, estimates, _))


def size_options(content: Content, line_id: str) -> list[str]:
    return list(dict.fromkeys(size.name for size in content.lines[line_id].sizes))


def size_statuses(
    content: Content, answers: ActiveAnswers, lines: Iterable[str]
) -> dict[str, dict[str, Status]]:
    """How each size of each line does. Empty until the answers give a load."""
    if missing_for_selection(answers):
        return {}
    duty, found = duty_of(content, answers), {}
    for line in map(content.lines.__getitem__, lines):
        demand = demand_for(line.catalog, line.procedure, duty)
        names = size_options(content, line.id)
        verdicts = {name: judge_named_size(line, name, duty, demand) for name in names}
        found[line.id] = {name: each.status for name, each in verdicts.items() if each}
    return found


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
    duty = duty_of(content, answers)
    verdict = judge_named_size(line, size, duty, demand_for(line.catalog, line.procedure, duty))
    if verdict is None:
        return None
    return writer_for(content, answers, duty, estimates, _).result(verdict, chosen=True)

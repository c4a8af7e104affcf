"""Judges the coupling that is installed now, for the duty."""

from collections.abc import Iterable
from typing import NamedTuple

from assistant.selection.catalog import Line
from assistant.selection.demand import Demand
from assistant.selection.duty import Duty
from assistant.selection.findings import Note, assumed, consult, info, status_of
from assistant.selection.model_codes import Match, is_reinforced, recognise
from assistant.selection.procedures import demand_for
from assistant.selection.verdict import Verdict, judge

_GAP_CHECKS = ("gap", "min_gap", "max_gap")
_SITE_NOTES = ("flywheel_unlisted", "gap_not_standard")


class Replacement(NamedTuple):
    model: str
    verdict: Verdict | None
    """None when the model is in none of the catalogs."""
    notes: list[Note]


def judge_installed(model: str, lines: Iterable[Line], duty: Duty) -> Replacement:
    matches = recognise(model, duty.installed_maker or "", lines)
    if not matches:
        return Replacement(model, None, [])
    catalog, reinforced = matches[0].line.catalog, is_reinforced(model)
    verdicts = [
        judge_match(each, reinforced, duty, demand_for(catalog, each.line.procedure, duty))
        for each in matches
        if each.line.catalog is catalog
    ]
    # It is installed, so its type is the first that suits the gap and the flywheel.
    verdict = next((each for each in verdicts if suits_site(each)), verdicts[0])
    notes = []
    if len({match.line for match in matches}) > 1:
        notes.append(assumed("installed_read_as", line=verdict.line))
    if catalog.family == "grid":
        notes.append(info("do_not_mix_grids"))
    return Replacement(model, verdict, notes)


def judge_match(match: Match, reinforced: bool, duty: Duty, demand: Demand) -> Verdict:
    line, size, strange_words = match
    if reinforced:
        size = next((each for each in line.reinforced_sizes if each.name == size.name), size)
    verdict = judge(line, size, duty, demand)
    if strange_words:
        verdict.notes.append(consult("installed_in_doubt", words=" ".join(strange_words).title()))
        verdict.status = status_of(verdict.demand.notes + verdict.notes)
    return verdict


def suits_site(verdict: Verdict) -> bool:
    gap_fails = any(not check.passed and check.name in _GAP_CHECKS for check in verdict.checks)
    return not gap_fails and all(note.code not in _SITE_NOTES for note in verdict.notes)

"""A coupling that the customer names by its code, held against the bores and the gap."""

from collections.abc import Iterable

from assistant.selection.catalog import Line
from assistant.selection.duty import Duty
from assistant.selection.findings import info
from assistant.selection.model_codes import Match, is_reinforced, recognise
from assistant.selection.procedures import demand_for
from assistant.selection.replacement import judge_match, suits_site
from assistant.selection.requirements import unmet_wishes
from assistant.selection.search import size_line
from assistant.selection.unseen_drives import no_load
from assistant.selection.verdict import Verdict


def sizes_meant(code: str, maker: str, lines: Iterable[Line]) -> list[Match]:
    """One for each designation that the code can stand for, the likeliest first."""
    distinct: dict[tuple[Line, str, str], Match] = {}
    for line, size, strange_words in recognise(code, maker, lines):
        stronger = [each for each in line.reinforced_sizes if each.name == size.name]
        meant = stronger[0] if stronger and is_reinforced(code) else size
        distinct.setdefault((line, size.name, size.variant), Match(line, meant, strange_words))
    return list(distinct.values())


def judge_part(code: str, lines: Iterable[Line], duty: Duty, has_load: bool) -> list[Verdict]:
    """Each coupling that the code can mean: those that suit the gap and the flywheel first."""
    reinforced = is_reinforced(code) or duty.requirements.reinforced
    verdicts: dict[Line, Verdict] = {}
    for match in recognise(code, duty.installed_maker or "", lines):
        line = match.line
        demand = demand_for(line.catalog, line.procedure, duty) if has_load else no_load(line, duty)
        verdict = judge_match(match, reinforced, duty, demand)
        if line not in verdicts or (suits_site(verdict) and not suits_site(verdicts[line])):
            verdicts[line] = verdict
    for verdict in verdicts.values():
        verdict.unmet = unmet_wishes(verdict.line, duty)
        if verdict.status == "no_fit":
            _add_size_that_fits(verdict, duty)
    return sorted(verdicts.values(), key=lambda verdict: not suits_site(verdict))


def _add_size_that_fits(verdict: Verdict, duty: Duty) -> None:
    """Never a weaker one than was asked for."""
    line, size = verdict.line, verdict.size
    torque = max(verdict.demand.required or 0, size.torque if size else 0)
    other = size_line(line, duty, no_load(line, duty, torque)).size
    if other and line.procedure == "standard":
        verdict.notes.append(info("next_size_that_fits", size=other.name))

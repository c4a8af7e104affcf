"""What an item comes to, by its need: a size, a part, a spare or a replacement."""

from collections.abc import Collection
from typing import NamedTuple

from assistant.answers.duty import missing_for_selection
from assistant.answers.fields import ActiveAnswers
from assistant.content import Content
from assistant.i18n import Translator
from assistant.selection.equivalents import equivalents
from assistant.selection.findings import Note, assumed, info
from assistant.selection.named_parts import judge_part
from assistant.selection.unseen_drives import no_load
from assistant.selection.verdict import Verdict, judge
from assistant.sizing.inputs import duty_of, preferences_of, writer_for
from assistant.sizing.parts import part_report
from assistant.wording.notes import describe_note
from assistant.wording.report import (
    ItemReport,
    ResultReport,
    SelectionReport,
    is_stand_in,
    is_what_was_asked,
)
from assistant.wording.results import ResultWriter
from assistant.wording.spares import SAME_IN_EVERY_TYPE, as_spare, spare_title


class _Item(NamedTuple):
    content: Content
    answers: ActiveAnswers
    writer: ResultWriter
    has_load: bool
    named: list[Verdict]
    """What its code can mean in our catalogs."""


def describe_item(
    content: Content,
    answers: ActiveAnswers,
    selection: SelectionReport | None,
    _: Translator,
    *,
    estimates: Collection[str] = (),
) -> ItemReport:
    """`selection` is that of these answers, by the drive or by the shafts, if there is one."""
    need, code = answers.get("need", "size"), answers.get("installed_model")
    report: ItemReport = {
        "need": need,
        "title": "",
        "designation": None,
        "status_text": "",
        "results": [],
        "parts": [],
        "notes": [],
    }
    results = None
    if need != "size" and code:
        item = _named_item(content, answers, code, need, estimates, _)
        report["parts"] = [
            part_report(content, each.line, each.size, answers, _)
            for each in item.named
            if each.size
        ]
        if not item.named:
            report["notes"].append(describe_note(info("foreign_code", model=code), _))
        results = _RESULTS[need](item)
    if need == "spare":
        report["notes"].insert(0, describe_note(info("spare_only"), _))
    elif not results and selection:
        results = _installed_first(answers, selection) if need == "replace" else _sized(selection)
    report["results"] = results or []
    _name(report, content, answers, _)
    return report


def _named_item(
    content: Content,
    answers: ActiveAnswers,
    code: str,
    need: str,
    estimates: Collection[str],
    _: Translator,
) -> _Item:
    duty = duty_of(content, answers)
    has_load = need != "spare" and not missing_for_selection(answers)
    named = judge_part(code, content.known_lines.values(), duty, has_load)
    # Beside an unknown make, the code is that maker's, and our figures are not its figures.
    ours = [each for each in named if all(n.code != "installed_in_doubt" for n in each.notes)]
    return _Item(content, answers, writer_for(content, answers, duty, estimates, _), has_load, ours)


def _sized(selection: SelectionReport) -> list[ResultReport]:
    """With nothing recommended, only a size by the shafts, or of another kind, is quoted."""
    best = selection["results"][0]
    by_shafts = any(note["code"] == "sized_by_shafts" for note in best["notes"])
    return (
        selection["results"] if selection["recommended"] or by_shafts or is_stand_in(best) else []
    )


def _installed_first(answers: ActiveAnswers, selection: SelectionReport) -> list[ResultReport]:
    """An adequate coupling is known to take the shafts. Until they are given, no smaller one is."""
    results, installed = _sized(selection), selection["replacement"]
    own = installed["result"] if installed and installed["adequate"] else None
    if own is None or {"driver_shaft", "driven_shaft"} <= answers.keys():
        return results
    return [own, *(each for each in results if each["line"] != own["line"])]


def _whole_parts(item: _Item) -> list[ResultReport]:
    return [
        _unseen(item, verdict, _type_note(item, verdict) + _maker_notes(item, verdict))
        for verdict in item.named
    ]


def _spares(item: _Item) -> list[ResultReport]:
    _, part = item.writer.translator, item.answers.get("spare_part")
    results = []
    for verdict in item.named:
        whole = item.writer.result(verdict, chosen=True)
        guessed = _type_note(item, verdict)
        code = (whole["size"] if guessed else whole["designation"]) or ""
        spare = as_spare(whole, part, code, _)
        if part in SAME_IN_EVERY_TYPE and guessed:
            spare["name"], guessed = _.join(_makers(item), alternatives=True), []
        spare["notes"] += [describe_note(n, _) for n in guessed + _maker_notes(item, verdict)]
        results.append(spare)
    return results


def _replacements(item: _Item) -> list[ResultReport]:
    """With a drive to go by, the selection is the better answer, so there are none."""
    old = item.named[0] if item.named else None
    if item.has_load or old is None or old.size is None:
        return []
    duty, lines = item.writer.duty, item.content.lines.values()
    results = []
    for each in equivalents(
        old.line, old.size, lines, duty, preferences_of(item.content, item.answers)
    ):
        line = each.verdict.line
        verdict = judge(line, each.size, duty, no_load(line, duty))
        verdict.unmet = each.verdict.unmet
        results.append(_unseen(item, verdict, each.differences))
    return sorted(
        results, key=lambda r: (r["status"] in ("no_fit", "not_approved"), not is_what_was_asked(r))
    )


_RESULTS = {"part": _whole_parts, "spare": _spares, "replace": _replacements}


def _type_note(item: _Item, verdict: Verdict) -> list[Note]:
    types = [each for each in item.named if each.line.catalog is verdict.line.catalog]
    return [assumed("type_not_given", line=verdict.line)] if len(types) > 1 else []


def _makers(item: _Item) -> list[str]:
    return list(dict.fromkeys(each.line.catalog.maker for each in item.named))


def _maker_notes(item: _Item, verdict: Verdict) -> list[Note]:
    makers = _makers(item)
    notes = [] if verdict.line.id in item.content.lines else [info("not_on_offer")]
    if len(makers) > 1:
        notes.append(info("maker_not_given", makers=item.writer.translator.join(makers)))
    return notes


def _unseen(item: _Item, verdict: Verdict, notes: list[Note]) -> ResultReport:
    """Without a load, passing the checks that could be made is not called fitting."""
    _ = item.writer.translator
    result = item.writer.result(verdict, chosen=True)
    unseen = [] if item.has_load else [info("drive_unseen")]
    result["notes"] = [*(describe_note(note, _) for note in (*unseen, *notes)), *result["notes"]]
    if unseen:
        # It has no drive to check, and a close-coupled one simply has its gap set.
        idle = ("torque", "speed") if verdict.line.has_spacer else ("torque", "speed", "gap")
        pilot = [f"{s}_bore" for s in verdict.line.sides if _is_pilot_bored(item.answers, s)]
        result["unchecked"] = [e for e in result["unchecked"] if e["name"] not in (*idle, *pilot)]
        if verdict.status == "ok" and not verdict.unmet:
            result["status_text"] = _("Drive not checked")
            result["reason"] = result["notes"][0]["text"]
    return result


def _is_pilot_bored(answers: ActiveAnswers, side: str) -> bool:
    return answers.get(f"{side}_hub_finish") == "pilot"


def _name(report: ItemReport, content: Content, answers: ActiveAnswers, _: Translator) -> None:
    code, first = answers.get("installed_model"), next(iter(report["results"]), None)
    if first:
        report["designation"], report["status_text"] = first["designation"], first["status_text"]
    elif report["need"] == "spare":
        title = spare_title(answers.get("spare_part"), code, answers.get("family", ""), _)
        report["designation"], report["status_text"] = title, _("Spare part")
    else:
        report["status_text"] = _("No size yet")
    machine = content.machines.get(answers.get("driven", ""))
    wanted = code if report["need"] == "part" else code and _("In place of {code}", code=code)
    report["title"] = (
        report["designation"] or wanted or (machine.names[_.language] if machine else _("Coupling"))
    )

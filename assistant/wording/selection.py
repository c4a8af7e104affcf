"""The comparison of all lines as a report, with the recommendation and its reason."""

from assistant.i18n import Translator
from assistant.selection.comparison import Comparison
from assistant.selection.replacement import Replacement
from assistant.selection.verdict import Verdict
from assistant.wording.notes import describe_note
from assistant.wording.report import CatalogReport, ReplacementReport, ResultReport, SelectionReport
from assistant.wording.results import ResultWriter

_UNCONFIRMED = ("silent_vertical", "silent_balance", "silent_specification")


def describe_selection(
    comparison: Comparison, replacement: Replacement | None, writer: ResultWriter
) -> SelectionReport:
    results = [writer.result(verdict) for verdict in comparison.verdicts]
    catalogs: dict[str, CatalogReport] = {
        catalog.id: {"maker": catalog.maker, "title": catalog.title, "revision": catalog.revision}
        for catalog in dict.fromkeys(verdict.line.catalog for verdict in comparison.verdicts)
    }
    return {
        "recommended": comparison.recommended.line.id if comparison.recommended else None,
        "reason": _reason(comparison, results, writer.translator),
        "results": results,
        "catalogs": catalogs,
        "replacement": _replacement(replacement, writer) if replacement else None,
    }


def _reason(comparison: Comparison, results: list[ResultReport], _: Translator) -> str:
    best, verdict = results[0], comparison.recommended
    if verdict:
        cautions = [note["text"] for note in best["notes"] if note["code"] in _UNCONFIRMED]
        if any(result["status"] == "not_approved" for result in results):
            cautions.append(_("Other makers do not approve this application."))
        return " ".join([_merit(verdict, comparison.verdicts[1:], _), *cautions])
    if any(result["status"] == "not_approved" for result in results) and best["status"] != "ok":
        return _("The catalogs do not approve this application. Only a maker can choose for it.")
    if len(results) > 1 and all(result["reason"] == best["reason"] for result in results):
        return best["reason"]
    if best["size"] is None:
        # What is in the way says more than a catalog that has no factor.
        best = next((result for result in results if result["status"] == "no_fit"), best)
    values = {"line": best["name"], "reason": best["reason"]}
    if best["status"] == "ok":
        return _("No line that fits is also what you asked for. {line}: {reason}", **values)
    if best["status"] == "consult":
        return _("No size can be confirmed without the maker. {line}: {reason}", **values)
    return _("Nothing fits as it stands. {line}: {reason}", **values)


def _merit(best: Verdict, others: list[Verdict], _: Translator) -> str:
    rivals = [each for each in others if each.status == "ok" and each.size]
    diameter = best.size.outside_diameter if best.size else None
    if not rivals:
        return _("It is the only line that passes every check.")
    smaller = [
        each
        for each in rivals
        if diameter and each.size and (each.size.outside_diameter or diameter) + 1 <= diameter
    ]
    if diameter and not smaller:
        return _(
            "Of the lines that pass every check, it is the most compact: {diameter} mm across.",
            diameter=diameter,
        )
    if not best.line.has_spacer and any(
        each.line.has_spacer and not each.unmet for each in smaller
    ):
        return _("With no gap given, it is the most compact of the lines that need no spacer.")
    return _("It is the most compact of the lines that pass every check and meet your requests.")


def _replacement(replacement: Replacement, writer: ResultWriter) -> ReplacementReport:
    _, (model, verdict, notes) = writer.translator, replacement
    if verdict is None:
        text = _("“{model}” is in none of our catalogs, so it was not checked.", model=model)
        return {"model": model, "adequate": None, "text": text, "notes": [], "result": None}
    result = writer.result(verdict, chosen=True)
    values = {"model": result["designation"], "reason": result["reason"]}
    if verdict.status == "ok":
        text = _(
            "The installed {model} is adequate: it is rated {rated} N·m, and {required} N·m is "
            "required.",
            model=result["designation"],
            rated=result["rated_torque_nm"],
            required=result["required_torque_nm"],
        )
    elif verdict.status == "consult":
        text = _("The maker has to confirm the installed {model}. {reason}", **values)
    else:
        text = _("The installed {model} is not adequate for this duty. {reason}", **values)
    return {
        "model": model,
        "adequate": None if verdict.status == "consult" else verdict.status == "ok",
        "text": text,
        "notes": [describe_note(note, _) for note in notes],
        "result": result,
    }

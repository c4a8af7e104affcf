"""The comparison of all lines as a report, with the recommendation and its reason."""

from assistant.i18n import N_, Translator
from assistant.selection.comparison import Comparison, Rank
from assistant.selection.duty import Duty
from assistant.selection.properties import outside_diameter
from assistant.selection.replacement import Replacement
from assistant.selection.verdict import Verdict
from assistant.wording.notes import describe_note
from assistant.wording.report import (
    CatalogReport,
    ReplacementReport,
    ResultReport,
    SelectionReport,
    is_what_was_asked,
)
from assistant.wording.results import ResultWriter

_UNCONFIRMED = (
    "silent_vertical",
    "silent_balance",
    "silent_specification",
    "silent_anti_spark",
    "silent_stainless",
)
_PREFERENCES = ("customer_preference", "seller_preference")
_MERITS = {
    "unmet": N_(
        "It is the most compact of the lines that pass every check and meet your requests."
    ),
    "customer_preference": N_("It is from the maker that you prefer."),
    "unconfirmed": N_("Its catalog covers more of your requirements than those of smaller lines."),
    "seller_preference": N_("Of the lines that fit, we put this maker's first."),
    "needless_spacer": N_(
        "With no gap given, it is the most compact of the lines that need no spacer."
    ),
    "made_to_order": N_("It comes before smaller lines whose spacer would be made to order."),
}


def describe_selection(
    comparison: Comparison, replacement: Replacement | None, writer: ResultWriter
) -> SelectionReport:
    results = [writer.result(verdict) for verdict in comparison.verdicts]
    return {
        "recommended": comparison.recommended.line.id if comparison.recommended else None,
        "reason": _reason(comparison, results, writer),
        "results": results,
        "catalogs": _catalogs(comparison.verdicts),
        "replacement": _replacement(replacement, writer) if replacement else None,
    }


def describe_recommendation(
    best: Verdict, replacement: Replacement | None, writer: ResultWriter
) -> SelectionReport:
    """With no rivals to set it against, its reason is what set its size."""
    result = writer.result(best)
    return {
        "recommended": best.line.id,
        "reason": result["reason"],
        "results": [result],
        "catalogs": _catalogs([best]),
        "replacement": _replacement(replacement, writer) if replacement else None,
    }


def _catalogs(verdicts: list[Verdict]) -> dict[str, CatalogReport]:
    return {
        catalog.id: {"maker": catalog.maker, "title": catalog.title, "revision": catalog.revision}
        for catalog in dict.fromkeys(verdict.line.catalog for verdict in verdicts)
    }


def _reason(comparison: Comparison, results: list[ResultReport], writer: ResultWriter) -> str:
    _, best, verdict = writer.translator, results[0], comparison.recommended
    if verdict:
        cautions = [note["text"] for note in best["notes"] if note["code"] in _UNCONFIRMED]
        if any(result["status"] == "not_approved" for result in results):
            cautions.append(_("Other makers do not approve this application."))
        preferred = comparison.preferences.customer
        if preferred and verdict.line.catalog.id not in preferred:
            cautions.append(_("No line of the maker that you prefer is confirmed for this drive."))
        return " ".join([_merit(comparison, writer.duty, _), *cautions])
    if any(_forbids_application(result) for result in results) and best["status"] != "ok":
        return _("The catalogs do not approve this application. Only a maker can choose for it.")
    if len(results) > 1 and all(result["reason"] == best["reason"] for result in results):
        return best["reason"]
    # Why the line that does the job is not confirmed says more than one that does not do it.
    best = next(filter(is_what_was_asked, results), best)
    if best["size"] is None:
        # What is in the way says more than a catalog that has no factor.
        best = next((result for result in results if result["status"] == "no_fit"), best)
    values = {"line": best["name"], "reason": best["reason"]}
    if best["status"] == "ok":
        return _("No line that fits is also what you asked for. {line}: {reason}", **values)
    if best["status"] == "consult":
        return _("No size can be confirmed without the maker. {line}: {reason}", **values)
    return _("Nothing fits as it stands. {line}: {reason}", **values)


def _forbids_application(result: ResultReport) -> bool:
    return any(note["code"] == "not_approved" for note in result["notes"])


def _merit(comparison: Comparison, duty: Duty, _: Translator) -> str:
    """What put the recommended line ahead of the others that fit, and of any smaller one."""
    (best, *others), (own, *ranks) = comparison.verdicts, comparison.ranks
    rivals = [rank for each, rank in zip(others, ranks, strict=True) if each.status == "ok"]
    if not rivals:
        return _("It is the only line that passes every check.")
    smaller = [rank for rank in rivals if rank.diameter < own.diameter]
    # A preference is named whenever it counted, even against a rival of the same size.
    deciding = {_first_difference(own, rank) for rank in smaller} | (
        {_first_difference(own, rank) for rank in rivals} & set(_PREFERENCES)
    )
    merits = [_(text) for name, text in _MERITS.items() if name in deciding]
    diameter = outside_diameter(best.line, best.size, duty) if best.size else None
    if diameter and not smaller:
        compact = _(
            "Of the lines that pass every check, it is the most compact: {diameter} mm across.",
            diameter=diameter,
        )
        return " ".join([compact, *merits])
    return " ".join(merits) or _(_MERITS["unmet"])


def _first_difference(own: Rank, rival: Rank) -> str:
    differing = (name for name in Rank._fields if getattr(own, name) != getattr(rival, name))
    return next(differing, "")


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
        "notes": [
            *(note for note in result["notes"] if note["code"] == "frame_shaft"),
            *(describe_note(note, _) for note in notes),
        ],
        "result": result,
    }

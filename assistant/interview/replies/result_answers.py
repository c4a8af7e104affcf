"""Answering a question about the result, from the selection."""

from collections.abc import Sequence

from assistant.i18n import Phrase
from assistant.interview.questions.plan import Plan
from assistant.interview.replies import parts
from assistant.interview.replies.caveats import caveats
from assistant.interview.replies.quotations import quote
from assistant.interview.replies.recommendations import (
    installed_verdict,
    recommendation,
    verdict_to_come,
)
from assistant.interview.stored_phrases import Quoted
from assistant.wording.report import ResultReport, SelectionReport, recommended_result

_MOST_LISTED = 4


def answer(plan: Plan, topic: str, lines: Sequence[str]) -> list[Phrase]:
    if topic == "pdf":
        if plan.shows_result or plan.own_code:
            return [Phrase("The datasheet is ready: use the PDF button on the result.")]
        return [Phrase("The datasheet comes with the result, as soon as I have a size.")]
    if not plan.sizing and plan.own_code:
        if topic == "others":
            return list(parts.equivalents(plan, plan.outcome()["parts"][0], lines))
        return [parts.drive_unseen()]
    return _about_selection(plan, topic, lines)


def _about_selection(plan: Plan, topic: str, lines: Sequence[str]) -> list[Phrase]:
    has_installed = "installed_model" in plan.answers
    if topic == "adequate":
        topic = "installed" if has_installed else "which"
    if topic == "installed" and not has_installed:
        return [
            Phrase("Tell me the code on the installed one, such as 1070T10, and I'll check it.")
        ]
    report = plan.selection() if plan.shows_result else None
    if report is None:
        later = Phrase("I'll tell you as soon as I know a little more about the drive.")
        return [verdict_to_come() if topic == "installed" else later]
    if topic == "installed" and plan.need == "replace" and not plan.own_code:
        room = Phrase(
            "I can't compare it with the old one, so check on the sketch that there is room for it."
        )
        return [*recommendation(plan, report), room]
    if topic == "installed" and report["replacement"]:
        return installed_verdict(plan, report["replacement"], with_caveats=True)
    if lines:
        return _about_lines(plan, report, topic, lines)
    if topic == "others":
        return _alternatives(plan, report)
    best = recommended_result(report)
    if topic == "why" and best:
        return [*_working(best), _why_this_line(report, best), *caveats(plan)]
    return recommendation(plan, report)


def _about_lines(
    plan: Plan, report: SelectionReport, topic: str, lines: Sequence[str]
) -> list[Phrase]:
    named = [result for result in report["results"] if result["line"] in lines]
    if not named:
        return [
            Phrase(
                "That line is not among those compared for this drive. Our team can look at it: "
                "say “talk to a person”."
            )
        ]
    first = named[0]
    if _suits(first) and topic == "why":
        best = recommended_result(report)
        preference = [_why_this_line(report, best)] if best else []
        return [*_working(first), *preference, *caveats(plan)]
    if plan.no_load and first["size"]:
        return [_entry(first), quote(first["reason"])]
    fitting = [result for result in named if _suits(result)]
    if not fitting:
        return [_obstacle(first)]
    return [Phrase("These fit:"), *map(_entry, fitting[:_MOST_LISTED]), *caveats(plan)]


def _alternatives(plan: Plan, report: SelectionReport) -> list[Phrase]:
    """The best of each catalog first, since a second maker is what a buyer is after."""
    others = [
        result
        for result in report["results"]
        if _suits(result) and result["line"] != report["recommended"]
    ]
    if not others:
        return [Phrase("No other line meets everything. The result shows what stops each one.")]
    leaders: dict[str, ResultReport] = {}
    for result in others:
        leaders.setdefault(result["catalog"], result)
    listed = [*leaders.values(), *(each for each in others if each not in leaders.values())]
    return [Phrase("These fit too:"), *map(_entry, listed[:_MOST_LISTED]), *caveats(plan)]


def _working(result: ResultReport) -> list[Phrase]:
    lead = Phrase("{line}, {designation}:", **_named(result))
    return [lead, quote(result["reason"]), *map(quote, result["working"])]


def _why_this_line(report: SelectionReport, best: ResultReport) -> Phrase:
    reason = Quoted(report["reason"])
    return Phrase(
        "The {line} is my first choice. {reason}", line=Quoted(best["name"]), reason=reason
    )


def _suits(result: ResultReport) -> bool:
    """It passes every check, and is also what the customer asked for."""
    unmet = any(note["code"].startswith("unmet_") for note in result["notes"])
    return result["status"] == "ok" and not unmet


def _entry(result: ResultReport) -> Phrase:
    return Phrase("• {line}: {designation}", **_named(result))


def _obstacle(result: ResultReport) -> Phrase:
    return Phrase(
        "I can't recommend the {line} here. {reason}",
        line=Quoted(result["name"]),
        reason=Quoted(result["reason"]),
    )


def _named(result: ResultReport) -> dict[str, Quoted]:
    return {"line": Quoted(result["name"]), "designation": Quoted(result["designation"] or "")}

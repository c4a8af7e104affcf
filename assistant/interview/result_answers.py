"""Answering a question about the result, from the selection."""

from assistant.i18n import Phrase
from assistant.interview.caveats import caveats
from assistant.interview.plan import Plan
from assistant.interview.quoting import quote
from assistant.interview.result_figures import figures
from assistant.interview.result_questions import ResultQuestion
from assistant.interview.stored_phrases import Quoted
from assistant.interview.verdicts import (
    installed_verdict,
    recommendation,
    shows_result,
    verdict_to_come,
)
from assistant.wording.report import ResultReport, SelectionReport, recommended_result

_MOST_LISTED = 4


def answer(plan: Plan, question: ResultQuestion) -> list[Phrase]:
    topic, has_installed = question.topic, "installed_model" in plan.answers
    if topic == "adequate":
        topic = "installed" if has_installed else "which"
    if topic == "installed" and not has_installed:
        return [
            Phrase("Tell me the code on the installed one, such as 1070T10, and I'll check it.")
        ]
    language = plan.conversation.language
    report = plan.context.select(plan.answers, language) if shows_result(plan) else None
    if report is None:
        later = Phrase("I can give you that as soon as I have a size. We are nearly there.")
        return [verdict_to_come() if topic == "installed" else later]
    if topic == "pdf":
        return [
            Phrase(
                "The datasheet is ready: use the PDF button on the result. For a copy with your "
                "details and a quote, say “talk to a person”."
            )
        ]
    if topic == "installed" and report["replacement"]:
        return installed_verdict(plan, report["replacement"], with_caveats=True)
    if topic == "others":
        return _alternatives(plan, report)
    if question.lines:
        return _about_lines(plan, report, question)
    best = recommended_result(report)
    if topic == "which" or best is None:
        return recommendation(plan, report)
    if topic == "why":
        return [*_working(best), _why_this_line(report, best), *caveats(plan)]
    return _figures(plan, best, topic)


def _about_lines(plan: Plan, report: SelectionReport, question: ResultQuestion) -> list[Phrase]:
    named = [result for result in report["results"] if result["line"] in question.lines]
    if not named:
        return [
            Phrase(
                "That line is not among those compared for this drive. Our team can look at it: "
                "say “talk to a person”."
            )
        ]
    first = named[0]
    if _suits(first) and question.topic == "why":
        best = recommended_result(report)
        preference = [_why_this_line(report, best)] if best else []
        return [*_working(first), *preference, *caveats(plan)]
    if _suits(first) and question.topic != "line":
        return _figures(plan, first, question.topic)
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


def _figures(plan: Plan, result: ResultReport, topic: str) -> list[Phrase]:
    rows = figures(plan.context.content, result, topic)
    if not rows:
        return [Phrase("I don't have that figure for the {designation}.", **_named(result))]
    return [Phrase("{line}, {designation}:", **_named(result)), *rows]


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

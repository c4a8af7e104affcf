"""The sentences that give a selection, and the verdict on the installed coupling."""

from assistant.i18n import N_, Phrase
from assistant.interview.questions.plan import Plan
from assistant.interview.questions.sequence import has_questions
from assistant.interview.replies.caveats import caveats
from assistant.interview.replies.quotations import quote
from assistant.interview.stored_phrases import Quoted
from assistant.wording.report import (
    ReplacementReport,
    SelectionReport,
    is_stand_in,
    recommended_result,
)

_FIRM = N_("For this drive I recommend the {line}: {designation}.")
_SO_FAR = N_("From what I have so far, I recommend the {line}: {designation}.")
_CHANGED = N_("That changes the recommendation to the {line}: {designation}.")


def recommendation(plan: Plan, report: SelectionReport, *, changed: bool = False) -> list[Phrase]:
    """Never without what is still unchecked."""
    best = recommended_result(report)
    if best is None:
        return _without_recommendation(plan, report)
    reservations = caveats(plan)
    wording = _SO_FAR if reservations or has_questions(plan) else _FIRM
    values = {"line": Quoted(best["name"]), "designation": Quoted(best["designation"] or "")}
    return [Phrase(_CHANGED if changed else wording, **values), *reservations]


def _without_recommendation(plan: Plan, report: SelectionReport) -> list[Phrase]:
    nearest = report["results"][0]
    values = {"line": Quoted(nearest["name"]), "designation": Quoted(nearest["designation"] or "")}
    if plan.missing and nearest["size"]:
        lead = Phrase("The {line} takes those shafts: {designation}.", **values)
        return [lead, quote(nearest["reason"]), *caveats(plan)]
    if is_stand_in(nearest):
        return [
            Phrase("Of ours, the {line} does the job: {designation}.", **values),
            *caveats(plan),
        ]
    if not (plan.missing or plan.has_any(("driven", "service_factor"))):
        return [
            Phrase(
                "The size depends on the machine, so our team will choose it from what you told me."
            )
        ]
    if nearest["status"] == "consult" and nearest["designation"]:
        lead = Phrase(
            "The nearest is the {line}: {designation}, for the maker to confirm.", **values
        )
        return [lead, quote(nearest["reason"]), *caveats(plan)]
    return [Phrase("I can't recommend a size yet. {reason}", reason=Quoted(report["reason"]))]


def verdict_to_come() -> Phrase:
    return Phrase("I'll tell you whether the installed one is adequate once I know the drive.")


def installed_verdict(
    plan: Plan, replacement: ReplacementReport, *, with_caveats: bool
) -> list[Phrase]:
    texts = [replacement["text"], *(note["text"] for note in replacement["notes"])]
    reservations = caveats(plan) if with_caveats and replacement["adequate"] else []
    return [*map(quote, texts), *reservations]

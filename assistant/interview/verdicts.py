"""When the result shows, and the sentences that announce it."""

from collections.abc import Iterable

from assistant.i18n import N_, Phrase
from assistant.interview.asking import drive_prompt
from assistant.interview.caveats import caveats, estimated, unchecked
from assistant.interview.changes import changed_fields
from assistant.interview.context import Context
from assistant.interview.conversation import Conversation, revised
from assistant.interview.doubts import unsettled
from assistant.interview.plan import Plan
from assistant.interview.quoting import quote
from assistant.interview.stored_phrases import Quoted
from assistant.wording.report import (
    ReplacementReport,
    SelectionReport,
    recommended_result,
)

MOST_ANSWERS_BEFORE_RESULT = 8
_IDLE_SECTIONS = ("contact", "order", "installed")
_IDLE_FIELDS = frozenset({"bush_maker", "driver_model", "fuel", "supply_frequency", "vibration"})
_STILL_ASKING = "asking"
_FIRM = N_("For this drive I recommend the {line}: {designation}.")
_SO_FAR = N_("From what I have so far, I recommend the {line}: {designation}.")
_CHANGED = N_("That changes the recommendation to the {line}: {designation}.")


def can_change_size(context: Context, field_ids: Iterable[str]) -> bool:
    vocabulary = context.content.vocabulary
    return any(
        name not in _IDLE_FIELDS and vocabulary[name].section not in _IDLE_SECTIONS
        for name in field_ids
        if name in vocabulary
    )


def shows_result(plan: Plan) -> bool:
    awaited = ["driven", "coupling_position"] if plan.side_is_open else ["driven"]
    return plan.conversation.item.result_due and not plan.missing and not plan.open(awaited)


def announce(context: Context, before: Conversation, after: Conversation) -> Conversation:
    """Say what is recommended, if this turn first showed the result or changed it."""
    plan = Plan(context, after)
    changed = changed_fields(before.answers, after.answers)
    names_installed = "installed_model" in changed and "installed_model" in plan.answers
    if not plan.missing:
        enough = after.item.answer_count >= MOST_ANSWERS_BEFORE_RESULT
        due = after.item.result_due or enough or drive_prompt(plan) is None
        if due != after.item.result_due or after.item.without_size:
            plan = Plan(context, after := revised(after, result_due=due, without_size=False))
    if not shows_result(plan) or unsettled(plan):
        after = revised(after, announced=None)
        return after.saying(verdict_to_come()) if names_installed else after
    standing = _standing(plan)
    is_stale = after.item.announced is None or standing != after.item.standing
    if not (is_stale or names_installed or can_change_size(context, changed)):
        return after
    report = context.select(plan.answers, after.language)
    if report is None:
        return after
    remarks = _news(plan, report, standing, any(name in before.answers for name in changed))
    judged = None
    if replacement := report["replacement"]:
        judged = f"{replacement['adequate']} {replacement['model']}"
        if judged != after.item.judged or names_installed:
            remarks += installed_verdict(plan, replacement, with_caveats=not remarks)
    after = revised(after, announced=_outcome(report), standing=standing, judged=judged)
    return after.saying(*remarks)


def verdict_to_come() -> Phrase:
    return Phrase("I'll tell you whether the installed one is adequate once I know the drive.")


def recommendation(plan: Plan, report: SelectionReport, *, changed: bool = False) -> list[Phrase]:
    """Never without what is still unchecked."""
    best = recommended_result(report)
    if best is None and plan.answers.keys().isdisjoint(("driven", "service_factor")):
        return [
            Phrase(
                "I can't choose a size without knowing the machine. Tell me what it does, even "
                "roughly, or ask to talk to a person."
            )
        ]
    if best is None:
        return [Phrase("I can't recommend a size yet. {reason}", reason=Quoted(report["reason"]))]
    reservations = caveats(plan)
    wording = _SO_FAR if reservations or _is_asking(plan) else _FIRM
    values = {"line": Quoted(best["name"]), "designation": Quoted(best["designation"] or "")}
    return [Phrase(_CHANGED if changed else wording, **values), *reservations]


def installed_verdict(
    plan: Plan, replacement: ReplacementReport, *, with_caveats: bool
) -> list[Phrase]:
    texts = [replacement["text"], *(note["text"] for note in replacement["notes"])]
    reservations = caveats(plan) if with_caveats and replacement["adequate"] else []
    return [*map(quote, texts), *reservations]


def _news(plan: Plan, report: SelectionReport, standing: str, corrected: bool) -> list[Phrase]:
    conversation = plan.conversation
    had_one = (conversation.item.announced or "").startswith("ok ")
    if not (report["recommended"] or had_one) and standing == _STILL_ASKING:
        # The questions still to come may well remove the obstacle, so it is said once at most.
        is_premature = conversation.item.announced or plan.open(plan.follow_ups())
        return [] if is_premature else recommendation(plan, report)
    still_none = conversation.item.announced and not (report["recommended"] or had_one)
    if _outcome(report) != conversation.item.announced and (corrected or not still_none):
        return recommendation(plan, report, changed=had_one)
    if standing not in (conversation.item.standing, _STILL_ASKING):
        return recommendation(plan, report)
    if corrected and report["recommended"]:
        return [Phrase("The recommendation stays the same."), *caveats(plan)]
    return []


def _is_asking(plan: Plan) -> bool:
    return drive_prompt(plan) is not None or bool(plan.open(plan.follow_ups()))


def _standing(plan: Plan) -> str:
    """How firm the recommendation is. It is said again whenever that is settled anew."""
    return (
        _STILL_ASKING if _is_asking(plan) else " ".join((*unchecked(plan), "~", *estimated(plan)))
    )


def _outcome(report: SelectionReport) -> str:
    if best := recommended_result(report):
        return f"ok {best['line']} {best['size']}"
    return "none " + " ".join(f"{each['status']} {each['size']}" for each in report["results"][:1])

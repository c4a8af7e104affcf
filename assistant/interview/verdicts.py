"""When the result shows, and the sentence that announces it."""

from collections.abc import Iterable
from dataclasses import replace

from assistant.i18n import N_, Phrase
from assistant.interview.asking import drive_prompt
from assistant.interview.context import Context
from assistant.interview.conversation import Conversation, changed_fields
from assistant.interview.doubts import unsettled
from assistant.interview.plan import Plan
from assistant.interview.stored_phrases import store_phrase
from assistant.wording.report import SelectionReport

MOST_ANSWERS_BEFORE_RESULT = 8
_IDLE_SECTIONS = ("contact", "order", "installed")
_IDLE_FIELDS = frozenset(
    {"area_classification", "driver_model", "environment", "fuel", "supply_frequency", "vibration"}
)
_FIRST = N_("For this drive I recommend the {line}: {designation}.")
_SO_FAR = N_("From what I have so far, I recommend the {line}: {designation}.")
_CHANGED = N_("That changes the recommendation to the {line}: {designation}.")
_NO_RECOMMENDATION = N_("I can't recommend a size yet. {reason}")


def can_change_size(context: Context, field_ids: Iterable[str]) -> bool:
    vocabulary = context.content.vocabulary
    return any(
        name not in _IDLE_FIELDS and vocabulary[name].section not in _IDLE_SECTIONS
        for name in field_ids
        if name in vocabulary
    )


def shows_result(plan: Plan) -> bool:
    return plan.conversation.result_due and not plan.missing and not plan.open(["driven"])


def announce(context: Context, before: Conversation, after: Conversation) -> Conversation:
    """Say what is recommended, if this turn first showed the result or changed it."""
    plan = Plan(context, after)
    if plan.missing:
        return replace(after, announced=None)
    drive_is_done = drive_prompt(plan) is None
    due = after.result_due or drive_is_done or after.answer_count >= MOST_ANSWERS_BEFORE_RESULT
    after = replace(after, result_due=due, without_size=False)
    if unsettled(plan):
        return replace(after, announced=None)
    changed = changed_fields(before.answers, after.answers)
    if not shows_result(Plan(context, after)) or (
        after.announced is not None and not can_change_size(context, changed)
    ):
        return after
    report = context.select(plan.answers, after.language)
    if report is None:
        return after
    outcome = _outcome(report)
    if outcome != after.announced:
        wording = _FIRST if drive_is_done else _SO_FAR
        if after.announced and after.announced.startswith("ok "):
            wording = _CHANGED
        return replace(after, announced=outcome).saying(_sentence(report, wording))
    if report["recommended"] and any(name in before.answers for name in changed):
        return after.saying(Phrase("The recommendation stays the same."))
    return after


def reworded(context: Context, conversation: Conversation) -> Conversation:
    """After a change of language: the selection words its own part of the announcement."""
    remarks = list(conversation.remarks)
    for index, remark in enumerate(remarks):
        if remark["message"] in (_FIRST, _SO_FAR, _CHANGED, _NO_RECOMMENDATION):
            if report := context.select(context.active(conversation), conversation.language):
                remarks[index] = store_phrase(_sentence(report, remark["message"]))
    return replace(conversation, remarks=tuple(remarks))


def _outcome(report: SelectionReport) -> str:
    best = next((each for each in report["results"] if each["line"] == report["recommended"]), None)
    if best:
        return f"ok {best['line']} {best['size']}"
    return " ".join(f"{each['status']} {each['size']}" for each in report["results"][:1])


def _sentence(report: SelectionReport, wording: str) -> Phrase:
    for result in report["results"]:
        if result["line"] == report["recommended"]:
            return Phrase(wording, line=result["name"], designation=result["designation"])
    return Phrase(_NO_RECOMMENDATION, reason=report["reason"])

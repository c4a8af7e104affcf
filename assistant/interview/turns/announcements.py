"""Telling the customer what an item comes to, when a turn first shows or changes that."""

from dataclasses import replace

from assistant.i18n import Phrase
from assistant.interview.changes import changed_fields
from assistant.interview.conversation import Conversation
from assistant.interview.questions.doubt_prompts import unsettled
from assistant.interview.questions.plan import SHAFTS, Plan
from assistant.interview.questions.sequence import has_questions, next_of_item
from assistant.interview.replies import figures, parts
from assistant.interview.replies.caveats import caveats, estimated, unchecked
from assistant.interview.replies.recommendations import (
    installed_verdict,
    recommendation,
    verdict_to_come,
)
from assistant.interview.topics import topics
from assistant.interview.turns.old_couplings import identify, offer_next_size
from assistant.interview.turns.records import can_change_size, record
from assistant.interview.turns.skips import assume_speed, is_without_load
from assistant.wording.report import SelectionReport, is_what_was_asked, recommended_result

MOST_ANSWERS_BEFORE_RESULT = 8
_STILL_ASKING = "asking"


def announce(before: Plan, plan: Plan) -> Plan:
    """`before` is the same item as the turn found it."""
    if plan.need != "size":
        plan = plan.then(identify(before, plan))
    plan = _settle_load(plan.then(assume_speed(plan)))
    if (
        plan.conversation.wants_person
        and not before.conversation.wants_person
        and not plan.shows_result
    ):
        return plan
    changed = changed_fields(before.answers, plan.answers)
    if plan.need != "size" and "installed_model" in plan.answers:
        plan = plan.then(_about_code(plan, changed))
    if plan.need == "part" and plan.own_code:
        return plan
    return plan.then(_about_selection(before, plan, changed)) if plan.sizing else plan


def _settle_load(plan: Plan) -> Plan:
    item = plan.item
    if is_without_load(plan) != item.no_load:
        conversation = plan.conversation.with_item(no_load=not item.no_load)
        plan = plan.then(conversation)
    due = item.result_due
    if not due and plan.sizing and (plan.no_load or not plan.missing):
        due = next_of_item(plan) is None or (
            item.answer_count >= MOST_ANSWERS_BEFORE_RESULT and not plan.missing
        )
    return (
        plan if due == item.result_due else plan.then(plan.conversation.with_item(result_due=due))
    )


def _about_code(plan: Plan, changed: list[str]) -> Conversation:
    conversation, item = plan.conversation, plan.item
    is_new = bool({"installed_model", "need", "spare_part"}.intersection(changed))
    finished = not has_questions(plan)
    if not (is_new or can_change_size(plan, changed) or finished != (item.standing == "finished")):
        return conversation
    if plan.need == "spare" and plan.open(["spare_part"]):
        return conversation
    report = plan.outcome()
    if is_new:
        conversation = conversation.saying(*parts.introduction(plan, report))
    if not report["parts"] or plan.need == "spare":
        return (
            conversation
            if plan.sizing
            else conversation.with_item(standing="finished" if finished else None)
        )
    if plan.diagnosing:
        limits = figures.figures(topics()["failure"], report["parts"], None)
        said = any(each["message"] == topics()["failure"].text for each in conversation.remarks)
        if is_new and limits and not said:
            conversation = conversation.saying(
                Phrase("Its alignment has to be within these limits:"), *limits
            )
    if plan.need == "replace" and plan.sizing:
        return conversation
    return _about_checks(plan.then(conversation), finished=finished)


def _about_checks(plan: Plan, *, finished: bool) -> Conversation:
    """A limit that is broken is said at once; that all is well, when all is known."""
    conversation, item, report = plan.conversation, plan.item, plan.outcome()
    result = next(iter(report["results"]), None)
    if plan.need == "replace":
        suited = [each["line"] for each in report["results"] if is_what_was_asked(each)]
        outcome = f"{result and result['line']} {report['designation']} {len(suited)}"
        remarks = list(parts.equivalents(plan, report["parts"][0], suited))
    elif result is None or (plan.by_load and not plan.missing and not plan.shows_result):
        return conversation
    elif (
        result["status"] == "ok"
        and (plan.open(SHAFTS[:2]) if plan.missing else False)
        and not finished
    ):
        return conversation.with_item(announced=None, standing=None)
    else:
        checked = [
            each["text"]
            for each in result["checks"]
            if plan.missing and each["name"].endswith("bore")
        ]
        outcome = f"{result['status']} {result['designation']} {bool(plan.missing)} {len(checked)}"
        remarks = parts.verdict(plan, result) + (
            [] if plan.missing or result["status"] != "ok" else caveats(plan)
        )
    if outcome != item.announced:
        conversation = conversation.saying(*remarks).with_item(announced=outcome)
        if result and plan.need == "part" and result["status"] == "no_fit":
            conversation = offer_next_size(plan.then(conversation), result)
            finished = finished and not conversation.item.doubts
    others_wait = any(each.pending for each in conversation.items)
    if (
        finished
        and item.standing != "finished"
        and plan.missing
        and not (others_wait or plan.no_load)
    ):
        conversation = conversation.saying(parts.drive_unseen())
    return conversation.with_item(standing="finished" if finished else None)


def _about_selection(before: Plan, plan: Plan, changed: list[str]) -> Conversation:
    conversation, item = plan.conversation, plan.item
    names_installed = "installed_model" in changed and "installed_model" in plan.answers
    if plan.no_load and not (before.no_load and before.sizing):
        conversation = conversation.saying(*_going_by_shafts(plan))
    if not plan.shows_result or unsettled(plan):
        if plan.no_load and before.sizing and has_questions(before) and not has_questions(plan):
            conversation = conversation.saying(
                Phrase(
                    "Without the load or the shafts I can't pick a size, "
                    "so our team will help you with this one."
                )
            )
        if names_installed and plan.own_code and not plan.no_load:
            conversation = conversation.saying(verdict_to_come())
        return conversation.with_item(announced=None) if item.announced else conversation
    standing = _standing(plan)
    is_stale = item.announced is None or standing != item.standing
    report = (
        plan.selection() if is_stale or names_installed or can_change_size(plan, changed) else None
    )
    if report is None:
        return conversation
    remarks = _news(plan, report, standing, any(name in before.answers for name in changed))
    judged, replacement = None, report["replacement"]
    if replacement and (plan.own_code or plan.need == "size"):
        judged = f"{replacement['adequate']} {replacement['model']}"
        if plan.diagnosing and replacement["adequate"]:
            remarks = []
        if judged != item.judged or names_installed:
            verdict = installed_verdict(
                plan, replacement, with_caveats=not (remarks or plan.diagnosing)
            )
            remarks = [*verdict, *remarks] if plan.need == "replace" else [*remarks, *verdict]
            if plan.diagnosing and replacement["adequate"]:
                remarks.append(
                    Phrase(
                        "So the size is unlikely to be the cause. "
                        "Check the alignment first, then the base and the bearings."
                    )
                )
        if plan.diagnosing and replacement["adequate"] and plan.need == "replace":
            # Nothing needs replacing, so the item is the coupling that they have.
            kept = plan.then(record(plan.then(conversation), {"need": "part"}))
            checked = _about_checks(kept, finished=not has_questions(kept))
            return replace(checked, remarks=conversation.remarks).saying(*remarks)
    return conversation.with_item(
        announced=_outcome(report), standing=standing, judged=judged
    ).saying(*remarks)


def _going_by_shafts(plan: Plan) -> list[Phrase]:
    if plan.own_code and plan.diagnosing:
        return [
            Phrase(
                "Without the motor's data I can't check its size, "
                "so our team will look into it with you."
            )
        ]
    if not has_questions(plan) and not plan.has_any(SHAFTS[:2]):
        return []
    return [
        Phrase(
            "No problem: I'll go by the shafts, and tell you the most power that the size carries."
        )
    ]


def _news(plan: Plan, report: SelectionReport, standing: str, corrected: bool) -> list[Phrase]:
    item = plan.item
    had_one = (item.announced or "").startswith("ok ")
    if not (report["recommended"] or had_one) and standing == _STILL_ASKING:
        # The questions still to come may well remove the obstacle, so it is said once at most.
        is_premature = item.announced or plan.no_load or plan.open(plan.stage("follow_up"))
        return [] if is_premature else recommendation(plan, report)
    if had_one and standing == _STILL_ASKING and not corrected:
        # Each measure may move it again, so the cards follow and the chat waits for the last.
        return []
    still_none = item.announced and not (report["recommended"] or had_one or plan.no_load)
    if _outcome(report) != item.announced and (corrected or not still_none):
        return recommendation(plan, report, changed=had_one)
    if standing not in (item.standing, _STILL_ASKING):
        return recommendation(plan, report)
    if corrected and report["recommended"]:
        return [Phrase("The recommendation stays the same."), *caveats(plan)]
    return []


def _standing(plan: Plan) -> str:
    """How firm the recommendation is. It is said again whenever that is settled anew."""
    return (
        _STILL_ASKING
        if has_questions(plan)
        else " ".join((*unchecked(plan), "~", *estimated(plan)))
    )


def _outcome(report: SelectionReport) -> str:
    if best := recommended_result(report):
        return f"ok {best['line']} {best['size']}"
    return "none " + " ".join(f"{each['status']} {each['size']}" for each in report["results"][:1])

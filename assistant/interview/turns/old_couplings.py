"""Identifying an old coupling from its measures, and offering a part's next size."""

from assistant import sizing
from assistant.answers.fields import ActiveAnswers
from assistant.i18n import Phrase, translator
from assistant.interview.conversation import Conversation
from assistant.interview.questions.plan import Plan
from assistant.interview.stored_phrases import Quoted
from assistant.interview.turns.records import record
from assistant.reading import Doubt, Option
from assistant.units import Quantity
from assistant.wording.report import ResultReport

_MEASURES = ("installed_kind", "installed_outside_diameter", "installed_hub_length")
_MOST_SIZES_UP = 6


def identify(before: Plan, plan: Plan) -> Conversation:
    """The code that it finds is an estimate, so that staff confirm it."""
    conversation, answers = plan.conversation, plan.answers
    if plan.need == "size" or not all(name in answers for name in _MEASURES[:2]):
        return conversation
    was_read = "installed_model" in answers and "installed_model" not in plan.item.estimates
    if was_read or plan.open(_MEASURES) or _measures(before) == _measures(plan):
        return conversation
    diameter, hub = (
        Quantity.from_json(answers[n]).base if n in answers else None for n in _MEASURES[1:]
    )
    _ = translator(conversation.language)
    found = sizing.parts_by_measure(
        plan.context.content, answers["installed_kind"], diameter or 0, hub, _
    )
    if not found:
        cleared = record(plan, {"installed_model": None}).skipping("installed_model")
        return cleared.saying(
            Phrase(
                "Those measurements match nothing in our catalogs, so it must be another maker's."
            )
        )
    need = "part" if plan.need == "replace" and not plan.diagnosing else plan.need
    stated = {"installed_model": found[0]["designation"], "need": need}
    return record(plan, stated, estimated=["installed_model"]).saying(
        Phrase(
            "By those measurements it looks like a {designation}. "
            "Our team will confirm it, and a photo helps.",
            designation=Quoted(found[0]["designation"]),
        )
    )


def _measures(plan: Plan) -> list[object]:
    return [(plan.answers.get(name), name in plan.passed) for name in _MEASURES]


def offer_next_size(plan: Plan, result: ResultReport) -> Conversation:
    content, size, designation = plan.context.content, result["size"], result["designation"]
    sizes = sizing.size_options(content, result["line"]) if result["line"] in content.lines else []
    if not (size and designation and size in sizes):
        return plan.conversation
    for larger in sizes[sizes.index(size) + 1 :][:_MOST_SIZES_UP]:
        answers = ActiveAnswers(
            {**plan.answers, "installed_model": designation.replace(size, larger)}
        )
        report = plan.context.selections.item_report(answers, plan.conversation.language)
        if report["results"] and report["results"][0]["status"] == "ok":
            code = answers["installed_model"]
            options = (
                Option(Phrase("Change to the {code}", code=code), {"installed_model": code}),
                Option(Phrase("Keep the {code}", code=designation), {}),
            )
            doubt = Doubt(
                "installed_model", Phrase("Shall I change it to the {code}?", code=code), options
            )
            return record(plan, {}, doubts=[doubt])
    return plan.conversation

"""Doubts about what was typed, and implausible combinations, as questions with buttons."""

import json

from assistant.i18n import N_, Phrase
from assistant.interview.field_prompts import PICTURES
from assistant.interview.item import StoredDoubt, StoredOption
from assistant.interview.plan import Plan
from assistant.interview.prompt import Offer, Prompt
from assistant.interview.stored_phrases import Stated, load_phrase, store_phrase
from assistant.interview.view import Stage
from assistant.reading import Doubt, Option, implausible


def store_doubt(doubt: Doubt) -> StoredDoubt:
    options = [
        StoredOption(label=store_phrase(_label(option)), answers=dict(option.answers))
        for option in doubt.options
    ]
    return {"field": doubt.field, "question": store_phrase(doubt.question), "options": options}


def _label(option: Option) -> Phrase:
    if isinstance(option.label, Phrase):
        return option.label
    # A machine's name comes ready worded, and has to follow a change of language too.
    if "driven" in option.answers:
        return Phrase("{value}", value=Stated("driven", option.answers["driven"]))
    return Phrase("{value}", value=Phrase(option.label))


def doubt_prompt(plan: Plan, stage: Stage) -> Prompt | None:
    if plan.conversation.item.doubts:
        return _prompt(plan, plan.conversation.item.doubts[0], stage)
    for key, doubt in unsettled(plan).items():
        return _prompt(plan, doubt, stage)._replace(purpose="implausible", key=key)
    return None


def unsettled(plan: Plan) -> dict[str, StoredDoubt]:
    """The implausible combinations that have not been queried, each under its key."""
    keyed = {
        json.dumps(
            [doubt["field"], plan.answers.get(doubt["field"]), doubt["question"]["message"]],
            sort_keys=True,
        ): doubt
        for doubt in map(store_doubt, implausible(plan.answers))
    }
    return {key: doubt for key, doubt in keyed.items() if key not in plan.conversation.item.settled}


def _question(doubt: StoredDoubt) -> Phrase:
    sides = [option["answers"].get("coupling_position") for option in doubt["options"]]
    if sides == ["before_gearbox", "after_gearbox"]:
        return Phrase("On which side of the gearbox does the coupling go?")
    return load_phrase(doubt["question"])


def _prompt(plan: Plan, doubt: StoredDoubt, stage: Stage) -> Prompt:
    name = doubt["field"]
    explanation = N_("I would rather ask than guess. You can also type the right value.")
    if name == "driven":
        explanation = plan.vocabulary[name].help
    return Prompt(
        purpose="doubt",
        field="confirmation" if name in plan.answers else name,
        target=name,
        stage=stage,
        text=_question(doubt),
        help=Phrase(explanation),
        offers=tuple(
            Offer(f"option_{index}", load_phrase(option["label"]), option["answers"])
            for index, option in enumerate(doubt["options"], 1)
        ),
        picture=PICTURES.get(name),
    )

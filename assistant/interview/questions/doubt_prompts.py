"""Doubts about what was typed, and implausible combinations, as questions with buttons."""

import json

from assistant.i18n import N_, Phrase
from assistant.interview.item import StoredDoubt, StoredOption
from assistant.interview.questions.field_prompts import picture_of
from assistant.interview.questions.plan import SHAFTS, Plan
from assistant.interview.questions.prompt import Offer, Prompt
from assistant.interview.stored_phrases import Stated, load_phrase, store_phrase
from assistant.interview.view import Stage
from assistant.reading import Doubt, Option, Reading, implausible

NONE_OF_THESE = "none_of_these"
_BOTH_SHAFTS = "both_shafts"
_IN_SIGHT = 4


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
    for doubt in plan.item.doubts:
        if _matters(plan, doubt["field"]):
            return _prompt(plan, doubt, stage)
    for key, doubt in unsettled(plan).items():
        return _prompt(plan, doubt, stage)._replace(purpose="implausible", key=key)
    return None


def _matters(plan: Plan, name: str) -> bool:
    """Which pump it is can wait until there is a load to size by, and a code to check."""
    if name not in ("driven", "driver", "coupling_position"):
        return True
    if not plan.by_load:
        return False
    return plan.need == "size" or not plan.open(
        plan.stage("item")[: plan.stage("item").index("power") + 1]
    )


def unsettled(plan: Plan) -> dict[str, StoredDoubt]:
    """The implausible combinations that have not been queried, each under its key."""
    keyed = {
        json.dumps(
            [doubt["field"], plan.answers.get(doubt["field"]), doubt["question"]["message"]],
            sort_keys=True,
        ): doubt
        for doubt in map(store_doubt, implausible(plan.answers))
    }
    return {key: doubt for key, doubt in keyed.items() if key not in plan.item.settled}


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
            Offer(
                f"option_{index}",
                load_phrase(option["label"]),
                option["answers"],
                rare=index > _IN_SIGHT,
            )
            for index, option in enumerate(doubt["options"], 1)
        ),
        picture=picture_of(plan.vocabulary[name]),
    )


def read_stray(plan: Plan, place: str) -> Reading:
    """The waiting value, as the customer placed it."""
    text = plan.item.strays[0]["text"]
    return plan.read(text, SHAFTS[0] if place == _BOTH_SHAFTS else place)


def stray_prompt(plan: Plan, stage: Stage) -> Prompt | None:
    if not plan.item.strays:
        return None
    stray = plan.item.strays[0]
    names = stray["fields"]
    if not stray["corrects"]:
        names = [name for name in names if not plan.is_known(name)] or names
    offers = [Offer(name, Phrase(plan.label(name))) for name in names]
    pair = read_stray(plan, _BOTH_SHAFTS).answers
    if pair.get("driver_shaft") != pair.get("driven_shaft") and pair.keys() >= set(SHAFTS[:2]):
        offers.insert(0, Offer(_BOTH_SHAFTS, Phrase("Both shafts, the driver's first")))
    return Prompt(
        purpose="stray",
        field="confirmation",
        target=None,
        stage=stage,
        text=Phrase("What is {text}?", text=stray["text"]),
        help=Phrase("I would rather ask than guess. You can also type the right value."),
        offers=(*offers, Offer(NONE_OF_THESE, Phrase("None of these"))),
    )

"""Saying back what was understood, for the customer to check."""

from assistant.answers.fields import Answers
from assistant.i18n import N_, Phrase
from assistant.interview.questions.plan import Plan
from assistant.interview.stored_phrases import Stated
from assistant.reading import Doubt

_ACKNOWLEDGEMENTS = (N_("Right, {value}."), N_("Noted: {value}."), N_("OK, {value}."))
# The reply shows these in its own words.
_SELF_EVIDENT = ("need", "urgent")
_OPENINGS = {
    "size": N_(
        "Let's find the right one. If you have the motor's data, you can send it all at once."
    ),
    "part": N_("Of course."),
    "spare": N_("Of course."),
    "replace": N_("Let's find what goes in its place."),
}


def said_back(before: Plan, after: Plan, stated: Answers, asked: str | None) -> list[Phrase]:
    vocabulary = before.vocabulary
    given = {
        n: stated[n]
        for n in vocabulary.ordered(stated)
        if stated[n] is not None and n not in _SELF_EVIDENT
    }
    if after.need != "size" and after.own_code:
        given.pop("installed_model", None)
        given.pop("spare_part", None)
    if (
        given.get("driver_hub_finish") == given.get("driven_hub_finish") == "pilot"
        and len(given) == 2
    ):
        return [Phrase("Right, with pilot bores, for you to machine.")]
    if not given:
        if asked == "urgent":
            return [Phrase("Noted.")]
        is_opening = stated.get("need") and not stated.keys() & {"installed_model", "spare_part"}
        return [Phrase(_OPENINGS[stated["need"]])] if is_opening else []
    if len(given) > 1:
        lines = [
            Phrase("• {label}: {value}", label=Phrase(after.label(n)), value=Stated(n, v))
            for n, v in given.items()
        ]
        return [Phrase("Here is what I understood:"), *lines]
    [(name, value)] = given.items()
    field, shown, label = vocabulary[name], Stated(name, value), Phrase(after.label(name))
    if field.multiline:
        return [Phrase("Noted, in your own words.")]
    if before.answers.get(name, value) != value:
        return [Phrase("Corrected. {label}: {value}.", label=label, value=shown)]
    if name == "contact_name":
        return [Phrase("Nice to meet you, {name}.", name=value)]
    speaks_for_itself = field.kind not in ("boolean", "integer", "number") or field.unit
    if name == asked and speaks_for_itself:
        wording = _ACKNOWLEDGEMENTS[before.item.answer_count % len(_ACKNOWLEDGEMENTS)]
        return [Phrase(wording, value=shown)]
    return [Phrase("Noted. {label}: {value}.", label=label, value=shown)]


def why_ask(doubt: Doubt) -> Phrase:
    values = [option.answers.get(doubt.field) for option in doubt.options]
    if doubt.field == "driven":
        return Phrase("The kind of machine changes the size.")
    if None in values:
        return Phrase("I want to be sure that I read that right.")
    if len(values) == 1:
        return Phrase("I want to be sure that I read that right.")
    if all(isinstance(each, str) for each in values):
        return Phrase("More than one option fits that.")
    if len({each["value"] for each in values if isinstance(each, dict)}) == 1:
        return Phrase("Only the unit is missing.")
    return Phrase("That can be read in more than one way.")

"""The one-page form: answers as text in boxes, and that text read back."""

from collections.abc import Collection, Mapping
from dataclasses import replace
from typing import Any, NamedTuple

from assistant.answers.checking import AnswerError
from assistant.answers.duty import is_behind
from assistant.answers.fields import ActiveAnswers, Answers, Vocabulary
from assistant.content import Content
from assistant.i18n import Phrase, translator
from assistant.interview import Conversation
from assistant.interview.changes import changed_fields, merged
from assistant.interview.estimates import estimated_values
from assistant.reading import implausible
from assistant.services.assembly import Services
from assistant.sizing import coupling_speed
from assistant.wording.answers import show_answer


class Draft(NamedTuple):
    seen: Answers
    """The answers that the form was opened with."""
    typed: Mapping[str, str]
    changes: Mapping[str, Any]
    """None clears a field, as does a box that cannot be read."""
    errors: Mapping[str, Phrase]
    confirmed: Collection[str] = ()
    """The estimates that turned out to be right."""

    @property
    def answers(self) -> dict[str, Any]:
        return merged(self.seen, self.changes)


def as_typed(content: Content, answers: Answers, language: str) -> dict[str, str]:
    """What each answer's box or menu holds."""
    typed = {}
    for name, value in answers.items():
        field = content.vocabulary.get(name)
        if field is None:
            continue
        if value is None or field.kind == "choice":
            typed[name] = value or ""
        elif field.kind == "boolean":
            typed[name] = "yes" if value else "no"
        else:
            typed[name] = show_answer(content, name, value, translator(language))
    return typed


def read_draft(
    services: Services,
    seen: Answers,
    boxes: Mapping[str, str],
    language: str,
    confirmed: Collection[str] = (),
) -> Draft:
    """A box that was left as it was keeps its answer exactly, however that was printed."""
    vocabulary = services.content.vocabulary
    shown = as_typed(services.content, seen, language)
    typed = shown | {name: boxes[name] for name in vocabulary if name in boxes}
    changes: dict[str, Any] = {}
    errors: dict[str, Phrase] = {}
    for name, text in typed.items():
        if text == shown.get(name, ""):
            continue
        try:
            changes[name] = services.interviewer.reader.read_value(name, text, language)
        except AnswerError as error:
            changes[name], errors[name] = None, error.phrase
    answers = merged(seen, changes)
    # A fault in a box that is out of sight must not stand in the way.
    for name in [name for name in errors if name not in vocabulary.active({**answers, name: ""})]:
        del errors[name], changes[name]
    changes = {
        name: value for name, value in changes.items() if name in errors or value != seen.get(name)
    }
    return Draft(seen, typed, changes, errors, confirmed)


def rebased(services: Services, draft: Draft, present: Answers, language: str) -> Draft:
    """What was typed, on top of the answers that somebody else has saved meanwhile."""
    own = {name: draft.typed[name] for name in draft.changes}
    return read_draft(services, present, own, language, draft.confirmed)


def applied(services: Services, conversation: Conversation, draft: Draft) -> Conversation:
    """With what follows from it: stale estimates go, and a gearbox's other side keeps up."""
    answers = draft.answers
    conversation = conversation.with_answers(services.content.vocabulary, draft.seen)
    stated = dict(draft.changes)
    stated |= {n: answers[n] for n in draft.confirmed if n in answers}
    if not stated:
        return conversation
    if "speed" in answers and "speed" not in conversation.item.estimates:
        # The chat would clear it and ask again. Here it is in sight, and `cautions` queries it.
        stated["speed"] = answers["speed"]
    changed = services.interviewer.change(conversation, answers=stated)
    return replace(changed.with_item(doubts=()), history=())


def shown_fields(vocabulary: Vocabulary, draft: Draft) -> set[str]:
    active = vocabulary.active(draft.answers)
    # Nearly every driver is an electric motor, so its boxes do not wait to be told so.
    likely = ActiveAnswers({"driver": "electric_motor", **active})
    called_for = {name for name, field in vocabulary.items() if field.is_called_for(likely)}
    return {*called_for, *active, *draft.errors}


def cautions(vocabulary: Vocabulary, draft: Draft, after: Conversation) -> list[Phrase]:
    """What deserves a second look before the draft is saved as `after`."""
    found = doubts_about(vocabulary.active(after.answers))
    moved = is_behind(draft.seen) != is_behind(after.answers)
    if moved and "speed" in after.answers and "speed" not in draft.changes:
        found.append(
            Phrase("The coupling moved to the other side of the gearbox. Check its speed.")
        )
    for name in changed_fields(draft.answers, after.answers):
        label = Phrase(vocabulary[name].label)
        found.append(Phrase("{label}: this estimate no longer holds, and is dropped.", label=label))
    return found


def usual_values(content: Content, conversation: Conversation) -> dict[str, list[Any]]:
    """What the motor's poles and frame suggest for the boxes that are still empty."""
    answers = content.vocabulary.active(conversation.answers)
    speed = "motor_speed" if is_behind(answers) else "speed"
    empty = {speed, "driver_shaft"} - answers.keys()
    if coupling_speed(answers):
        empty.discard(speed)
    usual = {name: estimated_values(content, name, answers) for name in sorted(empty)}
    return {name: values for name, values in usual.items() if values}


def doubts_about(answers: ActiveAnswers) -> list[Phrase]:
    return [doubt.question for doubt in implausible(answers)]

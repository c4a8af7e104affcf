"""A message that the chat cannot deal with, and a question that the customer keeps ignoring."""

from dataclasses import replace

from assistant.i18n import Phrase
from assistant.interview import wordbook
from assistant.interview.changes import including
from assistant.interview.conversation import Conversation
from assistant.interview.intents.stray_values import bare_speed, stray_value
from assistant.interview.item import Stray
from assistant.interview.questions.plan import SHAFTS, Plan
from assistant.interview.questions.prompt import Prompt
from assistant.interview.replies import guidance
from assistant.interview.replies.objections import wrong_kind
from assistant.interview.turns.answers import take
from assistant.interview.turns.doubts import keep_stray
from assistant.interview.turns.skips import pass_over, passing
from assistant.reading import Reading

_FEWEST_WORDS_OF_A_REMARK = 4
_TIMES_IGNORED = 2


def miss(plan: Plan, prompt: Prompt | None, text: str) -> Conversation:
    conversation, asked = plan.conversation, prompt.target if prompt else None
    objection = wrong_kind(plan, asked, text)
    insists = objection and prompt and (prompt.required or prompt.stage != "drive")
    is_remark = (
        sum(map(str.isalpha, wordbook.plain_words(text).split())) >= _FEWEST_WORDS_OF_A_REMARK
    )
    if not (insists or is_remark or "?" in text) and (stray := stray_value(plan, text)):
        if plan.sizing and not plan.is_known("speed") and (speed := bare_speed(plan, text)):
            return take(plan, None, Reading(speed, (), {}), text)
        return _placed(plan, stray) or keep_stray(conversation, stray)
    if objection:
        return conversation.saying(*objection)
    if wordbook.is_all("correction", text):
        return conversation.saying(
            Phrase("Tell me what to correct and its new value, as in “motor shaft 48 mm”.")
        )
    if text.endswith("?") or (is_remark and wordbook.has("asks_within", text)):
        return conversation.noting(text).saying(guidance.for_the_team())
    missed = replace(conversation, misses=conversation.misses + 1)
    if prompt and asked not in (None, "need") and conversation.misses:
        # Asking a third time would not help.
        kept = conversation.noting(text).saying(Phrase("Our team will see that as you wrote it."))
        return pass_over(plan.then(kept), prompt, unknown=False)
    if is_remark and asked != "driven":
        return missed.noting(text).saying(
            Phrase("I have noted that for our team, as you wrote it.")
        )
    return (missed.noting(text) if asked == "driven" else missed).saying(
        *guidance.not_understood(plan, prompt)
    )


def _placed(plan: Plan, stray: Stray) -> Conversation | None:
    """There is nothing to ask where the value fits one blank alone, or is a pair for two."""
    blanks = [name for name in stray["fields"] if not plan.is_known(name)]
    if not blanks or (len(blanks) > 1 and blanks[:2] != list(SHAFTS[:2])):
        return None
    reading = plan.read(stray["text"], blanks[0])
    is_plain = reading.answers.keys() == set(blanks[:2])
    return take(plan, None, reading, stray["text"]) if is_plain else None


def make_way(before: Plan, prompt: Prompt | None, after: Plan) -> Conversation:
    """A choice that is ignored twice goes to the end of the item, and is dropped the next time."""
    conversation, earlier = after.conversation, before.conversation
    if prompt is None or prompt.purpose == "stray":
        return conversation
    name = prompt.target or ""
    if (
        conversation.current != earlier.current
        or not _can_wait(after, prompt)
        or not after.open([name])
    ):
        return replace(conversation, ignored=0) if conversation.ignored else conversation
    new_doubts = [doubt for doubt in after.item.doubts if doubt["field"] != name]
    if after.answers == before.answers and not (new_doubts or after.item.strays):
        return conversation
    if earlier.ignored + 1 < _TIMES_IGNORED:
        return replace(conversation, ignored=earlier.ignored + 1)
    conversation, questions = replace(conversation, ignored=0), after.stage("item")
    if name not in after.item.deferred and name in questions and len(after.open(questions)) > 1:
        return conversation.with_item(deferred=including(after.item.deferred, name))
    return passing(after.then(conversation), name, opens_detour=False)


def _can_wait(plan: Plan, prompt: Prompt) -> bool:
    if prompt.purpose != "answer" or prompt.target in (
        None,
        "carries_people",
        "need",
        "spare_part",
    ):
        return False
    if prompt.target == "coupling_position" and plan.side_open:
        return False
    return plan.vocabulary[prompt.field].kind in ("choice", "boolean")

"""Moving a question out of the way of a customer who keeps giving other things."""

from assistant.i18n import Phrase
from assistant.interview.changes import including
from assistant.interview.conversation import Conversation, revised
from assistant.interview.passing import pass_over
from assistant.interview.plan import Plan
from assistant.interview.prompt import Prompt

_TIMES_IGNORED = 2


def make_way(plan: Plan, prompt: Prompt | None, after: Conversation) -> Conversation:
    """A question of the drive goes to the end of it the first time, and is skipped the second."""
    before, now = plan.conversation, Plan(plan.context, after)
    if prompt is None or prompt.purpose == "stray":
        return after
    name = prompt.target or ""
    if not _can_wait(now, prompt) or not now.open([name]):
        return revised(after, ignored=0)
    new_doubts = [doubt for doubt in after.item.doubts if doubt["field"] != name]
    if after.answers == before.answers and not (new_doubts or after.item.strays):
        return after
    if before.ignored + 1 < _TIMES_IGNORED:
        return revised(after, ignored=before.ignored + 1)
    after = revised(after, ignored=0)
    if name not in before.item.deferred and name in now.drive() and len(now.open(now.drive())) > 1:
        return revised(after, deferred=including(after.item.deferred, name)).saying(
            Phrase("I'll leave my earlier question for later.")
        )
    return pass_over(Plan(plan.context, after), prompt, unknown=False)


def _can_wait(plan: Plan, prompt: Prompt) -> bool:
    if prompt.purpose != "answer" or prompt.target in (None, "carries_people"):
        return False
    if prompt.target == "coupling_position" and plan.side_is_open:
        return False
    return plan.vocabulary[prompt.field].kind in ("choice", "boolean")

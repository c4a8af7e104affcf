"""Which of the enquiry's items a file's items are, and giving them their values."""

from collections.abc import Sequence

from assistant.answers.fields import Answers
from assistant.i18n import Phrase
from assistant.interview.conversation import Conversation
from assistant.interview.intents.intent import Statement
from assistant.interview.intents.statements import with_need
from assistant.interview.item import Item
from assistant.interview.questions.plan import Plan
from assistant.interview.turns import items
from assistant.interview.turns.answers import take_quietly
from assistant.reading import Item as ReadItem
from assistant.reading import Reading
from assistant.reading.resolve.settling import restates

Targets = list[str | None]
"""For each of a file's items, the id of the one that it is about, or None for a new one."""


def targets_of(plan: Plan, stated: Sequence[Answers]) -> Targets:
    """By tag; or by place, where a file has as many as the enquiry, as a returned form does."""
    conversation = plan.conversation
    tagged = {
        e.answers["equipment_tag"]: e.id for e in conversation.items if "equipment_tag" in e.answers
    }
    found: Targets = [tagged.pop(each.get("equipment_tag"), None) for each in stated]
    if any(found):
        return found
    if len(stated) == 1:
        return [conversation.current]
    if len(stated) == len(conversation.items):
        return [each.id for each in conversation.items]
    return found


def contradicts(plan: Plan, stated: Sequence[Answers]) -> bool:
    pairs = zip(stated, targets_of(plan, stated), strict=True)
    return any(_differs(answers, plan.conversation[target]) for answers, target in pairs if target)


def _differs(answers: Answers, item: Item) -> bool:
    firm = (answers.keys() & item.answers.keys()) - set(item.estimates)
    # "Size one for me" is only where a chat starts.
    firm -= {"need"} if item.answers.keys() == {"need"} else set()
    return not all(restates(answers[name], item.answers[name]) for name in firm)


def place(
    plan: Plan, read: Sequence[ReadItem], targets: Targets, unread: Sequence[str] = ()
) -> Conversation:
    known = [(each, target) for each, target in zip(read, targets, strict=True) if target]
    new = [each for each, target in zip(read, targets, strict=True) if target is None]
    if len(known) == 1:
        [(only, target)] = known
        if target != plan.item.id:
            plan = plan.then(items.switch(plan, target))
        plan = plan.then(_state(plan, [only], () if new else unread))
    elif known:
        plan = plan.then(_update(plan, known).noting(*(() if new else unread)))
    if not new:
        return plan.conversation
    if not plan.blank:
        count, added = len(plan.conversation.items), items.add_blank(plan)
        if len(added.items) == count:
            return added
        plan = plan.then(added)
    return _state(plan, new, unread)


def _state(plan: Plan, read: Sequence[ReadItem], unread: Sequence[str]) -> Conversation:
    first, *further = read
    reading = Reading(*first[:4], further_items=tuple(further), unread=tuple(unread))
    if not further:
        reading = with_need(plan, reading, "")
    return items.take_statement(plan, None, Statement(reading, "", corrects=True))


def _update(plan: Plan, known: Sequence[tuple[ReadItem, str]]) -> Conversation:
    current = plan.item.id
    for each, target in known:
        turned = plan.then(plan.conversation.at(target))
        conversation = take_quietly(turned, Reading(*each[:4]), "")[0]
        is_open = bool(each.doubts) and target != current
        plan = plan.then(conversation.with_item(pending=conversation.item.pending or is_open))
    remark = Phrase("I have brought {count} items up to date.", count=len(known))
    return plan.conversation.at(current).saying(remark)

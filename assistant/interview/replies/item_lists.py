"""Naming an item, and listing them."""

from collections import Counter
from collections.abc import Sequence

from assistant.i18n import Phrase
from assistant.interview.questions.plan import Plan
from assistant.interview.stored_phrases import Joined, Quoted, Stated

_MOST_LISTED = 10
_TELLING = ("equipment_tag", "spare_part", "installed_model", "driven", "power", "torque", "speed")


def item_name(plan: Plan, *, brief: bool = False) -> Joined:
    """What the customer would know the current item by."""
    names = [name for name in _TELLING if name in plan.answers]
    parts: list[Phrase | Stated] = [Stated(name, plan.answers[name]) for name in names]
    if "driven" not in plan.answers and (machine := _vague_machine(plan)):
        parts.insert(0, Phrase("{value}", value=machine))
    if not brief and "quantity" in plan.answers:
        parts.append(Phrase("quantity {count}", count=plan.answers["quantity"]))
    return Joined((parts[:2] if brief else parts) or [Phrase("to be described")])


def _vague_machine(plan: Plan) -> str:
    """The word that most of the kinds in doubt share, such as "Fan"."""
    options = [
        o["answers"] for d in plan.item.doubts if d["field"] == "driven" for o in d["options"]
    ]
    machines, language = plan.context.content.machines, plan.conversation.language
    names = (
        machines[each["driven"]].names[language]
        for each in options
        if each.get("driven") in machines
    )
    words = Counter(word for name in names for word in name.lower().split() if len(word) > 2)
    return words.most_common(1)[0][0].capitalize() if words else ""


def listing(plan: Plan, item_ids: Sequence[str]) -> list[Phrase]:
    lines = []
    for item_id in item_ids[:_MOST_LISTED]:
        own = plan.then(plan.conversation.at(item_id))
        values = {"number": plan.conversation.number_of(item_id), "item": item_name(own)}
        size = own.outcome()["designation"] if own.need == "size" and not own.item.pending else None
        if size:
            lines.append(Phrase("{number}. {item} → {size}", size=Quoted(size), **values))
        else:
            lines.append(Phrase("{number}. {item}", **values))
    if len(item_ids) > _MOST_LISTED:
        lines.append(Phrase("…and {count} more.", count=len(item_ids) - _MOST_LISTED))
    return lines


def turning_to(plan: Plan) -> Phrase:
    number = plan.conversation.number_of(plan.item.id)
    return Phrase("Item {number} ({item}):", number=number, item=item_name(plan, brief=True))

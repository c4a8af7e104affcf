"""The steps that "back" undoes, worked out on a conversation's stored form."""

from collections.abc import Mapping
from typing import Any

from assistant.interview.changes import changed_fields, merged

UNDO_DEPTH = 30
# An id stays given, so that it never comes to mean another item; and asking is not a step.
_NEVER_UNDONE = frozenset(
    {
        "version",
        "language",
        "last_id",
        "misses",
        "subject",
        "last_topics",
        "unanswered",
        "open_points",
        "remarks",
        "history",
    }
)

Stored = Mapping[str, Any]


def step_back(later: Stored, earlier: Stored) -> dict[str, Any]:
    """The earlier values of what changed. Empty where nothing did."""
    step = {
        name: value
        for name, value in earlier.items()
        if name not in _NEVER_UNDONE and name != "items" and value != later[name]
    }
    now = {item["id"]: item for item in later["items"]}
    order = [item["id"] for item in earlier["items"]]
    if order != list(now):
        step["order"] = order
    changed = [item for item in earlier["items"] if item != now.get(item["id"])]
    if changed:
        step["items"] = {item["id"]: _item_step(now.get(item["id"], {}), item) for item in changed}
    return step


def stepped_back(later: Stored, step: Stored) -> dict[str, Any]:
    items = {item["id"]: item for item in later["items"]}
    for item_id, earlier in step.get("items", {}).items():
        now = items.get(item_id, {})
        answers = merged(now.get("answers", {}), earlier.get("answers", {}))
        items[item_id] = merged(now, {**earlier, "answers": answers})
    return {**later, **step, "items": [items[each] for each in step.get("order", items)]}


def _item_step(later: Stored, earlier: Stored) -> dict[str, Any]:
    step = _earlier_values(later, earlier)
    if "answers" in step:
        step["answers"] = _earlier_values(later.get("answers", {}), earlier.get("answers", {}))
    return step


def _earlier_values(later: Stored, earlier: Stored) -> dict[str, Any]:
    return {name: earlier.get(name) for name in changed_fields(earlier, later)}

"""Converts a conversation that was stored before enquiries had items."""

import re
from itertools import pairwise
from typing import Any

from assistant.i18n import LANGUAGES, translator
from assistant.interview.changes import merged
from assistant.interview.undo import Stored, step_back

# The database's migration files the staff's choice and the submitted selections under these.
_CURRENT, _EARLIER = "1", "2"
_CONTACT = ("contact_name", "company", "email", "phone", "plant_unit", "address", "fax")
_OF_THE_ITEM = (
    *("estimates", "skipped", "unknown", "doubts", "strays", "deferred", "settled"),
    *("stock_gaps", "last_field", "answer_count", "result_due", "announced", "standing", "judged"),
)
_OF_THE_ENQUIRY = {
    "form": None,
    "wants_person": False,
    "goal": "next_step",
    "editing": None,
    "ignored": 0,
}
_SHAFTS = ("driver_shaft", "driven_shaft", "shaft_gap")


def from_version_1(stored: Stored) -> dict[str, Any]:
    """Each state that "back" can reach is converted too, and the steps are worked out anew."""
    states = [stored]
    for step in reversed(stored.get("history", ())):
        answers = merged(states[-1].get("answers", {}), step.get("answers", {}))
        states.append({**states[-1], **step, "answers": answers})
    converted = [_converted(state) for state in states]
    steps = [step_back(later, earlier) for later, earlier in pairwise(converted)]
    kept = {name: stored[name] for name in ("language", "misses") if name in stored}
    kept["remarks"] = [each for each in stored.get("remarks", ()) if _is_still_said(each)]
    return converted[0] | kept | {"last_id": int(_EARLIER), "history": steps[::-1]}


def _is_still_said(remark: Stored) -> bool:
    """A sentence that the chat no longer uses has no translation. The transcript still has it."""
    message = remark["message"]
    has_words = any(map(str.isalpha, re.sub(r"\{\w+\}", "", message)))
    return not has_words or any(translator(each)(message) != message for each in LANGUAGES)


def _converted(state: Stored) -> dict[str, Any]:
    answers = state.get("answers", {})
    own = {name: state[name] for name in _OF_THE_ITEM if state.get(name)}
    skipped = state.get("skipped", ())
    items = [{"id": _CURRENT, "answers": _without_contact(answers), **own}]
    for side in state.get("earlier_sides", ())[:1]:
        items[0]["other_side"] = _EARLIER
        items.append(_earlier_side(state, side))
    return {
        **{name: state.get(name, default) for name, default in _OF_THE_ENQUIRY.items()},
        "contact": {name: value for name, value in answers.items() if name in _CONTACT},
        "withheld": [name for name in skipped if name in _CONTACT],
        "items": items,
        "current": _CURRENT,
    }


def _earlier_side(state: Stored, answers: Stored) -> dict[str, Any]:
    """Its questions were all asked before the customer left it."""
    skipped = dict.fromkeys((*state.get("skipped", ()), *_SHAFTS))
    return {
        "id": _EARLIER,
        "answers": _without_contact(answers),
        "estimates": next(iter(state.get("earlier_estimates", ())), []),
        "other_side": _CURRENT,
        "skipped": [name for name in skipped if name not in answers],
        "result_due": True,
    }


def _without_contact(answers: Stored) -> dict[str, Any]:
    return {name: value for name, value in answers.items() if name not in _CONTACT}

import pytest

from assistant.interview import Conversation
from assistant.interview.undo import UNDO_DEPTH

STORED_BY_VERSION_1 = {
    "version": 1,
    "language": "pt-BR",
    "answers": {"driver": "electric_motor", "power": {"value": 20, "unit": "cv"}},
    "skipped": ["driven"],
    "remarks": [
        {
            "message": "Noted: {value}.",
            "values": {"value": {"answer": ["power", {"value": 20, "unit": "cv"}]}},
        }
    ],
    "history": [{"answers": {"power": None}}],
}


def test_a_conversation_stored_by_version_one_carries_on(interviewer):
    conversation = Conversation.from_json(STORED_BY_VERSION_1)
    view = interviewer.view(conversation)
    assert (view["reply"], view["question"]["field"]) == ("Anotado: 20 cv.", "coupling_position")
    assert interviewer.take_message(conversation, "voltar").answers == {"driver": "electric_motor"}


def test_version_one_keeps_both_sides_its_doubt_and_every_step_back():
    fast = {"speed": 1800, "coupling_position": "before_gearbox", "email": "a@example.com"}
    doubt = {"field": "speed", "question": {"message": "?", "values": {}}, "options": []}
    stored = STORED_BY_VERSION_1 | {
        "answers": {"speed": 60, "coupling_position": "after_gearbox", "email": "a@example.com"},
        "earlier_sides": [fast],
        "earlier_estimates": [["speed"]],
        "doubts": [doubt],
        "history": [
            {"answers": {"email": None}, "goal": "contact"},
            {"answers": fast, "earlier_sides": [], "earlier_estimates": [], "estimates": ["speed"]},
            {"answers": {"speed": None}, "doubts": []},
        ],
    }
    now = Conversation.from_json(stored)
    other = now[now.item.other_side]
    assert (now.answers, now.item.doubts) == (stored["answers"], (doubt,))
    assert (now.answers_of(other), other.estimates) == (fast, ("speed",))
    once = now.undone()
    assert ("speed" in once.answers, once.item.doubts, len(once.items)) == (False, (), 2)
    twice = once.undone()
    assert (twice.answers, twice.item.estimates, len(twice.items)) == (fast, ("speed",), 1)
    assert (twice.undone().contact, twice.undone().goal) == ({}, "contact")


def test_a_record_from_a_later_version_is_refused():
    with pytest.raises(ValueError, match="version"):
        Conversation.from_json(STORED_BY_VERSION_1 | {"version": 3})


def test_the_undo_history_does_not_grow_without_end(new_chat):
    chat = new_chat()
    for quantity in range(1, UNDO_DEPTH + 10):
        chat.change(answers={"quantity": quantity})
    assert len(chat.conversation.history) == UNDO_DEPTH

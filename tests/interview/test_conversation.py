import pytest

from assistant.interview import Conversation
from assistant.interview.conversation import UNDO_DEPTH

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


def test_a_record_from_a_later_version_is_refused():
    with pytest.raises(ValueError, match="version"):
        Conversation.from_json(STORED_BY_VERSION_1 | {"version": 2})


def test_the_undo_history_does_not_grow_without_end(new_chat):
    chat = new_chat()
    for quantity in range(1, UNDO_DEPTH + 10):
        chat.change(answers={"quantity": quantity})
    assert len(chat.conversation.history) == UNDO_DEPTH

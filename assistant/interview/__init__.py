"""The conversation with a customer. Pure: every turn is a function from one value to the next."""

from assistant.interview.conversation import MOST_ITEMS, Conversation
from assistant.interview.files.arrival import Arrival
from assistant.interview.interviewer import Interviewer
from assistant.interview.item import Item
from assistant.interview.view import ConversationView, ReviewSection

__all__ = [
    "MOST_ITEMS",
    "Arrival",
    "Conversation",
    "ConversationView",
    "Interviewer",
    "Item",
    "ReviewSection",
]

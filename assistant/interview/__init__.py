"""The conversation with a customer. Pure: every turn is a function from one value to the next."""

from assistant.interview.conversation import Conversation
from assistant.interview.interviewer import Interviewer
from assistant.interview.view import ConversationView, ReviewSection

__all__ = ["Conversation", "ConversationView", "Interviewer", "ReviewSection"]

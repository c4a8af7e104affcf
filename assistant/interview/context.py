"""What every turn works with."""

from collections.abc import Callable, Mapping, Sequence
from typing import NamedTuple

from assistant.answers.fields import ActiveAnswers
from assistant.content import Content
from assistant.i18n import Translator
from assistant.interview.conversation import Conversation
from assistant.interview.reading import Reader

FormTitle = Callable[[str, Translator], str]


class Context(NamedTuple):
    content: Content
    reader: Reader
    form_fields: Mapping[str, Sequence[str]]
    form_title: FormTitle

    def active(self, conversation: Conversation) -> ActiveAnswers:
        return self.content.vocabulary.active(conversation.answers)

"""What every turn works with."""

from collections.abc import Callable, Mapping, Sequence
from typing import NamedTuple

from assistant.answers.fields import ActiveAnswers
from assistant.content import Content
from assistant.i18n import Translator
from assistant.interview.conversation import Conversation
from assistant.reading import Reader
from assistant.wording.report import SelectionReport

FormTitle = Callable[[str, Translator], str]
Select = Callable[[ActiveAnswers, str], SelectionReport | None]
"""Answers and a language in. The caller may remember results, to reuse them in its reply."""


class Context(NamedTuple):
    content: Content
    reader: Reader
    form_fields: Mapping[str, Sequence[str]]
    form_title: FormTitle
    select: Select

    def active(self, conversation: Conversation) -> ActiveAnswers:
        return self.content.vocabulary.active(conversation.answers)

"""Wording a phrase that may hold answers among its values."""

from assistant.content import Content
from assistant.i18n import Phrase, Translator
from assistant.interview.stored_phrases import Joined, Listed, Quoted, Stated
from assistant.wording.answers import show_answer


def say(content: Content, phrase: Phrase, _: Translator) -> str:
    values = dict(phrase.values)
    for name, value in values.items():
        if isinstance(value, Quoted):
            values[name] = value.text
        elif isinstance(value, Joined):
            each_alone = (Phrase("{value}", value=item) for item in value.items)
            values[name] = ", ".join(say(content, each, _) for each in each_alone)
        elif isinstance(value, Listed):
            items = [_.say(item) for item in value.items]
            values[name] = _.join(items, alternatives=value.alternatives)
        elif isinstance(value, Stated):
            shown = show_answer(content, value.field, value.value, _)
            stands_alone = phrase.message.startswith(("{value}", "•"))
            is_wording = content.vocabulary[value.field].kind in ("boolean", "choice", "machine")
            values[name] = _within_sentence(shown) if is_wording and not stands_alone else shown
    return _(phrase.message, **values)


def _within_sentence(label: str) -> str:
    """`Electric motor` loses its capital; `API 610` does not."""
    return label[0].lower() + label[1:] if label[1:2] == label[1:2].lower() else label

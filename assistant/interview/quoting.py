"""The selection's own sentences inside a reply, and their change of language."""

from collections.abc import Iterator
from typing import Any

from assistant.i18n import Phrase
from assistant.interview.context import Context
from assistant.interview.conversation import Conversation, revised
from assistant.interview.stored_phrases import Quoted


def quote(text: str) -> Phrase:
    return Phrase("{value}", value=Quoted(text))


def in_language(context: Context, conversation: Conversation, language: str) -> Conversation:
    """A report has the same shape in every language, so each quotation has its counterpart."""
    values = (value for remark in conversation.remarks for value in remark["values"].values())
    if not any(map(_is_quotation, values)):
        return revised(conversation, language=language)
    answers = context.active(conversation)
    reports = (context.select(answers, each) for each in (conversation.language, language))
    counterparts = dict(_paired_texts(*reports))
    remarks = tuple(
        remark | {"values": {k: _requoted(v, counterparts) for k, v in remark["values"].items()}}
        for remark in conversation.remarks
    )
    return revised(conversation, language=language, remarks=remarks)


def _is_quotation(value: Any) -> bool:
    return isinstance(value, dict) and "quoted" in value


def _requoted(value: Any, counterparts: dict[str, str]) -> Any:
    if not _is_quotation(value):
        return value
    return {"quoted": counterparts.get(value["quoted"], value["quoted"])}


def _paired_texts(old: Any, new: Any) -> Iterator[tuple[str, str]]:
    if isinstance(old, str):
        yield old, new
    elif isinstance(old, dict):
        for key, value in old.items():
            yield from _paired_texts(value, new[key])
    elif isinstance(old, list):
        for pair in zip(old, new, strict=False):
            yield from _paired_texts(*pair)

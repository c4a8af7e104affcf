"""The selection's own sentences inside a reply, and their change of language."""

from collections.abc import Iterator
from dataclasses import replace
from typing import Any

from assistant import sizing
from assistant.i18n import Phrase, translator
from assistant.interview.context import Context
from assistant.interview.conversation import Conversation
from assistant.interview.questions.plan import Plan
from assistant.interview.stored_phrases import Quoted


def quote(text: str) -> Phrase:
    return Phrase("{value}", value=Quoted(text))


def in_language(context: Context, conversation: Conversation, language: str) -> Conversation:
    """A report has the same shape in every language, so each quotation has its counterpart."""
    values = (value for remark in conversation.remarks for value in remark["values"].values())
    if not any(map(_is_quotation, values)):
        return replace(conversation, language=language)
    languages = conversation.language, language
    counterparts = dict(
        _paired_texts(*(_reports(context, conversation, each) for each in languages))
    )
    remarks = tuple(
        remark | {"values": {k: _requoted(v, counterparts) for k, v in remark["values"].items()}}
        for remark in conversation.remarks
    )
    return replace(conversation, language=language, remarks=remarks)


def _reports(context: Context, conversation: Conversation, language: str) -> list[Any]:
    plan = Plan(context, replace(conversation, language=language))
    outcome = plan.outcome()
    codes = filter(None, (conversation.subject, plan.answers.get("installed_model")))
    parts = [sizing.parts_by_code(context.content, code, translator(language)) for code in codes]
    return [plan.selection(), outcome, parts]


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

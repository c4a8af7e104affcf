"""Short explanations of the trade's terms."""

import re
from collections.abc import Mapping
from functools import cache

from marshmallow import Schema, fields
from rapidfuzz import fuzz, process

from assistant.answers.fields import Vocabulary
from assistant.content.faults import ContentError, Fault
from assistant.content.toml_files import read_toml
from assistant.folders import FORMS
from assistant.i18n import LANGUAGES, Phrase, translator
from assistant.interview.commands import plain_words

_LONGEST_QUESTION = 120
_TYPO_SCORE = 88
_QUESTION = re.compile(
    r"(?:(?:e|mas|and|but) )?"
    r"(?:(?:o ?que|o ?q|que) (?:e|eh|sao|seria|significa|quer dizer)|(?:para|pra) que serve"
    r"|(?:me )?expli(?:ca|que)|nao sei o que e|what(?:s| is| are| does| do you mean by)"
    r"|i dont know what|explain|define) "
    r"(?:(?:o|a|os|as|um|uma|esse|essa|an|the|this) )?(?P<term>.+?)(?: mean| is| for)?"
)


class _TermSchema(Schema):
    words = fields.List(fields.String(), required=True)
    text = fields.String(required=True)


class _GlossarySchema(Schema):
    term = fields.List(fields.Nested(_TermSchema), required=True)


@cache
def glossary() -> Mapping[str, str]:
    """Each explanation, in English, under every name of its term."""
    faults: list[Fault] = []
    data = read_toml(FORMS / "glossary.toml", _GlossarySchema(), faults)
    if data is None:
        raise ContentError(faults)
    return {plain_words(word): term["text"] for term in data["term"] for word in term["words"]}


def explanation(vocabulary: Vocabulary, text: str) -> Phrase | None:
    """The answer to "O que é GAP?" or a bare "GAP?"; a field's label gets the field's help."""
    if len(text) > _LONGEST_QUESTION:
        return None
    words = plain_words(text)
    asked = _QUESTION.fullmatch(words)
    if asked is None:
        is_bare_term = text.rstrip().endswith("?") and words in glossary()
        return Phrase(glossary()[words]) if is_bare_term else None
    terms = {
        plain_words(translator(language)(field.label)): field.help
        for language in LANGUAGES
        for field in vocabulary.values()
    } | dict(glossary())
    best = process.extractOne(
        asked["term"], list(terms), scorer=fuzz.ratio, score_cutoff=_TYPO_SCORE
    )
    return Phrase(terms[best[0]]) if best else None

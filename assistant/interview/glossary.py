"""Short explanations of the trade's terms."""

from collections.abc import Mapping
from functools import cache

from marshmallow import Schema, fields
from rapidfuzz import fuzz, process

from assistant.answers.fields import Vocabulary
from assistant.content.faults import ContentError, Fault
from assistant.content.toml_files import read_toml
from assistant.folders import FORMS
from assistant.i18n import LANGUAGES, translator
from assistant.interview import wordbook
from assistant.interview.wordbook import plain_words

_LONGEST_QUESTION = 120
_TYPO_SCORE = 88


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


def explanation(vocabulary: Vocabulary, text: str) -> str | None:
    """The answer to "O que é GAP?" or a bare "GAP?"; a field's label gets the field's help."""
    if len(text) > _LONGEST_QUESTION:
        return None
    words = plain_words(text)
    asked = wordbook.after("asks_meaning", text)
    if not asked:
        is_bare_term = text.rstrip().endswith("?") and words in glossary()
        return glossary()[words] if is_bare_term else None
    terms = {
        plain_words(translator(language)(field.label)): field.help
        for language in LANGUAGES
        for field in vocabulary.values()
    } | dict(glossary())
    term, _space, last = plain_words(asked).rpartition(" ")
    term = term if term and wordbook.is_all("meaning_tail", last) else plain_words(asked)
    best = process.extractOne(term, list(terms), scorer=fuzz.ratio, score_cutoff=_TYPO_SCORE)
    return terms[best[0]] if best else None

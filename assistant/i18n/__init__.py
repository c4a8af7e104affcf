"""Wording, numbers and dates in the user's language."""

from assistant.i18n.languages import DEFAULT_LANGUAGE, LANGUAGES, match_language
from assistant.i18n.phrases import N_, Phrase
from assistant.i18n.translation import Translator, translator

__all__ = [
    "DEFAULT_LANGUAGE",
    "LANGUAGES",
    "N_",
    "Phrase",
    "Translator",
    "match_language",
    "translator",
]

"""The languages on offer."""

from collections.abc import Iterable

LANGUAGES = ("pt-BR", "en")
DEFAULT_LANGUAGE = "pt-BR"


def match_language(tags: Iterable[str]) -> str:
    """Our language for the first tag that we speak (`en-GB`, `pt_PT`), or the default."""
    for tag in tags:
        primary = tag.replace("_", "-").split("-")[0].lower()
        for language in LANGUAGES:
            if language.split("-")[0] == primary:
                return language
    return DEFAULT_LANGUAGE

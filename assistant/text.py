"""Comparing text the way people expect: without regard to case or accents."""

import re
import unicodedata

_COMBINING_MARKS = re.compile("[\u0300-\u036f]")


def fold(text: str) -> str:
    """Lower the case and drop the accents: `Potência` becomes `potencia`."""
    if text.isascii():
        return text.lower()
    return _COMBINING_MARKS.sub("", unicodedata.normalize("NFKD", text.casefold()))

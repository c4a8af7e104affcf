"""Cuts text into words, numbers and signs, after claiming whatever has a shape of its own."""

import re

from assistant.reading.words.numerals import NUMERAL

_STARTS = r"(?<![\w.,])"
_ENDS = r"(?![\w]|[.,/][0-9])"
_NO_UNIT = r"(?! ?(?:rpm|mm|cv|hp|kw|nm|min|r/min)\b)"
NEMA_FRAME = r"(?:1[48]|2[158]|3[26]|4[04]|50|58)[0-9](?:/[0-9])?(?:ts?c?|tz|jm|jp|tsc|uc?)"
IEC_HEIGHT = r"(?:63|71|80|90|100|112|132|160|180|200|225|250|280|315|355|400|450)"
_SHAPES = {
    "EMAIL": r"(?<![\w.+-])[\w.+-]{1,64}@[\w-]{1,63}(?:\.[\w-]{1,63}){1,5}",
    # Addresses of pages, dates, times of day, money, and registration and tariff numbers.
    "NOISE": r"(?:https?://|www\.)\S{1,300}|(?:r\$|us\$|[$€£]) ?[0-9][0-9.,]{0,14}(?<![.,])"
    rf"|{_STARTS}(?:[0-3]?[0-9]/[0-3]?[0-9]/(?:20)?[1-3][0-9]|20[0-9]{{2}}-[01][0-9]-[0-3][0-9]"
    r"|0[0-9]:[0-5][0-9]|(?:1[0-9]|2[0-3]):[0-5][0-9](?::[0-5][0-9])?|[0-9]{1,2}h[0-5][0-9]"
    r"|[0-9]{2,3}\.[0-9]{3}\.[0-9]{3}(?:/[0-9]{4})?-[0-9]{2}|[0-9]{4}\.[0-9]{2}\.[0-9]{2}"
    rf"|[0-9]{{5}}-[0-9]{{3}}){_ENDS}",
    "PHONE": r"(?:\+[0-9][0-9 ()-]{8,18}[0-9]|\([0-9]{2,3}\) ?(?:9[ .])?[0-9]{3,5}[ .-]?[0-9]{4}"
    rf"|{_STARTS}(?:[0-9]{{2}}[ -](?:9[ .]?)?[0-9]{{4}}-|[0-9]{{2}} 9[0-9]{{4}} ?"
    r"|0[1-9][0-9]{1,3} [0-9]{3} "
    rf"|(?:1-)?[0-9]{{3}}[.-][0-9]{{3}}[.-])[0-9]{{4}}){_ENDS}{_NO_UNIT}",
    # The codes of the built-in catalogs.
    "OWN_CODE": rf"(?:{_STARTS}|(?<=[a-z][.,]))"
    r"(?:1[0-2][0-9]0[ -]?t(?:[ -]?(?:[1-9][05]|31|41|44|63))?"
    r"|[0-9]{2,3} ?wu ?[0-9]{2}(?: ?[an] ?10)?|ax[ -]?[0-9]{2,3}(?: ?bp)?|gtd[ -]?[0-9]{3,4}"
    r"|10[0-9]{2} ?g ?[0-9]{2}|1?[0-9]0t(?:10|20|31|35))(?!\w|/h)",
    "FRAME": rf"{_STARTS}(?:{NEMA_FRAME}|{IEC_HEIGHT}(?: ?(?:s/m|m/l|l/a/b)|[sml]|(?:sm|ml)[a-c]?))"
    r"(?!\w|/(?:h|s|min)\b)",
    # Rows of dots, tolerances and fits.
    "skipped": r"\.{4,}|\.{2,3}(?= ?:)|-{3,}|(?<=[a-z])(?:\.{3}|…)(?= ?[0-9])"
    r"|(?:(?<=[0-9])|(?<=[0-9] )|(?<=mm)|(?<=mm )|(?<=rpm )|(?<=rpm))"
    r"(?:(?:(?:±|\+/?-) ?[0-9]{1,2}(?![0-9])(?:[.,][0-9]+)? ?%?"
    r"|\+ ?0[.,][0-9]+(?: ?/ ?[+-]?0(?:[.,][0-9]+)?)?)(?! ?(?:cv|hp|kw|p))"
    r"|(?:js|[hjkmn])[5-8](?![\w.,]\w))",
    # A code's digits do not run on into the next number: "L150,1-5/8", "DC09 330 cv".
    "NUMBER": rf"(?<=[a-z])[0-9]{{2,4}}(?=,[0-9]{{1,2}}[-/][0-9]| [0-9]{{3}})|{NUMERAL}",
}
_WORDS = r"(?P<word>ø|mm(?=x[0-9])|[^\W\d_ø]{1,40})|''|[^ \t*_]"
PIECE = re.compile(
    # Most pieces are words, and only these begin a shape with a letter.
    r"(?P<plain>(?!ax|gtd|js|mmx|www|http)[a-z]{2,40}(?![\w@+-]|\.\w))|"
    + "|".join(f"(?P<{name}>{shape})" for name, shape in _SHAPES.items())
    + f"|{_WORDS}"
)
_PHRASE_PIECE = re.compile(rf"(?P<NUMBER>{NUMERAL})|{_WORDS}")


def keys_of(pieces: list[re.Match[str]]) -> list[str]:
    """A number that touches what precedes it is marked, which tells `m3` from `m 3`."""
    keys, end = [], -1
    for piece in pieces:
        touches = piece.start() == end and piece.lastgroup == "NUMBER"
        keys.append(f"#{piece[0]}" if touches else piece[0])
        end = piece.end()
    return keys


def phrase_keys(phrase: str) -> tuple[str, ...]:
    """For a phrase of the data files, in its `plain` form."""
    if phrase.isalpha() and phrase.isascii():
        return (phrase,)
    return tuple(keys_of(list(_PHRASE_PIECE.finditer(phrase))))

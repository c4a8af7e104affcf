"""Which articles of the catalogs a row of a price list means."""

import re
from collections import defaultdict
from collections.abc import Iterator, Sequence
from functools import cache
from typing import NamedTuple

from assistant.content import Content
from assistant.i18n import Phrase
from assistant.prices.book import WHOLE, Article
from assistant.prices.spares import own_template, priced_under
from assistant.prices.words import names, phrases, squashed, tokens
from assistant.selection.catalog import Line
from assistant.selection.designation import designation
from assistant.selection.model_codes import Match
from assistant.selection.named_parts import sizes_meant
from assistant.selection.sizes import Size
from assistant.wording.spares import LISTED_AS

_LONGEST_TEXT = 200
_MOST_NAMED = 4
_STOCK_BORE = re.compile(r"([0-9][0-9 /]*)(?:mm)?", re.IGNORECASE)
_SUFFIX = re.compile(r"-[A-Z]")
_UNKNOWN = Phrase("It is in none of our catalogs.")


class Matched(NamedTuple):
    articles: Sequence[Article] = ()
    problem: Phrase = _UNKNOWN
    """Why there are none."""
    is_shared: bool = False
    """Several makers use the code, and the row names none."""


class Matcher:
    def __init__(self, content: Content) -> None:
        self._content = content
        self._lines = list(content.known_lines.values())
        self._part_numbers: dict[str, list[Article]] = defaultdict(list)
        for article in dict.fromkeys(
            a for line in self._lines for a in self._numbered_spares(line)
        ):
            self._part_numbers[squashed(article.designation)].append(article)
        self._sizes_meant = cache(lambda code, maker: sizes_meant(code, maker, self._lines))

    def match(self, code: str, description: str, maker: str) -> Matched:
        """By the code; where that is only the seller's own number, by the description."""
        code, description, maker = (text[:_LONGEST_TEXT] for text in (code, description, maker))
        if articles := self._by_part_number(code):
            return Matched(articles)
        if matches := self._sizes_meant(code, maker):
            # The description may name the maker, or a stronger element.
            told = self._sizes_meant(f"{code} {description}", maker) if description else []
            sizes = {(each.line, each.size.name) for each in matches}
            narrowed = [each for each in told if (each.line, each.size.name) in sizes]
            return self._articles(narrowed or matches, code, description, maker)
        for word in description.split():
            if articles := self._by_part_number(word):
                return Matched(articles)
        if matches := self._sizes_meant(description, maker):
            return self._articles(matches, description, "", maker, is_prose=True)
        return Matched()

    def _by_part_number(self, code: str) -> list[Article]:
        if found := self._part_numbers.get(squashed(code)):
            return found
        # A stock bore follows a hub's number: 1050T-HUB1 3/4.
        for bore in _STOCK_BORE.finditer(code):
            stems = self._part_numbers.get(squashed(code[: bore.start()]), ())
            if stems and bore.end() == len(code):
                return [a._replace(detail=bore[1].strip()) for a in stems if a.part == "hub"]
        return []

    def _articles(
        self, matches: list[Match], code: str, description: str, maker: str, is_prose: bool = False
    ) -> Matched:
        named = _fully_named(matches, code) or matches
        own_words = {word for each in named for word in tokens(_designation(each.line, each.size))}
        # `AX 50 Espaçador` is a whole coupling, and `Espaçador AX 50` is not.
        leads = bool(names("parts", " ".join(tokens(code)[:1])))
        stated = names("parts", " ".join(w for w in tokens(code) if leads or w not in own_words))
        part = next(iter(stated or names("parts", description)), WHOLE)
        if part == "other":
            return Matched(problem=Phrase("It is neither a coupling nor one of its spare parts."))
        extra = _extra_words(named, code)
        numbers = " ".join(word for word in extra if word.isdigit())
        named, numbers = _by_gap(named, numbers)
        takes_detail = part in (WHOLE, "spacer") and all(map(_has_lengths, named))
        strange = [word for word in extra if not word.isdigit() or (numbers and not takes_detail)]
        strange = [*([] if is_prose and stated else strange), *_extra_words(named, maker)]
        if strange:
            text = Phrase(
                "It resembles {code}, but also has “{words}”.",
                code=_designation(named[0].line, named[0].size),
                words=" ".join(strange).upper(),
            )
            return Matched(problem=text)
        detail = numbers if takes_detail else ""
        articles = {self._article(each.line, each.size, part, detail) for each in named}
        if len(articles) > len(_catalogs(named)):
            return Matched(problem=_ambiguous(named))
        return Matched(sorted(articles), is_shared=len(articles) > 1)

    def _article(self, line: Line, size: Size, part: str, detail: str = "") -> Article:
        line = priced_under(self._content, line, part)
        reinforced = bool(size.reinforced_suffix)
        return Article(line.id, size.name, part, _stem(line, size, part), detail, reinforced)

    def _numbered_spares(self, line: Line) -> Iterator[Article]:
        """Those whose number is more than the coupling's own code."""
        for size in line.sizes:
            for part in LISTED_AS:
                if _SUFFIX.search(own_template(line, part)):
                    yield self._article(line, size, part)
            for template in line.hub_parts.values():
                yield Article(line.id, size.name, "hub", designation(template, size))


def _designation(line: Line, size: Size) -> str:
    return designation(line.designation, size)


def _stem(line: Line, size: Size, part: str) -> str:
    code = designation(own_template(line, part) or line.designation, size)
    return code.removesuffix(size.reinforced_suffix).strip()


def _has_lengths(match: Match) -> bool:
    return match.line.has_spacer or bool(match.line.flanges)


def _fully_named(matches: list[Match], code: str) -> list[Match]:
    """`AX 50` is the plain type's whole code, though it begins the others' too."""
    words = set(tokens(code))
    return [each for each in matches if words >= set(tokens(_stem(each.line, each.size, WHOLE)))]


def _by_gap(matches: list[Match], numbers: str) -> tuple[list[Match], str]:
    """Where types differ only in the gap that ends their code. Gives the numbers left over."""
    close = [m for m in matches if "{gap}" in m.line.designation and not m.line.has_spacer]
    if close and numbers.split() == tokens(f"{close[0].size.gap or 0:g}"):
        return close, ""
    return [each for each in matches if each not in close] or matches, numbers


def _catalogs(matches: list[Match]) -> set[str]:
    return {each.line.catalog.id for each in matches}


def _extra_words(matches: list[Match], text: str) -> list[str]:
    known = {word for table in ("parts", "remarks") for each in phrases(table) for word in each}
    words = tokens(text)
    for line in (each.line for each in matches):
        catalog = line.catalog
        known.update(tokens(" ".join((catalog.maker, *catalog.aliases, *line.aliases))))
    # Each word of the code is taken out once: in `AX 100 Espaçador 100`, one is the length.
    for word in tokens(_designation(matches[0].line, matches[0].size)):
        short = str(int(word) % 1000) if word.isdigit() else word
        if (found := word if word in words else short) in words:
            words.remove(found)
    return [word for word in words if word not in known]


def _ambiguous(matches: list[Match]) -> Phrase:
    codes = list(dict.fromkeys(_designation(each.line, each.size) for each in matches))
    shown = ", ".join(codes[:_MOST_NAMED] + ["…"] * (len(codes) > _MOST_NAMED))
    return Phrase("It can mean {codes}. Write the whole code, or name the spare part.", codes=shown)

"""How many are wanted, and for which piece of equipment."""

import re

from assistant.reading.patterns import Match, Rules
from assistant.reading.rules.candidates import Candidate, stating
from assistant.reading.rules.scene import Scene

rules: Rules[Scene, Candidate] = Rules()

_MOST_UNLABELLED_PIECES, _MOST_FOR_EACH = 50, 12
TAG = re.compile(
    r"(?:CV|BC|TC|PU|FN|P)[0-9]{3,4}[A-D]?|"
    r"(?:[0-9]{1,4}-|[0-9A-Z]{2,4}-[0-9A-Z]{2,4}-)?[A-Z]{1,4}-[0-9]{1,5}(?:-?[A-Z0-9]{1,3})?(?:/[A-Z])?"
)
_WARES = "coupling|OWN_CODE|maker|range|spare_part_word"


@rules("pieces", "( quantity glue{0,3} )? x=PIECES", 0.2)
@rules("a quantity", "quantity aside|coupling|unit{0,4} x=NUMBER", 0.2)
def _quantity(match: Match[Scene]) -> list[Candidate]:
    found = match.scene.candidate("quantity", match["x"])
    readings = match["x"].numerals[0].readings
    if len(readings) == 2 and match.scene.is_in_capitals and not min(readings) % 1:
        # A purchasing system prints 2 as "2,000".
        found = found._replace(values=[min(readings)])
    return [found]


@rules("a unit of sale, then how many", "(?<! NUMBER ) < u=unit comma? x=NUMBER > next=break|word")
def _sold_by(match: Match[Scene]) -> list[Candidate] | None:
    is_a_count = (
        match["next"].has("stop", "line")
        or match["next"].text == "|"
        or len(match["x"].numerals[0].readings) == 2
    )
    return (
        _quantity(match)
        if match["u"].unit == "pieces" and match.scene.is_in_capitals and is_a_count
        else None
    )


@rules(
    "so many couplings",
    "(?<! model|range|maker|item|code|other|MACHINE ) < x=NUMBER by|dash|close? > (?! per ) "
    f"of|article|word|only|family_word|whole|term|present|CODE{{0,3}} {_WARES}",
)
@rules(
    "so many in brackets",
    "end|want|only|coupling|spare_part_word < open x=NUMBER close > (?! NUMBER )",
)
@rules("the price of so many", "offer of|on{1,2} only? < x=NUMBER > break|polite|same", -0.2)
@rules("so many equivalents", "< x=NUMBER by > equivalent|same")
@rules("so many, please", "end < x=NUMBER > demand|polite break")
@rules("so many required", "end want colon < x=NUMBER > end")
@rules("so many each, as a last cell", "stop|line < x=NUMBER both > end")
@rules(
    "so many of the next code",
    "spare_part_word !end{1,6} and|comma < x=NUMBER > of word? code|NUMBER",
)
@rules("so many more", "want < x=NUMBER than > (?! value|label|unit )")
@rules("so many instead", "end correction < x=NUMBER > end")
@rules(
    "so many wanted",
    "want glue|only{0,3} < x=NUMBER > ( break|on|to|and|coupling|word|term|polite|same|deadline "
    "/ of !label )",
    -0.2,
)
@rules(
    "so many times a code",
    "code|spare_part_word|whole|coupling|end sign|comma? < by x=NUMBER > break|close|polite",
)
@rules("so many times, at the end", "(?<! by ) < x=NUMBER by > end|comma|polite")
@rules("so many, to be ordered", "(?<= break ) want x=NUMBER (?= end )", 0.1)
@rules("so many, as a last cell", "dash|comma < x=NUMBER not > end")
@rules("so many each, of a code", "offer|want on|of|to? < x=NUMBER both > maker|range|OWN_CODE")
@rules("so many whole ones", "< x=NUMBER > whole")
@rules("so many, at the head of a line", "end < x=NUMBER by > !value")
def _count(match: Match[Scene]) -> list[Candidate] | None:
    scene, span = match.scene, match["x"]
    whole = len(span.numerals) == 1 and span.figure >= 1 and not span.figure % 1
    if not whole or span.figure > _MOST_UNLABELLED_PIECES * (4 if match.has("by") else 1):
        return None
    if scene.expecting not in (None, "quantity") and not scene.has("coupling", "OWN_CODE"):
        return None
    return [scene.candidate("quantity", span)._replace(side="counted")]


@rules("just one", "only want? article? < x=number_word > break|closing|polite", 0.5)
@rules("one whole one", "offer|want on|of|to? < x=number_word-article > whole", 0.5)
@rules("one alone", "break|is|want < x=number_word > coupling? only break|closing|polite", 0.5)
@rules(
    "one part, and more of another",
    "want of? < x=number_word > spare_part_word and of? NUMBER|PIECES",
    0.5,
)
def _one(match: Match[Scene]) -> list[Candidate] | None:
    span = match["x"]
    if span.figure != 1 or match.scene.expecting not in (None, "quantity"):
        return None
    return [stating("quantity", span, 1)._replace(side="counted")]


@rules("a set", "want|offer of|on? article < x=unit > of")
def _a_set(match: Match[Scene]) -> list[Candidate] | None:
    span = match["x"]
    return (
        [stating("quantity", span, 1)._replace(side="counted")] if span.unit == "pieces" else None
    )


_FOR_EACH = "x=NUMBER|number_word coupling? on|to both (?! shaft|side )"


@rules("so many for each item", f"break|want|is < {_FOR_EACH} >", 0.1)
@rules(
    "so many of each", "break|want|is of? < x=NUMBER|PIECES|number_word of both > break|polite", 0.3
)
def _for_each(match: Match[Scene]) -> list[Candidate] | None:
    span = match["x"]
    if span.figure % 1 or span.figure > _MOST_FOR_EACH:
        return None
    return [stating("quantity", span, int(span.figure))._replace(side="each")]


@rules(
    "so many machines, and one for each",
    f"(?<! item|MACHINE|model ) < n=NUMBER > MACHINE|driven !line|value{{0,8}} {_FOR_EACH}",
    0.5,
)
def _one_for_each(match: Match[Scene]) -> list[Candidate] | None:
    count = match["n"]
    is_a_count = match["x"].figure == 1 and 1 < count.figure <= _MOST_UNLABELLED_PIECES
    return [match.scene.candidate("quantity", count)] if is_a_count else None


@rules("a tag", "tag comma? glue|driven|model{0,4} x=( CODE|NUMBER ( slash word|to )? )", 0.3)
@rules(
    "a tag beside its machine",
    "MACHINE !end|value|code|maker|range|model|coupling|brand{0,3} < x=CODE >",
)
@rules(
    "a tag in brackets", "MACHINE !end|value|code|maker|range|coupling|driver{0,6} open < x=CODE >"
)
@rules(
    "a tag before its machine",
    "(?<! model|maker|range|coupling|name ) < x=CODE > sign|comma? word{0,2} MACHINE",
)
@rules(
    "a tag under a vague label",
    "(?<= end ) item|identifier|driven model|filler|not? colon < x=CODE >",
)
@rules(
    "a tag after the word for an asset",
    "identifier sign|comma? < x=( CODE ( slash word|to|article )? ) >",
)
@rules("a tag after a brand", "brand < x=CODE >", 0.5)
@rules(
    "a tag at the head of a line", "line < x=( CODE ( slash word|to|article )? ) > colon|dash|comma"
)
def _tag(match: Match[Scene]) -> list[Candidate] | None:
    spans = match.all("x")
    typed = match.scene.page.typed(spans)
    if match.has("tag"):
        return [stating("equipment_tag", spans[0], typed)]
    return (
        [stating("equipment_tag", spans[0], typed)._replace(side="unlabelled")]
        if TAG.fullmatch(typed)
        else None
    )


_DATE = "NOISE|NUMBER|date_word ( of? date_word|NUMBER )?"


@rules(
    "when a reply is due",
    f"reply aside|want|to|EMAIL{{0,6}}? < deadline article? other? x=( {_DATE} ) >",
    1.3,
)
@rules("a closing date", f"due glue|deadline{{0,3}} < x=( {_DATE} ) >", 1.3)
def _deadline(match: Match[Scene]) -> list[Candidate] | None:
    spans = match.all("x")
    if not (
        match.has("date_word", "NOISE") or spans[0].link == "slash" or spans[0].numerals[0].parts
    ):
        return None
    return [stating("needed_by", spans[0], match.scene.page.typed(spans))]


@rules("the price that was paid", "paid aside{0,4} < x=NOISE >")
def _price(match: Match[Scene]) -> list[Candidate] | None:
    typed = match.scene.page.typed(match.all("x"))
    return None if typed[0].isdigit() else [stating("installed_price", match["x"], typed)]

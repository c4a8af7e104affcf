"""The words that say what is wanted: which kind of coupling, whose, and which part of it."""

from assistant.reading.patterns import Match, Rules
from assistant.reading.rules.candidates import Candidate, stating
from assistant.reading.rules.scene import Scene, side_of

rules: Rules[Scene, Candidate] = Rules()

_PLAIN_KINDS = ("grid", "disc", "elastomeric")
_DESCRIBES = "of|model|colon|comma|stop|filler|article|word|whole|shaft"


def _crosses_a_sentence(match: Match[Scene]) -> bool:
    return any(span.text == "." for span in match.all())


@rules("a maker", "(?<! maker ) x=maker{1,2}")
@rules("a maker that we do not know", "make colon? x=word")
@rules("a maker that we do not know, before the word", "x=word make (?! colon )")
def _maker(match: Match[Scene]) -> list[Candidate] | None:
    name = match.scene.page.typed(match.all("x"))
    if match.has("make") and not name[0].isupper():
        return None
    return [stating("maker", match["x"], name.title() if name.islower() else name)]


@rules("a range that is known as its maker", "x=range_maker")
def _range_as_maker(match: Match[Scene]) -> list[Candidate] | None:
    return None if match.scene.has("maker", "make") else _maker(match)


@rules(
    "a preferred maker",
    "prefer aside|coupling{0,4} x=( maker ( or|and|comma|slash article? maker ){0,3} )",
)
@rules("a maker, preferred", "x=maker is? prefer")
def _preferred(match: Match[Scene]) -> list[Candidate]:
    return [stating("preferred_maker", match["x"], match.scene.page.typed(match.all("x")))]


@rules(
    "a kind of coupling",
    f"coupling|model|prefer {_DESCRIBES}|coupling{{0,6}} x=family_word (?! of family_word )",
)
@rules(
    "a kind of coupling, in two words",
    f"coupling|model|prefer {_DESCRIBES}{{0,3}} family_word of|colon|comma|model{{1,3}} "
    "x=family_word",
)
@rules("a kind, then the coupling", "x=family_word dash? model|spacer|word? coupling|model")
@rules("one of a kind", "want|has|offer|by|to article? of x=family_word (?! of|on|code|question )")
@rules(
    "a kind on the line after the coupling",
    f"coupling line word{{1,2}} colon {_DESCRIBES}{{0,4}} x=family_word",
)
def _family(match: Match[Scene]) -> list[Candidate] | None:
    span, kind = match["x"], match["x"].means["family"]
    if _crosses_a_sentence(match) or match.has("only"):
        return None
    return (
        [stating("family", span, kind)]
        if match.scene.has("coupling") or kind in _PLAIN_KINDS
        else None
    )


@rules(
    "a kind that is considered",
    "considers on|article{0,2} coupling? of|model? x=family_word (?! of|code|question|MACHINE )",
)
@rules(
    "a kind that is the standard", "demand|prefer is article x=family_word (?= break|to|on|with )"
)
@rules(
    "the kind of all the items", "(?<= break ) all is? of|model x=family_word (?= break|polite )"
)
def _wanted_family(match: Match[Scene]) -> list[Candidate]:
    span = match["x"]
    return [stating("family", span, span.means["family"])._replace(side="wanted")]


@rules("the kind that is installed", "installed aside|coupling{0,5} x=family_word")
def _installed_family(match: Match[Scene]) -> list[Candidate]:
    return [Candidate("installed_family", match["x"])]


_ASKS = "( want|offer|only / (?<= break|greeting ) has (?! of ) )"


@rules(
    "a part that is wanted",
    f"{_ASKS} glue|only|value|by|to|word|present|number_word{{0,5}} ( item? coupling )? "
    "x=spare_part_word",
)
@rules(
    "a part of a coupling",
    "(?<! coupling|on ) (?<! on article ) (?<! coupling of|model|colon|comma ) x=spare_part_word "
    "( open any{1,3} close )? slash|word|family_word{0,3} of|on|to|comma|colon "
    "glue|word|present{0,3} coupling|code|maker|range",
)
@rules(
    "a part, then its code",
    "(?<= end|colon|value|dash ) x=spare_part_word family_word? maker|range|OWN_CODE",
)
@rules(
    "a code's part",
    "code|range|maker|value family_word? x=spare_part_word (?! coupling|model|value|side|colon )",
)
@rules(
    "a part that is counted", "value by|of|dash|close? x=spare_part_word (?! coupling|model|colon )"
)
@rules(
    "a part, to begin with",
    "(?<= end ) with? article? x=spare_part_word (?! is|broken|colon|coupling )",
)
@rules("so much of a coupling's part", "PIECES of coupling x=spare_part_word-family_word")
@rules(
    "a coupling's part, as a title",
    "(?<= end ) coupling x=spare_part_word-family_word|spacer|side (?= break|on )",
)
@rules("a code's hub, with its bore", "CODE x=spare_part_word-family_word|spacer size bore-shafts")
@rules("a catalogued part", "(?<= end ) x=spare_part_word (?= comma coupling|after_its_part )")
@rules("a catalogued kit", "(?<= end ) only comma x=spare_part_word")
@rules("a part, then whose it is", "(?<= end ) x=spare_part_word after_its_part", 0.1)
@rules("a part by itself", "x=spare_part_word{1,2} is|word|offer{0,2} only")
def _spare(match: Match[Scene]) -> list[Candidate]:
    span = match["x"]
    side = "only" if match.has("only") else "asked" if match.has("want", "offer", "has") else ""
    return [stating("spare_part", span, span.means["spare_part"])._replace(side=side)]


@rules("a kind's own word", f"coupling {_DESCRIBES}|with|family_word{{0,6}} x=spare_part_word")
@rules("a kind's own word, first", "x=spare_part_word dash? model|spacer? coupling|model")
@rules("one of a kind's own word", "article of x=spare_part_word")
def _describing(match: Match[Scene]) -> list[Candidate] | None:
    """In "acoplamento de grade" and "with spacer", nobody wants the part alone."""
    if _crosses_a_sentence(match) or match.has("only"):
        return None
    if match.has("after_its_part") and match.all()[0] == match["x"]:
        return None
    describes = match["x"].has("family_word", "spacer") or match.has("with", "of")
    return [Candidate("no_spare", match["x"])] if describes else None


@rules("so many whole couplings", "want glue{0,2} NUMBER|article x=coupling and")
def _whole(match: Match[Scene]) -> list[Candidate]:
    return [stating("wish", match["x"], "whole")]


@rules(
    "a coupling to be exchanged for another",
    "want x=change article maker|range|OWN_CODE|coupling !end|by{0,5} by article|another "
    "(?! present|same )",
)
def _exchanged(match: Match[Scene]) -> list[Candidate]:
    return [stating("wish", match["x"], "equivalent")]


@rules("a wish", "(?! (?<= is ) fine ) x=want|offer|equivalent|whole")
@rules("a question whether we have it", "x=has (?! article? installed ) (?= !end{0,20} question )")
def _wish(match: Match[Scene]) -> list[Candidate]:
    span = match["x"]
    kinds = [name for name in ("equivalent", "whole", "offer", "want", "has") if span.has(name)]
    return [stating("wish", span, kinds[0])]


@rules("a side that is named", "( x=side glue{0,2} $owner / $owner side )")
def _side(match: Match[Scene]) -> list[Candidate]:
    return [Candidate("side", match.all()[0], side=side_of(match.all()))]

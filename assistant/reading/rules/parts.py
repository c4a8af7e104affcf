"""A coupling's code, its maker and its kind, and what the customer wants done about it."""

import re
from collections.abc import Sequence

from assistant.reading.patterns import Match, Rules
from assistant.reading.rules.candidates import Candidate, something_else, stating
from assistant.reading.rules.scene import Scene
from assistant.reading.span import Span

rules: Rules[Scene, Candidate] = Rules()
"""These compete for their numbers."""
mentions: Rules[Scene, Candidate] = Rules()

_LONGEST_PREFIX = 4
_SIZE = "CODE|NUMBER|FRAME|OWN_CODE"


def _own_code(text: str) -> str:
    """As the catalogs print it."""
    if text[0].isdigit():
        return re.sub("[ -]", "", text.upper())
    return re.sub(r"(?<=[A-Z])[ -]?(?=[0-9])|(?<=[0-9])(?=BP)", " ", text.upper())


def _model(scene: Scene, spans: Sequence[Span]) -> list[Candidate]:
    own = [span for span in spans if span.has("OWN_CODE")]
    code = _own_code(own[0].text) if own else " ".join(scene.page.typed(spans).split())
    figures = [span for span in spans if span.numerals]
    return [
        stating("installed_model", own[0] if own else spans[0], code),
        *something_else(*figures),
    ]


def _is_prefix(scene: Scene, span: Span) -> bool:
    """The letters of a size, as in "GR 112", or a range that we do not know, as in "Flexa 20"."""
    typed = scene.page.typed([span])
    if span.has("other") and not span.has("model"):
        return False
    if span.has("model", "range", "maker", "colon", "dash", "filler"):
        return True
    return (len(typed) <= _LONGEST_PREFIX and (typed.isupper() or span.has("word", "unit"))) or (
        span.has("word") and typed[0].isupper()
    )


@rules("a code of our catalogs", "x=OWN_CODE", 0.5)
def _ours(match: Match[Scene]) -> list[Candidate]:
    return _model(match.scene, match.all("x"))


_LEAD = "lead=!value|break|code|owner|shaft|of|on|with|coupling{0,3}?"
_TAIL = f"size={_SIZE} ( comma? model glue? {_SIZE} / CODE )?"


@rules(
    "a code after its maker or range",
    f"(?<! maker|range ) x=( maker|range{{1,3}} {_LEAD} {_TAIL} ) (?! coupling|PIECES value )",
    0.5,
)
@rules(
    "a size that looks like a quantity, after its range",
    "(?<! maker|range ) x=( maker|range{1,3} size=POWER|LENGTH|FOREIGN|DEGREES|HOURS|POLES )",
    0.5,
)
@rules(
    "a code before its maker or range",
    f"(?<! maker|range ) x=( lead=word|unit|to? size={_SIZE} ) coupling|spare_part_word|family_word{{0,2}} trail{{0,2}} m=maker|range (?! !value|break|code{{0,2}} {_SIZE} )",
    0.2,
)
@rules(
    "a code after the word for a coupling",
    f"head=coupling|spare_part_word family_word|of|installed|is|article|whole|term|colon|on{{0,4}} < ( model glue? )? x=( lead=word|unit{{0,2}} size={_SIZE} ) >",
    -0.3,
)
@rules(
    "a code before the word for a coupling",
    "< x=( lead=word? size=CODE ) > family_word? coupling|spare_part_word",
    -0.3,
)
@rules(
    "a code to be matched",
    f"equivalent glue|to{{0,3}} < x=( lead=word|unit{{0,2}} size={_SIZE} ) >",
    -0.3,
)
@rules(
    "a reference", f"(?<= break ) model colon < x=( lead=word|unit{{0,2}} size={_SIZE} ) >", -0.3
)
def _theirs(match: Match[Scene]) -> list[Candidate] | None:
    scene, size, lead = match.scene, match["size"], match.all("lead")
    named = match.has("maker", "range")
    if any(
        span.means.get("spare_part") in ("grease", "fasteners", "seals")
        for span in match.all("head")
    ):
        return None
    if not all(_is_prefix(scene, span) for span in lead):
        return None
    if size.unit and (
        " " in scene.page.typed([size]) or len(scene.page.typed([size])) - len(size.text) > 1
    ):
        return None
    if not named and len(lead) > 1 and all(len(span.text) > _LONGEST_PREFIX for span in lead):
        return None
    if size.has("NUMBER") and not named and not lead and not match.has("model"):
        return None
    if size.has("NUMBER") and match.all("m") and not lead and size.figure < 14:
        return None
    if size.has("NUMBER") and (
        size.figure % 1 or size.text[0].isalpha() and not match.has("range")
    ):
        return None
    if not named and not scene.has("coupling", "spare_part_word", "equivalent"):
        return None
    found = _model(scene, match.all("x"))
    return [each._replace(side="" if named else "unnamed") for each in found]


@mentions("a maker", "(?<! maker ) x=maker")
def _maker(match: Match[Scene]) -> list[Candidate]:
    name = match.scene.page.typed(match.all("x"))
    return [stating("maker", match["x"], name.title() if name.islower() else name)]


@mentions(
    "a preferred maker",
    "prefer aside|coupling{0,4} x=( maker ( or|and|comma|slash article? maker ){0,3} )",
)
@mentions("a maker, preferred", "x=maker is? prefer")
def _preferred(match: Match[Scene]) -> list[Candidate]:
    return [stating("preferred_maker", match["x"], match.scene.page.typed(match.all("x")))]


@mentions(
    "a kind of coupling",
    "lead=( installed aside{0,3} )? coupling|model|prefer of|model|colon|comma|stop|filler|article|word|whole|shaft{0,6} x=family_word (?! of family_word )",
)
@mentions(
    "a kind of coupling, in two words",
    "coupling|model|prefer of|model|colon|comma|filler{0,3} family_word of x=family_word",
)
@mentions(
    "a kind, then the coupling",
    "lead=( installed aside{0,3} )? x=family_word dash? model|spacer? coupling|model",
)
def _family(match: Match[Scene]) -> list[Candidate] | None:
    span = match["x"]
    if any(each.text == "." for each in match.all()) or match.has("only"):
        return None
    if not match.has("coupling") and not (
        match.scene.has("coupling") or span.means["family"] in ("grid", "disc", "elastomeric")
    ):
        return None
    return [stating("family", span, span.means["family"])]


@mentions("the kind that is installed", "installed aside|coupling{0,5} x=family_word")
@mentions("an installed coupling's kind", "coupling installed aside|coupling{0,4} x=family_word")
def _installed_family(match: Match[Scene]) -> list[Candidate]:
    return [Candidate("installed_family", match["x"])]


@mentions(
    "a part that is wanted",
    "( want|offer|only / (?<= break|greeting ) has (?! of ) ) glue|only|value|by|to|word|present{0,4} x=spare_part_word",
)
@mentions(
    "a part of a coupling",
    "(?<! coupling ) (?<! coupling of|model|colon|comma ) x=spare_part_word slash|word|family_word{0,3} of|on|to|comma|colon glue|word{0,3} coupling|code|maker|range",
)
@mentions(
    "a code's part",
    "code|range|maker|NUMBER family_word? x=spare_part_word (?! coupling|model|value|side )",
)
@mentions("a part that is counted", "value by|of|dash? x=spare_part_word (?! coupling|model )")
@mentions(
    "a part, to begin with",
    "(?<= end ) with? article? x=spare_part_word (?! is|broken|colon|coupling )",
)
@mentions("a part by itself", "x=spare_part_word only")
def _spare(match: Match[Scene]) -> list[Candidate] | None:
    span = match["x"]
    asked = match.has("want", "offer", "only", "has")
    part = stating("spare_part", span, span.means["spare_part"])
    return [part._replace(side="only" if match.has("only") else "asked" if asked else "")]


@mentions(
    "a kind's own word",
    "( coupling of|model|colon|comma|stop|with|filler|article|word|shaft|family_word{0,6} x=spare_part_word / spare_part_word dash? model? coupling )",
)
def _describing(match: Match[Scene]) -> list[Candidate] | None:
    """In "acoplamento de grade" and "with spacer", nobody wants the part alone."""
    span = (match.all("x") or match.all())[0]
    if any(each.text == "." for each in match.all()) or match.has("only"):
        return None
    if span.has("family_word") or match.has("with", "of") or span.has("spacer"):
        return [Candidate("no_spare", span)]
    return None


@mentions("so many whole couplings", "want glue{0,2} NUMBER|article x=coupling and")
def _whole(match: Match[Scene]) -> list[Candidate]:
    return [stating("wish", match["x"], "whole")]


@mentions("a wish", "x=want|offer|equivalent|whole")
@mentions(
    "a question whether we have it",
    "(?<= break|greeting ) x=has (?! article? installed ) (?= !end{0,20} question )",
)
def _wish(match: Match[Scene]) -> list[Candidate]:
    span = match["x"]
    kinds = [name for name in ("equivalent", "whole", "offer", "want", "has") if span.has(name)]
    return [stating("wish", span, kinds[0])]

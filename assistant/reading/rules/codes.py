"""A coupling's code in any maker's form, and the models of the driver and of the machine."""

import re

from assistant.reading.patterns import Match, Rules
from assistant.reading.rules.candidates import Candidate, stating
from assistant.reading.rules.orders import TAG
from assistant.reading.rules.scene import Scene
from assistant.reading.span import Span

rules: Rules[Scene, Candidate] = Rules()

_LONGEST_PREFIX = 4
_SMALLEST_SIZE_BEFORE_A_RANGE = 14
_LONGEST_SIZE = 5
_NEARBY = 6
_SIZE = "size=CODE|NUMBER|FRAME|OWN_CODE"
_LEAD = "lead=!value|break|code|owner|shaft|coupling|spare_part_word|sign|slash"
_WARES = "coupling|spare_part_word"
_ABOUT_IT = f"family_word|of|installed|is|article|whole|only|term|colon|comma|on|model|{_WARES}"


def _own_code(text: str) -> str:
    """As the catalogs print it."""
    if text[0].isdigit():
        return re.sub("[ -]", "", text.upper())
    return re.sub(r"(?<=[A-Z])[ -]?(?=[0-9])|(?<=[0-9])(?=BP)", " ", text.upper())


@rules("a code of our catalogs", "x=OWN_CODE", 0.5)
def _model(match: Match[Scene]) -> list[Candidate]:
    spans = match.all("x")
    if own := next((span for span in spans if span.has("OWN_CODE")), None):
        return [stating("installed_model", own, _own_code(own.text))]
    return [stating("installed_model", spans[0], " ".join(match.scene.page.typed(spans).split()))]


def _is_prefix(scene: Scene, span: Span) -> bool:
    """The letters of a size, as in "GR 112", or a range that we do not know, as in "Flexa 20"."""
    typed = scene.page.typed([span])
    if span.has("model", "range", "maker", "make"):
        return True
    if len(typed) == 1 and typed.isupper() and span.has("and") and not scene.is_in_capitals:
        # "Normex E 128"
        return True
    if span.has("other", "of", "with", "quantity", "by", "and", "or", "want") or (
        span.has("on") and not span.has("code_prefix")
    ):
        return False
    if len(typed) <= _LONGEST_PREFIX and (
        typed.isupper() or span.has("word", "unit") or span.has("code_prefix")
    ):
        return True
    return span.has("word", "family_word") and typed[0].isupper()


def _is_a_code(match: Match[Scene]) -> bool:
    scene, size = match.scene, match["size"]
    if size.link == "colon" or not all(_is_prefix(scene, span) for span in match.all("lead")):
        return False
    is_spelt = size.has("NUMBER") and size.text[0].isalpha()
    return not (is_spelt and not match.has("range")) and not (
        size.has("NUMBER") and size.figure >= 10**_LONGEST_SIZE
    )


def _is_a_gearbox(match: Match[Scene]) -> bool:
    """Some makers of couplings make gearboxes too, whose plates give a ratio."""
    near = match.around(_NEARBY)
    is_coupling = any(
        span.has("coupling", "range", "OWN_CODE", "spare_part_word", "installed") for span in near
    )
    return (
        match.has("also_gear_maker")
        and not is_coupling
        and (
            match.scene.has("ratio", "gearbox")
            or (match.scene.has("ratio_symbol") and match.scene.has("output"))
        )
    )


@rules(
    "a code after its maker or range",
    f"(?<! maker|range ) x=( maker|range{{1,3}} ( family_word? {_WARES} )? comma|dash|colon? "
    f"{_LEAD}{{0,3}}? dash|colon? {_SIZE} "
    "( comma? model glue? CODE|NUMBER / CODE / suffix=word|unit NUMBER? )? ) "
    "(?! shaft|by|coupling value )",
    0.5,
)
def _named(match: Match[Scene]) -> list[Candidate] | None:
    size, spans = match["size"], match.all("x")
    if _is_a_gearbox(match):
        return None
    suffix = match.scene.page.typed(match.all("suffix") or [size])
    if not _is_a_code(match) or (
        match.has("comma", "coupling") and size.has("NUMBER") and not match.all("lead")
    ):
        return None
    [found] = _model(match)
    if match.all("suffix") and spans[-1].has("NUMBER") and not suffix.isupper():
        return None
    if (
        match.all("suffix")
        and not (
            len(suffix) <= 3 + size.has("CODE")
            and suffix.isupper()
            and match["suffix"].has("word", "unit")
        )
    ) or spans[-1].link not in ("", "dash"):
        typed = match.scene.page.typed([span for span in spans if span.start <= size.start])
        found = (
            found if match.has("OWN_CODE") else found._replace(values=(" ".join(typed.split()),))
        )
    return [found]


@rules(
    "a size that looks like a quantity",
    "(?<! maker|range ) x=( maker|range{1,3} word? size=LENGTH|FOREIGN|DEGREES|HOURS|POLES|POWER )",
    0.5,
)
def _fused(match: Match[Scene]) -> list[Candidate] | None:
    """As in "Sure-Flex 10S" and "Falk 13F"."""
    typed = match.scene.page.typed(match.all("size"))
    return _model(match) if re.fullmatch(r"[0-9][0-9 /-]{0,5}[A-Za-z]", typed) else None


@rules(
    "a code before its maker or range",
    f"(?<! maker|range ) x=( lead=word|unit|to|at? {_SIZE} ) {_WARES}|family_word{{0,2}} "
    "trail|comma{0,2} maker|range (?! !value|break|code{0,2} CODE|NUMBER|OWN_CODE )",
    0.2,
)
def _named_after(match: Match[Scene]) -> list[Candidate] | None:
    size = match["size"]
    counts = (
        size.has("NUMBER")
        and not match.all("lead")
        and (size.figure < _SMALLEST_SIZE_BEFORE_A_RANGE or match.has("comma"))
    )
    return _model(match) if _is_a_code(match) and not counts else None


@rules(
    "a code after the word for a coupling",
    f"head={_WARES} {_ABOUT_IT}{{0,5}} < x=( {_LEAD}{{0,2}} {_SIZE} ) > (?! shaft|by )",
    -0.3,
)
@rules(
    "a code before the word for a coupling",
    f"< x=( lead=word? size=CODE ) > family_word? head={_WARES}",
    -0.3,
)
@rules(
    "a code to be matched",
    f"equivalent|installed glue|to{{0,3}} ( unit|side glue? )? < x=( {_LEAD}{{0,2}} {_SIZE} ) >",
    -0.3,
)
@rules(
    "the next code of an order",
    f"spare_part_word !end{{1,5}} code|NUMBER and|comma NUMBER|PIECES? head=of "
    f"< x=( {_LEAD}? {_SIZE} ) >",
    -0.3,
)
@rules("a code after a make that we do not know", f"word make < x=( {_LEAD}? {_SIZE} ) >", -0.3)
@rules(
    "a code that is wanted of a maker",
    "maker !value|code{0,6} want|offer article? < x=( size=CODE ) >",
    -0.3,
)
@rules(
    "a reference", f"(?<= break ) model make|word? colon? < x=( {_LEAD}{{0,2}} {_SIZE} ) >", -0.3
)
def _unnamed(match: Match[Scene]) -> list[Candidate] | None:
    """With no maker beside it, a number needs its letters."""
    scene, size, lead = match.scene, match["size"], match.all("lead")
    parts = {span.means.get("spare_part") for span in match.all("head")}
    if (
        not _is_a_code(match)
        or parts & {"grease", "fasteners", "seals"}
        or not scene.has("coupling", "spare_part_word", "equivalent", "maker")
    ):
        return None
    if (
        not match.all("head")
        and not scene.has("maker", "range", "equivalent", "installed")
        and not any(span.has("colon") for span in match.around(1))
        and not (size.has("CODE") and scene.has("coupling") and scene.has("spare_part_word"))
    ):
        return None
    is_label = all(span.has("model") for span in lead)
    if size.has("NUMBER") and (
        not lead or size.figure % 1 or (is_label and len(size.text) > _LONGEST_PREFIX)
    ):
        return None
    if (
        sum(len(span.text) > _LONGEST_PREFIX for span in lead) > 1
        or sum(map(str.isdigit, size.text)) > _LONGEST_PREFIX
    ):
        return None
    setting = scene.settings.get(size.start)
    if not match.all("head") and setting and setting.subject not in ("", "coupling"):
        return None
    return [each._replace(side="unnamed") for each in _model(match)]


_MODEL = (
    "name|MACHINE|model|unit|to{0,3}? dash|colon? CODE|NUMBER "
    "( CODE / NUMBER (?= break ) / word (?= break|word|MACHINE ) )?"
)


@rules(
    "a driver's model",
    f"(?<! gear_maker ) x=( engine_maker|gear_maker|motor_maker{{1,2}} {_MODEL} )",
    -0.2,
)
@rules("a machine's model", f"(?<! brand ) x=( brand|machine_maker{{1,2}} {_MODEL} )", -0.2)
@rules(
    "a model in letters", "x=( brand|machine_maker word ( slash NUMBER )? ) (?! code|NUMBER )", -0.3
)
@rules(
    "a machine that is of a make and model",
    "o=MACHINE !end|driver|coupling|gearbox{1,4} is article < x=( word{1,2} CODE ) >",
    -0.2,
)
@rules(
    "a model after its owner",
    "o=MACHINE|driver|gearmotor !value|end|code|owner|coupling{0,2} model glue? "
    "< x=( name|unit{0,2} CODE|NUMBER ) >",
    0.6,
)
@rules(
    "a make and model before their owner", "< x=( word|brand word? CODE ) > word? o=MACHINE", -0.2
)
@rules(
    "a make and model after their owner",
    "o=MACHINE|driver|gearmotor comma|is? article? < x=( word{0,2} CODE ) >",
    -0.2,
)
def _other_model(match: Match[Scene]) -> list[Candidate] | None:
    scene, spans = match.scene, list(match.all("x"))
    if spans[-1].has("word") and not scene.page.typed(spans[-1:]).isupper():
        spans.pop()
    if spans[-1].has("brand", "machine_maker"):
        return None
    words = [
        scene.page.typed([span]) for span in spans if span.has("word", "unit", "to", "MACHINE")
    ]
    figure = spans[-1].figure if len(spans) == 2 and not spans[-1].link else 0
    if (
        not all(word[0].isupper() for word in words)
        or (figure and match.has("motor_maker", "gear_maker"))
        or spans[-1].link == "colon"
    ):
        return None
    if (
        len(spans) == 1
        and spans[0].has("CODE")
        and (
            ("-" in spans[0].text and not match.has("driver", within="o"))
            or len(spans[0].text) < 4
            or not match.has("MACHINE", "driver", within="o")
        )
    ):
        return None
    if (
        spans[-1].has("CODE")
        and match.has("MACHINE", within="o")
        and TAG.fullmatch(scene.page.typed(spans[-1:]))
        and not match.has("brand", "machine_maker", "model")
    ):
        return None
    is_driven = match.has("brand", "machine_maker") or match.has("MACHINE", within="o")
    if match.has("gear_maker") and scene.has("gearbox") and not scene.has("gearmotor"):
        return []
    return [
        stating("driven_model" if is_driven else "driver_model", spans[0], scene.page.typed(spans))
    ]


@rules("a model on a plate", "(?<= end ) model stop|colon? < x=( CODE{1,2} / word NUMBER ) >", 0.9)
def _plate_model(match: Match[Scene]) -> list[Candidate] | None:
    scene = match.scene
    subject = (
        "driver"
        if scene.has("gear_maker", "motor_maker", "engine_maker")
        else "driven"
        if scene.has("MACHINE")
        else ""
    )
    if (
        scene.has("coupling", "maker", "range")
        or not subject
        or not scene.page.typed(match.all("x")).isupper()
    ):
        return None
    return [stating(f"{subject}_model", match["x"], scene.page.typed(match.all("x")))]

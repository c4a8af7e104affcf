"""The driver's own data: poles, frequency, frame, cylinders and flywheel."""

import re

from assistant.reading.patterns import Match, Rules
from assistant.reading.rules.candidates import Candidate, something_else, stating
from assistant.reading.rules.scene import Scene, side_of

rules: Rules[Scene, Candidate] = Rules()

_FRAME = re.compile(
    r"[A-Z]{0,2}([0-9]{2,4}(?:/[0-9])?(?:[A-Z]{1,3}(?:/[A-Z])?)?)(?:(?:-|(?<=[A-Z]))[0-9])?"
)
_VEE = re.compile(r"v-?(6|8|10|12|16)")
_ROMAN = {"ii": 2, "iv": 4, "vi": 6, "viii": 8}


@rules("poles", "x=POLES")
def _poles(match: Match[Scene]) -> list[Candidate]:
    return [match.scene.candidate("poles", match["x"])]


@rules("poles in Roman numerals", "( x=word u=unit / unit colon word )")
def _roman_poles(match: Match[Scene]) -> list[Candidate] | None:
    spans = match.all()
    count = next((_ROMAN[span.text] for span in spans if span.text in _ROMAN), 0)
    return (
        [stating("poles", spans[0], count)]
        if count and any(s.unit == "poles" for s in spans)
        else None
    )


@rules("the supply's frequency", "lead=( term|max|runs|supply aside{0,3} )? x=HERTZ")
def _frequency(match: Match[Scene]) -> list[Candidate]:
    """A drive's working frequency is not the supply's."""
    span = match["x"]
    if match.has("term", "max") or any(n.readings not in ((50,), (60,)) for n in span.numerals):
        return something_else(span)
    side = "supply" if match.has("supply") else ""
    return [match.scene.candidate("supply_frequency", span)._replace(side=side)]


@rules("a frame", "frame glue|frame|driver{0,4} x=FRAME|NUMBER|CODE|LENGTH|FOREIGN", 0.2)
@rules("a code, then the word for a frame", "x=FRAME|NUMBER|CODE frame (?! glue? value|code )")
@rules(
    "a small NEMA frame, which looks like a temperature",
    "POWER|RPM break? < x=DEGREES > driver|frame",
)
@rules("a frame by its shape", "x=FRAME")
def _frame(match: Match[Scene]) -> list[Candidate] | None:
    scene, span = match.scene, match["x"]
    typed = scene.page.typed([span])
    found = _FRAME.fullmatch(typed.upper().replace(" ", ""))
    if found is None and match.has("frame") and typed.isdecimal():
        # "IEC 60034" is a standard.
        return something_else(span)
    if found is None or span.unit in ("mm", "cm", "in"):
        return None
    if not match.has("frame") and typed[-1] in "ml" and "/" not in typed:
        # "80m" is a conveyor's length, and "100l" a tank.
        return something_else(span)
    if (
        not match.has("frame")
        and typed[-1] in "SML"
        and "/" not in typed
        and not scene.has("driver", "POWER", "motor_maker")
    ):
        return None
    return [stating("motor_frame", span, found[1])]


@rules("cylinders", "( $owner aside{0,3} )? x=CYLINDERS", 0.1)
@rules("cylinders, then their owner", "x=CYLINDERS $owner")
def _cylinders(match: Match[Scene]) -> list[Candidate]:
    scene, span = match.scene, match["x"]
    side = side_of(match.all())
    if not side and scene.expecting in ("cylinders", "driven_cylinders"):
        return [scene.candidate(scene.expecting, span)]
    side = side or scene.settings[span.start].subject
    return [scene.candidate("cylinders", span)._replace(side=side)]


@rules("cylinders in a V", "< x=CODE > any{0,3} driver")
@rules("an engine, then its V", "driver any{0,2} < x=CODE >")
def _vee(match: Match[Scene]) -> list[Candidate] | None:
    found = _VEE.fullmatch(match["x"].text)
    return [stating("cylinders", match["x"], int(found[1]))] if found else None


@rules("a flywheel's size", "sae dash? x=NUMBER|LENGTH", 0.1)
@rules("a size, then the flywheel", "x=NUMBER|LENGTH flywheel")
@rules("a flywheel, then its size", "flywheel glue{0,2} x=NUMBER|LENGTH")
def _flywheel(match: Match[Scene]) -> list[Candidate]:
    """SAE 4140 is a steel."""
    span = match["x"]
    value = f"sae_{span.figure:g}".replace(".", "_")
    sizes = {choice.value for choice in match.scene.vocabulary["flywheel_size"].choices}
    return [stating("flywheel_size", span, value)] if value in sizes else something_else(span)

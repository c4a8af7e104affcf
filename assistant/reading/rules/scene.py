"""What rules know of the message around a match."""

from collections.abc import Iterable, Mapping, Sequence
from typing import Any, NamedTuple

from assistant.answers.fields import Answers, Vocabulary
from assistant.reading.amounts import Habits, values_for
from assistant.reading.rules.candidates import Candidate
from assistant.reading.span import Span
from assistant.reading.spans import Page
from assistant.reading.words.files import Language
from assistant.reading.words.machines import MachineIndex
from assistant.reading.words.numerals import Numeral

_SIDES = {
    "both": "both",
    "first": "first",
    "second": "second",
    "input": "input",
    "output": "output",
    "gearmotor": "gearmotor",
    "gearbox": "gearbox",
    "driver": "driver",
    "driven": "driven",
    "MACHINE": "driven",
}
_SUBJECTS = {
    **_SIDES,
    "gear_maker": "gearmotor",
    "motor_maker": "driver",
    "coupling": "coupling",
    "part": "part",
}
_SAMPLE = 400
_TOPICS = (
    "gap",
    "long",
    "shaft",
    "speed",
    "torque",
    "power",
    "other",
    "key",
    "temperature",
    "diameter",
)
_NOTED = frozenset({*_SUBJECTS, *_TOPICS, "stop", "comma", "line", "question"})


class Setting(NamedTuple):
    """What was being spoken of when a value came."""

    subject: str = ""
    """The side last named in its sentence."""
    is_distant: bool = False
    """Whether a comma or a line's end came since."""
    is_rated: bool = False
    """Whether a power came since."""
    is_beside_driver: bool = False
    """Whether its line and sentence have named a driver or a power."""
    topic: str = ""
    """The class of the last label in its paragraph."""
    previous: Span | None = None
    """The value before it."""
    line: int = 0
    awaits_value: bool = False
    """Whether that label has had neither a value nor a break since."""


class Scene:
    def __init__(
        self,
        page: Page,
        vocabulary: Vocabulary,
        machines: MachineIndex,
        languages: tuple[Language, Language],
        expecting: str | None,
        known: Answers,
    ) -> None:
        """`languages` are the page's, which numbers follow, and the one of the message's words."""
        self.page, self.vocabulary, self.machines = page, vocabulary, machines
        self.expecting, self.known, self.language = expecting, known, languages[1]
        self.classes = frozenset().union(*{span.classes for span in page.spans})
        units = {span.unit for span in page.spans if span.numerals or len(span.text) > 2}
        fractions = any(n.fraction and not n.parts for span in page.spans for n in span.numerals)
        self.habits = Habits(
            languages[0].largest_bare_inches,
            languages[0].customary_units and not ("mm" in units and "in" not in units),
            among_inches=("in" in units or fractions) and "mm" not in units,
            is_prose=True,
        )
        letters = [char for char in page.text[:_SAMPLE] if char.isalpha()]
        self.is_in_capitals = 2 * sum(map(str.isupper, letters)) > len(letters)
        self.fastest = max((span.figure for span in page.spans if span.unit == "rpm"), default=0)
        self.settings = _settings(page.spans)

    def has(self, *classes: str) -> bool:
        return not self.classes.isdisjoint(classes)

    def values(
        self, field: str, span: Span, numerals: Sequence[Numeral] = (), unit: str = ""
    ) -> list[Any]:
        definition = self.vocabulary[field]
        return values_for(definition, numerals or span.numerals, span.unit or unit, self.habits)

    def candidate(self, field: str, span: Span, *, sure: bool = True) -> Candidate:
        return Candidate(field, span, self.values(field, span), sure=sure)


def side_of(spans: Iterable[Span]) -> str:
    """ "Gearbox output" is the output, but "pump input shaft" is the pump's."""
    sides = [side for span in spans if (side := _first(span, _SIDES))]
    ports = [side for side in sides if side in ("input", "output")]
    owners = [side for side in sides if side in ("driver", "driven")]
    if "both" in sides:
        return "both"
    if ports and not (owners and {"gearbox", "gearmotor"}.isdisjoint(sides)):
        return ports[0]
    return next(iter(owners or sides), "")


def _first(span: Span, names: Mapping[str, str]) -> str:
    return next((side for name, side in names.items() if name in span.classes), "")


def _settings(spans: Sequence[Span]) -> dict[int, Setting]:
    """By the start of each value."""
    settings = {}
    now = Setting()
    for span in spans:
        classes = span.classes
        if span.numerals and "number_word" not in classes:
            settings[span.start] = now
            rated = "POWER" in classes
            moved_on = span.has("POWER", "RPM") and now.topic in ("gap", "long", "key")
            now = Setting(
                now.subject,
                now.is_distant,
                now.is_rated or rated,
                now.is_beside_driver or rated,
                "" if moved_on else now.topic,
                span,
                now.line,
            )
        elif not _NOTED.isdisjoint(classes):
            now = _after(now, span)
    return settings


def _after(now: Setting, span: Span) -> Setting:
    line = now.line + span.has("line")
    if span.has("stop", "line") and now.topic == "other":
        now = now._replace(topic="")
    if span.has("paragraph"):
        return Setting(line=line)
    if span.has("stop", "question") and span.text != ";" and not span.has("cell"):
        return Setting(topic=now.topic, previous=now.previous, line=line)
    if span.has("comma", "line", "stop"):
        return now._replace(
            is_distant=True,
            awaits_value=False,
            line=line,
            is_beside_driver=now.is_beside_driver and line == now.line,
        )
    if topic := next((name for name in _TOPICS if name in span.classes), ""):
        # "The length of the shaft" is about a length, and "shaft diameter" about a shaft.
        continues = (topic == "diameter" and now.topic in ("shaft", "other")) or (
            topic == "shaft" and now.awaits_value and now.topic in ("long", "key")
        )
        now = now if continues else now._replace(topic=topic, awaits_value=True)
    subject = _first(span, _SUBJECTS)
    if span.has("gear_maker") and now.subject == "gearbox" and not now.is_distant:
        return now
    if subject in ("", "both", "first", "second") or (subject, now.subject, now.is_distant) == (
        "gearbox",
        "output",
        False,
    ):
        return now
    return now._replace(
        subject=subject,
        is_distant=False,
        is_rated=False,
        is_beside_driver=now.is_beside_driver or subject == "driver",
    )

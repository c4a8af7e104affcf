"""Who is writing, from the message's own sentences."""

import re
from bisect import bisect_left
from itertools import pairwise

from assistant.answers.checking import AnswerError, check_answer
from assistant.reading.patterns import Match, Rules
from assistant.reading.rules.candidates import Candidate, something_else, stating
from assistant.reading.rules.scene import Scene
from assistant.reading.shape.signatures import NAME
from assistant.reading.span import Span

rules: Rules[Scene, Candidate] = Rules()
"""These compete for their numbers."""
mentions: Rules[Scene, Candidate] = Rules()

_MORE = re.compile(r" (?:&|[^\W\d]{1,3}) [A-ZÀ-Ý][^\W\d]+(?=[,.]|$)")
_FEWEST_DIGITS = 10
_LONGEST_NAME = 6
_NO_NAMES = (
    "MACHINE",
    "maker",
    "range",
    "motor_maker",
    "role",
    "driver",
    "term",
    "coupling",
    "code",
)


@rules("a phone number", "( fax|phone aside{0,4} )? x=PHONE", 1)
@rules(
    "digits after a word for a phone",
    "fax|phone aside{0,5} x=( NUMBER ( dash|stop? NUMBER ){0,3} )",
    1,
)
def _phone(match: Match[Scene]) -> list[Candidate] | None:
    spans = match.all("x")
    typed = match.scene.page.typed(spans)
    if sum(map(str.isdigit, typed)) < _FEWEST_DIGITS:
        return None
    field = "fax" if match.has("fax") else "phone"
    try:
        check_answer(match.scene.vocabulary[field], typed)
    except AnswerError:
        if not match.has("phone"):
            return something_else(*spans)
    return [stating(field, spans[0], typed), *something_else(*spans[1:])]


@mentions("an email address", "x=EMAIL")
def _email(match: Match[Scene]) -> list[Candidate]:
    return [stating("email", match["x"], match.scene.page.typed(match.all()))]


def _named(scene: Scene, field: str, first: Span) -> list[Candidate] | None:
    name = NAME.match(scene.page.text, first.start)
    if (
        name is None
        or (scene.is_in_capitals and field == "contact_name")
        or first.has(*_NO_NAMES)
        or (name[0].isupper() and not first.has("word"))
    ):
        return None
    if field == "company" and (more := _MORE.match(scene.page.text, name.end())):
        return [stating(field, first, name[0] + more[0])]
    if field == "contact_name":
        return [stating(field, first, _without_firm(scene, name))]
    return [stating(field, first, name[0])]


def _without_firm(scene: Scene, name: re.Match[str]) -> str:
    """The person of "Marcos da Cerâmica Modelo"."""
    spans = scene.page.spans
    place = bisect_left(spans, name.start(), key=lambda span: span.start)
    for link, firm in pairwise(spans[place : place + _LONGEST_NAME]):
        if link.has("of") and firm.has("firm", "role") and firm.start < name.end():
            return scene.page.text[name.start() : link.start].strip()
    return name[0]


@mentions(
    "a name that is introduced", "introduces x=word|name|maker|range|MACHINE|place (?! code|value )"
)
@mentions("a name after a greeting", "greeting word|present{0,2} comma|stop? is article x=word")
@mentions(
    "a name, then where it is from",
    "( is article / greeting word? comma ) x=word of firm|word|role|place|plant (?! value )",
)
@mentions(
    "a name before an address", "(?<! word ) x=word word{0,2} comma|dash|open|bound{1,2} EMAIL"
)
@mentions(
    "a name, here",
    "(?<= break ) x=word ( word / of|on article? word|firm|role|place{1,2} )? "
    "here (?= break|of|on|with )",
)
@mentions("a name after a phone number", "PHONE comma|dash|open? x=word (?= word? close? end )")
@mentions("a name after a closing word", "closing comma|stop|dash|slash{1,2} x=word")
def _name(match: Match[Scene]) -> list[Candidate] | None:
    return _named(match.scene, "contact_name", match["x"])


@mentions(
    "a company with its legal form",
    "(?<! word|firm ) x=word|firm word|firm|model|other{0,3} comma? firm_suffix",
)
def _legal_name(match: Match[Scene]) -> list[Candidate] | None:
    typed = match.scene.page.typed(match.all())
    return (
        [stating("company", match["x"], typed)]
        if all(word[0].isupper() for word in typed.split())
        else None
    )


@mentions("a company that is introduced", "employer colon? x=any-glue|break")
@mentions(
    "a company after its person",
    "introduces word{1,3} comma? of|on|with article? x=word|firm|plant",
)
def _company(match: Match[Scene]) -> list[Candidate] | None:
    return _named(match.scene, "company", match["x"])


@mentions("the firm that a department is of", "speaks_for !break{1,5} of x=firm")
def _parent_firm(match: Match[Scene]) -> list[Candidate] | None:
    return _company(match)


@mentions(
    "a firm after a person's name",
    "greeting|closing comma|stop? person=word word? on|of|dash|comma "
    "x=( word{1,2} firm / firm word|model )",
)
def _persons_firm(match: Match[Scene]) -> list[Candidate] | None:
    words = (
        match.scene.page.typed([match["person"]]),
        *match.scene.page.typed(match.all("x")).split(),
    )
    return _company(match) if all(word.istitle() for word in words) else None

"""Recognising a question: "por que esse tamanho?", "what is the max bore of a 1070T10?"."""

import re
from collections.abc import Sequence
from functools import cache

from assistant.content import Content
from assistant.interview import wordbook
from assistant.interview.intents.clauses import Clause
from assistant.interview.questions.plan import Plan
from assistant.interview.questions.situation import lines_meant
from assistant.interview.topics import topics
from assistant.interview.wordbook import plain_words
from assistant.units import Quantity

_LONGEST_QUESTION = 160
AMOUNT = re.compile(
    r"(?<![\w.,/-])\d+(?:[.,/]\d+|[ -]\d+/\d+)*(?: ?(?:mm|in|pol|rpm|cv|hp|kw)\b|\")?(?!\w)",
    re.IGNORECASE,
)
# A larger number is a size's name.
_THICKEST_SHAFT_MM = 400


def topics_of(clause: Clause, *, asks: bool) -> list[str]:
    if len(clause.typed) > _LONGEST_QUESTION or "@" in clause.typed:
        return []
    return [
        name for name in wordbook.entries_in("topics", clause.typed) if asks or topics()[name].told
    ]


def leading_topics(raised: Sequence[str]) -> list[str]:
    """In the order of forms/topics.toml, less those that give way."""
    return [
        name
        for name, topic in topics().items()
        if name in raised and not {*topic.unless} & {*raised}
    ]


def lines_named(content: Content, text: str) -> tuple[str, ...]:
    words = plain_words(text).split()
    # A maker's hyphen is often left out, or typed as a space.
    given = {*words, *map(str.__add__, words, words[1:]), *wordbook.entries_in("families", text)}
    scores = {line: len(given & names) for line, names in _line_names(content).items()}
    best = max(scores.values(), default=0)
    return tuple(line for line, score in scores.items() if best and score == best)


@cache
def _line_names(content: Content) -> dict[str, frozenset[str]]:
    """The proper names in each line's title, such as Falk, Steelflex and T10, and its family."""
    return {
        line.id: frozenset(
            plain_words(word.replace("-", ""))
            for word in (*line.names["en"].split(), line.catalog.maker)
            if word[0].isupper()
        ).union([line.catalog.family])
        for line in content.known_lines.values()
    }


def shaft_asked_about(plan: Plan, text: str) -> Quantity | None:
    """Of the numbers in a question on bores, the largest that could be a shaft."""
    readings = (plan.read(each, "driver_shaft").answers for each in AMOUNT.findall(text))
    shafts = [
        Quantity.from_json(each["driver_shaft"])
        for each in readings
        if each.keys() == {"driver_shaft"}
    ]
    likely = [each for each in shafts if each.base <= _THICKEST_SHAFT_MM]
    return max(likely, key=lambda each: each.base, default=None)


def size_of_same_type(plan: Plan, text: str) -> str | None:
    """With a 1070T10 in view, "e o 1080?" is about the 1080T10."""
    known = plan.conversation.subject or plan.answers.get("installed_model")
    named = wordbook.pattern("words", "names_a_size").search(plain_words(text))
    if not (known and named):
        return None
    code = re.sub(r"\d+", named[0].split()[-1], known, count=1)
    return code if lines_meant(plan.context.content, code) else None

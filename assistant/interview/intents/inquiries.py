"""Recognising a question: "por que esse tamanho?", "what is the max bore of a 1070T10?"."""

from collections.abc import Sequence
from functools import cache

from assistant.content import Content
from assistant.interview import wordbook
from assistant.interview.intents.clauses import Clause
from assistant.interview.topics import topics
from assistant.interview.wordbook import plain_words

_LONGEST_QUESTION = 160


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

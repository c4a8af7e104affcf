import pytest

from assistant.reading.contest import contest
from assistant.reading.patterns import Alphabet, Finding, Matcher, Rules
from assistant.reading.span import Span

CLASSES = {"a": frozenset({"red"}), "b": frozenset({"blue"}), "c": frozenset({"red", "blue"})}


def claimed(pattern, letters):
    rules = Rules()
    rules("a rule", pattern)(lambda match: [(match.start, match.end)])
    alphabet = Alphabet(CLASSES.values())
    spans = [Span(CLASSES[letter], letter, at, at + 1) for at, letter in enumerate(letters)]
    return list(Matcher(rules, alphabet).products(spans, None))


@pytest.fixture(autouse=True)
def _no_groups(monkeypatch):
    monkeypatch.setattr("assistant.reading.patterns.GROUPS", {"weightless": "word"})


@pytest.mark.parametrize(
    ("pattern", "letters", "places"),
    [
        ("red blue", "abcc", [(0, 2), (2, 4)]),
        ("red-blue", "abc", [(0, 1)]),
        ("!red", "abc", [(1, 2)]),
        ("red < blue >", "ab", [(1, 2)]),
        ("red (?! blue )", "aab", [(0, 1)]),
        ("blue-red red{1,2}", "baaa", [(0, 3)]),
        ("( red red / blue-red )", "aab", [(0, 2), (2, 3)]),
    ],
)
def test_a_pattern_claims_what_its_notation_says(pattern, letters, places):
    assert claimed(pattern, letters) == places


@pytest.mark.parametrize("pattern", ["red*", "red+", "red{1,}", "green"])
def test_unbounded_repetition_and_unknown_classes_are_refused(pattern):
    with pytest.raises(ValueError, match=r"pattern|class"):
        claimed(pattern, "a")


def test_the_best_total_wins_and_a_close_second_is_a_rival():
    left, right = Finding("left", 0, 2, 2, ()), Finding("right", 2, 4, 2, ())
    close, poor = Finding("close", 0, 4, 3.9, ()), Finding("poor", 1, 3, 3, ())
    winners, rivals = contest([poor, close, right, left], 4, margin=0.5)
    assert winners == [left, right]
    assert rivals == [(close, pytest.approx(0.1))]

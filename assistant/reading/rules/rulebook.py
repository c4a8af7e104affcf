"""Runs every rule over a page, and keeps the candidates of the best reading."""

from collections import defaultdict
from collections.abc import Iterator

from assistant.reading.contest import contest
from assistant.reading.patterns import Alphabet, Finding, Matcher
from assistant.reading.rules import (
    codes,
    contacts,
    distances,
    duty,
    labels,
    loads,
    machines,
    motors,
    needs,
    orders,
    qualifiers,
    shaft_pairs,
    shafts,
    speeds,
    statements,
)
from assistant.reading.rules.candidates import Candidate
from assistant.reading.rules.scene import Scene

_COMPETING = (
    contacts,
    distances,
    duty,
    labels,
    loads,
    motors,
    orders,
    codes,
    shafts,
    shaft_pairs,
    speeds,
)
_AS_GOOD, _NEARLY_AS_GOOD = 0.01, 0.25
_OPPOSITES = {
    ("coupling_position", "geared"): "direct",
    ("coupling_style", "spacer"): "close",
    ("driven_load", "regular"): "irregular",
}


class Rulebook:
    """Rules that read a number compete, since a label serves one number. The others do not."""

    def __init__(self, alphabet: Alphabet) -> None:
        self._competing = Matcher([rule for each in _COMPETING for rule in each.rules], alphabet)
        mentions = (*statements.rules, *machines.rules, *needs.rules, *contacts.mentions)
        self._mentions = Matcher(mentions, alphabet)
        self._qualifiers = Matcher(qualifiers.rules, alphabet)

    def candidates(self, scene: Scene) -> list[Candidate]:
        """In the order of the text."""
        spans = scene.page.spans
        marks: dict[int, set[str]] = defaultdict(set)
        for mark in self._qualifiers.products(spans, scene):
            marks[mark.start].add(mark.kind)
        winners, rivals = contest(self._competing.find(spans, scene), len(spans), _NEARLY_AS_GOOD)
        found = [*_disputed(winners, rivals), *_named(self._mentions.find(spans, scene))]
        # A number inside a match, or one that is marked as no business of ours, is accounted for.
        inside = {span.start for each in winners for span in spans[each.start : each.end]}
        inside.update(start for start, kinds in marks.items() if kinds != {"hedged"})
        inside.difference_update(each.span.start for each in found)
        found += [Candidate("", span) for span in spans if span.numerals and span.start in inside]
        qualified = (_qualified(each, marks.get(each.span.start, set())) for each in found)
        return sorted(qualified, key=lambda candidate: candidate.span.start)


def _named(findings: list[Finding[Candidate]]) -> Iterator[Candidate]:
    return (each._replace(rule=found.rule) for found in findings for each in found.products)


def _disputed(
    winners: list[Finding[Candidate]], rivals: list[tuple[Finding[Candidate], float]]
) -> Iterator[Candidate]:
    """Two things make a doubt: a number that another reading, just as good, gives to another field;
    and a label that could nearly as well serve a quantity that is left over.
    """
    chosen = list(_named(winners))
    uses: dict[int, set[tuple[str, str]]] = defaultdict(set)
    for each in chosen:
        uses[each.span.start].add(_use(each))
    others = [
        each
        for rival, loss in rivals
        for each in _named([rival])
        if each.field
        and _use(each) not in uses[each.span.start]
        and (loss < _AS_GOOD or (each.span.unit and not uses[each.span.start]))
    ]
    numbers, labels = (
        {each.span.start for each in others},
        {_use(each) for each in others if not uses[each.span.start]},
    )
    for each in (*chosen, *others):
        yield (
            each._replace(sure=False)
            if each.span.start in numbers or _use(each) in labels
            else each
        )


def _use(candidate: Candidate) -> tuple[str, str]:
    return candidate.field, candidate.side.rstrip("?").replace("near", "driven").replace(
        "each", "both"
    ) if candidate.field == "shaft" else ""


def _qualified(candidate: Candidate, marks: set[str]) -> Candidate:
    nothing = Candidate("", candidate.span, rule=candidate.rule)
    if "other" in marks:
        return nothing
    if "denied" in marks:
        value = candidate.values[0] if candidate.values and not candidate.span.numerals else None
        opposite = (
            not value if isinstance(value, bool) else _OPPOSITES.get((candidate.field, str(value)))
        )
        if opposite is None or (opposite is True and candidate.side != "if_denied"):
            return nothing
        return candidate._replace(values=(opposite,))
    if candidate.side == "if_denied":
        return nothing
    if "hedged" in marks and not candidate.span.numerals and candidate.field != "motor_frame":
        return (
            candidate if candidate.field not in ("driver", "fuel", "coupling_position") else nothing
        )
    return (
        candidate._replace(sure=False)
        if "hedged" in marks or (candidate.span.hedged and candidate.span.numerals)
        else candidate
    )

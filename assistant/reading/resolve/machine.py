"""Which of the machines that an item names is the driven one."""

from assistant.reading.resolve.draft import Draft
from assistant.reading.rules import Candidate
from assistant.reading.rules.machines import narrow

_MOST_MENTIONS, _MOST_WORDS = 12, 150


def choose_machine(draft: Draft) -> None:
    served, owners = draft.starts("no_machine"), draft.starts("only_owner")
    named = draft.take("driven")
    if stated := [each for each in named if each.span.has("STATED")]:
        draft.add(stated)
        return
    # Each word was matched with more and with fewer of the words before it.
    closest: dict[int, Candidate] = {}
    for each in sorted(named, key=lambda each: (each.span.start, not each.sure, each.estimate)):
        closest.setdefault(each.span.start, each)
    mentions = [each for each in closest.values() if each.span.start not in served][:_MOST_MENTIONS]
    # "Reminder" is one letter from "rewinder".
    mentions = [each for each in mentions if not each.span.hedged] or mentions
    subjects = [each for each in mentions if each.span.start not in owners]
    known = draft.known.get("driven")
    if known and not subjects:
        return
    mentions = [
        each
        for each in mentions
        if each in subjects
        or not subjects
        or ((_is_certain(each) or _narrows(each, subjects)) and not _shortens(each, subjects))
    ]
    # "Velocidade da correia" is too little to take a usual machine by.
    mentions = [
        each._replace(sure=False, estimate=False) if each.estimate and not subjects else each
        for each in mentions
    ]
    draft.add(_narrowed_from_afar(draft, _standing(draft, mentions)))


def _narrowed_from_afar(draft: Draft, mentions: list[Candidate]) -> list[Candidate]:
    """As in "PUMP, CENTRIFUGAL" and "a bomba … é uma Meganorm"."""
    heads = {each.span.mention for each in mentions}
    if (
        len(heads) != 1
        or any(each.sure for each in mentions)
        or not (head := heads.pop())
        or head.usual
    ):
        return mentions
    found = narrow(
        draft.scene,
        head,
        [
            span
            for span in draft.spans[:_MOST_WORDS]
            if span.has("word", "brand", "part", "plant", "other")
            or (span.mention and span.mention.generic)
        ],
    )
    if found.generic and not (found.usual and draft.has("brand", "heat_thing")):
        return mentions
    return [mentions[0]._replace(values=found.machines, sure=True, estimate=True)]


def _is_certain(mention: Candidate) -> bool:
    return mention.sure and not mention.estimate


def _shortens(mention: Candidate, others: list[Candidate]) -> bool:
    """After "esteira de cana", "eixo da esteira" names no other machine."""
    words = set(mention.span.text.split())
    return any(words < set(each.span.text.split()) for each in others)


def _narrows(mention: Candidate, others: list[Candidate]) -> bool:
    return mention.sure and all(mention.values[0] in each.values for each in others)


def _standing(draft: Draft, mentions: list[Candidate]) -> list[Candidate]:
    """A generic word adds nothing to a closer name, unless it corrects it."""
    certain = [each for each in mentions if _is_certain(each)]
    usual = [each for each in mentions if each.estimate]
    corrections = [span.start for span in draft.spans if span.has("correction")]
    known = draft.known.get("driven") if draft.scene.expecting != "driven" else None
    kept = []
    for each in mentions:
        closer = certain if each.estimate else [*certain, *usual]
        corrects = any(each.span.start - 40 < place < each.span.start for place in corrections)
        is_same = any(other.values[0] in each.values for other in closer)
        is_later = any(other.span.start < each.span.start for other in closer)
        if each in certain or not (is_same or (is_later and not corrects) or known in each.values):
            kept.append(each)
    return kept


def fit_to_machine(draft: Draft) -> None:
    """Some answers only make sense for some machines."""
    vocabulary, machine = draft.scene.vocabulary, str(draft.current("driven"))
    loads = draft.take("driven_load")
    if machine in vocabulary["driven_load"].when["driven"] or any(
        each.span.has("STATED") for each in loads
    ):
        draft.add(loads)
    drivers = draft.take("driver")
    draft.add([each for each in drivers if each.side != "implied"] or drivers[:1])
    has_pistons = machine in vocabulary["driven_cylinders"].when["driven"] or machine.endswith(
        ("pump", "compressor")
    )
    for each in draft.take("cylinders"):
        if each.side != "driven":
            draft.add([each])
        elif has_pistons:
            draft.add([each._replace(field="driven_cylinders")])
        elif draft.current("driver") == "combustion_engine":
            draft.add([each])
        else:
            draft.unread.append(each.span)

"""Words and signs whose class depends on what else the text holds."""

from collections.abc import Sequence

from assistant.reading.span import CLASSES, Span

_LONGEST_LABEL = 3


def with_short_names(spans: Sequence[Span], head_noun: str) -> list[Span]:
    """Once a "sludge scraper" is named, "scraper" alone is the driven machine."""
    place = 0 if head_noun == "first" else -1
    heads = {span.text.split()[place] for span in spans if span.mention}
    return [
        span._replace(classes=CLASSES["driven"])
        if span.text in heads and span.has("word")
        else span
        for span in spans
    ]


def with_parting_dashes(spans: Sequence[Span], text: str) -> list[Span]:
    """In "30 cv - eixo 42 - 1750 rpm" each dash is a comma. In "Eixo - 42" it joins the two."""
    parted, since = list(spans), 0
    dashes: list[int] = []
    count = 0
    for place, span in enumerate(spans):
        if span.has("line") or place == len(spans) - 1:
            for at in dashes if count > 1 else ():
                parted[at] = spans[at]._replace(classes=CLASSES["comma"])
            dashes, count, since = [], 0, place + 1
        elif span.text == "-" and text[span.start - 1 : span.end + 1] == " - ":
            before = spans[since:place]
            if len(before) > _LONGEST_LABEL or any(each.has("NUMBER") for each in before):
                dashes.append(place)
            count, since = count + 1, place + 1
    return parted

"""What a rule gives."""

from collections.abc import Sequence
from typing import Any, NamedTuple

from assistant.reading.span import Span


class Candidate(NamedTuple):
    field: str
    """A field's id. A `shaft`, `shaft_length`, `key` or `rpm` gets its field when the item is
    resolved. Empty for a number that is known to be something else."""
    span: Span
    values: Sequence[Any] = ()
    """Its possible readings; none when the number is unusable."""
    side: str = ""
    """Whose it is: `driver`, `driven`, `gearbox`, `input`, `output`, `first`, `second`, `both`…"""
    sure: bool = True
    """One that is not gives way to any other, and alone is only a doubt."""
    estimate: bool = False
    rule: str = ""


def stating(field: str, span: Span, value: Any) -> Candidate:
    return Candidate(field, span, (value,))


def something_else(*spans: Span) -> list[Candidate]:
    return [Candidate("", span) for span in spans]

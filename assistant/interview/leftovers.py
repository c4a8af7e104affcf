"""What the chat says and keeps of a message beyond the one item that it works on."""

from collections.abc import Iterator
from typing import Any

from assistant.i18n import Phrase
from assistant.interview.plan import Plan
from assistant.interview.stored_phrases import Stated
from assistant.reading import Reading

_MOST_QUOTED = 3
_LONGEST_QUOTE = 60


def kept_items(plan: Plan, reading: Reading) -> dict[str, Any]:
    """The further items go into the comments, in the customer's words."""
    if not reading.further_items:
        return {}
    earlier = (plan.answers.get("comments"), reading.answers.get("comments"))
    texts = [*filter(None, earlier), *(item.text for item in reading.further_items)]
    return {"comments": "\n".join(texts)[: int(plan.vocabulary["comments"].maximum)]}


def remarks_on_leftovers(reading: Reading) -> Iterator[Phrase]:
    if "driven" in reading.estimates:
        yield Phrase(
            "I took the machine as {machine}, which is the usual kind. Tell me if it is another.",
            machine=Stated("driven", reading.answers["driven"]),
        )
    if reading.further_items:
        yield Phrase(
            "Your message has {count} items, and I am working on the first alone. The rest is in "
            "the comments of this enquiry, for our team to see.",
            count=len(reading.further_items) + 1,
        )
    if reading.unread:
        quotes = [f"“{piece[:_LONGEST_QUOTE]}”" for piece in reading.unread[:_MOST_QUOTED]]
        more = ["…"] * (len(reading.unread) > _MOST_QUOTED)
        yield Phrase(
            "I made no use of {pieces}. If that matters for the coupling, tell me what it is.",
            pieces=", ".join(quotes + more),
        )

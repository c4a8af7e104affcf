"""Looking a part up, for the API and the command line alike."""

from collections.abc import Mapping
from typing import Any, TypedDict

from assistant import sizing
from assistant.content import Content
from assistant.i18n import Phrase, Translator
from assistant.services.refusals import invalid
from assistant.wording.report import PartReport


class PartList(TypedDict):
    parts: list[PartReport]


def find_parts(content: Content, query: Mapping[str, Any], _: Translator) -> PartList:
    """By the code `q`, or else by `family`, `outside_diameter` and perhaps `hub_length`."""
    if query.get("q"):
        return {"parts": sizing.parts_by_code(content, query["q"], _)}
    missing = [name for name in ("family", "outside_diameter") if name not in query]
    if missing:
        hint = Phrase("Give a code, or else the family and the outside diameter.")
        raise invalid({name: [hint] for name in (missing if len(missing) == 1 else ["q"])})
    family, diameter = query["family"], query["outside_diameter"]
    return {"parts": sizing.parts_by_measure(content, family, diameter, query.get("hub_length"), _)}

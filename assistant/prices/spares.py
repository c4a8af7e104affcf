"""Which types of a catalog take the very same spare part, and so have one price for it."""

from assistant.content import Content
from assistant.selection.catalog import Line
from assistant.wording.spares import LISTED_AS, SAME_IN_EVERY_TYPE


def own_template(line: Line, part: str) -> str:
    """How the catalog writes that spare's number. Empty where it lists none."""
    kinds = LISTED_AS.get(part, ())
    return next((line.spare_parts[kind] for kind in kinds if kind in line.spare_parts), "")


def priced_under(content: Content, line: Line, part: str) -> Line:
    """The first of the lines that share this part with `line`."""
    kin = [each for each in content.known_lines.values() if each.catalog is line.catalog]
    listed = {own_template(each, part) for each in kin} - {""}
    template = own_template(line, part)
    if not template and len(listed) == 1 and part in SAME_IN_EVERY_TYPE:
        template = listed.pop() if line.catalog.family == "grid" else ""
    return next((each for each in kin if template and own_template(each, part) == template), line)

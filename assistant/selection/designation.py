"""The maker's order code for a size."""

import re
from functools import lru_cache

from assistant.selection.sizes import Size

# A blank that cannot be filled goes, together with a label before it such as "BE" or "SAE".
_BLANKS = {name: re.compile(rf" (?:[A-Z]{{2,3}} )?\{{{name}\}}") for name in ("gap", "flywheel")}


@lru_cache(maxsize=512)
def designation(
    template: str, size: Size, gap: float | None = None, flywheel: str | None = None
) -> str:
    if gap is None:
        template = _BLANKS["gap"].sub("", template)
    if flywheel is None:
        template = _BLANKS["flywheel"].sub("", template)
    code = template.format(
        size=size.name, variant=size.variant, gap=f"{round(gap or 0, 1):g}", flywheel=flywheel or ""
    )
    return f"{code} {size.reinforced_suffix}".strip()

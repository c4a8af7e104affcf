"""The name under which a file is kept."""

import mimetypes
import re
import unicodedata
from collections.abc import Container
from itertools import count

from assistant.files.kinds import Kind

_LONGEST_STEM, _LONGEST_SUFFIX = 80, 10
_ALSO_CALLED = {"image/jpeg": (".jpg", ".jpeg"), "image/tiff": (".tif", ".tiff")}
# Saved under one of these and opened, a file would run as a page or a program.
_RUNNABLE = re.compile(
    r"\.(?:[sxm]?html?|mht|xht|svgz?|hta|js|jse|vb[se]|wsf|exe|com|scr|pif|bat|cmd|ps1|msi|lnk|jar)",
    re.IGNORECASE,
)


def file_name(given: str, kind: Kind, taken: Container[str]) -> str:
    """Without a folder or unseen characters, true to its content, and unlike those `taken`."""
    name = unicodedata.normalize("NFC", re.split(r"[/\\]", given)[-1])
    name = " ".join("".join(c for c in name if c.isprintable() and c not in '<>:"|?*').split())
    stem, dot, suffix = name.strip(". ").rpartition(".")
    if not dot or len(suffix) > _LONGEST_SUFFIX:
        stem, suffix = name.strip(". "), ""
    stem, suffix = stem[:_LONGEST_STEM] or "file", _suffix(suffix and f".{suffix}", kind)
    names = (f"{stem} ({number}){suffix}" if number > 1 else stem + suffix for number in count(1))
    return next(name for name in names if name not in taken)


def _suffix(given: str, kind: Kind) -> str:
    if kind.family in ("picture", "pdf"):
        usual = _ALSO_CALLED.get(kind.media_type) or mimetypes.guess_all_extensions(kind.media_type)
        return given if given.lower() in usual else usual[0]
    return f"{given}.txt" if _RUNNABLE.fullmatch(given) else given

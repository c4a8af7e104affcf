"""Writes docs/corrections.md from the corrections that stand beside the data.

Run it in a checkout: `python -m assistant.content.corrections > docs/corrections.md`.
"""

import tomllib
from pathlib import Path

from assistant.folders import CATALOGS

_COLUMNS = ("file", "row", "column", "printed", "used", "reason")
_INTRODUCTION = """\
# Corrections to the catalogs

Every figure that differs from the printed one, or that was left out as unreliable. Where two
printed values disagree and nothing settles it, the safer one is used. `make corrections` writes
this page from the corrections files beside the data."""


def corrections_page() -> str:
    folders = [*sorted(path.parent for path in CATALOGS.glob("*/catalog.toml")), CATALOGS]
    return "\n\n".join([_INTRODUCTION, *map(_section, folders)]) + "\n"


def _section(folder: Path) -> str:
    lines = [f"## {_title(folder)}", "", _table_row(_COLUMNS), _table_row(("---",) * len(_COLUMNS))]
    for path in sorted(folder.glob("*corrections.toml")):
        for entry in tomllib.loads(path.read_text(encoding="utf-8")).get("correction", []):
            lines.append(_table_row(tuple(entry[column] for column in _COLUMNS)))
    return "\n".join(lines)


def _title(folder: Path) -> str:
    if folder == CATALOGS:
        return "Keys, fits and motor frames"
    catalog = tomllib.loads((folder / "catalog.toml").read_text(encoding="utf-8"))
    return f"{catalog['maker']}, *{catalog['title']}*"


def _table_row(cells: tuple[str, ...]) -> str:
    return "| " + " | ".join(" ".join(cell.split()).replace("|", "\\|") for cell in cells) + " |"


if __name__ == "__main__":
    print(corrections_page(), end="")

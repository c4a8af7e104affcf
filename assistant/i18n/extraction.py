"""Finds the translatable text, and brings the gettext catalogs up to date with it.

Run it in a checkout: `python -m assistant.i18n.extraction [DOMAIN...]`.
"""

import sys
import tomllib
from collections.abc import Iterator
from pathlib import Path
from typing import Any

from babel.messages.catalog import Catalog
from babel.messages.extract import extract_from_file
from babel.messages.pofile import read_po, write_po

from assistant.folders import LOCALES

# A file belongs to the first domain that names it or a folder above it.
DOMAINS = {
    "questions": ("forms/questions", "assistant/answers"),
    "selection": ("assistant/wording", "assistant/content", "assistant/sizing"),
    "reading": ("assistant/reading",),
    "interview": ("assistant/interview", "forms/glossary.toml", "forms/topics.toml"),
    "documents": ("assistant/documents", "forms/layouts"),
    "batch": ("assistant/batch", "assistant/cli/batch.py"),
    "prices": ("assistant/prices", "assistant/services/pricing.py", "assistant/cli/prices.py"),
    "files": ("assistant/files",),
    "mail": ("assistant/mail",),
    "widget": ("assistant/web/widget",),
    "desk": ("assistant/web/desk", "assistant/services/desk", "assistant/cli/staff.py"),
    "server": ("assistant",),
}
TOML_TEXT_KEYS = frozenset({"label", "button", "question", "help", "example", "title", "text"})
_KEYWORDS = dict.fromkeys(("_", "N_", "Phrase"))
_EXTRACTORS = {".py": "python", ".html": "jinja2.ext:babel_extract"}

MessageKey = tuple[str, str | None]


def catalog_path(domain: str) -> Path:
    return LOCALES / "pt_BR" / "LC_MESSAGES" / f"{domain}.po"


def source_messages(domain: str) -> list[MessageKey]:
    """Each message of a domain with its context, in the order of the source."""
    found: dict[MessageKey, None] = {}
    for path in _files_of(domain):
        if path.suffix == ".toml":
            # Each maker's form keeps its own labels, so a layout's name is their context.
            context = path.stem if path.parent.name == "layouts" else None
            texts = _toml_texts(tomllib.loads(path.read_text(encoding="utf-8")))
            found.update(dict.fromkeys((text, context) for text in texts))
        elif path.suffix in _EXTRACTORS:
            extracted = extract_from_file(_EXTRACTORS[path.suffix], path, _KEYWORDS)
            found.update(dict.fromkeys((str(entry[1]), None) for entry in extracted))
    return list(found)


def stored_translations(domain: str) -> dict[MessageKey, str]:
    if not catalog_path(domain).exists():
        return {}
    with catalog_path(domain).open("rb") as file:
        return {(str(m.id), m.context): str(m.string) for m in read_po(file) if m.id}


def update(domain: str) -> None:
    """Add new messages, reusing another domain's translation, and drop those that are gone."""
    known: dict[MessageKey, str] = {}
    for name in (*DOMAINS, domain):
        known.update({key: text for key, text in stored_translations(name).items() if text})
    catalog = Catalog(locale="pt_BR", fuzzy=False)
    for message, context in source_messages(domain):
        entry = catalog.add(message, known.get((message, context), ""), context=context)
        entry.flags.clear()
    with catalog_path(domain).open("wb") as file:
        file.write(_HEADER)
        write_po(file, catalog, width=0, omit_header=True)


_HEADER = (
    b'msgid ""\nmsgstr ""\n"Language: pt_BR\\n"\n"Content-Type: text/plain; charset=utf-8\\n"\n\n'
)


def _files_of(domain: str) -> Iterator[Path]:
    root = LOCALES.parent
    for path in sorted([*(root / "assistant").rglob("*.*"), *(root / "forms").rglob("*.toml")]):
        owners = (
            name
            for name, places in DOMAINS.items()
            if any(path.is_relative_to(root / place) for place in places)
        )
        if next(owners, None) == domain:
            yield path


def _toml_texts(node: Any, key: str = "") -> Iterator[str]:
    if isinstance(node, dict):
        for name, child in node.items():
            yield from _toml_texts(child, name)
    elif isinstance(node, list):
        for child in node:
            yield from _toml_texts(child, key)
    elif isinstance(node, str) and node and key in TOML_TEXT_KEYS:
        yield node


if __name__ == "__main__":
    for chosen in sys.argv[1:] or DOMAINS:
        update(chosen)

"""Joins the widget's modules and stylesheets into one classic script, and one module for later."""

import json
import re
from collections.abc import Iterable
from pathlib import Path

from assistant.colours import DARKENING_STEP, LEAST_CONTRAST
from assistant.documents import Seller
from assistant.i18n import DEFAULT_LANGUAGE, LANGUAGES

FOLDER = Path(__file__).parent
_STYLESHEETS = ("base", "shell", "chat", "question", "composer", "results", "short-screen")
_LATER_STYLESHEETS = ("cards", "pages", "items", "files", "follow-up", "short-screen")
_IMPORT = re.compile(r'^import (?:\{([^}]*)\} from )?"\./([\w-]+)\.js";\n', re.MULTILINE)
# Whole lines only, so that nothing inside a string is ever touched.
_DISPENSABLE = re.compile(r"^(?:export | *(?://.*|/\*\*.*\*/)?\n| +)", re.MULTILINE)


def build_script(seller: Seller, version: str) -> str:
    """The modules share one scope, so their top-level names must differ."""
    bundled = {
        "seller": {"name": seller.name, "colour": seller.colour, "hasLogo": bool(seller.logo)},
        "ink": {"contrast": LEAST_CONTRAST, "step": DARKENING_STEP},
        "defaultLanguage": DEFAULT_LANGUAGE,
        "languages": LANGUAGES,
        "version": version,
        "css": "".join(map(stylesheet, _STYLESHEETS)),
    }
    code = f"const SHARED = () => ({{{_later_sources()[1]}}});\n" + _joined(
        _sources("main", {}).values()
    )
    data = json.dumps(bundled, ensure_ascii=False, separators=(",", ":"))
    return f'((BUNDLED) => {{\n"use strict";\n{code}}})({data});\n'


def build_later_module() -> str:
    """What the script imports once the chat is opened. It is handed the names that it shares."""
    sources, shared = _later_sources()
    css = json.dumps("".join(map(stylesheet, _LATER_STYLESHEETS)), ensure_ascii=False)
    body = f"({{{shared}}}) => {{\n{_joined(sources)}return offered;\n}}"
    return f"export const css = {css};\nexport default {body};\n"


def stylesheet(name: str) -> str:
    source = (FOLDER / "style" / f"{name}.css").read_text(encoding="utf-8")
    source = re.sub(r"/\*.*?\*/", "", source, flags=re.DOTALL)
    return re.sub(r" ?([{};]) ?|([:,]) ", r"\1\2", " ".join(source.split())).replace(";}", "}")


def _sources(name: str, modules: dict[str, str]) -> dict[str, str]:
    """Each module comes after those that it imports."""
    if name not in modules:
        source = (FOLDER / "script" / f"{name}.js").read_text(encoding="utf-8")
        for _names, imported in _IMPORT.findall(source):
            _sources(imported, modules)
        modules[name] = source
    return modules


def _later_sources() -> tuple[list[str], str]:
    """The modules that only details.js brings in, and the names that they take from the others."""
    first = _sources("main", {})
    later = [source for name, source in _sources("details", {}).items() if name not in first]
    imports = (each for source in later for each in _IMPORT.findall(source))
    shared = {
        name for names, module in imports if module in first for name in re.findall(r"\w+", names)
    }
    return later, ",".join(sorted(shared))


def _joined(sources: Iterable[str]) -> str:
    return "".join(_DISPENSABLE.sub("", _IMPORT.sub("", source)) for source in sources)

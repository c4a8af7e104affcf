"""Joins the widget's modules and stylesheets into one classic script."""

import json
import re
from pathlib import Path

from assistant.colours import DARKENING_STEP, LEAST_CONTRAST
from assistant.documents import Seller
from assistant.i18n import DEFAULT_LANGUAGE, LANGUAGES

FOLDER = Path(__file__).parent
_STYLESHEETS = ("base", "shell", "chat", "question", "composer", "results", "pages", "short-screen")
_IMPORT = re.compile(r'^import [^;]*?"\./([\w-]+)\.js";\n', re.MULTILINE)
# Whole lines only, so that nothing inside a string is ever touched.
_DISPENSABLE = re.compile(r"^(?:export | *(?://.*|/\*\*.*\*/)?\n| +)", re.MULTILINE)


def build_script(seller: Seller, strings_version: str) -> str:
    """The modules share one scope, so their top-level names must differ."""
    bundled = {
        "seller": {"name": seller.name, "colour": seller.colour, "hasLogo": bool(seller.logo)},
        "ink": {"contrast": LEAST_CONTRAST, "step": DARKENING_STEP},
        "defaultLanguage": DEFAULT_LANGUAGE,
        "languages": LANGUAGES,
        "stringsVersion": strings_version,
        "css": "".join(map(stylesheet, _STYLESHEETS)),
    }
    code = "".join(_DISPENSABLE.sub("", source) for source in _with_imports("main", {}).values())
    data = json.dumps(bundled, ensure_ascii=False, separators=(",", ":"))
    return f'((BUNDLED) => {{\n"use strict";\n{code}}})({data});\n'


def stylesheet(name: str) -> str:
    source = (FOLDER / "style" / f"{name}.css").read_text(encoding="utf-8")
    source = re.sub(r"/\*.*?\*/", "", source, flags=re.DOTALL)
    return re.sub(r" ?([{};]) ?|([:,]) ", r"\1\2", " ".join(source.split())).replace(";}", "}")


def _with_imports(name: str, modules: dict[str, str]) -> dict[str, str]:
    """Each module comes after those that it imports."""
    if name not in modules:
        source = (FOLDER / "script" / f"{name}.js").read_text(encoding="utf-8")
        for imported in _IMPORT.findall(source):
            _with_imports(imported, modules)
        modules[name] = _IMPORT.sub("", source)
    return modules

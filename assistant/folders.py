"""Where the content folders are: inside the installed package, or beside it in a checkout."""

from pathlib import Path

_PACKAGE = Path(__file__).resolve().parent
_ROOT = _PACKAGE / "bundled" if (_PACKAGE / "bundled").is_dir() else _PACKAGE.parent

CATALOGS = _ROOT / "catalogs"
FORMS = _ROOT / "forms"
LOCALES = _ROOT / "locales"

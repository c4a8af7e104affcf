"""Reads a TOML file through a marshmallow schema."""

import tomllib
from collections.abc import Iterator
from pathlib import Path
from typing import Any

from marshmallow import Schema, ValidationError

from assistant.content.faults import Fault
from assistant.i18n import Phrase


def read_toml(path: Path, schema: Schema, faults: list[Fault]) -> dict[str, Any] | None:
    try:
        loaded: dict[str, Any] = schema.load(tomllib.loads(path.read_text(encoding="utf-8-sig")))
    except (OSError, UnicodeDecodeError):
        faults.append(Fault(path, None, Phrase("The file is missing, or is not UTF-8 text.")))
    except tomllib.TOMLDecodeError as error:
        faults.append(Fault(path, None, Phrase("Not valid TOML: {error}", error=str(error))))
    except ValidationError as error:
        for key, message in _flatten(error.messages, ()):
            faults.append(Fault(path, None, Phrase("Check {key}: {error}", key=key, error=message)))
    else:
        return loaded
    return None


def _flatten(messages: Any, keys: tuple[str, ...]) -> Iterator[tuple[str, str]]:
    if not isinstance(messages, dict):
        yield ".".join(keys), " ".join(messages)
        return
    for key, nested in messages.items():
        # People count entries from one.
        yield from _flatten(nested, (*keys, str(key + 1) if isinstance(key, int) else key))

"""Settings, from environment variables that start with ASSISTANT_. With none set, all runs."""

import os
import re
from collections.abc import Callable, Mapping
from dataclasses import dataclass, fields
from pathlib import Path
from typing import Any
from zoneinfo import ZoneInfo, ZoneInfoNotFoundError

PREFIX = "ASSISTANT_"


class SettingsError(ValueError):
    """A setting that cannot be used. The message names it."""


@dataclass(frozen=True, slots=True)
class Settings:
    """docs/settings.md explains each one."""

    data_dir: Path = Path("data")
    database_url: str = ""
    secret_key: str = ""
    catalogs_dir: Path | None = None
    lines: tuple[str, ...] = ()
    public_url: str = ""
    allowed_origins: tuple[str, ...] = ("*",)
    trusted_proxies: int = 0
    rate_limit: str = ""
    redis_url: str = ""
    time_zone: str = "America/Sao_Paulo"
    seller_name: str = ""
    seller_logo: Path | None = None
    seller_colour: str = "#0b5cad"
    seller_email: str = ""
    seller_phone: str = ""
    seller_website: str = ""
    smtp_host: str = ""
    smtp_port: int = 587
    smtp_security: str = "auto"
    smtp_username: str = ""
    smtp_password: str = ""
    mail_from: str = ""
    keep_abandoned_days: int = 30
    keep_submitted_days: int = 730

    @classmethod
    def from_environment(cls, environment: Mapping[str, str] | None = None) -> "Settings":
        environment = os.environ if environment is None else environment
        values = {}
        for setting in fields(cls):
            variable = PREFIX + setting.name.upper()
            if text := environment.get(variable, "").strip():
                try:
                    values[setting.name] = _PARSERS.get(setting.name, str)(text)
                except ValueError as error:
                    raise SettingsError(f"{variable}: {error}") from None
        return cls(**values)


def _list(text: str) -> tuple[str, ...]:
    return tuple(text.replace(",", " ").split())


def _count(text: str) -> int:
    if not text.isdecimal():
        raise ValueError(f"expected a whole number, not {text!r}")
    return int(text)


def _existing(text: str) -> Path:
    if not Path(text).exists():
        raise ValueError(f"{text} does not exist")
    return Path(text)


def _colour(text: str) -> str:
    if not re.fullmatch(r"#[0-9a-fA-F]{6}", text):
        raise ValueError(f"expected a colour such as #0b5cad, not {text!r}")
    return text


def _time_zone(text: str) -> str:
    try:
        return ZoneInfo(text).key
    except (ZoneInfoNotFoundError, OSError):
        raise ValueError(f"expected a zone such as America/Sao_Paulo, not {text!r}") from None


def _smtp_security(text: str) -> str:
    if text not in ("auto", "starttls", "tls", "none"):
        raise ValueError(f"expected auto, starttls, tls or none, not {text!r}")
    return text


_PARSERS: Mapping[str, Callable[[str], Any]] = {
    "data_dir": Path,
    "catalogs_dir": _existing,
    "lines": _list,
    "allowed_origins": _list,
    "trusted_proxies": _count,
    "time_zone": _time_zone,
    "seller_logo": _existing,
    "seller_colour": _colour,
    "smtp_port": _count,
    "smtp_security": _smtp_security,
    "keep_abandoned_days": _count,
    "keep_submitted_days": _count,
}

"""Settings, from environment variables that start with ASSISTANT_. With none set, all runs."""

import os
import re
from collections.abc import Callable, Mapping
from dataclasses import dataclass, field, fields
from importlib.util import find_spec
from pathlib import Path
from typing import Any
from urllib.parse import urlsplit
from zoneinfo import ZoneInfo, ZoneInfoNotFoundError

from assistant.commerce.cnpj import formatted_cnpj

PREFIX = "ASSISTANT_"
_CENTURY_DAYS = 36500
_SHORTEST_SECRET = 16


class SettingsError(ValueError):
    """A setting that cannot be used. The message names it."""


@dataclass(frozen=True, slots=True)
class Settings:
    """docs/settings.md explains each one."""

    data_dir: Path = Path("data")
    database_url: str = field(default="", repr=False)
    secret_key: str = field(default="", repr=False)
    catalogs_dir: Path | None = None
    lines: tuple[str, ...] = ()
    preferred_makers: tuple[str, ...] = ()
    public_url: str = ""
    allowed_origins: tuple[str, ...] = ("*",)
    trusted_proxies: int = 0
    rate_limit: str = "1200/minute"
    upload_limit: str = "200/hour"
    storage_megabytes: int = 20_000
    file_readers: int = 2
    redis_url: str = field(default="", repr=False)
    time_zone: str = "America/Sao_Paulo"
    seller_name: str = ""
    seller_logo: Path | None = None
    seller_colour: str = "#0b5cad"
    seller_email: str = ""
    seller_phone: str = ""
    seller_website: str = ""
    seller_address: str = ""
    seller_cnpj: str = ""
    seller_language: str = "pt-BR"
    currency: str = "BRL"
    show_prices: bool = False
    smtp_host: str = ""
    smtp_port: int = 587
    smtp_security: str = "auto"
    smtp_username: str = ""
    smtp_password: str = field(default="", repr=False)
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


def _names(text: str) -> tuple[str, ...]:
    return tuple(name.strip() for name in text.split(",") if name.strip())


def _count(text: str) -> int:
    if not text.isdecimal():
        raise ValueError(f"expected a whole number, not {text!r}")
    return int(text)


def _at_least_one(text: str) -> int:
    if not _count(text):
        raise ValueError("expected 1 or more")
    return int(text)


def _days(text: str) -> int:
    if _count(text) > _CENTURY_DAYS:
        raise ValueError(f"expected at most {_CENTURY_DAYS} days, or 0 for ever")
    return int(text)


def _port(text: str) -> int:
    if not 0 < _count(text) < 2**16:
        raise ValueError(f"expected a port from 1 to 65535, not {text!r}")
    return int(text)


def _folder(text: str) -> Path:
    if not Path(text).is_dir():
        raise ValueError(f"there is no folder {text}")
    return Path(text)


def _file(text: str) -> Path:
    if not Path(text).is_file():
        raise ValueError(f"there is no file {text}")
    return Path(text)


def _installed(module: str, extra: str) -> None:
    if find_spec(module) is None:
        raise ValueError(f'this needs the {extra} extra: pip install ".[{extra}]"')


def _database_url(text: str) -> str:
    # No message repeats the URL, which may hold a password.
    if re.match(r"postgres(ql)?(\+\w+)?://", text):
        _installed("psycopg", "postgresql")
    elif not re.match(r"sqlite:///.", text) or ":memory:" in text:
        raise ValueError("expected postgresql://USER:PASSWORD@HOST/NAME or sqlite:///FILE")
    return text


def _redis_url(text: str) -> str:
    parts = urlsplit(text)
    if parts.scheme not in ("redis", "rediss") or not parts.hostname or parts.port == 0:
        raise ValueError("expected redis://HOST:PORT or rediss://HOST:PORT")
    _installed("redis", "redis")
    return text


def _secret_key(text: str) -> str:
    if len(text) < _SHORTEST_SECRET:
        raise ValueError(f"expected at least {_SHORTEST_SECRET} characters")
    return text


def _web_address(text: str) -> str:
    if not re.fullmatch(r"https?://[^\s/?#@]+(/[^\s?#]*)?", text, re.IGNORECASE):
        raise ValueError(f"expected an address such as https://example.com, not {text!r}")
    return text.rstrip("/")


def _origins(text: str) -> tuple[str, ...]:
    return tuple(each if each == "*" else _origin(each) for each in _list(text))


def _origin(text: str) -> str:
    """As a browser sends it: in lower case, with no path and no default port."""
    parts = urlsplit(_web_address(text).lower())
    default_port = ":443" if parts.scheme == "https" else ":80"
    return f"{parts.scheme}://{parts.netloc.removesuffix(default_port)}"


def _rate_limit(text: str) -> str:
    if text.lower() == "off":
        return "off"
    # Imported here, since it is slow to load and only a server has a use for it.
    from limits import parse_many

    try:
        usable = all(limit.amount > 0 for limit in parse_many(text))
    except ValueError:
        usable = False
    if not usable:
        raise ValueError(f"expected a limit such as 600/minute, or off, not {text!r}")
    return text


def _colour(text: str) -> str:
    if not re.fullmatch(r"#[0-9a-fA-F]{6}", text):
        raise ValueError(f"expected a colour such as #0b5cad, not {text!r}")
    return text


def _time_zone(text: str) -> str:
    try:
        return ZoneInfo(text).key
    except (ZoneInfoNotFoundError, OSError, ValueError):
        raise ValueError(f"expected a zone such as America/Sao_Paulo, not {text!r}") from None


def _smtp_security(text: str) -> str:
    if text not in ("auto", "starttls", "tls", "none"):
        raise ValueError(f"expected auto, starttls, tls or none, not {text!r}")
    return text


def _switch(text: str) -> bool:
    if text.lower() not in ("on", "off"):
        raise ValueError(f"expected on or off, not {text!r}")
    return text.lower() == "on"


def _language(text: str) -> str:
    for language in ("pt-BR", "en"):
        if text.lower() == language.lower():
            return language
    raise ValueError(f"expected pt-BR or en, not {text!r}")


def _currency(text: str) -> str:
    from babel.numbers import is_currency

    if not is_currency(text.upper()):
        raise ValueError(f"expected a currency's code, such as BRL, not {text!r}")
    return text.upper()


_PARSERS: Mapping[str, Callable[[str], Any]] = {
    "data_dir": Path,
    "database_url": _database_url,
    "secret_key": _secret_key,
    "catalogs_dir": _folder,
    "lines": _list,
    "preferred_makers": _names,
    "public_url": _web_address,
    "allowed_origins": _origins,
    "rate_limit": _rate_limit,
    "upload_limit": _rate_limit,
    "storage_megabytes": _count,
    "file_readers": _at_least_one,
    "redis_url": _redis_url,
    "trusted_proxies": _count,
    "time_zone": _time_zone,
    "seller_logo": _file,
    "seller_colour": _colour,
    "seller_cnpj": formatted_cnpj,
    "seller_language": _language,
    "currency": _currency,
    "show_prices": _switch,
    "smtp_port": _port,
    "smtp_security": _smtp_security,
    "keep_abandoned_days": _days,
    "keep_submitted_days": _days,
}

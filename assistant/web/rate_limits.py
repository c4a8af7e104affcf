"""Requests per address to the API."""

import ipaddress
from typing import Any

from flask import Flask, request
from flask_limiter import Limiter

from assistant.settings import Settings
from assistant.web.context import API_PREFIX

_REDIS_TIMEOUTS = {"socket_connect_timeout": 0.25, "socket_timeout": 0.25}


def client_address() -> str:
    """An IPv6 subscriber holds a whole /64, so that counts as one address."""
    address = request.remote_addr or "unknown"
    if ":" not in address:
        return address
    try:
        parsed = ipaddress.IPv6Address(address)
    except ValueError:
        return address
    return str(parsed.ipv4_mapped or ipaddress.IPv6Network((int(parsed), 64), strict=False))


def new_limiter(settings: Settings, **options: Any) -> Limiter:
    """Counts in Redis where there is one, and in this process while there is not."""
    return Limiter(
        client_address,
        storage_uri=settings.redis_url or "memory://",
        storage_options=dict(_REDIS_TIMEOUTS) if settings.redis_url else {},  # type: ignore[arg-type]
        in_memory_fallback_enabled=bool(settings.redis_url),
        swallow_errors=True,
        **options,
    )


def limit_requests(app: Flask, settings: Settings) -> None:
    if settings.rate_limit == "off":
        return
    limiter = new_limiter(
        settings, application_limits=[settings.rate_limit], key_prefix="coupling-assistant"
    )
    limiter.request_filter(_is_exempt)
    limiter.init_app(app)


def _is_exempt() -> bool:
    return request.method == "OPTIONS" or not request.path.startswith(API_PREFIX)

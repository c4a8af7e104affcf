"""Requests per address to the API.

This uses `limits` directly: Flask-Limiter, which wraps it, cost as much as a bare request.
"""

import ipaddress
import logging
import re
import threading
import time
from collections import Counter

from flask import Flask, request
from limits import RateLimitItem, parse_many
from limits.errors import StorageError
from limits.storage import RedisStorage
from limits.strategies import FixedWindowRateLimiter
from werkzeug.exceptions import TooManyRequests

from assistant.settings import Settings
from assistant.web.context import API_PREFIX
from assistant.web.uploads import TooManyUploads, is_upload

logger = logging.getLogger(__name__)

_REDIS_TIMEOUT_SECONDS = 0.25
_REDIS_PAUSE_SECONDS = 5
_WITH_PORT = re.compile(r"(?P<ipv4>[\d.]+):\d+|\[(?P<ipv6>.+)\](:\d+)?")


def client_address() -> str:
    """An IPv6 subscriber holds a whole /64, so that counts as one address."""
    address = request.remote_addr or "unknown"
    # Some proxies forward the caller's port too, which is new for each connection.
    if with_port := _WITH_PORT.fullmatch(address):
        address = with_port["ipv4"] or with_port["ipv6"]
    if ":" not in address:
        return address
    try:
        parsed = ipaddress.IPv6Address(address)
    except ValueError:
        return address
    return str(parsed.ipv4_mapped or ipaddress.IPv6Network((int(parsed), 64), strict=False))


class _LocalCounts:
    """Fixed windows in this process. The library's memory storage starts a thread every 10 ms."""

    def __init__(self) -> None:
        self._lock = threading.Lock()
        self._windows: dict[RateLimitItem, tuple[float, Counter[str]]] = {}

    def hit(self, limit: RateLimitItem, address: str) -> bool:
        now = time.monotonic()
        with self._lock:
            if limit not in self._windows or now >= self._windows[limit][0]:
                self._windows[limit] = now + limit.get_expiry(), Counter()
            counts = self._windows[limit][1]
            counts[address] += 1
            return counts[address] <= limit.amount


class _Counter:
    """Counts in Redis where there is one, and in this process while there is not."""

    def __init__(self, redis_url: str) -> None:
        self._local = _LocalCounts()
        self._shared = FixedWindowRateLimiter(_redis(redis_url)) if redis_url else None
        self._shared_again_at = 0.0

    def allows(self, limit: RateLimitItem, address: str) -> bool:
        if self._shared and time.monotonic() >= self._shared_again_at:
            try:
                return self._shared.hit(limit, "coupling-assistant", address)
            except StorageError:
                logger.warning("Redis is unavailable, so each process counts requests for itself")
                self._shared_again_at = time.monotonic() + _REDIS_PAUSE_SECONDS
        return self._local.hit(limit, address)


def _redis(url: str) -> RedisStorage:
    return RedisStorage(
        url,
        wrap_exceptions=True,
        socket_connect_timeout=_REDIS_TIMEOUT_SECONDS,
        socket_timeout=_REDIS_TIMEOUT_SECONDS,
    )


def limit_requests(app: Flask, settings: Settings) -> None:
    if settings.rate_limit == "off":
        return
    limits, counter = parse_many(settings.rate_limit), _Counter(settings.redis_url)
    upload_limits = [] if settings.upload_limit == "off" else parse_many(settings.upload_limit)

    @app.before_request
    def count_request() -> None:
        if request.method == "OPTIONS" or not request.path.startswith(API_PREFIX):
            return
        for limit in limits:
            if not counter.allows(limit, client_address()):
                raise TooManyRequests(retry_after=limit.get_expiry())
        for limit in upload_limits if is_upload() else ():
            if not counter.allows(limit, f"uploads {client_address()}"):
                raise TooManyUploads(retry_after=limit.get_expiry())

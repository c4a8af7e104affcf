"""The product and the floors, called in this process through Flask's test client."""

from pathlib import Path
from typing import Any

from flask import Flask

from assistant.settings import Settings
from assistant.web.app import build_app
from assistant.web.process import settle_process
from benchmarks.customers import Post

# Counted, as in production, but never reached.
RATE_LIMIT = "100000000 per minute"


def product_app(folder: Path) -> Flask:
    app = build_app(Settings(data_dir=folder, rate_limit=RATE_LIMIT))
    settle_process()
    return app


def poster(app: Flask) -> Post:
    client = app.test_client(use_cookies=False)

    def post(path: str, body: dict[str, Any], headers: dict[str, str]) -> bytes:
        reply = client.post(path, json=body, headers=headers)
        if reply.status_code >= 300:
            raise RuntimeError(f"{path} answered {reply.status}: {reply.text}")
        return reply.get_data()

    return post

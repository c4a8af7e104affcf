"""The least that Flask, SQLite and ReportLab can do for the same job."""

import io
import socket
import sqlite3
import sys
from collections.abc import Mapping
from pathlib import Path
from typing import Any

import reportlab
from flask import Flask, Response, jsonify, request
from reportlab.pdfbase import pdfmetrics
from reportlab.pdfbase.ttfonts import TTFont
from reportlab.pdfgen.canvas import Canvas

from assistant.web.server.workers import run_workers

_BOXES = 80
pdfmetrics.registerFont(TTFont("Floor", Path(reportlab.__file__).parent / "fonts/Vera.ttf"))


def bare_app(folder: str) -> Flask:
    """`/echo` returns its JSON. `/row` reads one SQLite row and commits it, durably."""
    database = sqlite3.connect(
        Path(folder, "floor.sqlite3"), isolation_level=None, check_same_thread=False
    )
    database.executescript(
        "PRAGMA journal_mode = WAL; PRAGMA synchronous = FULL;"
        "CREATE TABLE IF NOT EXISTS rows (id INTEGER PRIMARY KEY, text TEXT);"
        "INSERT OR IGNORE INTO rows VALUES (1, '');"
    )
    app = Flask(__name__)

    @app.post("/echo")
    def echo() -> Response:
        return jsonify(request.get_json())

    @app.post("/row")
    def row() -> Response:
        database.execute("BEGIN IMMEDIATE")
        (before,) = database.execute("SELECT text FROM rows WHERE id = 1").fetchone()
        database.execute("UPDATE rows SET text = ? WHERE id = 1", [request.get_json()["text"]])
        database.execute("COMMIT")
        return jsonify(text=before)

    return app


def bare_page(answers: Mapping[str, Any]) -> bytes:
    file = io.BytesIO()
    canvas = Canvas(file)
    canvas.setFont("Floor", 7)
    for box in range(_BOXES):
        x, y = 30 + box % 4 * 135, 790 - box // 4 * 38
        canvas.rect(x, y, 130, 30)
        canvas.drawString(x + 3, y + 12, f"Rotação {box}: {answers['speed'] + box}")
    canvas.save()
    return file.getvalue()


if __name__ == "__main__":
    listener = socket.create_server(("127.0.0.1", 0))
    address = f"127.0.0.1:{listener.getsockname()[1]}"
    run_workers(bare_app(sys.argv[1]), listener, 1, lambda: print(address, flush=True))

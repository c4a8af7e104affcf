"""A customer who answers the guided chat from start to end, again and again."""

import uuid
from collections.abc import Callable
from typing import Any

import orjson

from benchmarks.drives import typed_answers

Post = Callable[[str, dict[str, Any], dict[str, str]], bytes]
"""Sends a path, a JSON body and headers. Returns the body of a successful reply."""


class Customer:
    def __init__(self, post: Post) -> None:
        self._post = post
        self._reply = b""
        self._path = ""
        self._headers: dict[str, str] = {}
        self._typed: dict[str, str] = {}

    def next_turn(self) -> Callable[[], None]:
        """Reads the last reply and prepares the next message, so that only sending is timed."""
        question = orjson.loads(self._reply)["question"] if self._reply else None
        question = question or self._start()
        choices = question["choices"]
        text = self._typed.get(question["field"]) or (choices[0]["label"] if choices else "Pular")
        body = {"text": text, "message_id": uuid.uuid4().hex}

        def send() -> None:
            self._reply = self._post(self._path, body, self._headers)

        return send

    def _start(self) -> Any:
        state = orjson.loads(self._post("/api/v1/consultations", {"language": "pt-BR"}, {}))
        self._path = f"/api/v1/consultations/{state['id']}/messages"
        self._headers = {"Authorization": f"Bearer {state['token']}"}
        self._typed = typed_answers()
        return state["question"]

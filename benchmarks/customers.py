"""A customer who answers the guided chat from start to end, again and again."""

import uuid
from collections.abc import Callable
from functools import partial
from typing import Any

import orjson

from benchmarks.drives import typed_answers

Post = Callable[[str, dict[str, Any], dict[str, str]], bytes]
"""Sends a path, a JSON body and headers. Returns the body of a successful reply."""
_TURNS_PER_ENQUIRY = 400
_DRIVE = "motor 30 kW 1800 rpm, bomba centrífuga, eixos 55 e 45 mm, gap 100 mm, motor elétrico"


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


class Buyer:
    """Keeps correcting one item of an enquiry, so that each turn sizes that item anew."""

    def __init__(self, post: Post, items: int) -> None:
        self._post, self._items = post, items
        self._turns = 0
        self._path = ""
        self._headers: dict[str, str] = {}

    def next_turn(self) -> Callable[[], bytes]:
        if self._turns % _TURNS_PER_ENQUIRY == 0:
            self._start()
        self._turns += 1
        text = f"na verdade são {20 + self._turns / 10:.1f} kW".replace(".", ",")
        return partial(self._post, f"{self._path}/messages", {"text": text}, self._headers)

    def _start(self) -> None:
        state = orjson.loads(self._post("/api/v1/consultations", {"language": "pt-BR"}, {}))
        self._path = f"/api/v1/consultations/{state['id']}"
        self._headers = {"Authorization": f"Bearer {state['token']}"}
        self._post(f"{self._path}/messages", {"text": _DRIVE}, self._headers)
        for number in range(1, self._items):
            body = {"copy_of": state["item"], "answers": {"speed": 1800 + number}}
            self._post(f"{self._path}/items", body, self._headers)

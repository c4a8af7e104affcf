"""A chat turn, a selection and a filled form, each beside its floor."""

from collections.abc import Iterator
from functools import partial
from pathlib import Path

from assistant.documents import form_ids
from benchmarks.apps import poster, product_app
from benchmarks.customers import Customer, Post
from benchmarks.drives import random_answers
from benchmarks.floors import bare_app, bare_page
from benchmarks.timing import Figure, Work, ratio


def measure(folder: Path) -> Iterator[Figure]:
    product, bare = poster(product_app(folder)), poster(bare_app(folder))
    yield ratio(
        "Chat turn / one SQLite row",
        Customer(product).next_turn,
        lambda: partial(bare, "/row", {"text": random_answers()["company"]}, {}),
        limit=4,
        calls=280,
    )
    yield ratio(
        "Selection / JSON echo",
        _posting_answers(product, "/api/v1/selections"),
        _posting_answers(bare, "/echo"),
        limit=10,
        calls=200,
    )
    forms = [
        ratio(
            f"Slowest maker's form ({form}) / bare page",
            _posting_answers(product, f"/api/v1/documents/{form}"),
            lambda: partial(bare_page, random_answers()),
            limit=3,
            calls=20,
        )
        for form in form_ids()
        if form != "datasheet"
    ]
    yield max(forms, key=lambda figure: figure.value)


def _posting_answers(post: Post, path: str) -> Work:
    return lambda: partial(post, path, {"language": "pt-BR", "answers": random_answers()}, {})

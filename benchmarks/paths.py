"""A chat turn, a selection and a filled form, each beside its floor."""

from collections.abc import Iterator
from functools import partial
from pathlib import Path

from assistant.documents import form_ids
from benchmarks.apps import poster, product_app
from benchmarks.customers import Buyer, Customer, Post
from benchmarks.drives import random_answers
from benchmarks.floors import bare_page
from benchmarks.servers import bare_server, connected, product_server
from benchmarks.timing import Figure, Work, ratio

_MANY_ITEMS = 50


def measure(folder: Path) -> Iterator[Figure]:
    with (
        product_server(folder, workers=1) as product_at,
        bare_server(folder) as bare_at,
        connected(product_at) as product,
        connected(bare_at) as bare,
    ):
        yield from _turn_and_selection(product, bare)
        yield ratio(
            f"Chat turn at {_MANY_ITEMS} items / at 1",
            Buyer(product, _MANY_ITEMS).next_turn,
            Buyer(product, 1).next_turn,
            limit=2,
            calls=10,
        )
    yield _slowest_form(poster(product_app(folder)))


def _turn_and_selection(product: Post, bare: Post) -> Iterator[Figure]:
    yield ratio(
        "Chat turn / one SQLite row",
        Customer(product).next_turn,
        lambda: partial(bare, "/row", {"text": random_answers()["company"]}, {}),
        limit=4,
        calls=65,
    )
    yield ratio(
        "Selection / JSON echo",
        _posting_answers(product, "/api/v1/selections"),
        _posting_answers(bare, "/echo"),
        limit=6,
        calls=60,
    )


def _slowest_form(product: Post) -> Figure:
    forms = [
        ratio(
            f"Slowest maker's form ({form}) / bare page",
            _posting_answers(product, f"/api/v1/documents/{form}"),
            lambda: partial(bare_page, random_answers()),
            limit=2.5,
            calls=6,
        )
        for form in form_ids()
        if form != "datasheet"
    ]
    return max(forms, key=lambda figure: figure.value)


def _posting_answers(post: Post, path: str) -> Work:
    return lambda: partial(post, path, {"language": "pt-BR", "answers": random_answers()}, {})

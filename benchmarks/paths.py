"""A chat turn, a selection and a filled form, each beside its floor."""

from collections.abc import Iterator, Sequence
from functools import partial
from pathlib import Path

from assistant.documents import form_ids
from benchmarks.apps import poster, product_app
from benchmarks.customers import Customer, Post
from benchmarks.drives import random_answers
from benchmarks.floors import bare_app, bare_page
from benchmarks.servers import bare_server, connected, product_server
from benchmarks.timing import Figure, Work, ratio


def measure(folder: Path) -> Iterator[Figure]:
    with (
        product_server(folder, workers=1) as product_at,
        bare_server(folder) as bare_at,
        connected(product_at) as product,
        connected(bare_at) as bare,
    ):
        yield from _turn_and_selection(product, bare, "over HTTP", limits=(4, 10))
    product, bare = poster(product_app(folder)), poster(bare_app(str(folder)))
    # With no server or socket to pay for, the floors shrink: these show the product's own share.
    yield from _turn_and_selection(product, bare, "in process")
    yield _slowest_form(product)


def _turn_and_selection(
    product: Post, bare: Post, where: str, limits: Sequence[float | None] = (None, None)
) -> Iterator[Figure]:
    yield ratio(
        f"Chat turn / one SQLite row, {where}",
        Customer(product).next_turn,
        lambda: partial(bare, "/row", {"text": random_answers()["company"]}, {}),
        limit=limits[0],
        calls=65,
    )
    yield ratio(
        f"Selection / JSON echo, {where}",
        _posting_answers(product, "/api/v1/selections"),
        _posting_answers(bare, "/echo"),
        limit=limits[1],
        calls=60,
    )


def _slowest_form(product: Post) -> Figure:
    forms = [
        ratio(
            f"Slowest maker's form ({form}) / bare page",
            _posting_answers(product, f"/api/v1/documents/{form}"),
            lambda: partial(bare_page, random_answers()),
            limit=3,
            calls=6,
        )
        for form in form_ids()
        if form != "datasheet"
    ]
    return max(forms, key=lambda figure: figure.value)


def _posting_answers(post: Post, path: str) -> Work:
    return lambda: partial(post, path, {"language": "pt-BR", "answers": random_answers()}, {})

"""The price list: all staff read it, and an administrator imports it."""

from http import HTTPStatus

from flask import Blueprint, redirect, request, url_for
from werkzeug import Response

from assistant.batch import LARGEST_FILE, ListError
from assistant.i18n import Phrase
from assistant.prices import Price
from assistant.prices.changes import article_name
from assistant.prices.words import squashed
from assistant.services import Refusal
from assistant.services.desk.lists import usable_file_name
from assistant.web.context import services
from assistant.web.desk import pages
from assistant.web.desk.access import author
from assistant.web.desk.visit import desk_translator

blueprint = Blueprint("prices", __name__, url_prefix="/prices")
MOST_SHOWN = 200


@blueprint.get("")
def index() -> Response:
    return _index_page()


@blueprint.post("/upload")
def upload() -> Response:
    file, pricing = request.files.get("file"), services().pricing
    if file is None or not file.filename:
        return _index_page(Phrase("Choose a file first."))
    data, name = file.stream.read(LARGEST_FILE + 1), usable_file_name(file.filename)
    try:
        wanted = pricing.read(data, name, bool(request.form.get("keep")), desk_translator())
    except ListError as error:
        return _index_page(error.phrase)
    number = pricing.hold(wanted, author())
    return redirect(url_for(".review", number=number), HTTPStatus.SEE_OTHER)


@blueprint.route("/imports/<int(max=2000000000):number>", methods=["GET", "POST"])
def review(number: int) -> Response:
    _, pricing = desk_translator(), services().pricing
    wanted, problem, status = pricing.held(number), None, HTTPStatus.OK
    if request.method == "POST":
        try:
            pricing.apply(wanted, author(), request.form.get("seen", -1, int), number)
            return pages.done(_("The price list is in force."), ".index")
        except Refusal as refusal:
            problem, status = refusal.phrase, refusal.status
    return pages.page(
        "price_import.html", status, wanted=wanted, problem=problem, most_shown=MOST_SHOWN
    )


def _index_page(problem: Phrase | None = None) -> Response:
    present, typed = services().pricing.in_force(), request.args.get("q", "")
    words = [squashed(word) for word in typed.split()]
    found = [price for price in present.prices if all(w in _searched(price) for w in words)]
    return pages.page(
        "prices.html",
        HTTPStatus.UNPROCESSABLE_ENTITY if problem else HTTPStatus.OK,
        present=present,
        found=found,
        typed=typed,
        problem=problem,
        most_shown=MOST_SHOWN,
        is_public=services().pricing.is_public,
    )


def _searched(price: Price) -> str:
    return squashed(" ".join(article_name(services().content, price.article, desk_translator())))

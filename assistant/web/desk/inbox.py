"""The inbox."""

import re
from datetime import UTC, datetime
from typing import Any

from flask import Blueprint, Response, request, url_for

from assistant.services.desk.handling import STAGES
from assistant.services.desk.inbox import read_page
from assistant.store.inbox import MOST_COUNTED, NOBODY, Cursor, Filter
from assistant.web.context import services
from assistant.web.desk import pages
from assistant.web.desk.access import accounts

blueprint = Blueprint("inbox", __name__)
UNSENT = "unsent"
_FILTERS = ("q", "stage", "owner", "engineer")
_MOMENT = "%Y%m%d%H%M%S%f"
_CURSOR = re.compile(r"(older|newer)-(2[0-9]{19})-([0-9]{1,9})(-pressing)?")


@blueprint.get("/")
def page() -> Response:
    wanted = _filter()
    found = read_page(services(), wanted, _cursor(request.args.get("page", "")))
    owners = [*accounts().names(), *filter(None, [wanted.owner])]
    with services().database.reading() as connection:
        stuck_mail = services().mailing.stuck(connection)
    return pages.page(
        "inbox.html",
        wanted=wanted,
        records=found.records,
        newer=found.newer and _page_address(found.newer),
        older=found.older and _page_address(found.older),
        owners={name: name for name in owners if name != NOBODY},
        counts=found.counts,
        most_counted=MOST_COUNTED,
        address=_address,
        nobody=NOBODY,
        unsent=UNSENT,
        stuck_mail=stuck_mail,
    )


def _filter() -> Filter:
    words, stage, owner, engineer = (request.args.get(name, "") for name in _FILTERS)
    if stage == UNSENT:
        return Filter(words, unsent=True)
    known_stage = next((each for each in STAGES if each == stage), None)
    return Filter(words, known_stage, owner if owner.isprintable() else None, bool(engineer))


def _cursor(text: str) -> Cursor | None:
    """A garbled one gives the first page."""
    if not (parts := _CURSOR.fullmatch(text)):
        return None
    try:
        moment = datetime.strptime(parts[2], _MOMENT).replace(tzinfo=UTC)
    except ValueError:
        return None
    return Cursor(moment, int(parts[3]), parts[1] == "newer", bool(parts[4]))


def _page_address(cursor: Cursor) -> str:
    way = "newer" if cursor.towards_newer else "older"
    place = f"{way}-{cursor.moment.astimezone(UTC):{_MOMENT}}-{cursor.number}"
    return _address(page=f"{place}-pressing" if cursor.pressing else place)


def _address(**changes: str | None) -> str:
    filters: dict[str, Any] = {name: request.args.get(name) or None for name in _FILTERS}
    filters.update(changes)
    return url_for(".page", **filters)

"""The page of figures, and its export."""

import io

from flask import Blueprint, Response, request

from assistant.batch import FORMATS
from assistant.services.desk.figures import PERIODS, figures, line_name, step_name, write_figures
from assistant.web.context import services
from assistant.web.desk import pages
from assistant.web.desk.downloads import attachment
from assistant.web.desk.visit import desk_translator

blueprint = Blueprint("figures", __name__)


@blueprint.get("/figures")
def page() -> Response:
    _, found = desk_translator(), figures(services(), _period())
    return pages.page(
        "figures.html",
        found=found,
        steps=[(step_name(start, found.period, _), each) for start, each in found.steps.items()],
        lines=[(line_name(services().content, line, _), count) for line, count in found.lines],
    )


@blueprint.get("/figures.<any(csv, xlsx):kind>")
def export(kind: str) -> Response:
    _, file = desk_translator(), io.BytesIO()
    write_figures(services().content, figures(services(), _period()), file, kind, _)
    return attachment([file.getvalue()], FORMATS[kind], _("figures") + f".{kind}")


def _period() -> str:
    wanted = request.args.get("period", "")
    return wanted if wanted in PERIODS else PERIODS[0]

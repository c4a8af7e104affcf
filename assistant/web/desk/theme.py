"""The seller's colour, as a stylesheet, since pages hold no inline style."""

from flask import Blueprint, Response

from assistant.colours import readable
from assistant.web.context import services

blueprint = Blueprint("theme", __name__, url_prefix="/static")


@blueprint.get("/theme.css")
def css() -> Response:
    colour = services().seller.colour
    rules = f":root {{ --brand: {colour}; --accent: {readable(colour)}; }}\n"
    return Response(rules, mimetype="text/css", headers={"Cache-Control": "max-age=300"})

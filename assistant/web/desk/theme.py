"""The seller's colour, as a stylesheet, since pages hold no inline style."""

from flask import Blueprint, Response

from assistant.web.context import services

blueprint = Blueprint("theme", __name__, url_prefix="/static")
# WCAG asks for 4.5 to 1. The margin covers the tinted backgrounds.
_LEAST_CONTRAST_WITH_WHITE = 5.5


@blueprint.get("/theme.css")
def css() -> Response:
    colour = services().seller.colour
    rules = f":root {{ --brand: {colour}; --accent: {readable(colour)}; }}\n"
    return Response(rules, mimetype="text/css", headers={"Cache-Control": "max-age=300"})


def readable(colour: str) -> str:
    """Darkened as far as text in it, or white text on it, needs."""
    channels = bytes.fromhex(colour[1:])
    while 1.05 / (_luminance(channels) + 0.05) < _LEAST_CONTRAST_WITH_WHITE:
        channels = bytes(int(each * 0.95) for each in channels)
    return f"#{channels.hex()}"


def _luminance(channels: bytes) -> float:
    shares = [each / 255 for each in channels]
    red, green, blue = (
        each / 12.92 if each <= 0.04045 else ((each + 0.055) / 1.055) ** 2.4 for each in shares
    )
    return float(0.2126 * red + 0.7152 * green + 0.0722 * blue)

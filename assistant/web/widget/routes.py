"""The script, the full page, and what they load."""

import orjson
from flask import Blueprint, Response, abort, current_app, make_response, render_template
from flask.blueprints import BlueprintSetupState

from assistant.i18n import translator
from assistant.web.context import request_language, services
from assistant.web.widget.assets import Asset, as_png
from assistant.web.widget.bundle import FOLDER, build_later_module, build_script, stylesheet
from assistant.web.widget.strings import strings_by_language

blueprint = Blueprint("widget", __name__, template_folder="templates")


@blueprint.record_once
def _build_assets(state: BlueprintSetupState) -> None:
    seller = state.app.extensions["services"].seller
    icon = (FOLDER / "icon.svg").read_text(encoding="utf-8").replace("currentColor", seller.colour)
    strings = Asset(orjson.dumps(strings_by_language()), "application/json")
    later = Asset(build_later_module().encode(), "text/javascript")
    version = strings.digest[:10] + later.digest[:10]
    assets = {
        "later.js": later,
        "script": Asset(build_script(seller, version).encode(), "text/javascript"),
        "strings.json": strings,
        "page.css": Asset(stylesheet("full-page").encode(), "text/css"),
        "icon.svg": Asset(icon.encode(), "image/svg+xml"),
    }
    if seller.logo:
        assets["logo.png"] = Asset(as_png(seller.logo), "image/png")
    state.app.extensions["widget_assets"] = assets


@blueprint.get("/")
def full_page() -> Response:
    _ = translator(request_language())
    response = make_response(render_template("chat.html", _=_, seller=services().seller))
    response.vary.add("Accept-Language")
    return response


@blueprint.get("/widget.js")
def script() -> Response:
    return _asset("script")


@blueprint.get("/widget/page.css")
def page_style() -> Response:
    return _asset("page.css")


@blueprint.get("/widget/icon.svg")
def icon() -> Response:
    return _asset("icon.svg")


@blueprint.get("/widget/strings.json")
def strings() -> Response:
    return _for_any_site(_asset("strings.json"))


@blueprint.get("/widget/later.js")
def later_module() -> Response:
    return _for_any_site(_asset("later.js"))


@blueprint.get("/widget/logo.png")
def logo() -> Response:
    return _for_any_site(_asset("logo.png"))


def _for_any_site(response: Response) -> Response:
    """These are as public as the script, which fetches them from the host's page."""
    response.access_control_allow_origin = "*"
    return response


def _asset(name: str) -> Response:
    asset: Asset = current_app.extensions["widget_assets"].get(name) or abort(404)
    return asset.response()

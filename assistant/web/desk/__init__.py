"""The staff desk: server-rendered pages under /desk/."""

from flask import Blueprint

from assistant.web.desk import (
    access,
    accounts,
    downloads,
    editor,
    enquiry,
    inbox,
    lists,
    prices,
    sign_in,
    theme,
    visit,
)

blueprint = Blueprint("desk", __name__, url_prefix=visit.PREFIX, static_folder="static")
blueprint.record_once(access.prepare)
blueprint.before_request(access.guard)
blueprint.after_request(visit.remember_language)
for part in (accounts, downloads, editor, enquiry, inbox, lists, prices, sign_in, theme):
    blueprint.register_blueprint(part.blueprint)

"""The staff desk: server-rendered pages under /desk/."""

from flask import Blueprint

from assistant.web.desk import (
    access,
    accounts,
    downloads,
    editor,
    enquiry,
    figures,
    files,
    inbox,
    lists,
    prices,
    quotation,
    sign_in,
    theme,
    visit,
)

blueprint = Blueprint("desk", __name__, url_prefix=visit.PREFIX, static_folder="static")
blueprint.record_once(access.prepare)
blueprint.before_request(access.guard)
blueprint.after_request(visit.remember_language)
_PAGES = (accounts, editor, enquiry, figures, files, inbox, lists, prices, quotation, sign_in)
for part in (*_PAGES, downloads, theme):
    blueprint.register_blueprint(part.blueprint)

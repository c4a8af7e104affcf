"""Renders the desk's templates, which escape everything that they are given."""

from functools import cache
from http import HTTPStatus
from pathlib import Path
from typing import Any
from urllib.parse import urlencode

from flask import Response, flash, g, get_flashed_messages, redirect, request, url_for
from flask_wtf.csrf import generate_csrf
from jinja2 import Environment, FileSystemLoader, StrictUndefined
from werkzeug import Response as BaseResponse
from werkzeug.local import LocalProxy

from assistant.services import Refusal
from assistant.web.context import services
from assistant.web.desk import visit, wording
from assistant.web.desk.whatsapp import whatsapp_link
from assistant.wording.report import recommended_result


def render(template: str, **values: Any) -> str:
    return _environment().get_template(template).render(values)


def page(template: str, status: int = HTTPStatus.OK, **values: Any) -> Response:
    html = render(template, staff_name=g.get("staff_name"), is_admin=g.get("is_admin"), **values)
    return Response(html, int(status), mimetype="text/html")


def error_page(refusal: Refusal) -> Response:
    """It reads nothing from the database, which may be what failed."""
    can_resend = refusal.status >= 500 and request.method == "POST"
    return page("error.html", refusal.status, refusal=refusal, can_resend=can_resend)


def done(message: str, endpoint: str, **values: Any) -> BaseResponse:
    """After a POST: say what happened, on a page that is safe to reload."""
    flash(message)
    return redirect(url_for(endpoint, **values), HTTPStatus.SEE_OTHER)


def _in_language(language: str) -> str:
    """This page's address, or that of the page from which its form was posted."""
    switch = {visit.LANGUAGE_SWITCH: language}
    rule = request.url_rule
    if rule is None:
        return url_for("desk.inbox.page", **switch)  # type: ignore[arg-type]
    endpoint = rule.endpoint
    if "GET" not in (rule.methods or ()):
        has_id = "enquiry_id" in rule.arguments
        endpoint = "desk.enquiry.page" if has_id else "desk.inbox.page"
    path = url_for(endpoint, **request.view_args or {})
    return f"{path}?{urlencode(request.args.to_dict() | switch)}"


@cache
def _environment() -> Environment:
    environment = Environment(
        loader=FileSystemLoader(Path(__file__).parent / "templates"),
        autoescape=True,
        undefined=StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
        auto_reload=False,
    )
    environment.globals.update(
        _=LocalProxy(visit.desk_translator),
        content=LocalProxy(lambda: services().content),
        seller=LocalProxy(lambda: services().seller),
        csrf_token=generate_csrf,
        flashed=get_flashed_messages,
        in_language=_in_language,
        query_string=urlencode,
        recommended=recommended_result,
        request=request,
        url_for=url_for,
        whatsapp_link=whatsapp_link,
        words=wording,
    )
    return environment

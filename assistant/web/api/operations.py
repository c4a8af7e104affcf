"""Declares a route together with its entry in the OpenAPI file."""

from collections.abc import Callable
from functools import wraps
from http import HTTPStatus
from typing import Any

from flask import Response
from flask_smorest import Blueprint

from assistant.services import Refusal
from assistant.services.consultations import Key
from assistant.web.api.bodies import bearer_key
from assistant.web.api.schemas import load_body, load_query, load_upload
from assistant.web.api.typed_schemas import JsonSchema, json_schema, reference
from assistant.web.context import services
from assistant.web.errors import ErrorReport
from assistant.web.uploads import MULTIPART, is_upload

View = Callable[..., Response]
PDF = "application/pdf"
REPLY_SCHEMAS: dict[str, JsonSchema] = {}


class Routes:
    """marshmallow loads what comes in; replies skip its dump, which costs more than a selection."""

    def __init__(self, name: str, prefix: str, description: str) -> None:
        self.blueprint = Blueprint(name, __name__, url_prefix=prefix, description=description)

    def add(
        self,
        method: str,
        rule: str,
        *,
        reply: Any,
        status: int = 200,
        body: str | None = None,
        query: str | None = None,
        upload: str | None = None,
        refusals: tuple[int, ...] = (),
    ) -> Callable[[View], View]:
        """The view gets `key` for a rule with `<id>`, and `given` for a `body` or `query` schema.

        `upload` is the schema of a multipart body, whose `file` is then in `given`. `reply` is a
        TypedDict, a media type or None.
        """
        private = "<id>" in rule
        statuses = {429, *refusals}
        statuses.update((401, 404, 503) if private else ())
        statuses.update((400, 413, 422) if body or upload else (422,) if query else ())
        responses = {str(status): _response(status, reply)}
        responses.update({str(each): _response(each, ErrorReport) for each in sorted(statuses)})
        entry: dict[str, Any] = {"responses": responses}
        if private:
            entry["security"] = [{"token": []}]
        bodies = {"application/json": body, MULTIPART: upload}
        if content := {kind: {"schema": reference(name)} for kind, name in bodies.items() if name}:
            entry["requestBody"] = {"content": content}
        if query:
            entry["x-query"] = query

        def register(view: View) -> View:
            @wraps(view)
            def handle(**arguments: Any) -> Response:
                if private:
                    arguments["key"] = bearer_key(arguments.pop("id"))
                if upload and (is_upload() or not body):
                    arguments["given"] = _load_upload(upload, arguments.get("key"))
                elif body or query:
                    arguments["given"] = _load(body, query, arguments.get("key"))
                return view(**arguments)

            documented = self.blueprint.doc(operationId=view.__name__, **entry)(handle)
            self.blueprint.route(rule, methods=[method])(documented)
            return view

        return register


def _load(body: str | None, query: str | None, key: Key | None) -> dict[str, Any]:
    try:
        return load_body(body) if body else load_query(query or "")
    except Refusal:
        if key:
            # With a wrong token, the 404 that this raises comes before any other complaint.
            services().consultations.language_of(key)
        raise


def _load_upload(schema: str, key: Key | None) -> dict[str, Any]:
    if key:
        # A stranger's file is not even looked at.
        services().consultations.language_of(key)
    return load_upload(schema)


def _response(status: int, reply: Any) -> dict[str, Any]:
    response: dict[str, Any] = {"description": HTTPStatus(status).phrase}
    if isinstance(reply, str):
        response["content"] = {reply: {}}
    elif reply is not None:
        response["content"] = {"application/json": {"schema": json_schema(reply, REPLY_SCHEMAS)}}
    return response

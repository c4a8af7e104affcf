"""Mounts the API, and generates its OpenAPI file from the routes and their schemas."""

from typing import Any

import orjson
from flask import Flask, Response
from flask_smorest import Api
from marshmallow import Schema

from assistant.answers.schema import answers_json_schema
from assistant.services import Services
from assistant.web.api import attachments, consultations, stateless
from assistant.web.api.operations import REPLY_SCHEMAS
from assistant.web.api.schemas import build_schemas
from assistant.web.api.typed_schemas import JsonSchema

_DESCRIPTION = "Selects industrial shaft couplings and fills in the makers' forms."
_TOKEN = {"type": "http", "scheme": "bearer", "description": "Returned once, on creation."}


class _Api(Api):  # type: ignore[misc]
    def _register_error_handlers(self) -> None:
        """Errors have the product's own shape: see `assistant.web.errors`."""


def register_api(app: Flask, services: Services) -> None:
    schemas = app.extensions["request_schemas"] = build_schemas(services)
    app.config.update(API_TITLE="Coupling assistant", API_VERSION="1", OPENAPI_VERSION="3.1.0")
    api = _Api(app, spec_kwargs={"info": {"description": _DESCRIPTION}})
    api.spec.components.security_scheme("token", _TOKEN)
    for routes in (stateless.routes, consultations.routes, attachments.routes):
        api.register_blueprint(routes.blueprint)

    @app.get("/api/v1/openapi.json")
    def openapi() -> Response:
        return Response(encoded, content_type="application/json")

    encoded = orjson.dumps(_complete(api.spec.to_dict(), services, schemas))


def _complete(
    document: dict[str, Any], services: Services, schemas: dict[str, Schema]
) -> dict[str, Any]:
    """Add what depends on this seller's content: the fields, the lines and the forms."""
    bodies = {name: _object(each) for name, each in schemas.items() if name.endswith("Request")}
    answers = answers_json_schema(services.content.vocabulary)
    document["components"]["schemas"] = {"Answers": answers, **bodies, **REPLY_SCHEMAS}
    known = {"form": services.paperwork.forms, "line": services.content.lines}
    for path in document["paths"].values():
        for parameter in path.get("parameters", ()):
            if parameter["name"] in known:
                parameter["schema"] = {"type": "string", "enum": list(known[parameter["name"]])}
        for operation in path.values():
            if "x-query" in operation:
                properties = _object(schemas[operation.pop("x-query")])["properties"]
                operation["parameters"] = [
                    {"in": "query", "name": name, "schema": schema}
                    for name, schema in properties.items()
                ]
    return document


def _object(schema: Schema) -> JsonSchema:
    fields: dict[str, Any] = schema.fields
    return {
        "type": "object",
        "properties": {name: field.json_schema for name, field in fields.items()},
        "required": [name for name, field in fields.items() if field.required],
        "additionalProperties": False,
    }

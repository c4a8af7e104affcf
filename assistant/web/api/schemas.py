"""What each route accepts. They depend on the content, so each application builds its own."""

from collections.abc import Mapping
from typing import Any

from flask import current_app, request
from marshmallow import EXCLUDE, RAISE, Schema, ValidationError

from assistant.content.catalog_schema import FAMILIES
from assistant.documents import PAPERS
from assistant.i18n import LANGUAGES, N_
from assistant.services import Services
from assistant.services.readings import LONGEST_MESSAGE
from assistant.services.refusals import invalid
from assistant.web.api.bodies import json_body
from assistant.web.api.fields import (
    Answers,
    Changes,
    Consent,
    File,
    Flag,
    Identifier,
    ListOf,
    OneOf,
    QueryFlag,
    QueryLength,
    Text,
)
from assistant.web.uploads import upload_parts

LONGEST_NAME = 200


class _Request(Schema):
    error_messages = {"unknown": N_("There is no such field.")}  # noqa: RUF012


def build_schemas(services: Services) -> dict[str, Schema]:
    """By name. A query string may carry other things, such as a cache buster; a body may not."""
    vocabulary = services.content.vocabulary
    language = {"language": OneOf(LANGUAGES)}
    form = {"form": OneOf(services.paperwork.forms)}
    item = {"item": Identifier(LONGEST_NAME)}
    line = OneOf(services.content.lines)
    text = {"text": Text(LONGEST_MESSAGE, required=True)}
    file = {"file": File(required=True)}
    drive = {**language, "answers": Answers(vocabulary)}
    printing = {"line": line, "paper": OneOf(PAPERS)}
    estimates = {"estimates": ListOf(OneOf(vocabulary))}
    declared: dict[str, dict[str, Any]] = {
        "SelectionRequest": {**drive, "lines": ListOf(line)},
        "ReadingRequest": {**language, **text},
        "FileRequest": {**language, **file},
        "DocumentRequest": {**drive, **printing, **estimates, "editable": Flag()},
        "StartRequest": {**language, **form},
        "MessageRequest": {**language, **text, "message_id": Identifier(LONGEST_NAME)},
        "ChangeRequest": {**language, **form, **item, "answers": Changes(vocabulary)},
        "ItemRequest": {"answers": Answers(vocabulary), "copy_of": Identifier(LONGEST_NAME)},
        "ItemQuery": item,
        "EditRequest": {"field": OneOf(vocabulary, required=True)},
        "SubmitRequest": {**language, "consent": Consent()},
        "AttachmentRequest": {**language, **file, "message_id": Identifier(LONGEST_NAME)},
        "AttachmentQuery": {"preview": QueryFlag()},
        "LanguageQuery": language,
        "MachineQuery": {**language, "q": Text(LONGEST_NAME)},
        "PartQuery": {
            **language,
            "q": Text(LONGEST_NAME),
            "family": OneOf(FAMILIES),
            "outside_diameter": QueryLength(),
            "hub_length": QueryLength(),
        },
        # A submitted selection may hold a line that has since left the offer.
        "DocumentQuery": {
            **language,
            **printing,
            "line": OneOf(services.content.known_lines),
            **item,
            "editable": QueryFlag(),
            "photos": QueryFlag(),
            "side": OneOf(("current", "earlier")),
        },
    }
    return {
        name: _Request.from_dict(fields, name=name)(
            unknown=EXCLUDE if name.endswith("Query") else RAISE
        )
        for name, fields in declared.items()
    }


def load_body(schema: str) -> dict[str, Any]:
    return _load(schema, json_body())


def load_query(schema: str) -> dict[str, Any]:
    return _load(schema, {name: value for name, value in request.args.items() if value})


def load_upload(schema: str) -> dict[str, Any]:
    return _load(schema, upload_parts())


def _load(schema: str, data: Mapping[str, Any]) -> dict[str, Any]:
    try:
        loaded = current_app.extensions["request_schemas"][schema].load(data)
    except ValidationError as error:
        errors: dict[str, Any] = dict(error.messages_dict)
        if isinstance(errors.get("answers"), dict):
            errors.update(errors.pop("answers"))
        raise invalid(errors) from None
    return {name: value for name, value in loaded.items() if value is not None}

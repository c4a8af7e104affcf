"""JSON Schema from the TypedDicts that describe the replies, so that the two cannot drift."""

import types
from typing import Any, Literal, Union, get_args, get_origin, get_type_hints, is_typeddict

JsonSchema = dict[str, Any]
_SCALARS = {str: "string", int: "integer", float: "number", bool: "boolean", type(None): "null"}


def schema_name(annotation: type) -> str:
    return annotation.__name__.removesuffix("Report").removesuffix("View")


def reference(name: str) -> JsonSchema:
    return {"$ref": f"#/components/schemas/{name}"}


def json_schema(annotation: Any, components: dict[str, JsonSchema]) -> JsonSchema:
    """Each TypedDict that it meets is added to `components`, and referred to."""
    origin, arguments = get_origin(annotation), get_args(annotation)
    if annotation is Any:
        return {}
    if is_typeddict(annotation):
        components[schema_name(annotation)] = _object(annotation, components)
        return reference(schema_name(annotation))
    if origin is Literal:
        return {"type": _SCALARS[type(arguments[0])], "enum": list(arguments)}
    if origin in (Union, types.UnionType):
        return {"anyOf": [json_schema(each, components) for each in arguments]}
    if origin is list:
        return {"type": "array", "items": json_schema(arguments[0], components)}
    if origin is dict:
        return {"type": "object", "additionalProperties": json_schema(arguments[1], components)}
    return {"type": _SCALARS[annotation]}


def _object(typed_dict: Any, components: dict[str, JsonSchema]) -> JsonSchema:
    hints = get_type_hints(typed_dict)
    return {
        "type": "object",
        "properties": {
            name: reference("Answers") if name == "answers" else json_schema(hint, components)
            for name, hint in hints.items()
        },
        "required": [name for name in hints if name in typed_dict.__required_keys__],
    }

"""The marshmallow field for a set of answers, derived from the vocabulary."""

from collections.abc import Mapping
from typing import Any

from marshmallow import ValidationError, fields

from assistant.answers.checking import AnswerError, check_answer
from assistant.answers.fields import Field, Vocabulary
from assistant.i18n import Phrase
from assistant.units import BASE_UNITS, DIMENSIONS


class AnswersField(fields.Field[dict[str, Any]]):
    """Loads a flat object of answers, with every error at once, each a `Phrase` under its field.

    It visits only the keys that were sent: a nested schema would visit all the hundred others.
    Null, like blank text, loads as None where it `clears` a field, and is left out otherwise.
    """

    def __init__(self, vocabulary: Vocabulary, *, clears: bool = False, **options: Any) -> None:
        super().__init__(**options)
        self.vocabulary = vocabulary
        self.clears = clears

    def _deserialize(
        self, value: Any, attr: str | None, data: Mapping[str, Any] | None, **kwargs: Any
    ) -> dict[str, Any]:
        if not isinstance(value, dict):
            raise ValidationError([Phrase("The answers must be an object, by field name.")])
        loaded: dict[str, Any] = {}
        errors: dict[str, list[Phrase]] = {}
        for name, given in value.items():
            try:
                checked = self._check(name, given)
            except AnswerError as error:
                errors[name] = [error.phrase]
            else:
                if checked is not None or self.clears:
                    loaded[name] = checked
        if errors:
            raise ValidationError(errors)
        return loaded

    def _check(self, name: str, given: Any) -> Any:
        if name not in self.vocabulary:
            raise AnswerError(Phrase("There is no such field."))
        return None if given is None else check_answer(self.vocabulary[name], given)


def answers_json_schema(vocabulary: Vocabulary) -> dict[str, Any]:
    """What `AnswersField` accepts, as JSON Schema for the OpenAPI 3.1 file."""
    properties = {
        name: {"description": field.label, "anyOf": [_json_schema(field), {"type": "null"}]}
        for name, field in vocabulary.items()
    }
    return {"type": "object", "properties": properties, "additionalProperties": False}


def _json_schema(field: Field) -> dict[str, Any]:
    if field.kind == "boolean":
        return {"type": "boolean"}
    if field.choices:
        return {"type": "string", "enum": [choice.value for choice in field.choices]}
    if field.kind in ("number", "integer"):
        return {"type": field.kind, "minimum": field.minimum, "maximum": field.maximum}
    if field.kind == "quantity":
        return {
            "type": "object",
            "description": f"From {field.minimum} to {field.maximum} {BASE_UNITS[field.dimension]}",
            "properties": {
                "value": {"type": "number"},
                "unit": {"type": "string", "enum": list(DIMENSIONS[field.dimension])},
            },
            "required": ["value", "unit"],
            "additionalProperties": False,
        }
    return {"type": "string", "maxLength": int(field.maximum)}

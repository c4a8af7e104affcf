"""marshmallow fields whose messages can be translated, each with its JSON Schema."""

from collections.abc import Collection, Mapping
from typing import Any, ClassVar, NamedTuple

from marshmallow import ValidationError, fields
from werkzeug.datastructures import FileStorage

from assistant.answers.checking import AnswerError, check_text
from assistant.answers.fields import Vocabulary
from assistant.answers.schema import AnswersField
from assistant.i18n import N_, Phrase

_LONGEST_MM = 10_000
_MESSAGES: dict[str, Any] = {"required": N_("This is required."), "null": N_("This is required.")}


class Described(fields.Field[Any]):
    """An optional one takes null for absent."""

    def __init__(self, json_schema: dict[str, Any], *, required: bool = False) -> None:
        super().__init__(required=required, allow_none=not required, error_messages=_MESSAGES)
        self.json_schema = json_schema

    def check(self, value: Any) -> Any:
        raise NotImplementedError

    def _deserialize(
        self, value: Any, attr: str | None, data: Mapping[str, Any] | None, **kwargs: Any
    ) -> Any:
        try:
            return self.check(value)
        except AnswerError as error:
            raise ValidationError([error.phrase]) from None


class Text(Described):
    def __init__(self, longest: int, *, required: bool = False) -> None:
        schema = {"type": "string", "minLength": int(required), "maxLength": longest}
        super().__init__(schema, required=required)
        self.longest = longest

    def check(self, value: Any) -> str:
        text = check_text(value, self.longest)
        if self.required and not text:
            raise AnswerError(Phrase("Please type something."))
        return text


class Identifier(Text):
    """Text, or a counter."""

    def __init__(self, longest: int) -> None:
        super().__init__(longest)
        self.json_schema = {"anyOf": [self.json_schema, {"type": "integer"}]}

    def check(self, value: Any) -> str:
        is_whole = type(value) is int or (type(value) is float and value.is_integer())
        return str(value) if is_whole else super().check(value)


class File(Described):
    def __init__(self, *, required: bool = False) -> None:
        super().__init__({"type": "string", "format": "binary"}, required=required)

    def check(self, value: Any) -> FileStorage:
        if not isinstance(value, FileStorage):
            raise AnswerError(Phrase("Send this as a file, in multipart/form-data."))
        return value


class OneOf(Described):
    def __init__(self, options: Collection[str], *, required: bool = False) -> None:
        super().__init__({"type": "string", "enum": list(options)}, required=required)
        self.options = options

    def check(self, value: Any) -> str:
        if not isinstance(value, str) or value not in self.options:
            raise AnswerError(Phrase("Choose one of: {options}.", options=", ".join(self.options)))
        return value


class ListOf(Described):
    def __init__(self, item: Described) -> None:
        super().__init__({"type": "array", "items": item.json_schema})
        self.item = item

    def check(self, value: Any) -> list[Any]:
        if not isinstance(value, list):
            raise AnswerError(Phrase("This must be a list."))
        return [self.item.check(each) for each in value]


class Flag(Described):
    def __init__(self) -> None:
        super().__init__({"type": "boolean"})

    def check(self, value: Any) -> bool:
        if not isinstance(value, bool):
            raise AnswerError(Phrase("This must be true or false."))
        return value


class QueryFlag(Flag):
    _SPELLINGS: ClassVar = {"true": True, "1": True, "false": False, "0": False}

    def check(self, value: Any) -> bool:
        return super().check(self._SPELLINGS.get(value.lower()))


class QueryLength(Described):
    """Millimetres in a query string, with a decimal point or comma."""

    def __init__(self) -> None:
        super().__init__({"type": "number", "minimum": 1, "maximum": _LONGEST_MM})

    def check(self, value: Any) -> float:
        try:
            length = float(value.replace(",", "."))
        except ValueError:
            raise AnswerError(Phrase("This must be a number.")) from None
        if not 1 <= length <= _LONGEST_MM:
            raise AnswerError(
                Phrase("The value must be between {low} and {high}.", low=1, high=_LONGEST_MM)
            )
        return length


class Consent(Described):
    _NEEDED = N_("To send the enquiry, please agree to our using your details to answer it.")

    def __init__(self) -> None:
        super().__init__({"type": "boolean", "enum": [True]}, required=True)
        self.error_messages = dict.fromkeys(_MESSAGES, self._NEEDED)

    def check(self, value: Any) -> bool:
        if value is not True:
            raise AnswerError(Phrase(self._NEEDED))
        return True


class Answers(AnswersField):
    json_schema: ClassVar = {"$ref": "#/components/schemas/Answers"}

    def __init__(self, vocabulary: Vocabulary, *, clears: bool = False) -> None:
        super().__init__(vocabulary, clears=clears, error_messages=_MESSAGES)


class Pick(NamedTuple):
    """No valid answer, but perhaps a choice of the open question. If not, these errors stand."""

    field: str
    value: str
    errors: dict[str, Any]


class Changes(Answers):
    def __init__(self, vocabulary: Vocabulary) -> None:
        super().__init__(vocabulary, clears=True)

    def _deserialize(
        self, value: Any, attr: str | None, data: Mapping[str, Any] | None, **kwargs: Any
    ) -> Any:
        try:
            return super()._deserialize(value, attr, data, **kwargs)
        except ValidationError as error:
            alone = isinstance(value, dict) and len(value) == 1
            if alone and data and data.keys() == {"answers"}:
                [(name, given)] = value.items()
                if isinstance(given, str):
                    return Pick(name, given, error.messages_dict)
            raise

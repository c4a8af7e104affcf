"""A request that is turned down, with a reason that can be worded in any language."""

from collections.abc import Mapping, Sequence
from http import HTTPStatus

from assistant.answers.checking import AnswerError, check_text
from assistant.i18n import Phrase

FieldErrors = Mapping[str, Sequence[Phrase | str]]


class Refusal(Exception):
    def __init__(
        self, status: HTTPStatus, code: str, phrase: Phrase, errors: FieldErrors | None = None
    ) -> None:
        super().__init__(code)
        self.status = status
        self.code = code
        self.phrase = phrase
        self.errors = errors or {}


def invalid(errors: FieldErrors) -> Refusal:
    phrase = Phrase("Some values cannot be used. Please check them.")
    return Refusal(HTTPStatus.UNPROCESSABLE_ENTITY, "invalid", phrase, errors)


def usable_text(field: str, typed: str, longest: int) -> str:
    try:
        return check_text(typed, longest)
    except AnswerError as error:
        raise invalid({field: [error.phrase]}) from None


def no_such_consultation() -> Refusal:
    phrase = Phrase("This enquiry was not found. It may have been erased.")
    return Refusal(HTTPStatus.NOT_FOUND, "not_found", phrase)


def already_submitted() -> Refusal:
    phrase = Phrase("This enquiry has already been sent, so it can no longer be changed here.")
    return Refusal(HTTPStatus.CONFLICT, "already_submitted", phrase)


def no_such_item() -> Refusal:
    phrase = Phrase("This enquiry has no such item. It may have been removed.")
    return Refusal(HTTPStatus.NOT_FOUND, "unknown_item", phrase)


def too_many_items(limit: int) -> Refusal:
    phrase = Phrase("An enquiry holds {limit} items at most. Please start another.", limit=limit)
    return Refusal(HTTPStatus.UNPROCESSABLE_ENTITY, "too_many_items", phrase)


def no_such_quotation() -> Refusal:
    return Refusal(HTTPStatus.NOT_FOUND, "no_quotation", Phrase("No quotation has been sent yet."))

"""Small operations on sets of answers and on lists of field ids."""

from typing import Any

from assistant.answers.fields import Answers


def merged(answers: Answers, changes: Answers) -> dict[str, Any]:
    """None among the changes clears a field."""
    return {name: value for name, value in {**answers, **changes}.items() if value is not None}


def changed_fields(before: Answers, after: Answers) -> list[str]:
    return [name for name in {**before, **after} if before.get(name) != after.get(name)]


def including(names: tuple[str, ...], *more: str) -> tuple[str, ...]:
    return tuple(dict.fromkeys((*names, *more)))


def excluding(names: tuple[str, ...], *fewer: str) -> tuple[str, ...]:
    return tuple(name for name in names if name not in fewer)

"""An answer as people read it."""

from typing import Any

from assistant.content import Content
from assistant.i18n import Translator
from assistant.units import Quantity


def show_answer(content: Content, field_id: str, value: Any, _: Translator) -> str:
    """In the user's language, and in the unit in which it was given."""
    field = content.vocabulary[field_id]
    if field.kind == "machine":
        machine = content.machines.get(value)
        return machine.names[_.language] if machine else str(value)
    if field.kind == "choice":
        return next((_(each.label) for each in field.choices if each.value == value), str(value))
    if field.kind == "boolean":
        return _("Yes") if value else _("No")
    if field.kind == "quantity":
        return _.quantity(Quantity.from_json(value))
    if field.kind in ("number", "integer"):
        return _.quantity(Quantity(value, field.unit)) if field.unit else _.number(value)
    return str(value)

"""The last stage: sorts candidates into items, and settles each into answers and doubts."""

from assistant.reading.resolve.plausibility import implausible
from assistant.reading.resolve.resolver import resolve
from assistant.reading.resolve.settling import not_a_number, settle

__all__ = ["implausible", "not_a_number", "resolve", "settle"]

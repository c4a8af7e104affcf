"""Reads typed text into answers, and asks about whatever it cannot tell for sure."""

from assistant.interview.reading.plausibility import implausible
from assistant.interview.reading.reader import Reader
from assistant.interview.reading.results import Doubt, Option, Reading

__all__ = ["Doubt", "Option", "Reader", "Reading", "implausible"]

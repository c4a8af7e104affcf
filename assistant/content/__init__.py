"""Loads the content folders once, into frozen objects."""

from assistant.content.faults import ContentError, Fault
from assistant.content.loading import Content, load_content

__all__ = ["Content", "ContentError", "Fault", "load_content"]

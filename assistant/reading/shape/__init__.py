"""The first stage: cuts a message into blocks, before any number is read."""

from assistant.reading.shape.blocks import Block
from assistant.reading.shape.headings import Heading, Headings
from assistant.reading.shape.outline import Shaper

__all__ = ["Block", "Heading", "Headings", "Shaper"]

"""What every reader of a file goes by."""

from pathlib import Path
from typing import NamedTuple

from assistant.content import Content
from assistant.reading import Reader, reader_for


class Context(NamedTuple):
    content: Content
    language: str
    frequency: float | None = None
    """The customer's supply, which picks a plate's row."""
    preview: Path | None = None
    """Where to leave the picture in which values were seen."""

    @property
    def reader(self) -> Reader:
        return reader_for(self.content)

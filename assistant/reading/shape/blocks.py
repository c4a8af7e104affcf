"""The blocks that a message is cut into."""

from typing import Literal, NamedTuple

Kind = Literal["prose", "pair", "signature", "footer"]
Opening = Literal["answer", "cell", "line", "paragraph", "entry", "row"]


class Block(NamedTuple):
    kind: Kind
    text: str
    label: str = ""
    """A pair's. A table's cell is a pair, labelled by its column."""
    opens: Opening = "line"
    """What parts it from the block before: an `entry` of a list, a `row` that is an item of its
    own, another `cell` of the same line, or nothing, where it is the `answer` to a question."""
    age: int = 0
    """How many messages back in a thread it was written."""

    @property
    def typed(self) -> str:
        return f"{self.label}: {self.text}" if self.label else self.text

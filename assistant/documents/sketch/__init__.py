"""The coupling between its two shafts, drawn from catalog dimensions."""

from assistant.documents.sketch.svg import sketch_shapes

__all__ = ["sketch_shapes"]

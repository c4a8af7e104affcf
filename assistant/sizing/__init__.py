"""Answers in, worded results out: the way into selection for the rest of the product."""

from assistant.answers.duty import coupling_speed, missing_for_selection
from assistant.sizing.drives import (
    Depth,
    assess_size,
    select,
    select_by_shafts,
    size_options,
    size_statuses,
)
from assistant.sizing.inputs import IDLE_SECTIONS
from assistant.sizing.items import describe_item
from assistant.sizing.parts import parts_by_code, parts_by_measure

__all__ = [
    "IDLE_SECTIONS",
    "Depth",
    "assess_size",
    "coupling_speed",
    "describe_item",
    "missing_for_selection",
    "parts_by_code",
    "parts_by_measure",
    "select",
    "select_by_shafts",
    "size_options",
    "size_statuses",
]

"""The second stage: finds the typed things in each block, and lays them out in one sequence."""

from assistant.reading.spans.finder import Outright, Page, SpanFinder

__all__ = ["Outright", "Page", "SpanFinder"]

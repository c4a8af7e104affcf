"""The second stage: finds the typed things in each block, and lays them out in one sequence."""

from assistant.reading.spans.finder import Page, SpanFinder

__all__ = ["Page", "SpanFinder"]

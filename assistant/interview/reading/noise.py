"""Blanks out what only looks like values: list numbers, tolerances and rows of dots."""

import re

_LEADER = re.compile(r"\.{4,}|\.{2,3}(?= ?:)")
_TOLERANCE = re.compile(
    r"(?:(?<=[0-9])|(?<=mm)|(?<=rpm)) ?(?:(?:±|\+/?-) ?[0-9]{1,2}(?![0-9])(?:[.,][0-9]+)? ?%?"
    r"|\+ ?0[.,][0-9]+(?: ?/ ?[+-]?0(?:[.,][0-9]+)?)?)(?! ?(?:cv|hp|kw|p))"
)
_ITEM_NUMBER = re.compile(r"^ {0,4}([0-9]{1,2})(?:\)|\.| ?-(?![0-9]+/))", re.MULTILINE)


def blank_noise(text: str) -> str:
    """Each character keeps its place."""
    if ".." in text:
        text = _LEADER.sub(_blank, text)
    if "+" in text or "±" in text:
        text = _TOLERANCE.sub(_blank, text)
    if "\n" in text:
        items = list(_ITEM_NUMBER.finditer(text))
        counts = [int(item[1]) for item in items] == list(range(1, len(items) + 1))
        # Two lines that begin "1.5 kW" and "2.5 in" are no list.
        decimals = any(
            re.match(r"\.[0-9]", text[item.end() - 1 : item.end() + 1]) for item in items
        )
        if len(items) > 1 and counts and not decimals:
            text = _ITEM_NUMBER.sub(_blank, text)
    return text


def _blank(match: re.Match[str]) -> str:
    return " " * len(match[0])

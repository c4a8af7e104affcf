"""Finds the blanks that the page marks as estimated, assumed or calculated.

It is all that tells so in a form of the first release, or where a viewer dropped what it did not
know of a field.
"""

from collections.abc import Callable, Sequence

from assistant.documents.facts import ASSUMED, CALCULATED, ESTIMATED
from assistant.files.forms.blanks import Blank
from assistant.files.page_words import Letter

# In points: a mark stands by the label, on the line just above its blank.
_REACH = 5


def marked(blanks: Sequence[Blank], letters_on: Callable[[int], list[Letter]]) -> dict[str, str]:
    """The marks of each blank that has any, by its name."""
    found: dict[str, str] = {}
    for page in {blank.page for blank in blanks}:
        for letter in letters_on(page):
            if letter.text not in (ESTIMATED, ASSUMED, CALCULATED):
                continue
            left, bottom, _right, _top = letter.box
            below = [
                blank
                for blank in blanks
                if blank.page == page
                and abs(blank.box[3] - bottom) < _REACH
                and blank.box[0] < left
            ]
            if below:
                name = max(below, key=lambda blank: blank.box[0]).name
                found[name] = found.get(name, "") + letter.text
    return found

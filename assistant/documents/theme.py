"""The documents' colours and text styles. The accent colour is the seller's."""

from assistant.documents.pdf.fonts import BOLD, REGULAR
from assistant.documents.pdf.styles import Style
from assistant.wording.report import ResultReport, is_provisional

INK = "#1a2230"
MUTED = "#5b6573"
HAIRLINE = "#c9cfd8"
WASH = "#f4f6f9"
GREEN, AMBER, RED = "#1b7340", "#965500", "#b3261e"
STATUS_COLOURS = {"ok": GREEN, "consult": AMBER, "no_fit": RED, "not_approved": RED}

TITLE = Style(BOLD, 15, INK)
DISPLAY = Style(BOLD, 21, INK)
FIGURE = Style(BOLD, 11.5, INK)
HEADING = Style(BOLD, 9.5, INK)
VALUE = Style(REGULAR, 9, INK)
BODY = Style(REGULAR, 8.2, INK)
STRONG = Style(BOLD, 8.2, INK)
QUIET = Style(REGULAR, 8.2, MUTED)
SMALL = Style(REGULAR, 7.6, MUTED)
LABEL = Style(REGULAR, 6.8, MUTED)
MARK = Style(BOLD, 9, AMBER)


def tint(colour: str, strength: float) -> str:
    """The colour thinned with white."""
    parts = bytes.fromhex(colour[1:])
    return "#" + bytes(round(255 - (255 - part) * strength) for part in parts).hex()


def status_colour(result: ResultReport) -> str:
    """A size that is only provisional is not shown in the colour of a pass."""
    provisional = result["status"] == "ok" and is_provisional(result)
    return STATUS_COLOURS["consult" if provisional else result["status"]]

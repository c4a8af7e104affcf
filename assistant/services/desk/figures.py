"""How the desk has done: what came in over a period, and what became of it."""

import statistics
from collections import Counter
from collections.abc import Sequence
from datetime import date, datetime, time, timedelta
from typing import IO, NamedTuple

from babel.dates import format_skeleton

from assistant.batch.writing import Value, write_table
from assistant.content import Content
from assistant.i18n import Translator
from assistant.services.assembly import Services
from assistant.store import inbox
from assistant.store.inbox import Received

PERIODS = ("days", "weeks", "months")
_STEPS = {"days": 30, "weeks": 13, "months": 12}


class Tally(NamedTuple):
    enquiries: int
    replied: int
    first_reply: timedelta | None
    """The median, of those that have had one."""
    quoted: int
    won: int
    lost: int

    @property
    def hours(self) -> float | None:
        wait = self.first_reply
        return None if wait is None else round(wait / timedelta(hours=1), 2)


class Figures(NamedTuple):
    period: str
    total: Tally
    steps: dict[date, Tally]
    """By the first day of each day, week or month, oldest first."""
    lines: list[tuple[str, int]]
    """How many items stand at each product line, most first. An empty id is for no size."""
    reasons_lost: list[tuple[str, int]]


def figures(services: Services, period: str) -> Figures:
    """An enquiry counts on the day when it came in, whenever it was quoted or closed."""
    now = services.consultations.now()
    starts = [_start(now.date(), period)]
    while len(starts) < _STEPS[period]:
        starts.insert(0, _start(starts[0] - timedelta(days=1), period))
    with services.database.reading() as connection:
        rows = inbox.received_since(connection, datetime.combine(starts[0], time(), now.tzinfo))
    steps: dict[date, list[Received]] = {start: [] for start in starts}
    for row in rows:
        day = min(row.received_at.astimezone(now.tzinfo), now).date()
        steps[_start(day, period)].append(row)
    lines = Counter(each["line"] or "" for row in rows for each in row.couplings or ())
    lost = Counter(row.outcome_reason or "" for row in rows if row.outcome == "lost")
    tallies = {start: _tally(each) for start, each in steps.items()}
    return Figures(period, _tally(rows), tallies, lines.most_common(), lost.most_common())


def step_name(start: date, period: str, _: Translator) -> str:
    return format_skeleton("yMMM" if period == "months" else "MMMd", start, locale=_.locale)


def line_name(content: Content, line: str, _: Translator) -> str:
    known = content.known_lines.get(line)
    return known.names[_.language] if known else line or _("No size yet")


def write_figures(
    content: Content, found: Figures, stream: IO[bytes], kind: str, _: Translator
) -> None:
    """One table, so that it is the same as CSV and as XLSX."""
    headers = {_("Table"): 22, _("Name"): 36, _("Count"): 12, _("Replied"): 14}
    headers |= {_("Hours to the first reply (median)"): 36}
    headers |= {_("With a quotation"): 18, _("Won enquiries"): 18, _("Lost enquiries"): 18}
    steps = {start.isoformat(): tally for start, tally in found.steps.items()}
    rows: list[Sequence[Value]] = [
        [_("Enquiries"), name, *tally[:2], tally.hours, *tally[3:]]
        for name, tally in (steps | {_("Total"): found.total}).items()
    ]
    rows += [[_("Lines asked for"), line_name(content, line, _), n] for line, n in found.lines]
    rows += [[_("Why they were lost"), reason, count] for reason, count in found.reasons_lost]
    write_table(stream, kind, _("Figures"), headers, rows, _)


def _start(day: date, period: str) -> date:
    if period == "months":
        return day.replace(day=1)
    return day - timedelta(days=day.weekday()) if period == "weeks" else day


def _tally(rows: Sequence[Received]) -> Tally:
    # Staff may reply to a chat before it is sent.
    waits = [max((r.replied_at - r.received_at).total_seconds(), 0) for r in rows if r.replied_at]
    outcomes = Counter(row.outcome for row in rows)
    return Tally(
        enquiries=len(rows),
        replied=len(waits),
        first_reply=timedelta(seconds=statistics.median(waits)) if waits else None,
        quoted=sum(row.quoted_at is not None for row in rows),
        won=outcomes["won"],
        lost=outcomes["lost"],
    )

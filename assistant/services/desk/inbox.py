"""One page of the inbox, with the way to its neighbours."""

from typing import NamedTuple

from sqlalchemy import Connection

from assistant.content import Content
from assistant.interview import Conversation
from assistant.services.assembly import Services
from assistant.services.summaries import inbox_summary, unsized
from assistant.store import inbox, search
from assistant.store.consultations import Record, Stage
from assistant.store.inbox import Cursor, Filter, cursor_at

PAGE_SIZE = 25
# A chat turn stores no text to search, so unsent chats are read to be searched.
_UNSENT_SEARCHED_AT_ONCE = 1000


class Page(NamedTuple):
    records: list[Record]
    newer: Cursor | None
    older: Cursor | None
    counts: dict[Stage, int]


def read_page(services: Services, wanted: Filter, cursor: Cursor | None) -> Page:
    with services.database.reading() as connection:
        counts = inbox.counts(connection)
        if wanted.unsent:
            records, last = _unsent(connection, services.content, wanted, cursor)
        else:
            records, last = _cut(inbox.page(connection, wanted, PAGE_SIZE + 1, cursor))
    rising = cursor is not None and cursor.towards_newer
    onward = last and cursor_at(last, towards_newer=rising)
    back = cursor and (cursor_at(records[0]) if records else cursor)._replace(
        towards_newer=not rising
    )
    if rising:
        return Page(records[::-1], onward, back, counts)
    return Page(records, back, onward, counts)


def _cut(records: list[Record]) -> tuple[list[Record], Record | None]:
    """A page of them, and its last one if more follow."""
    return records[:PAGE_SIZE], records[PAGE_SIZE - 1] if len(records) > PAGE_SIZE else None


def _unsent(
    connection: Connection, content: Content, wanted: Filter, cursor: Cursor | None
) -> tuple[list[Record], Record | None]:
    words = search.search_words(wanted.words)
    limit = _UNSENT_SEARCHED_AT_ONCE if words else PAGE_SIZE + 1
    read = inbox.page(connection, wanted, limit, cursor)
    found = []
    for record in read:
        conversation = Conversation.from_json(record.conversation)
        summary = inbox_summary(content, record, conversation, unsized(content, conversation))
        if all(word in summary["search_text"] for word in words):
            found.append(record._replace(customer=summary["customer"]))
    records, last = _cut(found)
    return records, last or (read[-1] if len(read) == limit else None)

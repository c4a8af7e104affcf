import hashlib
import re

import pytest
from sqlalchemy import event

from assistant.store import Database, inbox
from assistant.store.column_types import now
from assistant.store.inbox import Filter
from assistant.store.search import search_text
from tests.store.test_database import create


def receive(database, customer, **columns):
    text = search_text([customer])
    return create(database, received_at=now(), customer=customer, search_text=text, **columns)


def customers(database, limit=10, cursor=None, **wanted):
    with database.reading() as connection:
        return [r.customer for r in inbox.page(connection, Filter(**wanted), limit, cursor)]


def test_it_pages_newest_first_and_leaves_out_unsent_chats(database):
    first, second, _third = (receive(database, name) for name in "abc")
    create(database, customer="unsent")
    assert customers(database, limit=2) == ["c", "b"]
    assert customers(database, cursor=inbox.cursor_at(second)) == ["a"]
    assert customers(database, cursor=inbox.cursor_at(first, towards_newer=True)) == ["b", "c"]


def test_search_ignores_case_accents_and_word_order_and_has_no_wildcards(database):
    receive(database, "Mineração São João")
    receive(database, "Açúcar 100%")
    assert customers(database, words="JOAO mineracão") == ["Mineração São João"]
    assert customers(database, words="%") == ["Açúcar 100%"]
    assert customers(database, words="_\x00\ud800") == []


def test_filters_narrow_the_list(database):
    receive(database, "a", stage="closed")
    receive(database, "b", owner="vendas")
    receive(database, "c", needs_engineer=True)
    assert customers(database, stage="closed") == ["a"]
    assert customers(database, owner="vendas") == ["b"]
    assert customers(database, needs_engineer=True) == ["c"]


def test_a_long_text_still_fits_the_index(database):
    words = " ".join(hashlib.sha256(bytes([n])).hexdigest() + "ł" for n in range(200))
    receive(database, f"usina {words}")
    assert len(customers(database, words="usina")) == 1


@pytest.mark.parametrize(
    "wanted",
    [
        {},
        {"words": "x"},
        {"stage": "new"},
        {"owner": "x"},
        {"owner": inbox.NOBODY},
        {"needs_engineer": True},
        {"stage": "new", "owner": "x", "needs_engineer": True},
        {"unsent": True},
        {"cursor": inbox.Cursor(now(), 1)},
    ],
)
def test_a_page_comes_from_an_index_and_never_scans_the_table(sqlite_url, wanted):
    database, seen = Database(sqlite_url), []
    database.migrate()
    event.listen(database.engine, "before_cursor_execute", lambda *call: seen.append(call[2:4]))
    customers(database, **wanted)
    statement, parameters = seen[-1]
    with database.reading() as connection:
        plan = str(connection.exec_driver_sql(f"EXPLAIN QUERY PLAN {statement}", parameters).all())
    assert "INDEX ix_inbox_" in plan
    # These two are read in order, which stops at the page's end. Only that page is sorted.
    assert "SCAN" not in re.sub("SCAN consultations USING INDEX ix_inbox_(search|unsent)", "", plan)
    assert plan.count("TEMP B-TREE") == 1

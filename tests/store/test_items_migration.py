"""A choice, a snapshot and a queued copy from before items, on each database."""

import zlib
from pathlib import Path

import sqlalchemy as sa
from alembic import command
from alembic.config import Config

from assistant import store
from assistant.store import consultations, outbox, snapshots
from assistant.store.column_types import now, pack

CHOICE = {"chosen_line": "victory-n10", "chosen_size": "104WU06", "choice_reason": "Em estoque"}
CHOICES = {"1": {"line": "victory-n10", "size": "104WU06", "reason": "Em estoque"}}
CONVERSATION = {"version": 1, "language": "en", "answers": {"speed": 900}}


def write_as_released(connection):
    config = Config()
    config.set_main_option("script_location", str(Path(store.__file__).parent / "migrations"))
    config.attributes["connection"] = connection
    command.upgrade(config, "0003")
    tables, moment = sa.MetaData(), now().replace(tzinfo=None)
    tables.reflect(connection)
    blanks = dict.fromkeys(("customer", "recommendation", "search_text"), "")
    rows = {
        "consultations": {
            **{"number": 1, "id": "a" * 32, "status": "submitted", "language": "en", "version": 1},
            **{"turns": 0, "created_at": moment, "updated_at": moment, "source": "chat"},
            **{"stage": "new", "needs_engineer": False, "conversation": CONVERSATION},
            **blanks | CHOICE,
        },
        "snapshots": {
            **{"consultation": 1, "submitted_at": moment, "conversation": CONVERSATION},
            **{"catalog_revisions": {}, "earlier_selections": zlib.compress(b"{}")},
            "selections": pack({"en": {"recommended": "victory-n10"}}),
        },
        "outbox": {
            **{"id": "m", "consultation": 1, "kind": "copy", "state": "waiting", "attempts": 0},
            **{"created_at": moment, "details": {"as_queued": {"conversation": {}, **CHOICE}}},
        },
    }
    for name, row in rows.items():
        connection.execute(tables.tables[name].insert(), row)


def test_they_are_filed_under_the_first_item(database_url, make_app):
    engine = sa.create_engine(database_url.replace("postgresql://", "postgresql+psycopg://"))
    with engine.begin() as connection:
        write_as_released(connection)
    engine.dispose()
    with (
        make_app(database_url=database_url).extensions["services"].database.reading() as connection
    ):
        assert consultations.find(connection, "a" * 32).choices == CHOICES
        items = snapshots.find(connection, 1).items
        [mail] = outbox.of_consultation(connection, 1)
    assert {key: kept.selection("en") for key, kept in items.items()} == {
        "1": {"recommended": "victory-n10"}
    }
    assert mail.details["as_queued"] == {"conversation": {}, "choices": CHOICES}

import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import pytest
from alembic.autogenerate import compare_metadata
from alembic.runtime.migration import MigrationContext
from alembic.script import ScriptDirectory
from sqlalchemy.exc import IntegrityError

from assistant.store import Database, StoreUnavailable, consultations, migration, transcripts
from assistant.store.column_types import now
from assistant.store.tables import metadata
from assistant.store.transcripts import Turn
from tests.support.servers import environment

MIGRATE_ON_SIGNAL = """
import sys
from assistant.store import Database
database = Database(sys.argv[1])
print("ready", flush=True)
sys.stdin.read()
database.check()
"""


def create(database, **columns):
    with database.writing() as connection:
        return consultations.create(connection, now(), language="en", conversation={}, **columns)


def find(database, record):
    with database.reading() as connection:
        return consultations.find(connection, record.id)


def test_the_migrations_build_exactly_the_declared_tables(database):
    with database.reading() as connection:
        assert compare_metadata(MigrationContext.configure(connection), metadata) == []


def test_the_migrations_are_named_in_the_order_in_which_they_run():
    scripts = ScriptDirectory(str(Path(migration.__file__).parent / "migrations"))
    oldest_first = list(scripts.walk_revisions())[::-1]
    prefixes = sorted(Path(script.path).name.partition("_")[0] for script in oldest_first)
    assert prefixes == [script.revision for script in oldest_first]


def test_a_current_database_opens_without_loading_alembic(database_url, database):
    database.migrate()
    program = (
        "import sys, assistant.web, assistant.store;"
        "assistant.store.Database(sys.argv[1]).check();"
        "print('alembic' in sys.modules)"
    )
    command = [sys.executable, "-c", program, database_url]
    assert subprocess.check_output(command, env=environment(), text=True) == "False\n"


def test_several_processes_can_migrate_at_once(database_url, database):
    command = [sys.executable, "-c", MIGRATE_ON_SIGNAL, database_url]
    pipes = dict.fromkeys(("stdin", "stdout", "stderr"), subprocess.PIPE)
    processes = [subprocess.Popen(command, env=environment(), **pipes) for _ in range(4)]
    for process in processes:
        process.stdout.readline()
    for process in processes:
        process.stdin.close()
    assert [(p.stderr.read(), p.wait()) for p in processes] == [(b"", 0)] * 4
    assert create(database).number == 1


def test_a_database_from_a_newer_version_is_left_alone(database_url, database):
    with database.writing() as connection:
        connection.exec_driver_sql("UPDATE alembic_version SET version_num = '9999'")
    older = Database(database_url)
    with pytest.raises(StoreUnavailable, match="newer version"):
        older.check()
    older.close()


def test_a_record_reads_back_as_it_was_created(database):
    record = create(database, source="desk", received_at=now())
    assert find(database, record) == record


def test_references_count_up_and_an_erased_one_is_not_given_again(database):
    first, second = create(database), create(database)
    with database.writing() as connection:
        consultations.erase(connection, second)
    references = [first.reference, second.reference, create(database).reference]
    assert references == [f"{first.created_at.year}-00000{n}" for n in (1, 2, 3)]


def test_no_update_is_lost_between_simultaneous_writers(database_url, database):
    record = create(database)

    def count_to_twenty(_):
        own = Database(database_url)
        for _ in range(20):
            with own.writing() as connection:
                locked = consultations.find(connection, record.id, lock=True)
                consultations.save(connection, locked, now(), turns=locked.turns + 1)
        own.close()

    with ThreadPoolExecutor(4) as pool:
        list(pool.map(count_to_twenty, range(4)))
    assert find(database, record).turns == 80


def test_a_failed_transaction_keeps_nothing_and_quotes_no_parameter(database):
    record = create(database)

    def repeat_a_message_id():
        with database.writing() as connection:
            for position in (0, 1):
                turn = Turn(now(), "compras@example.com", "")
                transcripts.append(connection, record.number, position, turn, "same")

    with pytest.raises(IntegrityError) as raised:
        repeat_a_message_id()
    assert "compras@example.com" not in str(raised.value)
    with database.reading() as connection:
        assert transcripts.read(connection, record.number) == []


def test_sqlite_commits_reach_the_disk(sqlite_url):
    with Database(sqlite_url).reading() as connection:
        assert connection.exec_driver_sql("PRAGMA journal_mode").scalar() == "wal"
        assert connection.exec_driver_sql("PRAGMA synchronous").scalar() == 2  # FULL


def test_whatever_refers_to_a_consultation_is_erased_with_it():
    keys = [key for table in metadata.tables.values() for key in table.foreign_keys]
    rules = {key.ondelete for key in keys if key.column.table.name == "consultations"}
    assert rules == {"CASCADE"}

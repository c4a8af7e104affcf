from datetime import timedelta

from assistant.store.column_types import now
from tests.store.test_database import create, find


def aged(database, days, *, received):
    moment = now() - timedelta(days=days)
    return create(database, updated_at=moment, received_at=moment if received else None)


def test_it_erases_only_what_is_past_its_time(database_url, database, run_command):
    kept = [aged(database, 29, received=False), aged(database, 729, received=True)]
    gone = [aged(database, 31, received=False), aged(database, 731, received=True)]
    result = run_command("purge", database_url=database_url)
    assert result.stdout.startswith("Abandoned chats erased: 1\nExpired enquiries erased: 1\n")
    assert [find(database, record) for record in kept + gone] == [*kept, None, None]


def test_zero_days_keeps_for_ever(database_url, database, run_command):
    old = aged(database, 5000, received=True)
    assert run_command("purge", database_url=database_url, keep_submitted_days=0).exit_code == 0
    assert find(database, old) == old

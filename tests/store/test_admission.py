import threading
from concurrent.futures import ThreadPoolExecutor
from contextlib import contextmanager

import pytest

from assistant.store import StoreUnavailable, admission
from assistant.store.admission import SEATS, Admission


@pytest.fixture
def door(monkeypatch):
    monkeypatch.setattr(admission, "STALL_SECONDS", 0)
    return Admission()


@contextmanager
def occupied(door, count):
    together = threading.Barrier(count + 1, timeout=60)

    def sit():
        with door.seat():
            together.wait()
            together.wait()

    with ThreadPoolExecutor(count) as pool:
        sitting = [pool.submit(sit) for _ in range(count)]
        together.wait()
        yield
        together.wait()
    for each in sitting:
        each.result()


def is_admitted(door):
    try:
        with door.seat():
            return True
    except StoreUnavailable:
        return False


def test_with_every_seat_stuck_the_next_thread_is_refused(door):
    with occupied(door, SEATS):
        assert not is_admitted(door)
    assert is_admitted(door)


def test_after_a_wait_in_vain_one_thread_tries_until_the_database_answers(door):
    with pytest.raises(StoreUnavailable), door.seat():
        raise StoreUnavailable("the server stopped answering")
    with occupied(door, 1):
        assert not is_admitted(door)
    with occupied(door, SEATS - 1):
        assert is_admitted(door)


def test_a_seated_thread_needs_no_second_seat(door):
    with occupied(door, SEATS - 1), door.seat():
        assert is_admitted(door)

from contextlib import ExitStack

import pytest

from assistant.files import slots
from assistant.files.slots import MOST_IN_A_WORKER, Busy, Slots


def test_workers_share_the_hosts_slots(tmp_path, monkeypatch):
    monkeypatch.setattr(slots, "PATIENCE_SECONDS", 0.1)
    one, other = Slots(tmp_path, 2), Slots(tmp_path, 2)
    with one.turn():
        with other.turn(), pytest.raises(Busy), one.turn():
            pass
        with other.turn():
            pass


def test_past_the_queues_length_a_file_is_refused_at_once(tmp_path):
    queue = Slots(tmp_path, 1)
    with ExitStack() as places:
        for _ in range(MOST_IN_A_WORKER):
            places.enter_context(queue.place())
        with pytest.raises(Busy):
            places.enter_context(queue.place())
    with queue.place():
        pass

import os
import subprocess
import sys
import threading

import pytest

from assistant.services.background import Background, Job
from assistant.store import Database
from tests.support.servers import environment

# Fork hooks cannot be removed, so this runs in a process of its own.
FORKING = """
import os, sys, threading
from assistant.web import create_app

def report(who):
    print(who, "mail" in [thread.name for thread in threading.enumerate()], flush=True)

def fork(who):
    if not os.fork():
        report(who)
        os._exit(0)
    os.wait()

app = create_app()
fork("worker")
report("master")
app.test_client().get("/healthz")
fork("helper")
report("serving")
"""


@pytest.fixture
def background(sqlite_url):
    made = Background(Database(sqlite_url))
    yield made
    made.stop()


def test_a_job_goes_on_after_a_fault_and_beside_one_that_is_stuck(background, caplog):
    done, faults = threading.Event(), [KeyError("compras@example.com") for _ in range(3)]

    def step():
        if faults:
            raise faults.pop()
        done.set()

    background.add(Job("stuck", lambda: not done.wait(90), 1))
    background.add(Job("faulty", step, 0.01))
    background.start()
    assert done.wait(60)
    assert caplog.text.count("The faulty job failed: KeyError") == 1


def test_a_job_with_more_to_do_does_not_pause(background):
    done, work = threading.Event(), [1, 2, 3]
    background.add(Job("eager", lambda: work.pop() if work else done.set(), 3600))
    background.start()
    assert done.wait(60)


@pytest.mark.skipif(not hasattr(os, "fork"), reason="Needs fork")
def test_jobs_move_to_a_servers_workers_but_not_to_a_workers_helpers(tmp_path, smtp):
    command, settings = [sys.executable, "-c", FORKING], environment(**smtp.settings)
    printed = subprocess.check_output(command, cwd=tmp_path, env=settings, text=True)
    assert printed.splitlines() == ["worker True", "master False", "helper False", "serving True"]

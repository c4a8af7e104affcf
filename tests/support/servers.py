"""The real command, and real servers on free loopback ports."""

import os
import re
import signal
import subprocess
import sys
import time
from contextlib import suppress
from pathlib import Path

import pytest
import requests
from flask import Response

ROOT = Path(__file__).parents[2]
COMMAND = [sys.executable, "-m", "assistant.cli"]
_START_SECONDS = 90


def environment(**settings):
    """Settings are named as in `Settings`; none is inherited from the developer's shell."""
    inherited = {k: v for k, v in os.environ.items() if not k.startswith("ASSISTANT_")}
    given = {f"ASSISTANT_{name.upper()}": str(value) for name, value in settings.items()}
    return inherited | given | {"PYTHONPATH": str(ROOT), "LC_ALL": "C.UTF-8"}


class Server:
    """`coupling-assistant serve`. As a context manager, it also serves wider-scoped fixtures."""

    def __init__(self, log, workers=1, **settings):
        self._log = log
        with log.open("w") as output:
            self.process = subprocess.Popen(
                [*COMMAND, "serve", "--port", "0", "--workers", str(workers)],
                env=environment(**{"rate_limit": "off"} | settings),
                stdout=output,
                stderr=subprocess.STDOUT,
                start_new_session=True,
            )
        self.url = self._wait_for_address()

    def __enter__(self):
        return self

    def __exit__(self, *exception):
        self.kill()

    @property
    def output(self):
        return self._log.read_text(encoding="utf-8")

    def open(self, path, method="GET", **options):
        """One request, answered as Flask's test client would."""
        with requests.Session() as session:
            session.trust_env = False
            reply = session.request(method, self.url + path, timeout=30, **options)
        return Response(reply.content, reply.status_code, dict(reply.headers))

    def stop(self):
        self.process.terminate()
        return self.process.wait(30)

    def kill(self):
        """The whole group, with no chance to tidy up."""
        if self.process.returncode is None:
            with suppress(ProcessLookupError):
                os.killpg(self.process.pid, signal.SIGKILL)
            self.process.wait()

    def _wait_for_address(self):
        deadline = time.monotonic() + _START_SECONDS
        while self.process.poll() is None and time.monotonic() < deadline:
            if found := re.search(r"Serving at (\S+)\n", self.output):
                return found[1]
            time.sleep(0.05)
        self.kill()
        pytest.fail(f"The server did not start:\n{self.output}")


@pytest.fixture
def start_server(tmp_path):
    """Takes `workers` and settings. A test's servers share one data folder."""
    servers = []

    def start(**settings):
        log = tmp_path / f"server-{len(servers)}.log"
        servers.append(Server(log, **{"data_dir": tmp_path / "data"} | settings))
        return servers[-1]

    yield start
    for server in servers:
        server.kill()


@pytest.fixture
def run_command(tmp_path):
    """Runs the command in this process, with its arguments and settings; gives click's result."""
    from click.testing import CliRunner

    from assistant.cli import main

    def run(*arguments, input=None, **settings):
        variables = dict.fromkeys(os.environ) | environment(
            **{"data_dir": tmp_path / "data"} | settings
        )
        arguments = list(map(str, arguments))
        return CliRunner().invoke(main, arguments, input, variables, catch_exceptions=False)

    return run

"""Each command, in a process of its own, imports only what it uses."""

import pkgutil
import subprocess
import sys
from importlib import import_module

import click
import pytest

from assistant import cli
from tests.support.servers import environment

DATABASE, WEB, PDF, SHEETS, CHAT = "sqlalchemy", "flask", "reportlab", "openpyxl", "rapidfuzz"
LISTING_MODULES = """
import atexit, sys
atexit.register(lambda: print(*sys.modules))
from assistant.cli import main
main()
"""


@pytest.mark.parametrize(
    ("arguments", "unused"),
    [
        (["--help"], {DATABASE, WEB, PDF, SHEETS, CHAT, "babel", "assistant.settings"}),
        (["catalogs", "check"], {DATABASE, WEB, PDF, SHEETS, CHAT}),
        (["select", "lobe blower, 30 kW, 1800 rpm"], {DATABASE, WEB, SHEETS}),
        (["part", "1070T10"], {DATABASE, WEB, SHEETS}),
        (["batch", "--template", "--output", "list.csv"], {DATABASE, WEB}),
        (["backup", "--help"], {WEB, PDF, SHEETS, CHAT, "assistant.content"}),
        (["purge"], {WEB, PDF, SHEETS, CHAT, "assistant.content"}),
        (["staff", "list"], {WEB, PDF, SHEETS, CHAT, "assistant.content"}),
    ],
)
def test_a_command_loads_only_what_it_needs(tmp_path, arguments, unused):
    command = [sys.executable, "-c", LISTING_MODULES, *arguments]
    printed = subprocess.check_output(command, cwd=tmp_path, env=environment(), text=True)
    loaded = set(printed.splitlines()[-1].split())
    assert "assistant.cli" in loaded
    assert not loaded & unused


def test_the_help_lists_every_command(run_command):
    names = [each.name for each in pkgutil.iter_modules(cli.__path__) if each.name != "__main__"]
    found = [getattr(import_module(f"assistant.cli.{name}"), name, None) for name in names]
    commands = {each.name for each in found if isinstance(each, click.Command)}
    listed = run_command("--help").stdout.partition("Commands:\n")[2].partition("\n\n")[0]
    assert {line.split()[0] for line in listed.splitlines()} == commands

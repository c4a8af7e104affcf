import shutil
import socket
import stat
import subprocess
import threading
from concurrent.futures import ThreadPoolExecutor

import pytest
from sqlalchemy import make_url

from tests.support.api import Customer


def back_up_under_load(server, back_up):
    """Gives the customer who kept answering meanwhile."""
    customer, done = Customer(server, language="en"), threading.Event()
    customer.answer(speed=1)

    def keep_answering():
        for speed in range(2, 400):
            customer.answer(speed=speed)
            if done.is_set():
                break

    with ThreadPoolExecutor(1) as pool:
        load = pool.submit(keep_answering)
        result = back_up()
        done.set()
        load.result()
    assert result.exit_code == 0, result.output
    return customer


def assert_consistent(customer, restored_app):
    """Each change wrote an answer and a line of transcript, so the two must agree."""
    customer.client = restored_app.test_client()
    state = customer.state()
    changes = [entry for entry in state["transcript"] if entry["role"] == "customer"]
    assert state["answers"]["speed"] == len(changes)
    assert Customer(customer.client).first["reference"].endswith("-000002")


def test_a_sqlite_backup_made_while_serving_restores(start_server, run_command, make_app, tmp_path):
    customer = back_up_under_load(start_server(), lambda: run_command("backup"))
    (backup,) = (tmp_path / "data" / "backups").iterdir()
    assert stat.S_IMODE(backup.stat().st_mode) == 0o600
    (tmp_path / "restored").mkdir()
    shutil.copy(backup, tmp_path / "restored" / "assistant.sqlite3")
    assert_consistent(customer, make_app(data_dir=tmp_path / "restored"))


def test_a_postgresql_backup_made_while_serving_restores(
    new_postgresql_database, start_server, run_command, make_app, tmp_path
):
    if not shutil.which("pg_restore"):
        pytest.skip("Install the PostgreSQL client programs to run this test")
    live, restored, dump = new_postgresql_database(), new_postgresql_database(), tmp_path / "a.dump"
    server = start_server(database_url=live)
    customer = back_up_under_load(server, lambda: run_command("backup", dump, database_url=live))
    subprocess.run(["pg_restore", "--no-owner", "--dbname", restored, dump], check=True)
    assert_consistent(customer, make_app(database_url=restored))


@pytest.mark.parametrize(
    "hosts",
    [
        "host=127.0.0.1:{down}&host={host}:{port}",
        "host=127.0.0.1,{host}&port={down},{port}",
    ],
)
def test_a_backup_finds_the_live_one_of_several_hosts(
    new_postgresql_database, make_app, run_command, tmp_path, hosts
):
    if not shutil.which("pg_restore"):
        pytest.skip("Install the PostgreSQL client programs to run this test")
    live, dump = make_url(new_postgresql_database()), tmp_path / "a.dump"
    with socket.socket() as not_listening:
        not_listening.bind(("127.0.0.1", 0))
        query = hosts.format(down=not_listening.getsockname()[1], host=live.host, port=live.port)
        url = live._replace(host=None, port=None).update_query_string(query).render_as_string(False)
        customer = Customer(make_app(database_url=url).test_client())
        result = run_command("backup", dump, database_url=url)
    assert result.exit_code == 0, result.output
    assert customer.id in subprocess.check_output(["pg_restore", "--file=-", dump], text=True)


def test_a_backup_never_overwrites_a_file(sqlite_client, run_command, tmp_path):
    (tmp_path / "kept").write_text("kept")
    assert run_command("backup", tmp_path / "kept").exit_code == 1
    assert (tmp_path / "kept").read_text() == "kept"


def test_a_missing_database_is_an_error_and_not_an_empty_backup(run_command, tmp_path):
    result = run_command("backup", tmp_path / "copy")
    assert (result.exit_code, list(tmp_path.iterdir())) == (1, [])
    assert "database" in result.stderr

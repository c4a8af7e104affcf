"""Background work under WSGI servers that know nothing of it."""

import subprocess
import sys

import pytest

from tests.cli.test_purge import aged
from tests.mail.mail_server import SELLER
from tests.store.test_database import find
from tests.support.api import Customer
from tests.support.servers import environment

FACTORY = "assistant.web:create_app"
GUNICORN = ["gunicorn", "--bind=127.0.0.1:0", "--workers=2", "--no-control-socket"]
SERVERS = {
    "gunicorn": [*GUNICORN, f"{FACTORY}()"],
    "gunicorn, preloading": [*GUNICORN, "--preload", f"{FACTORY}()"],
    "gunicorn, wsgi:app": [*GUNICORN, "wsgi:app"],
    "waitress": ["waitress", "--listen=127.0.0.1:0", "--call", FACTORY],
    "serve": ["assistant.cli", "serve", "--port=0", "--workers=2"],
}


@pytest.mark.parametrize("name", SERVERS)
def test_it_mails_and_prints_the_first_link_before_any_request(make_app, smtp, tmp_path, name):
    if sys.platform == "win32" and "gunicorn" in name:
        pytest.skip("gunicorn needs Unix")
    app, log = make_app(**smtp.settings), tmp_path / "log"
    database = app.extensions["services"].database
    Customer(app.test_client()).submit()
    abandoned = aged(database, 31, received=False)
    with log.open("w") as output:
        server = subprocess.Popen(
            [sys.executable, "-m", *SERVERS[name]],
            env=environment(data_dir=tmp_path / "data", **smtp.settings),
            stdout=output,
            stderr=output,
        )
    try:
        smtp.wait_for(1)
    finally:
        server.terminate()
        server.wait(60)
    assert [mail.recipients for mail in smtp.received] == [[SELLER]]
    assert find(database, abandoned) == abandoned, "only `purge` erases"
    link = next(word for word in log.read_text().split() if "/desk/setup?token=" in word)
    assert app.test_client().get(link).status_code == 200

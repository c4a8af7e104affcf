"""Plays the requests of tests/data/api, and records what a release answers to them.

To record one: `PYTHONPATH=CHECKOUT python tests/support/recordings.py NAME`.
"""

import gzip
import json
import sys
import tempfile
from pathlib import Path

FOLDER = Path(__file__).parents[1] / "data/api"


def play(client, requests):
    """Each request with its reply. `{id}` and the token are those of the last consultation made."""
    key = {"id": "", "token": ""}
    for request in requests:
        reply = client.open(
            request["path"].format(**key),
            method=request["method"],
            json=request.get("json"),
            headers={"Authorization": f"Bearer {key['token']}"} | request.get("headers", {}),
        )
        if reply.status_code == 201:
            key = reply.json
        body = reply.get_json(silent=True)
        yield {
            "request": request,
            "status": reply.status_code,
            "type": reply.mimetype,
            "json": body,
        }


def read(path):
    return json.loads(gzip.decompress(path.read_bytes()))


def record(name):
    from assistant.settings import Settings
    from assistant.web import create_app

    requests = json.loads((FOLDER / "requests.json").read_text(encoding="utf-8"))
    with tempfile.TemporaryDirectory() as folder:
        client = create_app(Settings(data_dir=Path(folder))).test_client()
        text = json.dumps(list(play(client, requests)), ensure_ascii=False)
    with (FOLDER / f"{name}.json.gz").open("xb") as file:
        file.write(gzip.compress(text.encode(), mtime=0))


if __name__ == "__main__":
    record(sys.argv[1])

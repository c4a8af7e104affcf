import gzip
import io
import re
from collections import Counter

import pytest
from PIL import Image

from assistant.web.widget.bundle import FOLDER
from assistant.web.widget.strings import STRINGS

SOURCES = {path.stem: path.read_text(encoding="utf-8") for path in FOLDER.glob("script/*.js")}
CODE = "\n".join(SOURCES.values())
GZIP = {"Accept-Encoding": "gzip, br"}


def test_what_every_visitor_loads_fits_in_20_kb_gzipped(sqlite_client):
    paths = ("/widget.js", "/widget/page.css")
    replies = [sqlite_client.get(path, headers=GZIP) for path in paths]
    assert [reply.content_encoding for reply in replies] == ["gzip", "gzip"]
    assert sum(len(reply.data) for reply in replies) <= 20_000


@pytest.mark.parametrize("accepted", ["identity", "gzip;q=0"])
def test_the_script_is_gzipped_only_for_those_who_accept_it(sqlite_client, accepted):
    plain = sqlite_client.get("/widget.js", headers={"Accept-Encoding": accepted})
    packed = sqlite_client.get("/widget.js", headers=GZIP)
    assert plain.content_type == "text/javascript; charset=utf-8"
    assert gzip.decompress(packed.data) == plain.data
    assert "Accept-Encoding" in plain.vary
    assert plain.headers["ETag"] != packed.headers["ETag"]


def test_the_script_is_sent_again_only_when_it_has_changed(sqlite_client, make_app):
    known = {"If-None-Match": sqlite_client.get("/widget.js").headers["ETag"]}
    assert sqlite_client.get("/widget.js", headers=known).status_code == 304
    rebranded = make_app(seller_colour="#aa0000").test_client()
    assert rebranded.get("/widget.js", headers=known).status_code == 200


@pytest.mark.parametrize(
    ("path", "accepted", "language", "title"),
    [
        ("/", "", "pt-BR", "Seleção de acoplamentos"),
        ("/", "en-GB", "en", "Coupling selection"),
        ("/?language=pt-BR", "en-GB", "pt-BR", "Seleção de acoplamentos"),
    ],
)
def test_the_full_page_speaks_the_visitors_language(sqlite_client, path, accepted, language, title):
    reply = sqlite_client.get(path, headers={"Accept-Language": accepted})
    assert f'data-language="{language}"' in reply.text
    assert f"<title>{title}</title>" in reply.text
    assert "Set-Cookie" not in reply.headers


def test_the_sellers_name_stays_text(make_app):
    page = make_app(seller_name="P&D <b>").test_client().get("/").text
    assert "P&amp;D &lt;b&gt;</title>" in page


def test_the_logo_is_served_only_when_there_is_one(sqlite_client, make_app, tmp_path):
    assert sqlite_client.get("/widget/logo.png").status_code == 404
    Image.new("RGB", (60, 20), "red").save(tmp_path / "logo.png")
    reply = make_app(seller_logo=tmp_path / "logo.png").test_client().get("/widget/logo.png")
    assert Image.open(io.BytesIO(reply.data)).getcolors() == [(60 * 20, (255, 0, 0))]


def test_the_script_uses_exactly_the_strings_that_are_served(sqlite_client):
    used = {*re.findall(r'\bt\("(\w+)"', CODE), "switchLanguage", "languageCode"}
    served = sqlite_client.get("/widget/strings.json").json
    assert used == set(STRINGS) == set(served["pt-BR"])
    assert (served["en"]["send"], served["pt-BR"]["send"]) == ("Send", "Enviar")


def test_no_two_modules_declare_the_same_name():
    """Joined into one scope, the later function would silently replace the earlier."""
    declaration = r"^(?:export )?(?:async )?(?:function|const|let|class) (\w+)"
    names = Counter(re.findall(declaration, CODE, re.MULTILINE))
    assert [name for name, count in names.items() if count > 1] == []


def test_the_script_never_parses_markup_or_code():
    sinks = r"innerHTML|outerHTML|insertAdjacentHTML|DOMParser|\beval\b|new Function|\.cookie"
    assert re.findall(sinks, CODE) == []

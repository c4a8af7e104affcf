import pytest

from assistant.content import ContentError
from assistant.documents import Seller, rendering
from assistant.documents.layouts import read_layouts
from tests.documents.samples import PUMP, document_for, read, text_of

NEW_FORM = """
title = "Short enquiry"
catalog = "victory"

[[block]]
type = "blanks"
rows = [
    [{ label = "Who", field = "company" }, { label = "Size", field = "coupling.size" }],
    [{ label = "P", field = "power" }, { label = "n", field = "speed" }],
    [{ label = "d1", field = "driver_shaft" }, { label = "d2", field = "driven_shaft" }],
    [{ label = "Notes", field = "comments" }],
    [{ label = "Kind", field = "driver", ticks = [{ label = "M", values = ["electric_motor"] }] }],
]
"""


def test_a_new_form_needs_only_a_layout_file(content, tmp_path, monkeypatch):
    (tmp_path / "short.toml").write_text(NEW_FORM)
    monkeypatch.setattr(rendering, "layouts", lambda: read_layouts(tmp_path, content))
    text = text_of(read(content, document_for(content, "short", PUMP), Seller()))
    for words in ("Short enquiry", "Example Saneamento", "89WU04", "☒ M"):
        assert words in text


@pytest.mark.parametrize(
    ("right", "wrong", "fault"),
    [
        ('"coupling.size"', '"colour"', "No question fills the field colour"),
        ('"coupling.size"', '"coupling.price"', "No question fills the field coupling.price"),
        ('"electric_motor"', '"horse"', "driver has no choice horse"),
        ('"driver",', '"driver", when = { fuel = ["coal"] },', "fuel has no choice coal"),
        ('"driver",', '"driver", codes = { horse = "H" },', "driver has no choice horse"),
        ('"blanks"', '"chart"', "no block type chart"),
        ('"victory"', '"nobody"', "no catalog called nobody"),
        ('"comments"', '"fax"', "needs a blank for comments"),
        ('label = "Who"', 'lable = "Who"', "lable"),
        ("[[block]]", "[[block", "Not valid TOML"),
    ],
)
def test_a_fault_in_a_layout_is_reported_by_file(content, tmp_path, right, wrong, fault):
    (tmp_path / "short.toml").write_text(NEW_FORM.replace(right, wrong))
    with pytest.raises(ContentError, match=rf"short\.toml: .*{fault}"):
        read_layouts(tmp_path, content)

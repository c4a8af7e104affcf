"""A question that is added to forms/questions, and nowhere else."""

import datetime
import shutil
from pathlib import Path

import pytest

from assistant.content import loading
from assistant.content.faults import ContentError
from assistant.documents import Document, Seller, render
from assistant.folders import FORMS
from assistant.interview import Interviewer, wordbook
from assistant.interview.topics import topics
from assistant.services.selections import SelectionCache
from assistant.settings import Settings
from tests.interview.conftest import BLOWER, Chat
from tests.support.api import pdf_text

QUESTION = """
[[field]]
id = "guard_width"
kind = "quantity"
label = "Guard width"
question = "How wide is the guard?"
help = "Measure inside it."
dimension = "length"
units = ["mm"]
minimum = 1
maximum = 5000
ask = [{ stage = "refine", order = 15, if = ["driver = electric_motor"] }]
"""
WIDTH = {"value": 320, "unit": "mm"}


@pytest.fixture
def load_with(tmp_path, monkeypatch):
    def load(question):
        shutil.copytree(FORMS / "questions", tmp_path / "questions")
        with (tmp_path / "questions/6-requirements.toml").open("a", encoding="utf-8") as file:
            file.write(question)
        monkeypatch.setattr(loading, "FORMS", tmp_path)
        # A folder of its own keeps this content out of the cache that the other tests use.
        shutil.copytree(Path(__file__).parents[1] / "data/invented-catalogs", tmp_path / "catalogs")
        return loading.load_content(tmp_path / "catalogs")

    return load


def test_it_is_asked_in_its_stage_read_by_its_label_and_printed(load_with):
    content = load_with(QUESTION)
    interviewer = Interviewer(content, SelectionCache(content), {})

    def start(**changes):
        return Chat(interviewer, interviewer.start("en", answers=BLOWER | changes))

    chat = start().say("Refine the size", "16")
    assert chat.question["text"] == "How wide is the guard?"
    assert chat.say("320 mm").field == "starts_per_hour"
    assert start(driver="steam_turbine").say("Refine the size", "16").field == "starts_per_hour"
    assert start().say("guard width 320 mm").answers["guard_width"] == WIDTH
    document = Document("datasheet", "en", chat.answers, None, datetime.date(2026, 1, 5))
    text = pdf_text(render(content, document, Seller.from_settings(Settings())))
    assert "Guard width" in text
    assert "320 mm" in text


def test_a_condition_that_names_nothing_is_reported(load_with):
    with pytest.raises(ContentError, match="drivr"):
        load_with(QUESTION.replace("driver =", "drivr ="))


def test_every_pattern_compiles_and_every_topic_has_its_words():
    for table in ("commands", "words", "ordinals", "fields", "families", "steps", "topics"):
        assert all(not wordbook.pattern(table, n).fullmatch("zzz") for n in wordbook.names(table))
    assert set(wordbook.names("topics")) == topics().keys()

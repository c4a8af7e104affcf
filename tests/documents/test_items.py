"""The forms of a part, a spare and a replacement, and of several items together."""

import pytest

from assistant.documents import Seller, form_ids, render, render_all
from assistant.services.paperwork import Paperwork, Wanted
from assistant.settings import Settings
from tests.support.api import BLOWER, pdf_text

BORES = {"driver_shaft": {"value": 55, "unit": "mm"}, "driven_shaft": {"value": 60, "unit": "mm"}}
PART = {"need": "part", "installed_model": "1070T10", "quantity": 2, **BORES}
SPARE = {"need": "spare", "spare_part": "element", "installed_model": "1050T", "quantity": 3}
SELLER = Seller.from_settings(Settings())


@pytest.fixture(scope="module")
def document(content):
    paperwork = Paperwork(content, Settings())
    return lambda answers, form="datasheet", **more: paperwork.from_answers(
        Wanted(form, "en"), answers, **more
    )


@pytest.fixture(scope="module")
def text(content, document):
    return lambda *given, **more: " ".join(
        pdf_text(render(content, document(*given, **more), SELLER)).split()
    )


@pytest.mark.parametrize("form", ["datasheet", "steelflex-order", "blueflex-order"])
def test_a_part_fills_the_order_forms(text, form):
    printed = text(PART, form)
    assert all(words in printed for words in ("1070T", "55 mm", "60 mm"))


@pytest.mark.parametrize("answers", [PART, SPARE], ids=["part", "spare"])
def test_a_code_is_not_called_installed_and_has_no_blanks_for_a_drive(text, answers):
    printed = text(answers)
    assert not [
        words for words in ("Installed model", "Driven machine", "Power") if words in printed
    ]


def test_a_part_is_not_said_to_fit_a_drive_that_nobody_gave(document):
    assert document(PART).item["status_text"] == "Drive not checked"


# The Steelflex 1070T is bored up to 67 mm.
def test_a_bore_too_wide_is_printed_with_its_limit(text):
    assert "67 mm" in text(PART | {"driven_shaft": {"value": 80, "unit": "mm"}})


@pytest.mark.parametrize("form", form_ids())
def test_a_spare_reads_as_a_spare_on_every_form(text, form):
    assert "do not quote" in text(SPARE, form).lower()


def test_a_replacement_quotes_the_twin(document):
    results = document(
        {"need": "replace", "installed_model": "1070T10", "installed_maker": "Falk"}
    ).item["results"]
    assert (results[0]["line"], results[0]["size"]) == ("blueflex-t10", "1070T")


def test_another_makers_code_is_kept_and_sized_by_the_shafts_to_be_confirmed(document, text):
    answers = {"need": "replace", "installed_model": "Rotex 42", **BORES}
    assert document(answers).item["designation"] is None
    assert document(answers, no_load=True).item["results"][0]["status"] == "consult"
    assert "Rotex 42" in text(answers, no_load=True)


def test_one_file_has_a_summary_every_item_and_the_open_points_once(content, document):
    documents = [
        document(each)._replace(open_points=["Do you ship?"]) for each in (BLOWER, PART, SPARE)
    ]
    printed = pdf_text(render_all(content, documents, SELLER))
    summary = printed.partition("Do you ship?")[0]
    assert all(name in summary for name in ("1040T31", "1070T10", "Grid only"))
    assert printed.count("Do you ship?") == 1

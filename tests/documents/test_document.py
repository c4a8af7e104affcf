"""Which coupling a document shows."""

import pytest

from assistant.documents import StaffChoice
from assistant.documents.document import shown_result
from assistant.i18n import translator
from assistant.sizing import assess_size
from tests.documents.samples import PUMP, document_for, mm, printed


def choose(content, line, size):
    result = assess_size(content, content.vocabulary.active(PUMP), translator("en"), line, size)
    return StaffChoice(result, "It is in stock.")


def test_the_datasheet_shows_the_line_asked_for_or_else_the_recommended_one(content):
    document = document_for(content, "datasheet", PUMP)
    assert shown_result(document, "")["line"] == document.selection["recommended"]
    assert shown_result(document._replace(line="victory-a10"), "")["line"] == "victory-a10"


@pytest.mark.parametrize(
    ("line", "shown"),
    [(None, "victory-n10"), ("steelflex-t31", "victory-n10"), ("victory-a10", "victory-a10")],
)
def test_a_makers_form_shows_only_that_makers_coupling(content, line, shown):
    document = document_for(content, "victory-order", PUMP, line=line)
    assert shown_result(document, "victory")["line"] == shown


def test_the_staffs_choice_is_shown_except_on_another_makers_form(content):
    choice = choose(content, "steelflex-t31", "1070T")
    for form in ("datasheet", "steelflex-order"):
        text = printed(content, form, PUMP, choice=choice, line="victory-n10")
        assert "1070T31" in text
        assert "It is in stock." in text
        assert "fails a check" not in text
    other = printed(content, "victory-order", PUMP, choice=choice)
    assert "1070T31" not in other
    assert "It is in stock." not in other


@pytest.mark.parametrize("form", ["datasheet", "steelflex-order", "steelflex-datasheet"])
def test_a_staff_choice_that_fails_a_check_says_so_before_anything_else(content, form):
    text = printed(content, form, PUMP, choice=choose(content, "steelflex-t31", "1020T"))
    assert text.index("fails a check") < text.index("Example Saneamento")


def test_a_makers_form_says_plainly_when_nothing_of_theirs_fits(content):
    answers = PUMP | {"driver_shaft": mm(900)}
    result = shown_result(document_for(content, "victory-order", answers), "victory")
    assert result["status"] != "ok"
    assert f"{result['name']}: {result['status_text']}" in printed(
        content, "victory-order", answers
    )


def test_the_datasheet_names_no_coupling_for_a_lift_that_carries_people(content):
    text = printed(content, "datasheet", PUMP | {"driven": "passenger_elevator"})
    assert "No coupling is recommended" in text
    assert "Ø" not in text


def test_the_datasheet_gives_the_whole_of_the_result(content):
    document = document_for(content, "datasheet", PUMP, line="victory-n10")
    result, text = (
        shown_result(document, ""),
        printed(content, "datasheet", PUMP, line="victory-n10"),
    )
    expected = [
        *result["working"],
        *(entry["text"] for key in ("checks", "notes", "installation") for entry in result[key]),
        *(shaft[key] for shaft in result["shafts"] for key in ("key", "bore_tolerance")),
        *(other["name"] for other in document.selection["results"]),
        "M471-210",
        "The maker confirms",
    ]
    for words in expected:
        assert words in text

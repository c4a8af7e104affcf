"""Editable forms, filled in as another program would fill them."""

import io

import pytest
from pypdf import PdfReader, PdfWriter

from assistant.documents import form_ids
from tests.documents.samples import PUMP, document_for, read

RADIO = 1 << 15


def editable(content, form, answers):
    return read(content, document_for(content, form, answers, editable=True))


def widgets(reader):
    return [each.get_object() for page in reader.pages for each in page.get("/Annots", ())]


def filled(reader, values):
    writer, stream = PdfWriter(clone_from=reader), io.BytesIO()
    writer.update_page_form_field_values(writer.pages[0], values, auto_regenerate=False)
    writer.write(stream)
    return PdfReader(stream)


@pytest.mark.parametrize("form", form_ids()[1:])
def test_a_value_typed_into_one_blank_shows_in_no_other(content, form):
    reader = filled(editable(content, form, {}), {"phone": "5555-0199"})
    texts = [each for each in widgets(reader) if each.get("/FT") == "/Tx"]
    showing = [each["/T"] for each in texts if b"5555-0199" in each["/AP"]["/N"].get_data()]
    assert showing == ["phone"]


def test_exclusive_choices_are_one_radio_group(content):
    reader = editable(content, "victory-datasheet", PUMP | {"shock": "light"})
    group = reader.get_fields()["shock"]
    assert (group["/Ff"] & RADIO, group["/V"]) == (RADIO, "/light")
    changed = filled(reader, {"shock": "/heavy"}).get_fields()["shock"]
    assert changed["/V"] == "/heavy"
    assert [kid.get_object()["/AS"] for kid in changed["/Kids"]] == ["/Off", "/Off", "/heavy"]


@pytest.mark.parametrize("form", form_ids())
def test_every_button_is_in_a_group_and_no_two_fields_share_a_tooltip(content, form):
    fields = widgets(editable(content, form, PUMP))
    for button in (each for each in fields if "/AS" in each):
        assert button["/Parent"]["/Ff"] & RADIO
        assert button["/TU"].startswith(button["/Parent"]["/TU"] + ": ")
    tooltips = [each["/TU"] for each in fields]
    assert len(set(tooltips)) == len(tooltips)
    assert all(": " in tooltip for tooltip in tooltips)

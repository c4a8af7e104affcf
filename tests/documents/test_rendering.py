"""Typed text, form fields and threads."""

import io
import zlib
from concurrent.futures import ThreadPoolExecutor

import pytest
from pypdf import PdfReader, PdfWriter

from assistant.documents import form_fields, form_ids, render
from assistant.documents.pdf import fonts
from tests.documents.samples import (
    PUMP,
    SELLER,
    document_for,
    every_answer,
    printed,
    read,
    text_of,
)

each_form = pytest.mark.parametrize("form", form_ids())
AWKWARD = "P&D <b>Ação</b> Łódź “a” – ≤ (x\\y) <a@b.com> Ωμέγα Привет"


@each_form
def test_typed_text_comes_back_in_one_piece(content, form):
    document = document_for(content, form, PUMP | {"company": AWKWARD})
    assert AWKWARD in text_of(read(content, document))


@each_form
@pytest.mark.parametrize("comments", [" ".join(f"w{n}" for n in range(1800)), "Wx" * 5000])
def test_a_long_comment_comes_out_whole_on_numbered_pages(content, form, comments):
    reader = read(content, document_for(content, form, {"comments": comments}))
    texts = [page.extract_text() for page in reader.pages]
    for number, text in enumerate(texts, 1):
        assert f"Page {number} of {len(texts)}" in text
    lines = [line for text in texts for line in text.splitlines() if line in comments]
    assert comments.replace(" ", "") in "".join(lines).replace(" ", "")


def test_line_breaks_are_kept(content):
    document = document_for(content, "victory-order", {"comments": "first\nsecond"})
    assert "first\nsecond" in text_of(read(content, document))


@pytest.mark.parametrize(
    ("typed", "shown"),
    [("a漢b😀c", "a\ufffdb\ufffdc"), ("Ac\u0327a\u0303o", "Ação"), ("a\0b\tc", "a\ufffdb c")],
)
def test_a_character_that_the_font_lacks_is_visibly_replaced(content, typed, shown):
    assert shown in printed(content, "datasheet", {"company": typed})


@each_form
def test_no_text_leaves_the_page_when_every_answer_is_at_its_longest(content, form):
    document = document_for(content, form, every_answer(content, longest=True), "pt-BR")
    places = []

    def note(text, matrix, text_matrix, font, size):
        if text.strip():
            x, y = matrix[4] + text_matrix[4], matrix[5] + text_matrix[5]
            places.append((x + fonts.REGULAR.width(text.strip(), size), y))

    for page in read(content, document).pages:
        page.extract_text(visitor_text=note)
    assert max(right for right, _ in places) < 595 - 36
    assert min(y for _, y in places) > 8


@each_form
def test_an_editable_form_has_a_field_for_each_blank(content, form):
    fields = read(content, document_for(content, form, {}, editable=True)).get_fields()
    assert {name.partition("-")[0] for name in fields} >= set(form_fields()[form])
    assert {field["/V"] for field in fields.values()} <= {"", "/Off"}


@each_form
def test_editable_fields_are_prefilled_with_any_text(content, form):
    answers = PUMP | {"company": AWKWARD, "comments": "a\u00a0b " * 900}
    reader = read(content, document_for(content, form, answers, editable=True))
    fields = reader.get_fields()
    assert fields["power"]["/V"] == "50 cv"
    assert fields["company"]["/V"] == AWKWARD
    assert fields["comments"]["/V"] == answers["comments"]
    assert AWKWARD in text_of(reader)


def test_a_customer_can_finish_an_editable_form(content):
    reader = read(content, document_for(content, "victory-datasheet", PUMP, editable=True))
    writer, saved = PdfWriter(clone_from=reader), io.BytesIO()
    writer.update_page_form_field_values(None, {"address": "Rua Um, 1", "shock": "/heavy"})
    writer.write(saved)
    values = {name: field["/V"] for name, field in PdfReader(saved).get_fields().items()}
    assert values["address"] == "Rua Um, 1"
    assert (values["shock"], values["driver"]) == ("/heavy", "/electric_motor")
    assert values["fuel"] == "/Off"


def test_many_threads_at_once_give_valid_files(content):
    fonts.subset.cache_clear()
    documents = [
        document_for(content, form, PUMP | {"company": f"Łódź {chr(0x410 + number)} {number}"})
        for number, form in enumerate(form_ids() * 4)
    ]
    with ThreadPoolExecutor(16) as pool:
        files = list(pool.map(lambda document: render(content, document, SELLER), documents))
    fonts.subset.cache_clear()
    for document, file in zip(documents, files, strict=True):
        page = PdfReader(io.BytesIO(file), strict=True).pages[0]
        assert document.answers["company"] in page.extract_text()
        for name, font in page["/Resources"]["/Font"].items():
            embedded = font.get_object()["/FontDescriptor"]["/FontFile2"].get_data()
            assert embedded == zlib.decompress(fonts.subset(name[1:]).program)

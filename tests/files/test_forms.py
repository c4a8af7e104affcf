import io
import json
from pathlib import Path

import pytest
from hypothesis import Phase, given, settings
from hypothesis import strategies as st
from pypdf import PdfReader, PdfWriter
from pypdf.generic import NameObject

from assistant.documents import form_ids, render, render_all
from assistant.documents.layouts import layouts
from assistant.files.limits import FileError
from assistant.i18n import LANGUAGES
from assistant.units import Quantity
from tests.documents.samples import DEMANDING, PUMP, SELLER, document_for, mm, quantity
from tests.support.files import filled

RELEASED = Path(__file__).parents[1] / "data" / "released-forms"
WRITTEN = json.loads((RELEASED / "answers.json").read_text(encoding="utf-8"))
EVERY_FORM = pytest.mark.parametrize("form", form_ids())
BOTH_LANGUAGES = pytest.mark.parametrize("language", LANGUAGES)


@pytest.fixture(scope="module")
def editable(content):
    def editable(form, answers, language="en", **options):
        document = document_for(content, form, answers, language, editable=True, **options)
        return render(content, document, SELLER)

    return editable


def facts(item):
    return {name: value for name, value in item.answers.items() if name not in item.estimates}


def printed_on(form, answers):
    return {n: value for n, value in answers.items() if n not in layouts()[form].omitted_fields}


def rewritten(pdf, change):
    writer, stream = PdfWriter(clone_from=PdfReader(io.BytesIO(pdf))), io.BytesIO()
    for page in writer.pages:
        for widget in page.get("/Annots", ()):
            change(widget.get_object())
    writer.write(stream)
    return stream.getvalue()


@EVERY_FORM
@BOTH_LANGUAGES
def test_a_form_gives_back_its_answers_and_none_of_our_figures(read, editable, form, language):
    other = next(each for each in LANGUAGES if each != language)
    (item,) = read(editable(form, DEMANDING, language), other).items
    assert item.answers == printed_on(form, DEMANDING)
    assert (item.doubts, item.problems, item.estimates) == ((), {}, ())


def values_of(field):
    if field.choices:
        return st.sampled_from([choice.value for choice in field.choices])
    if field.kind == "boolean":
        return st.booleans()
    if field.kind == "quantity":
        amounts = st.integers(4, 1400).map(lambda n: n / 8)
        inches = st.integers(1, 160).map(lambda n: quantity(n / 16, "in"))
        usual = st.builds(quantity, amounts, st.sampled_from([u for u in field.units if u != "in"]))
        either = usual | inches if "in" in field.units else usual
        return either.filter(lambda v: field.minimum <= Quantity.from_json(v).base <= field.maximum)
    if field.is_numeric:
        return st.integers(int(field.minimum) + 1, int(min(field.maximum, 4000)))
    if field.kind == "text":
        return (
            st.text("abcXY 019çãÉ/-()\\≥", min_size=1, max_size=12)
            .map(str.split)
            .filter(bool)
            .map(" ".join)
        )
    return st.just({"email": "a.b@example.com", "phone": "(11) 5555-0100"}[field.kind])


@settings(max_examples=40, phases=[Phase.generate])
@given(st.data())
def test_any_answers_survive_the_round_trip(content, read, editable, data):
    form, language = data.draw(st.sampled_from(form_ids())), data.draw(st.sampled_from(LANGUAGES))
    names = data.draw(st.sets(st.sampled_from(list(content.vocabulary)), min_size=8, max_size=25))
    answers = {name: data.draw(values_of(content.vocabulary[name]), name) for name in sorted(names)}
    expected = printed_on(form, content.vocabulary.active(answers))
    if expected.get("motor_speed") == expected.get("speed", 0):
        # A form with one blank for the driver's speed says it once.
        del answers["motor_speed"], expected["motor_speed"]
    (item,) = read(editable(form, answers, language)).items
    assert (item.answers, item.doubts, item.problems) == (expected, (), {})


@EVERY_FORM
def test_a_blank_form_is_read_as_it_was_filled(read, editable, form):
    typed = {"power": "7,5 cv", "speed": "1.760", "driver_shaft": '1.3/8"', "company": "Açúcar SA"}
    (item,) = read(filled(editable(form, {}, "pt-BR"), **typed)).items
    assert item.answers == {
        "power": quantity(7.5, "cv"),
        "speed": 1760,
        "driver_shaft": quantity(1.375, "in"),
        "company": "Açúcar SA",
    }


@pytest.mark.parametrize("form", ["datasheet", "steelflex-order"])
@pytest.mark.parametrize("need", [{"need": "part"}, {"need": "spare", "spare_part": "element"}])
def test_a_part_or_a_spare_comes_back_as_one(sqlite_client, read, form, need):
    answers = need | {"installed_model": "1070T10", "quantity": 2}
    body = {"answers": answers, "editable": True}
    (item,) = read(sqlite_client.post(f"/api/v1/documents/{form}", json=body).data).items
    assert item.answers == answers


def test_ticks_give_choices_and_the_powers_unit(read, editable):
    pdf = filled(editable("acoplast-enquiry", {}), power="30", power_unit="/hp", shock="/heavy")
    assert read(pdf).items[0].answers == {"power": quantity(30, "hp"), "shock": "heavy"}


def test_a_value_that_is_not_clear_is_asked_and_a_wrong_one_explained(read, editable):
    (item,) = read(filled(editable("datasheet", {}), power="30", speed="fast")).items
    assert item.answers == {}
    assert {each.answers["power"]["unit"] for each in item.doubts[0].options} == {"cv", "kW", "hp"}
    assert list(item.problems) == ["speed"]


def test_an_estimate_stays_one_until_it_is_written_over(read, editable):
    pdf = editable("victory-datasheet", PUMP, estimates=["speed", "driver_shaft"])
    assert set(read(pdf).items[0].estimates) == {"speed", "driver_shaft"}
    (item,) = read(filled(pdf, driver_shaft="60 mm", torque="210 Nm")).items
    assert item.estimates == ("speed",)
    assert facts(item)["driver_shaft"] == mm(60)
    assert facts(item)["torque"] == quantity(210, "Nm")


@pytest.mark.parametrize("blank", ["speed", "driver_speed"])
def test_of_two_blanks_for_one_thing_the_changed_one_counts(read, editable, blank):
    (item,) = read(filled(editable("victory-datasheet", PUMP), **{blank: "1180"})).items
    assert item.answers == printed_on("victory-datasheet", PUMP) | {"speed": 1180}


@pytest.mark.parametrize("lost", [("/Origin",), ("/Origin", "/DV")])
def test_our_figures_are_no_facts_where_a_viewer_drops_our_notes(read, editable, lost):
    def drop(widget):
        for field in (widget, widget.get("/Parent", widget).get_object()):
            for key in lost:
                field.pop(key, None)

    (item,) = read(rewritten(editable("victory-order", PUMP), drop)).items
    assert facts(item) == printed_on("victory-order", PUMP)


def test_a_viewer_may_set_only_a_buttons_look(read, editable):
    def tick(widget):
        if widget.get("/Parent", widget).get_object().get("/T") == "shock":
            state = "/light" if "/light" in widget["/AP"]["/N"] else "/Off"
            widget[NameObject("/AS")] = NameObject(state)

    pdf = rewritten(editable("acoplast-enquiry", {"shock": "heavy"}), tick)
    assert read(pdf).items[0].answers == {"shock": "light"}


def test_a_file_of_several_items_gives_each(content, read):
    fan = {"driven": "lobe_blower", "power": quantity(11, "kW"), "speed": 1170}
    contact = {name: PUMP[name] for name in ("company", "contact_name", "email")}
    documents = [
        document_for(content, "datasheet", a, editable=True) for a in (PUMP, fan | contact)
    ]
    pdf = filled(render_all(content, documents, SELLER), **{"item2-speed": "880"})
    assert [item.answers for item in read(pdf).items] == [PUMP, fan | {"speed": 880}]


def test_our_printed_form_is_not_mistaken_for_the_customers_words(content, read):
    pdf = render(content, document_for(content, "datasheet", PUMP), SELLER)
    for each in (pdf, pdf.replace(b"(coupling-assistant)", b"(Some other program)")):
        with pytest.raises(FileError, match="unsupported_file"):
            read(each)


@EVERY_FORM
@BOTH_LANGUAGES
def test_the_released_versions_forms_are_read(read, form, language):
    path = RELEASED / f"{form}.{language}.pdf"
    # That version left out the answers for which a maker's form had no blank.
    blanks = {name.partition("-")[0] for name in PdfReader(path).get_fields()}
    expected = {name: value for name, value in WRITTEN["pump"].items() if name in blanks}
    assert len(expected) >= 14
    (item,) = read(path.read_bytes(), "en").items
    assert (facts(item), item.doubts, item.problems) == (expected, (), {})


def test_a_released_forms_tick_boxes_can_be_changed(read):
    pdf = (RELEASED / "acoplast-enquiry.en.pdf").read_bytes()
    moved = filled(pdf, **{"shock-heavy": "/Off", "shock-light": "/Yes"})
    assert read(moved).items[0].answers["shock"] == "light"
    (item,) = read(filled(pdf, **{"shock-light": "/Yes"})).items
    assert {each.answers["shock"] for each in item.doubts[0].options} == {"light", "heavy"}


def test_a_released_forms_marks_and_shared_boxes_are_understood(read):
    (item,) = read((RELEASED / "geared.pdf").read_bytes()).items
    assert "driver_shaft" in item.estimates
    assert "speed" not in item.answers
    assert facts(item) == {
        n: v for n, v in WRITTEN["geared"].items() if n not in ("driver_shaft", "coupling_position")
    }
    pdf = (RELEASED / "victory-datasheet.en.pdf").read_bytes()
    (doubt,) = read(filled(pdf, **{"driver_fit-3": "/Yes"})).items[0].doubts
    assert {o.answers["driver_fit"] for o in doubt.options} == {
        "transition",
        "interference_setscrew",
    }

"""Every form, read back from its PDF."""

import pytest

from assistant.documents import form_fields, form_ids, form_title
from assistant.documents.layouts import layouts
from assistant.i18n import LANGUAGES, translator
from assistant.wording.answers import show_answer
from tests.documents.samples import PUMP, document_for, every_answer, printed, read

each_form = pytest.mark.parametrize("form", form_ids())
each_language = pytest.mark.parametrize("language", LANGUAGES)


def ticked(text, label):
    assert f"☒ {label}" in text or f"☐ {label}" in text
    return f"☒ {label}" in text


def test_there_are_eight_forms_with_our_own_first():
    assert form_ids()[0] == "datasheet"
    assert set(form_ids()[1:]) == {
        "victory-datasheet",
        "victory-order",
        "steelflex-datasheet",
        "steelflex-order",
        "blueflex-order",
        "acoplast-enquiry",
        "acriflex-worksheet",
    }


@each_form
@pytest.mark.parametrize(
    ("language", "expected"),
    [
        ("en", ["1,770 rpm", "Mar 9, 2026", "Page 1 of", "1 7/8 in"]),
        ("pt-BR", ["1.770 rpm", "09/03/2026", "Página 1 de", "1 7/8 pol"]),
    ],
)
def test_every_form_carries_the_essentials_in_the_units_given(content, form, language, expected):
    answers = PUMP | {"driven_shaft": {"value": 1.875, "unit": "in"}}
    text = printed(content, form, answers, language)
    common = ["Example Saneamento", "50 cv", "55 mm", "Outdoor installation.", "AC-0042"]
    for words in (*expected, *common, "Example Transmissões", "vendas@example.com"):
        assert words in text


@each_form
@each_language
def test_each_blank_shows_its_answer_after_its_label(content, form, language):
    _, samples = translator(language), every_answer(content)
    for cell in layouts()[form].cells:
        if cell.ticks or cell.field_id not in samples:
            continue
        name = cell.field_id
        value = cell.when[name][0] if name in cell.when else samples[name]
        shown = cell.codes[value] if cell.codes else show_answer(content, name, value, _)
        text = printed(content, form, {name: value}, language)
        assert f"{_.within(form, cell.label)} {shown}" in text


@each_form
@each_language
def test_each_tick_box_is_ticked_by_its_answer_and_by_no_other(content, form, language):
    _ = translator(language)
    assert "☒" not in printed(content, form, {}, language)
    for cell in layouts()[form].cells:
        for tick in cell.ticks if cell.field_id in content.vocabulary else ():
            text = printed(content, form, {cell.field_id: tick.values[0]}, language)
            boxes = (
                f"{'☒' if each is tick else '☐'} {_.within(form, each.label)}"
                for each in cell.ticks
            )
            assert " ".join(boxes) in text


@each_language
def test_the_datasheet_prints_every_active_answer(content, language):
    answers = content.vocabulary.active(every_answer(content))
    text = printed(content, "datasheet", answers, language)
    for name, value in answers.items():
        assert show_answer(content, name, value, translator(language)) in text


def test_a_makers_form_keeps_its_own_portuguese_labels(content):
    answers = PUMP | {"reversing": False, "coupling_style": "close"}
    victory = printed(content, "victory-datasheet", answers, "pt-BR")
    steelflex = printed(content, "steelflex-datasheet", answers, "pt-BR")
    assert "☒ Sem reversão" in victory
    assert "☒ Sem espaçador" in victory
    assert "☒ Unidirecional" in steelflex
    assert "☒ Monobloco" in steelflex


def test_ticks_follow_from_the_peak_and_from_the_selected_line(content):
    peak = {"peak_torque": {"value": 300, "unit": "Nm"}, "peak_kind": "reversing"}
    text = printed(content, "steelflex-datasheet", PUMP | peak | {"family": "any"})
    assert all(ticked(text, label) for label in ("Reversing", "Grid", "Spacer"))
    assert not any(ticked(text, label) for label in ("Non-reversing", "Disc", "Close-coupled"))


def test_an_answer_that_the_maker_has_no_box_for_gets_one(content):
    assert "☒ Water turbine" in printed(content, "victory-datasheet", {"driver": "water_turbine"})


def test_acoplast_gets_its_legend_codes_and_power_unit(content):
    answers = {"driver_hub_finish": "pilot", "driven_hub_finish": "machined", "shock": "heavy"}
    answers |= PUMP | {"balance_class": "iso_6_3"}
    text = printed(content, "acoplast-enquiry", answers, "pt-BR")
    for words in ("Cubo 1 P", "Cubo 2 U", "Balcto. 4", "☐ L ☐ M ☒ P", "☒ cv ☐ HP", "☒ Lâmina"):
        assert words in text


def test_the_acriflex_worksheet_shows_the_factors_of_the_catalogs_example(content):
    answers = PUMP | {"hours_per_day": 14, "starts_per_hour": 10}
    text = printed(content, "acriflex-worksheet", answers)
    for words in ("F1 1.1", "F2 1.2", "F3 1 ", "F4 1.2", "F1 × F2 × F3 × F4 1.58"):
        assert words in text


def test_estimates_and_assumptions_are_marked_and_explained(content):
    answers = {name: value for name, value in PUMP.items() if name != "hours_per_day"}
    text = printed(content, "acriflex-worksheet", answers, estimates=["driver_shaft"])
    assert "55 mm *" in text
    assert "42 mm *" not in text
    assert "* Estimated" in text
    assert "F1 1.2 †" in text
    assert "† Assumed" in text
    assert "* Estimated" not in printed(content, "acriflex-worksheet", answers)


@each_form
def test_the_speed_behind_a_gearbox_is_calculated(content, form):
    answers = {"motor_speed": 1750, "gear_ratio": 25, "coupling_position": "after_gearbox"}
    text = printed(content, form, answers)
    assert "70 rpm ‡" in text
    assert "‡ Calculated" in text


def test_a_gearbox_after_the_coupling_leaves_the_motors_speed(content):
    answers = {"motor_speed": 1750, "gear_ratio": 25, "coupling_position": "before_gearbox"}
    text = printed(content, "victory-datasheet", answers)
    assert "Coupling speed 1,750 rpm" in text
    assert "1,750 rpm ‡" not in text


def test_a_maker_is_told_of_loads_that_its_form_has_no_blank_for(content):
    answers = PUMP | {"brake_torque": {"value": 432, "unit": "Nm"}}
    assert "Brake torque 432 N·m" in printed(content, "blueflex-order", answers)


def test_a_forms_fields_come_in_its_order():
    fields = form_fields()["steelflex-order"]
    steps = ["driver", "power", "speed", "holding_torque", "quantity", "shaft_gap", "taper_v"]
    assert [name for name in fields if name in steps] == steps
    assert "holding_torque" not in form_fields()["victory-order"]


@each_form
@each_language
def test_the_file_has_a_title_a_language_and_only_embedded_fonts(content, form, language):
    reader = read(content, document_for(content, form, PUMP, language))
    assert reader.metadata.title == f"{form_title(form, translator(language))} · AC-0042"
    assert reader.root_object["/Lang"] == language
    assert not reader.get_fields()
    fonts = reader.pages[0]["/Resources"]["/Font"]
    assert fonts
    assert all("/FontFile2" in fonts[name]["/FontDescriptor"] for name in fonts)


@pytest.mark.parametrize(("paper", "size"), [("a4", (595, 842)), ("letter", (612, 792))])
def test_page_one_holds_application_coupling_and_sketch_however_long_the_texts(
    content, paper, size
):
    answers = PUMP | {"company": "Companhia " * 20, "equipment_tag": "TAG-" * 25}
    answers |= {"torque": {"value": 90, "unit": "Nm"}, "peak_torque": {"value": 99, "unit": "Nm"}}
    answers |= {"ambient_temperature": {"value": 30, "unit": "C"}, "comments": "texto " * 600}
    document = document_for(content, "datasheet", answers, paper=paper, line="gtd-spacer")
    first = read(content, document).pages[0]
    assert (round(first.mediabox.width), round(first.mediabox.height)) == size
    for words in ("50 cv", "Order designation", "Ø 55 mm"):
        assert words in first.extract_text()

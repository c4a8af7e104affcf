"""A maker's form carries all that the maker needs to build the order."""

import pytest

from assistant.documents import form_ids
from assistant.documents.layouts import layouts
from assistant.i18n import LANGUAGES, translator
from assistant.wording.answers import show_answer
from assistant.wording.note_texts import ADVICE
from tests.documents.samples import (
    DEMANDING,
    PUMP,
    document_for,
    every_answer,
    mm,
    printed,
    quantity,
    read,
    text_of,
)

MAKERS_FORMS = form_ids()[1:]
each_makers_form = pytest.mark.parametrize("form", MAKERS_FORMS)


def without(*names):
    return {name: value for name, value in PUMP.items() if name not in names}


@pytest.mark.parametrize("form", form_ids())
def test_every_answer_prints_unless_the_layout_leaves_it_out_by_name(content, form):
    _, layout = translator("en"), layouts()[form]
    blank = printed(content, form, {})
    for name, value in every_answer(content).items():
        text = printed(content, form, {name: value})
        cells = [cell for cell in layout.cells if cell.field_id == name]
        if name in layout.omitted_fields:
            assert text == blank
        elif any(cell.ticks or cell.codes for cell in cells):
            assert text != blank, name
        else:
            assert show_answer(content, name, value, _) in text, name
            assert text != blank, name


@each_makers_form
def test_all_answers_at_once_leave_none_out(content, form):
    answers = content.vocabulary.active(every_answer(content))
    text = printed(content, form, answers)
    for name in answers.keys() - layouts()[form].omitted_fields:
        if not content.vocabulary[name].choices:
            assert show_answer(content, name, answers[name], translator("en")) in text or (
                answers[name] is True
            ), name


def test_only_what_is_not_the_makers_business_is_left_out():
    left_out = {name for layout in layouts().values() for name in layout.omitted_fields}
    assert left_out == {"preferred_maker", "installed_price"}


@each_makers_form
@pytest.mark.parametrize("language", LANGUAGES)
def test_every_note_that_bears_on_the_order_prints(content, form, language):
    document = document_for(content, form, DEMANDING, language)
    results = document.selection["results"]
    shown = next(each for each in results if each["catalog"] == layouts()[form].catalog)
    text = " ".join(text_of(read(content, document)).split())
    assert len(shown["notes"]) > 5
    for note in shown["notes"]:
        assert (note["text"] in text) == (note["code"] not in ADVICE), note["code"]


@each_makers_form
def test_a_provisional_size_says_so_and_why(content, form):
    close = without("driver_shaft", "shaft_gap") | {"motor_frame": "200L"}
    text = printed(content, form, close)
    for words in (
        "Provisional",
        "55 mm *",
        "from frame 200L",
        "Not checked, for lack of data: Gap",
    ):
        assert words in text
    assert "Provisional" not in printed(content, form, PUMP)


def test_api_610_beside_a_line_that_lacks_it_comes_with_a_warning(content):
    text = printed(content, "steelflex-datasheet", PUMP | {"specification": "api_610"})
    assert "☒ API-610" in text
    assert text.index("does not offer this line to API 610") < text.index("Company")


@pytest.mark.parametrize("form", ["steelflex-order", "steelflex-datasheet", "blueflex-order"])
@pytest.mark.parametrize(
    ("driver", "driven", "hubs"),
    [(55, 38, ("Shaft hub", "Grid hub (T)")), (38, 55, ("Grid hub (T)", "Shaft hub"))],
)
def test_a_t35_order_says_which_shaft_takes_which_hub(content, form, driver, driven, hubs):
    answers = PUMP | {"driver_shaft": mm(driver), "driven_shaft": mm(driven), "shaft_gap": mm(89)}
    text = printed(content, form, answers, line=f"{form.split('-')[0]}-t35")
    assert f"Hub, driving side {hubs[0]} Bore {driver} mm" in text
    assert f"Hub, driven side {hubs[1]} Bore {driven} mm" in text


def test_blanks_are_filled_where_the_selection_knows_the_value(content):
    # 9549 × 36.77 / 1770 = 198.4 Nm. 1060T10 is set at 3 mm, and bored for clearance.
    text = printed(content, "steelflex-order", without("shaft_gap"))
    for words in ("Torque 198.4 N·m ‡", "Dimension BE 3 mm ‡", "☒ Clearance", "16 × 10 mm"):
        assert words in text
    wider = printed(content, "steelflex-order", PUMP | {"shaft_gap": mm(6)})
    assert "Dimension BE 6 mm" in wider
    assert "Gap to set 3 mm" in wider
    assert "Recommended service factor 1.5 ‡" in printed(content, "acoplast-enquiry", PUMP)


@each_makers_form
def test_every_form_has_the_contacts_and_the_side_of_the_gearbox(content, form):
    answers = without("speed", "driver_shaft", "driven_shaft", "shaft_gap")
    answers |= {"motor_speed": 1750, "gear_ratio": 5, "phone": "+55 11 5555-0100"}
    text = printed(content, form, answers)
    for words in ("compras@example.com", "5555-0100", "Between gearbox and machine †"):
        assert words in text


def test_a_bush_is_ordered_by_its_number_and_its_maker(content):
    # The T hub of 1060T takes bush 1615, for up to 42 mm.
    answers = without("shaft_gap") | {"driver_shaft": mm(42), "taper_bush": True}
    assert "Taper-Lock 1615, maker to be named" in printed(content, "steelflex-order", answers)
    named = printed(content, "steelflex-order", answers | {"bush_maker": "Example"})
    assert "Taper-Lock 1615, made by Example" in named


def test_a_pilot_bored_hub_gets_no_bore_fit_or_key(content):
    text = printed(content, "victory-order", PUMP | {"driver_hub_finish": "pilot"})
    assert "Hub, driving side Standard hub Bore Pilot bore" in text
    assert "16 × 10" not in text
    assert text.count("☒ Interference") == 1


def test_mandatory_balancing_is_on_acoplasts_form(content):
    text = printed(content, "acoplast-enquiry", PUMP | {"speed": 5500, "shaft_gap": mm(100)})
    for words in ("☒ ISO 1940 Gr. 2.5", "Balance code 2 ‡", "has to be dynamically balanced"):
        assert words in text


def test_a_limiters_order_gives_the_slip_torque_to_set(content):
    answers = without("shaft_gap") | {"special_need": "overload"}
    assert "Slip torque to set 297.6 N·m" in printed(content, "steelflex-order", answers)


def test_the_acriflex_product_stays_the_product_under_the_customers_factor(content):
    # 1.2 × 1 × 1 × 1.2 = 1.44, and 1.44 × 198.4 = 285.7 Nm.
    text = printed(content, "acriflex-worksheet", PUMP | {"service_factor": 2.5})
    assert "F1 × F2 × F3 × F4 1.44 T = N × C × Fs / n 285.7 N·m Factor used 2.5" in text


@pytest.mark.parametrize("form", form_ids())
def test_a_tapered_shaft_is_drawn_on_every_form(content, form):
    text = printed(content, form, DEMANDING, line="victory-a10" if form == "datasheet" else None)
    for words in ("Ø U", "ZW", "1:10", "41.6 mm"):
        assert words in text


@pytest.mark.parametrize("form", form_ids())
@pytest.mark.parametrize("paper", ["a4", "letter"])
def test_no_page_holds_only_a_scrap(content, form, paper):
    extras = list(DEMANDING.items())[len(PUMP) - 1 :]
    for count in range(0, len(extras) + 1, 2):
        answers = PUMP | dict(extras[:count]) | {"peak_torque": quantity(210, "Nm")}
        pages = read(content, document_for(content, form, answers, "pt-BR", paper=paper)).pages
        for page in pages:
            heights = []
            page.extract_text(
                visitor_text=lambda text, cm, tm, *_, heights=heights: (
                    text.strip() and heights.append(cm[5] + cm[3] * tm[5])
                )
            )
            body = [height for height in heights if height > 60]
            assert max(body) - min(body) > 100, count


@each_makers_form
def test_the_portuguese_is_the_trades(content, form):
    text = printed(content, form, DEMANDING, "pt-BR").lower()
    for poor in ("preocupaç", "competitiv", "partes planas", "retilíneos", "encaixe", "velocidade"):
        assert poor not in text
    assert "torque requerido" in text
    assert "torque necessário" not in text

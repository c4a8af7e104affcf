import pytest

from assistant.i18n import LANGUAGES
from assistant.services.desk.drafts import as_typed, read_draft
from tests.support.api import BLOWER

NEW = "/desk/enquiries/new"
# The Victory catalog's worked example, for which it selects 89WU04.
TYPED_BLOWER = {
    "driver": "electric_motor",
    "driven": "lobe blower",
    "power": "30 kW",
    "speed": "1800",
    "driver_shaft": "55 mm",
    "driven_shaft": "45",
    "shaft_gap": "100 mm",
}


def exported(clerk, path):
    return clerk.client.get(f"{path}/export.json").json


def hidden_fields(page):
    return {a["data-field"] for _tag, a in page.tags if "data-field" in a and "hidden" in a}


def test_boxes_take_values_as_people_say_them(clerk):
    form = clerk.open(f"{NEW}?lang=pt-BR")
    typed = {"power": "7,5 cv", "driver_shaft": "1 7/8 pol", "speed": "1.760", "reversing": "no"}
    page = clerk.submit(form, "/new", action="save", customer_language="en", **typed)
    data = exported(clerk, page.path)
    assert data["answers"] == {
        "power": {"value": 7.5, "unit": "cv"},
        "driver_shaft": {"value": 1.875, "unit": "in"},
        "speed": 1760,
        "reversing": False,
    }
    assert (data["owner"], data["language"], data["consented_at"]) == ("vendas", "en", None)


def test_a_bad_value_is_explained_and_nothing_is_lost_or_saved(clerk):
    typed = TYPED_BLOWER | {"power": "30 mm", "comments": "a\nb", "email": "compras@"}
    page = clerk.submit(clerk.open(NEW), "/new", action="save", **typed)
    assert page.status == 422
    assert typed.items() < page.form("/new")[1].items()
    assert {a["name"] for _tag, a in page.tags if a.get("aria-invalid")} == {"power", "email"}
    assert "No enquiries yet" in clerk.open("/desk/").text


def test_an_empty_form_creates_nothing(clerk):
    assert "at least one answer" in clerk.submit(clerk.open(NEW), "/new", action="save").text


def test_the_selection_updates_with_or_without_the_script(clerk):
    form = clerk.open(NEW)
    assert "89WU04" in clerk.submit(form, "/new", action="check", **TYPED_BLOWER).text
    live = clerk.post(form, "/new", action="preview", **TYPED_BLOWER, peak_torque="lots").json
    assert "89WU04" in live["html"]
    assert "cannot be read: Peak torque" in live["html"]
    assert list(live["errors"]) == ["peak_torque"]


def test_conditional_fields_show_as_they_apply(clerk):
    form = clerk.open(NEW)
    assert {"cylinders", "poles"} & hidden_fields(form) == {"cylinders"}
    engine = clerk.submit(form, "/new", action="check", driver="combustion_engine")
    assert {"cylinders", "poles"} & hidden_fields(engine) == {"poles"}


def test_a_fault_in_a_box_that_no_longer_applies_is_ignored(clerk):
    page = clerk.create(**TYPED_BLOWER, cylinders="many")
    assert exported(clerk, page.path)["answers"] == BLOWER


def test_a_pasted_email_fills_the_form_and_asks_about_doubts(clerk):
    email = "Hello,\nCentrifugal pump, 1750 rpm, motor of 20 or 25 hp.\nbuyer@example.com"
    page = clerk.submit(clerk.open(NEW), "/new", action="paste", pasted=email, company="Usina")
    boxes = page.form("/new")[1]
    assert [boxes[name] for name in ("driven", "speed", "power", "email", "company")] == [
        "Centrifugal pump",
        "1,750 rpm",
        "",
        "buyer@example.com",
        "Usina",
    ]
    option = next(a for _tag, a in page.tags if a.get("type") == "radio" and "25" in a["value"])
    saved = clerk.submit(page, "/new", action="save", **{option["name"]: option["value"]})
    assert exported(clerk, saved.path)["answers"]["power"] == {"value": 25, "unit": "hp"}
    assert "motor of 20 or 25 hp" in saved.text


def test_a_paste_asks_about_an_estimate_and_shows_what_it_left(clerk):
    email = (
        "1) water pump 15 kW 2930 rpm, thingummy 85 mm\n"
        "2) hammer mill 55 kW 1480 rpm, shafts 65 and 70 mm <b id=x>"
    )
    page = clerk.submit(clerk.open(NEW), "/new", action="paste", pasted=email)
    boxes = page.form("/new")[1]
    assert [boxes[name] for name in ("power", "driven", "driver_shaft")] == ["15 kW", "", ""]
    assert "70 mm <b id=x>" in page.text
    assert "filled nothing: thingummy 85 mm" in page.text
    assert ("b", {"id": "x"}) not in page.tags
    usual = next(a for _tag, a in page.tags if a.get("type") == "radio" and "pump" in a["value"])
    saved = clerk.submit(page, "/new", action="save", **{usual["name"]: usual["value"]})
    assert exported(clerk, saved.path)["answers"]["driven"] == "centrifugal_pump"


def test_a_correction_is_recorded_with_who_before_and_after(clerk, enquiry):
    page = clerk.correct(enquiry, power="37 kW", shaft_gap="")
    assert "Corrected the answers vendas" in page.text
    assert "Power: 30 kW → 37 kW" in page.text
    assert "Gap between shafts: 100 mm → —" in page.text
    assert exported(clerk, enquiry)["history"][0]["changes"].keys() == {"power", "shaft_gap"}


def test_saving_an_untouched_form_changes_nothing(clerk, customer):
    customer.answer(speed=1.755, gear_ratio=3.1415926, comments="a\nb")
    customer.submit()
    path = f"/desk/enquiries/{customer.id}"
    form = clerk.open(f"{path}/edit")
    clerk.open("/desk/?lang=pt-BR")
    assert clerk.submit(form, "/edit", action="save", comments="a\r\nb").path == path
    assert exported(clerk, path)["history"] == []


def test_the_second_of_two_editors_is_warned_and_keeps_what_they_typed(clerk, colleague, enquiry):
    form = clerk.open(f"{enquiry}/edit")
    colleague.correct(enquiry, power="37 kW", speed="1200")
    page = clerk.submit(form, "/edit", action="save", power="45 kW", driven_shaft="50 mm")
    assert (page.status, "Power: 30 kW → 37 kW" in page.text) == (409, True)
    assert exported(clerk, enquiry)["answers"]["power"]["value"] == 37
    clerk.submit(page, "/edit", action="save")
    assert exported(clerk, enquiry)["answers"].items() > {"speed": 1200}.items()
    assert "Power: 37 kW → 45 kW Driven shaft: 45 mm → 50 mm" in clerk.open(enquiry).text


def test_a_colleagues_note_or_stage_does_not_block_a_correction(clerk, colleague, enquiry):
    form = clerk.open(f"{enquiry}/edit")
    page = colleague.submit(colleague.open(enquiry), "/handling", note="Urgent")
    colleague.submit(page, "/handling", stage="in_progress")
    assert clerk.submit(form, "/edit", action="save", power="37 kW").path == enquiry
    assert exported(clerk, enquiry)["stage"] == "in_progress"


def test_moving_behind_the_gearbox_queries_the_speed(clerk, enquiry):
    form = clerk.open(f"{enquiry}/edit")
    live = clerk.post(form, "/edit", action="preview", coupling_position="after_gearbox").json
    assert "Check its speed" in live["html"]


@pytest.mark.parametrize("language", LANGUAGES)
def test_every_menu_choice_and_machine_name_reads_back_as_itself(make_app, language):
    services = make_app().extensions["services"]
    for name, field in services.content.vocabulary.items():
        values = [True, False] if field.kind == "boolean" else [c.value for c in field.choices]
        for value in values:
            typed = as_typed(services.content, {name: value}, language)
            assert read_draft(services, {}, typed, language).answers == {name: value}


def test_a_size_is_provisional_until_its_bores_and_gap_are_known(clerk):
    page = clerk.create(driven="Lobe blower", power="30 kW", speed="1800")
    assert ("Provisional" in page.text, "Fits" in page.text) == (True, False)
    page = clerk.correct(page.path, driver_shaft="55", driven_shaft="45", shaft_gap="100")
    assert ("Provisional" in page.text, "Fits" in page.text) == (False, True)


def test_the_motors_poles_and_frame_suggest_what_is_still_empty(clerk):
    def preview(**typed):
        form = clerk.open("/desk/enquiries/new")
        return clerk.submit(form, "/new", action="check", poles="4", motor_frame="160L", **typed)

    # 120 f / 4, less 3 % of slip; IEC frame 160 has a 42 mm shaft.
    assert "usually 1,750 rpm or 1,460 rpm" in preview().text
    assert "usually 42 mm" in preview().text
    assert "usually" not in preview(speed="1760", driver_shaft="48").text

import io
import zipfile
from dataclasses import replace

import pytest
from pypdf import PdfReader

from assistant.documents import form_ids
from assistant.interview import Conversation
from assistant.store import consultations
from tests.support.api import BLOWER, pdf_text

MARKUP = '"><b id=x>P&D</b></textarea>{{7*7}}'


def pdf(clerk, path, query=""):
    response = clerk.client.get(f"{path}/document?{query}")
    assert response.mimetype == "application/pdf", response.text
    return " ".join(pdf_text(response.data).split())


def needs_engineer(clerk, path):
    return path in clerk.open("/desk/?engineer=1").links.values()


def choose(clerk, path, choice, reason="In stock"):
    return clerk.submit(clerk.open(path), "/choice", choice=choice, reason=reason)


def rewrite(services, path, change):
    with services.database.writing() as connection:
        record = consultations.find(connection, path[-32:], lock=True)
        conversation = change(Conversation.from_json(record.conversation))
        consultations.amend(connection, record, conversation=conversation.to_json())


def test_the_page_has_the_answers_working_sketch_transcript_and_consent(clerk, enquiry):
    page = clerk.open(enquiry)
    # 9549 × 30 kW ÷ 1800 rpm = 159.2 N·m
    for text in ("Power 30 kW", "89WU04", "159.2 N·m", "has been sent to our team", "gave consent"):
        assert text in page.text
    assert any(tag == "svg" for tag, _attributes in page.tags)


def test_what_was_submitted_stays_as_it_was(clerk, enquiry, customer):
    clerk.correct(enquiry, power="75 kW")
    assert "Power 30 kW" in clerk.open(f"{enquiry}/submitted").text
    assert "30 kW" in pdf(clerk, enquiry, "submitted=1")
    assert "75 kW" in pdf(clerk, enquiry)
    assert customer.state()["answers"]["power"]["value"] == 30


def test_a_form_comes_in_either_language_on_either_paper_and_editable(clerk, enquiry):
    assert "Soprador de lóbulos" in pdf(clerk, enquiry, "form=acoplast-enquiry&language=pt-BR")
    data = clerk.client.get(f"{enquiry}/document?form=victory-order&paper=letter&editable=1").data
    reader = PdfReader(io.BytesIO(data))
    assert reader.pages[0].mediabox.width == 8.5 * 72
    assert reader.get_fields()
    assert clerk.open(f"{enquiry}/document?form=other").status == 404


def test_the_zip_has_every_form(clerk, enquiry):
    archive = zipfile.ZipFile(io.BytesIO(clerk.client.get(f"{enquiry}/documents.zip").data))
    for form, name in zip(form_ids(), archive.namelist(), strict=True):
        assert name.startswith(form)
        assert "Mineração São João" in pdf_text(archive.read(name))


def test_each_item_has_its_own_result_pdf_answers_and_choice(clerk, services):
    path = clerk.create(power="30 kW", speed="72", driven="lobe blower").path
    rewrite(services, path, lambda c: c.with_new_item(answers=BLOWER, estimates=("driver_shaft",)))
    second = f"{path}?item=2"
    assert "Driver shaft 55 mm Estimate" in clerk.open(second).text
    assert "89WU04" in pdf(clerk, path, "item=2&form=victory-datasheet")
    assert "89WU04" not in pdf(clerk, path, "item=1&form=victory-datasheet")
    assert "Enquiry summary" in pdf(clerk, path)
    assert (
        "Chosen by our team Choose another 89WU04N10"
        in choose(clerk, second, "victory-n10:89WU04").text
    )
    assert "Chosen by our team" not in clerk.open(path).text
    page = clerk.submit(clerk.open(f"{path}/edit?item=2"), "/edit", action="save", speed="1500")
    assert "Speed 1,500 rpm" in page.text
    assert "Speed 72 rpm" in clerk.open(path).text


@pytest.mark.parametrize(
    ("answers", "shown"),
    [
        ({"need": "part", "installed_model": "1070T10"}, "A whole coupling, by its code 1070T10"),
        ({"need": "spare", "spare_part": "element", "installed_model": "1050T"}, "Spare part"),
        ({"need": "spare", "installed_model": "Rotex 42"}, "Rotex 42"),
        ({"need": "replace", "installed_model": "1070T10"}, "All lines compared"),
        ({"need": "replace", "installed_model": "Rotex 42"}, "Rotex 42"),
    ],
)
def test_the_page_shows_each_need_and_the_open_points(clerk, services, enquiry, answers, shown):
    rewrite(
        services,
        enquiry,
        lambda c: replace(c, open_points=(MARKUP,)).with_new_item(answers=answers),
    )
    text = clerk.open(f"{enquiry}?item=2").text
    assert shown in text
    assert MARKUP in text


def test_an_unsized_item_needs_an_engineer(clerk, services, enquiry):
    rewrite(services, enquiry, lambda c: c.with_new_item(answers={"power": BLOWER["power"]}))
    clerk.correct(enquiry, company="Usina")
    assert needs_engineer(clerk, enquiry)


def test_an_estimate_is_marked_until_it_is_confirmed(clerk, services):
    path = clerk.create(driver="electric_motor", motor_frame="132M", driver_shaft="38 mm").path
    rewrite(services, path, lambda c: c.with_item(estimates=("driver_shaft",)))
    assert "38 mm Estimate" in clerk.correct(path, company="Usina").text
    page = clerk.correct(path, confirmed="driver_shaft")
    assert "38 mm Estimate" not in page.text
    assert "Confirmed an estimate" in page.text


def test_a_choice_needs_a_real_size_and_a_reason_if_it_fails(clerk, enquiry):
    # Its bore stops short of the 55 mm shaft.
    page = choose(clerk, enquiry, "steelflex-t31:1020T", reason=" ")
    assert (page.status, "Say why it was chosen" in page.text) == (422, True)
    assert ("option", {"value": "steelflex-t31:1020T", "selected": None}) in page.tags
    assert choose(clerk, enquiry, "victory-n10:1070T").status == 422
    assert "Chosen by our team" not in clerk.open(enquiry).text


def test_a_choice_is_judged_again_when_the_answers_change(clerk, enquiry):
    page = choose(clerk, enquiry, "victory-n10:89WU04")
    assert "Chosen by our team Choose another 89WU04N10" in page.text
    assert "The recommendation → Rexnord Victory N10 · 89WU04 In stock" in page.text
    assert not needs_engineer(clerk, enquiry)
    assert "fails a check" not in pdf(clerk, enquiry)

    # 9549 × 55 kW ÷ 1800 rpm × 1.25 = 365 N·m, over the size's 306 N·m.
    page = clerk.correct(enquiry, power="55 kW")
    assert "does not pass these checks: Torque." in page.text
    assert needs_engineer(clerk, enquiry)
    failing = pdf(clerk, enquiry)
    assert "In stock" in failing
    assert "chosen by our staff fails a check" in failing

    assert "cannot be checked" in clerk.correct(enquiry, power="").text
    clerk.correct(enquiry, power="55 kW")
    assert "Chosen by" not in clerk.submit(clerk.open(enquiry), "/choice", withdraw="1").text
    assert not needs_engineer(clerk, enquiry)


def test_a_size_is_not_chosen_for_answers_that_have_changed(clerk, colleague, enquiry):
    seen = clerk.open(enquiry)
    colleague.correct(enquiry, power="55 kW")
    page = clerk.submit(seen, "/choice", choice="victory-n10:89WU04", reason="In stock")
    assert page.status == 409
    assert any(each.get("value") == "In stock" for _tag, each in page.tags)
    assert "Chosen by our team" not in page.text


def test_stage_and_owner_conflict_only_with_themselves(clerk, colleague, enquiry):
    seen = clerk.open(enquiry)
    colleague.submit(colleague.open(enquiry), "/handling", owner="engenharia")
    page = clerk.submit(seen, "/handling", stage="answered")
    assert "Stage: New → Answered" in page.text
    assert page.form("/handling")[1]["owner"] == "engenharia"
    page = clerk.submit(seen, "/handling", owner="vendas")
    assert (page.status, "Owner: — → engenharia" in page.text) == (409, True)
    page = clerk.submit(page, "/handling")
    assert "Owner: engenharia → vendas" in page.text
    assert page.form("/handling")[1]["stage"] == "answered"


@pytest.mark.parametrize("typed", [{"stage": "won"}, {"owner": "stranger"}, {"owner": "\x00"}])
def test_an_unknown_stage_or_owner_is_refused(clerk, enquiry, typed):
    assert clerk.submit(clerk.open(enquiry), "/handling", **typed).status == 422


def test_a_note_that_is_too_long_is_kept_in_its_box(clerk, enquiry):
    page = clerk.submit(clerk.open(enquiry), "/handling", note="é" * 10_001)
    assert (page.status, page.form("/handling")[1]["note"]) == (422, "é" * 10_001)


def test_a_duplicate_has_the_answers_but_not_the_consent_or_notes(clerk, enquiry):
    original = clerk.submit(clerk.open(enquiry), "/handling", note="Haggles")
    copy = clerk.submit(original, "/duplicate")
    assert copy.path != enquiry
    assert "Power 30 kW" in copy.text
    assert "No consent is recorded" in copy.text
    assert "Haggles" not in copy.text
    assert "must be erased one by one" in clerk.open(f"{enquiry}/erase").text


def test_the_export_has_everything_but_the_token(clerk, enquiry):
    clerk.submit(clerk.correct(enquiry, company="Usina"), "/handling", note="Called back")
    response = clerk.client.get(f"{enquiry}/export.json")
    data = response.json
    assert data["answers"]["company"] == "Usina"
    assert data["submitted"]["answers"]["company"] == "Mineração São João"
    assert data["consented_at"] == data["submitted"]["submitted_at"]
    assert data["history"][-1]["text"] == "Called back"
    assert "compras@example.com" in data["transcript"][1]["text"]
    assert "token" not in response.text


def test_erasing_needs_the_reference_and_leaves_nothing(clerk, enquiry, customer, services):
    clerk.submit(clerk.open(enquiry), "/handling", note="Called back")
    page, reference = clerk.open(f"{enquiry}/erase"), customer.first["reference"]
    assert clerk.submit(page, "/erase", reference="yes").status == 422
    assert "was erased" in clerk.submit(page, "/erase", reference=reference).text
    assert (clerk.open(enquiry).status, customer.call("GET").status_code) == (404, 404)
    with services.database.reading() as connection:
        assert connection.exec_driver_sql("SELECT count(*) FROM history").scalar() == 0


def test_typed_markup_stays_text_on_every_page(clerk, customer):
    customer.say(MARKUP)
    customer.answer(**BLOWER, company=MARKUP, comments=MARKUP, installed_model=MARKUP)
    customer.submit()
    path = f"/desk/enquiries/{customer.id}"
    clerk.submit(choose(clerk, path, "victory-n10:89WU04", MARKUP), "/handling", note=MARKUP)
    clerk.correct(path, equipment_tag=MARKUP, pasted=MARKUP)
    form = clerk.open(f"{path}/edit")
    pages = [clerk.open(each) for each in (path, f"{path}/submitted", f"{path}/erase", "/desk/")]
    for page in pages:
        assert MARKUP in page.text
        assert ("b", {"id": "x"}) not in page.tags
    form = clerk.submit(form, "/edit", action="paste", pasted=MARKUP, power=MARKUP)
    boxes = form.form("/edit")[1]
    assert {boxes[name] for name in ("comments", "company", "pasted", "power")} == {MARKUP}
    assert "<b id=x>" not in clerk.post(form, "/edit", action="preview").json["html"]

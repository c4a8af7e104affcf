import pytest


def test_a_correction_in_words_updates_the_result(blower):
    chat = blower().say("na verdade são 400 cv")
    assert chat.answers["power"] == {"value": 400, "unit": "cv"}
    assert "passa a ser" in chat.reply


def test_a_bare_correction_is_about_the_last_answer(blower):
    chat = blower("driver_shaft", "driven_shaft").say("55", "na verdade é 48")
    assert chat.answers["driver_shaft"] == {"value": 48, "unit": "mm"}
    assert chat.field == "driven_shaft"


def test_a_bare_correction_after_a_paste_is_not_guessed(new_chat):
    chat = new_chat().say("motor elétrico 30 kW 1800 rpm, bomba centrífuga, sem redutor")
    answers = chat.answers
    assert chat.say("na verdade é 48").answers == answers


def test_a_correction_is_not_taken_for_a_name(blower):
    chat = blower(language="en").say("Ask for a quote", "actually it's 40 hp")
    assert chat.answers["power"] == {"value": 40, "unit": "hp"}
    assert chat.field == "contact_name"


def test_an_implausible_combination_is_queried_once(blower):
    chat = blower("driver_shaft", power={"value": 500, "unit": "kW"}, driven_shaft=mm(110))
    assert chat.say("10 mm").field == "confirmation"
    assert chat.say("Não sei").field == "next_step"
    assert chat.say("16 horas por dia").field == "next_step"


def test_an_edit_asks_what_it_made_necessary_and_returns_to_the_review(blower):
    chat = blower().say("revisar").edit("driver")
    assert chat.field == "driver"
    assert chat.say(chat.labels[1]).field == "cylinders"
    assert chat.say("6").question is None
    assert chat.answers["cylinders"] == 6


def test_skipping_an_edit_keeps_the_answer(blower):
    chat = blower().edit("shaft_gap").say("Pular")
    assert (chat.field, chat.answers["shaft_gap"]) == ("next_step", mm(100))


def test_a_cleared_power_is_asked_again(blower):
    chat = blower().say("revisar").change(answers={"power": None})
    assert (chat.field, chat.view["show_result"]) == ("power", False)


def test_the_review_lists_answers_and_what_could_be_added(blower, interviewer):
    chat = blower("driver_shaft", motor_frame="200L")
    chat.say(chat.labels[0])
    sections = interviewer.review(chat.conversation)
    rows = {row["field"]: row for section in sections for row in section["rows"]}
    assert (rows["driver_shaft"]["text"], rows["driver_shaft"]["estimate"]) == ("55 mm", True)
    assert rows["hours_per_day"]["text"] == rows["email"]["text"] == ""
    assert rows["driver"]["choices"][0] == {"value": "electric_motor", "label": "Motor elétrico"}
    assert not {"cylinders", "taper_diameter"} & rows.keys()


def mm(value):
    return {"value": value, "unit": "mm"}


@pytest.mark.parametrize(
    "text",
    [
        "na verdade o motor antigo era de 50 cv",
        "na verdade são 40 cv, e precisamos receber o acoplamento antes da parada de fim de ano",
    ],
)
def test_a_comment_that_starts_like_a_correction_is_kept(blower, text):
    assert blower().edit("comments").say(text).answers["comments"] == text


def test_a_plain_correction_typed_for_the_comment_only_corrects(blower):
    answers = blower().edit("comments").say("na verdade são 40 cv").answers
    assert (answers["power"], answers.get("comments")) == ({"value": 40, "unit": "cv"}, None)

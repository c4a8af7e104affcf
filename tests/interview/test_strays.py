import pytest

NO_GEARBOX_OR_SHAFTS = ("coupling_position", "driver_shaft", "driven_shaft", "shaft_gap")


@pytest.mark.parametrize(
    ("text", "field", "value"),
    [
        ("na saída", "coupling_position", "after_gearbox"),
        ("sem redutor", "coupling_position", "direct"),
        ("regular", "driven_load", "regular"),
    ],
)
def test_an_unmistakable_answer_to_another_question_is_taken(new_chat, text, field, value):
    chat = new_chat(driven="belt_conveyor").say(text)
    assert (chat.answers[field], chat.field) == (value, "power")


def test_a_denial_corrects_an_earlier_choice(new_chat):
    chat = new_chat().say("motor diesel", "4", "não, é elétrico")
    assert chat.answers == {"driver": "electric_motor"}


@pytest.mark.parametrize(
    ("reply", "field"),
    [
        ("Eixo acionado", "driven_shaft"),
        ("é o eixo do motor", "driver_shaft"),
        ("gap", "shaft_gap"),
    ],
)
def test_a_bare_length_is_asked_about(blower, reply, field):
    chat = blower(*NO_GEARBOX_OR_SHAFTS).say("55 mm")
    assert chat.labels[:3] == [
        "Eixo do acionador",
        "Eixo acionado",
        "Distância entre pontas de eixo",
    ]
    assert chat.say(reply).answers[field] == {"value": 55, "unit": "mm"}
    assert chat.field == "coupling_position"


@pytest.mark.parametrize("text", ["60 e 65", "60 e 65 mm", "60mm / 65mm"])
def test_two_bare_lengths_are_the_two_shafts(blower, text):
    chat = blower(*NO_GEARBOX_OR_SHAFTS).say(text)
    assert [chat.answers[name]["value"] for name in ("driver_shaft", "driven_shaft")] == [60, 65]


def test_a_second_bare_length_waits_and_is_not_taken_for_the_first(blower):
    chat = blower(*NO_GEARBOX_OR_SHAFTS).say("55 mm", "45 mm", "a primeira", "a primeira")
    assert [chat.answers[name]["value"] for name in ("driver_shaft", "driven_shaft")] == [55, 45]


@pytest.mark.parametrize("text", ["Nenhuma dessas", "não sei", "não"])
def test_a_bare_value_can_be_dropped(blower, text):
    chat = blower(*NO_GEARBOX_OR_SHAFTS)
    before = chat.answers
    assert (chat.say("55 mm", text).answers, chat.field) == (before, "coupling_position")


def test_a_sentence_that_only_mentions_the_gearbox_does_not_place_the_value(blower):
    chat = blower(*NO_GEARBOX_OR_SHAFTS).say("90", "quero dimensionar o outro lado do redutor")
    assert "driver_shaft" not in chat.answers


def test_a_question_ignored_twice_waits_at_the_end_of_the_drive(new_chat):
    chat = new_chat(driver="electric_motor", driven="lobe_blower").say("30 kW", "1800 rpm")
    assert chat.field == "coupling_position"
    assert chat.say("eixo do motor 55 mm").field == "driven_shaft"
    assert chat.say("45", "100").field == "coupling_position"


def test_whether_a_hoist_carries_people_never_moves_aside(new_chat):
    chat = new_chat(driver="electric_motor", driven="main_hoist")
    assert chat.say("30 kW", "1800 rpm", "eixo do motor 55 mm").field == "carries_people"

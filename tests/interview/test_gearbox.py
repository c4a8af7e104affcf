import pytest

from assistant.sizing import coupling_speed

OTHER_SIDE = "Dimensionar o outro lado do redutor"


def across(chat):
    return chat.conversation[chat.conversation.item.other_side]


@pytest.mark.parametrize(("choice", "field"), [(0, "motor_speed"), (1, "speed")])
def test_a_speed_given_before_the_gearbox_came_up_is_queried(blower, choice, field):
    chat = blower("coupling_position")
    chat.say(chat.labels[2])
    assert "speed" not in chat.answers
    assert "1.800 rpm" in chat.question["text"]
    assert chat.say(chat.labels[choice]).answers[field] == 1800


def test_an_output_speed_does_not_stay_when_the_coupling_moves_to_the_motor(blower):
    chat = blower(coupling_position="after_gearbox", speed=200)
    assert chat.change(answers={"coupling_position": "before_gearbox"}).field == "speed"


def test_an_unknown_output_speed_comes_from_ratio_and_motor_speed(blower):
    chat = blower("speed", "driver_shaft", "driven_shaft", coupling_position="after_gearbox")
    assert "saída do redutor" in chat.question["text"]
    chat.say("Não sei", "25", "1750")
    assert coupling_speed(chat.answers) == 70
    assert "eixo de saída do redutor" in chat.question["text"]


def test_the_other_side_keeps_the_drive_and_asks_only_its_own_questions(blower):
    chat = blower(coupling_position="before_gearbox", hours_per_day=8, installed_model="1070T10")
    first = chat.answers
    chat.say(OTHER_SIDE)
    assert across(chat).answers == first
    assert chat.answers == {
        "driver": "electric_motor",
        "driven": "lobe_blower",
        "power": {"value": 30, "unit": "kW"},
        "coupling_position": "after_gearbox",
        "motor_speed": 1800,
        "hours_per_day": 8,
    }
    assert (chat.field, chat.view["show_result"]) == ("speed", False)


def test_switching_back_finds_the_first_side_with_shared_corrections(blower):
    chat = blower(coupling_position="before_gearbox")
    first = chat.answers
    chat.say(OTHER_SIDE, "180 rpm", "80", "80", "Pular", "na verdade são 37 kW")
    chat.say("Ir para o outro acoplamento")
    assert chat.answers == first | {"power": {"value": 37, "unit": "kW"}}
    assert across(chat).answers["speed"] == 180
    assert chat.field == "next_step"


def test_an_estimated_motor_speed_is_an_estimate_on_both_sides_until_it_is_known(blower):
    chat = blower("speed", coupling_position="before_gearbox", poles=4, supply_frequency=60)
    chat.say(chat.labels[0], OTHER_SIDE)
    assert chat.view["estimates"] == ["motor_speed"]
    assert across(chat).estimates == ("speed",)
    chat.change(answers={"motor_speed": 1770})
    assert across(chat).answers["speed"] == 1770
    assert (chat.view["estimates"], across(chat).estimates) == ([], ())

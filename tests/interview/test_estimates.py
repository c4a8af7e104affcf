import pytest

from assistant.interview.estimates import typical_speed


@pytest.mark.parametrize(
    ("poles", "hertz", "rpm"), [(2, 60, 3490), (4, 60, 1750), (6, 60, 1160), (6, 50, 970)]
)
def test_a_typical_speed_is_synchronous_speed_less_three_percent(poles, hertz, rpm):
    assert typical_speed(poles, hertz) == rpm


def test_an_unknown_speed_is_estimated_from_poles_and_frequency(blower):
    chat = blower("speed")
    assert chat.say("Não sei").field == "poles"
    assert chat.say("4").field == "supply_frequency"
    assert chat.say("60 Hz").field == "speed"
    assert "speed" not in chat.answers
    chat.say("sim")
    assert (chat.answers["speed"], chat.view["estimates"]) == (1750, ["speed"])


def test_a_real_value_replaces_the_estimate(blower):
    chat = blower("speed", poles=4, supply_frequency=60)
    chat.say(chat.labels[0], "na verdade são 1750 rpm")
    assert (chat.answers["speed"], chat.view["estimates"]) == (1750, [])


def test_an_estimate_is_offered_again_when_its_source_changes(blower):
    chat = blower("speed", poles=4, supply_frequency=60)
    chat.say(chat.labels[0]).change(answers={"poles": 6})
    assert "speed" not in chat.answers
    assert chat.labels == ["Usar 1.160 rpm como estimativa"]


def test_a_frame_with_several_shafts_offers_each(blower):
    chat = blower("driver_shaft").say("Não sei")
    assert chat.field == "motor_frame"
    chat.say("225S/M")
    assert chat.labels == ["Usar 55 mm como estimativa", "Usar 60 mm como estimativa"]
    chat.say(chat.labels[1])
    assert chat.answers["driver_shaft"] == {"value": 60, "unit": "mm"}
    assert chat.view["estimates"] == ["driver_shaft"]


def test_a_known_frame_is_offered_at_once_and_can_be_declined(blower):
    chat = blower("driver_shaft", motor_frame="364TS", language="en")
    assert chat.labels == ["Use 1 7/8 in as an estimate"]
    assert chat.say("I don't know").field == "next_step"


def test_the_motor_frame_says_nothing_of_a_gearbox_shaft(blower):
    chat = blower("driver_shaft", motor_frame="200L")
    chat.say(chat.labels[0]).change(answers={"coupling_position": "after_gearbox", "speed": 900})
    assert (chat.field, chat.labels, chat.view["estimates"]) == ("driver_shaft", [], [])


def test_an_unknown_gap_is_offered_stock_spacers_and_a_picture(blower):
    chat = blower("shaft_gap").say("Não sei")
    assert (chat.field, chat.question["picture"]) == ("stock_gap", "gap")
    chat.say("Adotar 140 mm")
    assert chat.answers["shaft_gap"] == {"value": 140, "unit": "mm"}
    assert chat.view["estimates"] == ["shaft_gap"]


@pytest.mark.parametrize(
    ("field", "detour"),
    [
        ("driven", "application_description"),
        ("driver_shaft", "motor_frame"),
        ("shaft_gap", "stock_gap"),
    ],
)
def test_not_knowing_twice_leaves_the_detour(blower, field, detour):
    chat = blower(field)
    assert chat.say("Não sei").field == detour
    assert chat.say("Não sei").field == "next_step"
    assert chat.view["show_result"]


def test_only_an_engineer_is_asked_for_a_service_factor(blower):
    assert blower("driven", specification="api_610").say("Não sei").field == "service_factor"


def test_for_an_engineer_torque_stands_in_for_an_unknown_power(blower):
    chat = blower("power", specification="api_610").say("não sei a potência")
    assert chat.field == "torque"
    assert chat.say("160 Nm").view["show_result"]


def test_without_the_power_the_shafts_choose_a_size_until_it_comes(blower):
    chat = blower("power").say("Não sei")
    assert (chat.field, chat.view["show_result"]) == ("next_step", True)
    assert "Transmite no máximo" in chat.reply
    assert "1040T31" in chat.say("30 kW").reply


def test_with_the_power_alone_the_usual_speed_is_an_estimate(blower):
    chat = blower("speed").say("Não sei", "Não sei")
    assert (chat.answers["speed"], chat.view["estimates"]) == (1750, ["speed"])


def test_not_knowing_which_reading_was_meant_opens_the_detour(blower):
    chat = blower("speed").say("entre 1500 e 1800")
    assert len(chat.labels) == 2
    assert chat.say("Não sei").field == "poles"


@pytest.mark.parametrize(
    ("text", "driver"),
    [
        ("bomba centrífuga, motor de 50 cv 4 polos", "electric_motor"),
        ("motor de 150 cv tocando um gerador de 4 polos", None),
        ("4 polos, 100 kW", None),
    ],
)
def test_only_a_motors_own_poles_show_that_it_is_electric(new_chat, text, driver):
    answers = new_chat().say(text).answers
    assert (answers["poles"], answers.get("driver")) == (4, driver)

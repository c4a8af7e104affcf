import pytest


@pytest.mark.parametrize(
    ("text", "field"),
    [("mudar a potência", "power"), ("the speed is wrong", "speed"), ("errei o gap", "shaft_gap")],
)
def test_naming_a_field_to_change_asks_it_again(blower, text, field):
    assert blower().say(text).field == field


def test_touching_shafts_mean_no_spacer_and_an_unchecked_gap(blower):
    chat = blower("shaft_gap").say("tá encostado")
    assert (chat.answers["coupling_style"], chat.field) == ("close", "next_step")
    assert "falta conferir a distância" in chat.reply


def test_a_customer_without_an_email_goes_on_to_the_phone(blower):
    chat = blower().say("Pedir cotação", "Pular", "3M Usinagem 2", "não tenho email")
    assert (chat.answers["company"], chat.field) == ("3M Usinagem 2", "phone")


def test_a_phone_number_given_for_the_email_is_kept(blower):
    chat = blower().say("Pedir cotação", "Pular", "Pular", "11 90000-0000")
    assert chat.answers["phone"] == "11 90000-0000"


def test_a_next_step_can_be_taken_before_the_drive_questions_end(blower):
    assert blower("shaft_gap").say("Refinar a seleção").field == "hours_per_day"


@pytest.mark.parametrize("text", ["vou perguntar pro mecânico", "hold on", "quebrou o acoplamento"])
def test_small_talk_is_not_a_miss(new_chat, text):
    assert new_chat().say(text).conversation.misses == 0


def test_wondering_about_a_value_does_not_replace_it(blower):
    assert blower("shaft_gap").say("não sei se são 50 cv").answers["power"]["value"] == 30


def test_a_motor_frame_means_an_electric_motor(new_chat):
    assert new_chat("en").say("75 hp, 365T frame").answers["driver"] == "electric_motor"


def test_a_flywheel_coupling_is_not_asked_about_a_gearbox(blower):
    chat = blower("coupling_position", special_need="flywheel")
    assert chat.field == "flywheel_size"

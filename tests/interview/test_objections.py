import pytest


@pytest.mark.parametrize(
    ("field", "text", "reason"),
    [
        ("power", "30 mm", "comprimento"),
        ("power", "50 A", "elétrico"),
        ("power", "250 kVA", "elétrico"),
        ("speed", "8 bar", "rpm"),
        ("power", "-5 kW", "negativo"),
        ("shaft_gap", "-3", "negativo"),
        ("speed", "0", "maior que zero"),
        ("power", "0,0 cv", "maior que zero"),
    ],
)
def test_an_unusable_value_is_explained_in_plain_words(blower, field, text, reason):
    chat = blower(field).say(text)
    assert (chat.field, field in chat.answers) == (field, False)
    assert reason in chat.reply
    assert "ficar entre" not in chat.reply


def test_a_second_miss_is_kept_for_staff_and_the_question_is_not_asked_again(blower):
    chat = blower("driven_shaft").say("asdf")
    assert chat.question["help"] in chat.reply
    assert (chat.say("qwer").field, chat.conversation.open_points) == ("next_step", ("qwer",))


def test_a_miss_is_not_a_step_to_undo(blower):
    assert blower("power", "speed").say("30 kW", "asdf", "voltar").field == "power"

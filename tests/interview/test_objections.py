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


def test_each_miss_in_a_row_helps_differently(blower):
    chat = blower("power")
    first, second, third = (chat.say("asdf").reply for _ in range(3))
    assert "não entendi" in first
    assert chat.question["help"] in second
    assert "não sei" in second
    assert "falar com uma pessoa" in third
    assert chat.say("ajuda", "asdf").reply == first


def test_a_miss_is_not_a_step_to_undo(blower):
    assert blower("power", "speed").say("30 kW", "asdf", "voltar").field == "power"

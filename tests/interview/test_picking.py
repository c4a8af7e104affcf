import pytest


@pytest.mark.parametrize(
    ("text", "machine"),
    [
        ("centrífuga", "centrifugal_pump"),
        ("é a centrifugo", "centrifugal_pump"),
        ("engrenagem", "gear_pump"),
        ("de caldeira", "boiler_feed_pump"),
        ("a primeira", "centrifugal_pump"),
        ("the second one", "gear_pump"),
        ("opção 2", "gear_pump"),
    ],
)
def test_a_partial_answer_picks_among_the_options_on_offer(blower, text, machine):
    assert blower("driven").say("bomba", text).answers["driven"] == machine


def test_a_word_outside_the_options_is_read_with_what_they_share(blower):
    assert "bomba de lóbulos" in blower("driven").say("bomba", "de lóbulos").reply


def test_a_denied_option_is_not_picked(blower):
    assert "driven" not in blower("driven").say("bomba", "não é centrífuga").answers


@pytest.mark.parametrize(
    ("text", "unit"), [("cv", "cv"), ("cavalos", "cv"), ("é kW", "kW"), ("horsepower", "hp")]
)
def test_a_unit_alone_completes_the_number(blower, text, unit):
    assert blower("power").say("30", text).answers["power"] == {"value": 30, "unit": unit}


@pytest.mark.parametrize("text", ["nenhuma dessas", "none of these", "outra", "não"])
def test_rejecting_every_machine_offers_another_search_or_to_go_on(new_chat, text):
    chat = new_chat().say("bomba", text)
    assert (chat.field, chat.answers) == ("driven", {})
    assert "procuro de novo" in chat.reply
    assert chat.say("não sei").field != "driven"


def test_the_machine_question_offers_the_common_ones(blower):
    chat = blower("driven")
    assert {"Bomba centrífuga", "Transportador de correia"} <= set(chat.labels)
    assert chat.say("Elevador de canecas").answers["driven"] == "bucket_elevator"


def test_a_general_word_does_not_pick_the_only_common_machine_that_has_it(blower):
    assert "driven" not in blower("driven").say("compressor").answers


def test_each_kind_of_doubt_has_its_own_lead(blower):
    assert "unidade" in blower("power").say("30").reply
    assert "máquina" in blower("driven").say("bomba").reply


def test_naming_another_machine_overrules_the_options(blower):
    chat = blower("driven").say("bomba", "compressor de parafuso")
    assert chat.answers["driven"] == "screw_compressor"

import pytest

FIRM = "Para esse acionamento, recomendo"
GEARED = "motor 50cv 1750rpm com redutor 1:25 numa correia transportadora"


def test_with_a_ratio_and_no_side_the_side_is_asked_before_any_size(new_chat):
    chat = new_chat().say(GEARED)
    assert (chat.field, chat.view["show_result"]) == ("coupling_position", False)
    assert "recomendo" not in chat.reply
    assert chat.say("na saída").view["show_result"]


def test_an_unknown_side_is_assumed_aloud(new_chat):
    assert "na saída do redutor" in new_chat().say(GEARED, "não sei").reply


def test_with_the_side_unknown_a_ratio_is_asked_before_estimating_the_speed(blower):
    assert blower("coupling_position", "speed").say("não sei", "não sei").field == "gear_ratio"


@pytest.mark.parametrize(
    ("field", "words"),
    [
        ("driver_shaft", "o eixo acionador"),
        ("driven_shaft", "o eixo acionado,"),
        ("shaft_gap", "a distância"),
    ],
)
@pytest.mark.parametrize("leaving", ["Pular", "chega", "revisar"])
def test_an_unknown_measure_never_ends_as_a_firm_recommendation(blower, field, words, leaving):
    chat = blower(field)
    for reply in (chat.reply, chat.say(leaving).reply):
        assert f"falta conferir {words}" in reply
        assert FIRM not in reply


def test_an_estimate_qualifies_the_recommendation_until_it_is_measured(blower):
    chat = blower("shaft_gap").say("não sei", "a segunda")
    assert "estimei a distância" in chat.reply
    assert FIRM not in chat.reply
    assert "estimei" not in chat.say("gap 100 mm").reply


def test_the_recommendation_is_confirmed_when_the_last_measure_comes(blower):
    chat = blower("driven_shaft", family="disc").say("45")
    assert FIRM in chat.reply


# The Steelflex 1040T is rated 249 N·m and the 1070T 994 N·m; 75 kW at 1800 rpm is 398 N·m.
@pytest.mark.parametrize(("model", "words"), [("1070T10", "é adequado"), ("1040T10", "não é")])
def test_the_verdict_on_the_installed_coupling_is_spoken(blower, model, words):
    chat = blower("shaft_gap", power={"value": 75, "unit": "kW"})
    chat.say(f"tenho um falk {model}, serve?")
    assert f"{model} instalado {words}" in chat.reply
    assert "Nunca misture" in chat.reply


def test_the_verdict_is_promised_until_the_drive_is_known(blower):
    chat = blower("power", "shaft_gap").say("tenho um falk 1070T10, serve?")
    assert "Assim que" in chat.reply
    assert "1070T10 instalado é adequado" in chat.say("30 kW").reply


@pytest.mark.parametrize("driver", ["Motor elétrico", "Motor a combustão", "Turbina a vapor"])
@pytest.mark.parametrize(
    "load",
    [{"speed": "1750"}, {"gear_ratio": "25", "motor_speed": "1750"}],
    ids=["direct", "geared"],
)
@pytest.mark.parametrize("machine", ["belt_conveyor", "reciprocating_compressor", "main_hoist"])
def test_not_knowing_the_details_still_gives_a_result_in_nine_answers(
    new_chat, content, driver, load, machine
):
    name = content.machines[machine].names["pt-BR"]
    known = {"driver": driver, "driven": name, "power": "30 kW", **load}
    chat = new_chat().say("Escolher acoplamento")
    for _ in range(9):
        chat.say(known.get(chat.field, "Não sei"))
    assert chat.view["show_result"]


def test_not_knowing_about_a_gearbox_qualifies_the_speed(blower):
    reply = blower("coupling_position").say("não sei").reply
    assert "rotação informada é a do acoplamento" in reply
    assert FIRM not in reply

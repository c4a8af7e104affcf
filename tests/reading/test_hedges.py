import pytest


def offered(reading):
    return [option.answers for doubt in reading.doubts for option in doubt.options]


@pytest.mark.parametrize(
    "text", ["mais de 50 cv", "50 cv ou mais", "o motor antigo era de 50 cv", "o dobro de 50 cv"]
)
@pytest.mark.parametrize("expecting", [None, "power"])
def test_a_hedged_value_is_offered_for_confirmation(reader, text, expecting):
    reading = reader.read(text, "pt-BR", expecting)
    assert reading.answers == {}
    assert offered(reading) == [{"power": {"value": 50, "unit": "cv"}}]


def test_a_hedged_value_gives_way_to_a_plain_one(reader):
    reading = reader.read("mais de 100 cv, são 125 cv", "pt-BR")
    assert (reading.answers, reading.doubts) == ({"power": {"value": 125, "unit": "cv"}}, ())


def test_a_number_cut_by_a_space_is_offered_both_ways(reader):
    reading = reader.read("motor de 7, 5 cv", "pt-BR")
    assert [answers["power"]["value"] for answers in offered(reading)] == [7.5, 5]


def test_a_dash_that_starts_a_line_may_be_a_minus_or_a_bullet(reader):
    reading = reader.read("50 cv\n-10°C ambiente", "pt-BR")
    assert [answers["ambient_temperature"]["value"] for answers in offered(reading)] == [-10, 10]


@pytest.mark.parametrize(
    ("text", "expecting", "value"),
    [
        ("5 graus negativos", "ambient_temperature", {"value": -5, "unit": "C"}),
        ("menos 5 graus", "ambient_temperature", {"value": -5, "unit": "C"}),
        ("até 45 graus", "ambient_temperature", {"value": 45, "unit": "C"}),
        ("3 mil e quinhentos", "speed", 3500),
        ("1,15", "service_factor", 1.15),
    ],
)
def test_a_reply_takes_the_words_that_change_its_value(reader, text, expecting, value):
    assert reader.read(text, "pt-BR", expecting).answers == {expecting: value}

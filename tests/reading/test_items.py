import pytest

from assistant.reading import Block
from assistant.reading.__main__ import describe


def mm(value):
    return {"value": value, "unit": "mm"}


def test_an_item_never_gets_the_shafts_of_another(reader):
    text = "1) bomba centrífuga 20 cv 3500 rpm\n2) moinho de martelos 50 cv 1770 rpm, eixos 55 e 60"
    first, second = reader.read(text, "pt-BR").items
    assert first.answers.keys() == {"driven", "power", "speed"}
    assert (second.answers["driver_shaft"], second.answers["driven_shaft"]) == (mm(55), mm(60))
    assert second.text == "moinho de martelos 50 cv 1770 rpm, eixos 55 e 60"


@pytest.mark.parametrize(
    "text",
    [
        "Bombas centrífugas, todas a 1750 rpm:\n1) 10 cv, eixos 38 e 28\n2) 20 cv, eixos 42 e 32",
        "São 2 bombas centrífugas: a primeira de 10 cv e a segunda de 20 cv, todas a 1750 rpm",
    ],
)
def test_what_is_said_of_all_the_items_goes_to_each(reader, text):
    items = [item.answers for item in reader.read(text, "pt-BR").items]
    assert [(each["driven"], each["power"]["value"], each["speed"]) for each in items] == [
        ("centrifugal_pump", 10, 1750),
        ("centrifugal_pump", 20, 1750),
    ]


def test_the_last_items_text_leaves_the_signature_out(reader):
    text = "1) gear pump 5 hp\n2) hammer mill 50 hp\n\nRegards,\nJane Roe\njane@example.com"
    reading = reader.read(text, "en")
    assert reading.further_items[0].text == "hammer mill 50 hp"
    assert reading.answers["contact_name"] == "Jane Roe"


def test_spares_that_follow_a_coupling_are_for_that_coupling(reader):
    items = reader.read("Quote 2 complete Wrapflex 20R couplings and 4 elements", "en").items
    assert [
        tuple(map(item.answers.get, ("need", "installed_model", "quantity"))) for item in items
    ] == [("part", "Wrapflex 20R", 2), ("spare", "Wrapflex 20R", 4)]


@pytest.mark.parametrize(("supply", "power", "speed"), [(50, 45, 1480), (60, 52, 1780)])
def test_a_plate_with_two_frequencies_is_one_motor(reader, supply, power, speed):
    plate = "Hz  kW  rpm\n50  45  1480\n60  52  1780"
    unsaid = reader.read(plate, "en")
    assert {doubt.field for doubt in unsaid.doubts} >= {"power", "speed"}
    [item] = reader.read(f"{plate}\nOur supply is {supply} Hz", "en").items
    assert (item.answers["power"]["value"], item.answers["speed"]) == (power, speed)


@pytest.mark.parametrize(
    ("text", "piece"),
    [
        ("30 kW at 1470 rpm, and the thingummy is 85 mm", "85 mm"),
        ("30 kW at 1470 rpm. We need material certificates.", "certificates"),
    ],
)
def test_what_fills_nothing_is_given_back(reader, text, piece):
    reading = reader.read(text, "en")
    assert reading.answers == {"power": {"value": 30, "unit": "kW"}, "speed": 1470}
    assert [piece in each for each in reading.unread] == [True]


def test_what_is_known_to_be_something_else_is_not_unread(reader):
    assert reader.read("30 kW 1470 rpm 400 V 55 A IP55, 250 kg, on 12/08/2025", "en").unread == ()


@pytest.mark.parametrize(
    ("text", "field"),
    [
        ("we burned up the 25 horse and put a 30 on it", "power"),
        ("gearmotor 7.5 kW, output 67 rpm, Mn2 1500 Nm", "torque"),
        ("6 pole motor, RPM 117", "speed"),
    ],
)
def test_a_value_that_the_rest_of_the_message_contradicts_is_asked(reader, text, field):
    reading = reader.read(text, "en")
    assert field not in reading.answers
    assert field in [doubt.field for doubt in reading.doubts]


@pytest.mark.parametrize(
    "text",
    [
        "a polia do motor tem 150 mm e a da bomba 300 mm",
        "chaveta do eixo do motor 16 e da bomba 12",
        "comprimento da ponta do motor 110 e da bomba 80",
        "o eixo da bomba dilata 2 mm",
        "motor de 30 cv tocando uma bomba de 4 polegadas por 3",
    ],
)
def test_the_size_of_another_thing_is_no_shaft(reader, text):
    assert reader.read(text, "pt-BR").answers.keys().isdisjoint({"driver_shaft", "driven_shaft"})


def test_blocks_from_elsewhere_are_read_like_a_message(reader):
    blocks = [Block("pair", "30", "Power (kW)"), Block("pair", "1470", "Speed (rpm)")]
    reading = reader.read_blocks(blocks, "en").reading
    assert reading.answers == {"power": {"value": 30, "unit": "kW"}, "speed": 1470}


def test_the_stages_of_a_message_can_be_printed(reader):
    lines = list(describe(reader.stages("HP 10 R.P.M. 3525", "en"), "en"))
    assert [line for line in lines if line[0] != " "] == ["shape", "spans", "rules", "resolve"]
    assert "  item 1: speed = 3525" in lines

"""Numbers that look like a drive's data and are not."""

import pytest


@pytest.mark.parametrize(
    ("text", "field"),
    [
        ("bomba Netzsch NM 076 BY, 190 rpm", "torque"),
        ("bomba Netzsch, NM 90, 190 rpm", "torque"),
        ("bomba modelo NM 90, 200 rpm", "torque"),
        ("bomba 076 NM a 190 rpm", "torque"),
        ("britador Metso HP 300, 1180 rpm", "power"),
        ("HP 300 da Metso, 1180 rpm", "power"),
        ("britador Sandvik CV 217 1480 rpm", "power"),
        ("Grundfos KW 150 pump, 1750 rpm", "power"),
        ("pump model 3196 HP, 1750 rpm", "power"),
        ("Viking 4195 W pump 1750 rpm", "power"),
        ("soprador Omel RPM 450 com 30 cv", "speed"),
        ("bomba Imbil BE 80, 30 cv", "shaft_gap"),
        ("air gap 0.8 mm, 30 kW motor", "shaft_gap"),
        ("folga de 0,5 mm entre o eixo e o cubo", "shaft_gap"),
        ("motor shaft 110 mm long, 30 kW", "driver_shaft"),
        ("shaft extension 110 mm, diameter 48 mm", "driven_shaft"),
        ("motor 30 cv, rasgo de chaveta de 16 e 18", "driver_shaft"),
        ("flange com furos de 14 e 18, motor 10 cv", "driver_shaft"),
        ("Motor WEG 30 cv 60 Hz. Temperatura ambiente: -20°C a +40°C", "ambient_temperature"),
    ],
)
def test_a_lookalike_is_no_answer(reader, text, field):
    assert field not in reader.read(text, "pt-BR").answers


@pytest.mark.parametrize(
    ("text", "shafts"),
    [
        ("100 no redutor e 110 no tambor", [100, 110]),
        ("o do motor é 45 e da bomba 38", [45, 38]),
        ("eixo do motor com 110 mm de comprimento e 48 de diâmetro", [48]),
        ("eixo do motor era 50 mas foi usinado pra 48", [48]),
    ],
)
def test_the_shafts_are_told_from_other_sizes(reader, text, shafts):
    answers = reader.read(text, "pt-BR").answers
    fields = [each for each in ("driver_shaft", "driven_shaft") if each in answers]
    assert [answers[each]["value"] for each in fields] == shafts


def test_a_plate_keeps_its_ratings_after_a_maker(reader):
    answers = reader.read("KSB CV 30 RPM 1750", "pt-BR").answers
    assert (answers["power"], answers["speed"]) == ({"value": 30, "unit": "cv"}, 1750)


def test_a_coupling_for_the_output_is_after_the_gearbox(reader):
    answers = reader.read("acoplamento pra saida do redutor", "pt-BR").answers
    assert answers == {"coupling_position": "after_gearbox"}

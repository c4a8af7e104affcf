import pytest

from assistant.i18n import LANGUAGES, translator
from assistant.reading import reader_for


@pytest.fixture(scope="module")
def headers(content):
    return reader_for(content).headings


def test_every_field_is_known_by_its_id_and_labels(content, headers):
    for name, field in content.vocabulary.items():
        labels = [translator(language)(field.label) for language in LANGUAGES]
        for text in (name, name.upper(), *labels):
            # In a list of equipment, "Name" is the equipment's and not the contact's.
            if text not in ("Name", "Nome"):
                assert headers.read(text).fields[-1] == name, text


@pytest.mark.parametrize(
    ("text", "field", "unit"),
    [
        ("POTENCIA[CV]", "power", "cv"),
        ("Pot. kW", "power", "kW"),
        ("Potência em cv", "power", "cv"),
        ("Potência\n(hp)*", "power", "hp"),
        ("Potência (cv ou kW)", "power", ""),
        ("power_kw", "power", "kW"),
        ("Power in kW", "power", "kW"),
        ("CV", "power", "cv"),
        ("Motor HP", "power", "hp"),
        ("Torque (kgf.m)", "torque", "kgfm"),
        ("Torque lb-ft", "torque", "lbft"),
        ("RPM", "speed", "rpm"),
        ("Rotação (1/min)", "speed", "rpm"),
        ("RPM do motor", "motor_speed", "rpm"),
        ("Ø eixo motor", "driver_shaft", ""),
        ("Ø máquina (mm)", "driven_shaft", "mm"),
        ("MotorShaft", "driver_shaft", ""),
        ("Motor shaft dia. (in)", "driver_shaft", "in"),
        ('Eixo da bomba (")', "driven_shaft", "in"),
        ("Diâmetro do eixo da máquina - pol", "driven_shaft", "in"),
        ("B.E. (mm)", "shaft_gap", "mm"),
        ("Distância entre eixos (DBSE) mm", "shaft_gap", "mm"),
        ("Temperatura ambiente (°C)", "ambient_temperature", "C"),
        ("Horas/dia", "hours_per_day", ""),
        ("Qty", "quantity", ""),
    ],
)
def test_a_trade_name_gives_its_field_and_unit(headers, text, field, unit):
    assert headers.read(text)[:2] == ((field,), unit)


@pytest.mark.parametrize(
    "title", ["FS", "Fator de serviço", "Eixo", "Potência (kVA)", "Velocidade (m/s)", "Tensão"]
)
def test_a_column_of_unsure_meaning_is_reported_and_not_used(read, title):
    equipment = read(f"kW;rpm;{title}\n10;1750;2\n")
    assert equipment.unrecognised == [title]
    assert title in equipment.notices[0]
    assert equipment.drives[0].answers == {"power": {"value": 10, "unit": "kW"}, "speed": 1750}


def test_values_under_no_header_are_reported(read):
    assert read("kW;;rpm\n10;x;1750\n").unrecognised == ["column B (no header)"]


@pytest.mark.parametrize(
    "text",
    [
        "TAG;Potência;Rotação\n;cv;rpm\nA;10;1750",
        "TAG;Potência;Rotação\n-;[cv];\nA;10;1750",
        "TAG;Potência (cv);Rotação (rpm)\nm;cv;rpm\nA;10;1750",
        "TAG;Potência;Unidade;Rotação\nA;10;cv;1750",
        "TAG;Potência (kW);Rotação\nA;10 cv;1750",
        "TAG;Motor;\n;Potência (cv);Rotação\nA;10;1750",
        "Item;Equipamento;CV;Rotação do motor\n1;A;10;1750",
    ],
)
def test_the_unit_may_stand_beneath_beside_or_in_the_cell(read, text):
    (drive,) = read(text).drives
    power = {"value": 10, "unit": "cv"}
    assert drive.answers == {"equipment_tag": "A", "power": power, "speed": 1750}


def test_equipment_is_the_machine_where_its_cells_name_machines(read):
    (drive,) = read("Equipamento;kW;rpm\nBomba centrífuga;10;1750").drives
    assert drive.answers["driven"] == "centrifugal_pump"


def test_two_columns_for_one_field_are_reported_and_must_agree(read):
    equipment = read("cv;kW;rpm\n40;30;1750\n40;;1750\n40;15;1750")
    both, one, clash = equipment.drives
    assert "Several columns give “Power”: cv; kW" in equipment.notices[0]
    assert both.answers["power"] == {"value": 30, "unit": "kW"}
    assert one.answers["power"] == {"value": 40, "unit": "cv"}
    assert "differs from column “cv”" in clash.errors[0].text


def test_a_motor_speed_beside_a_ratio_needs_the_position(read):
    unplaced, behind, direct = read(
        "kW;Rotação do motor;Redução;Posição do acoplamento\n"
        "10;1750;20;\n10;1750;20;depois do redutor\n10;1750;;"
    ).drives
    assert "Coupling position" in unplaced.errors[0].text
    assert (behind.errors, behind.answers["coupling_position"]) == ((), "after_gearbox")
    assert direct.answers["speed"] == 1750


def test_an_unrecognised_gearbox_column_casts_doubt_on_the_motor_speed(read):
    geared, direct = read("kW;Rotação do motor;Modelo do redutor\n10;1750;R77\n10;1750;-").drives
    assert (len(geared.errors), len(direct.errors)) == (1, 0)

import pytest

from assistant.i18n import LANGUAGES, translator


def mm(value):
    return {"value": value, "unit": "mm"}


def labels(doubt, language):
    return [translator(language).say(option.label) for option in doubt.options]


@pytest.mark.parametrize(
    ("field", "text", "expected"),
    [
        ("driver_shaft", "55", {"driver_shaft": mm(55)}),
        ("driver_shaft", "acho que 55", {"driver_shaft": mm(55)}),
        ("driven_shaft", "1 3/8", {"driven_shaft": {"value": 1.375, "unit": "in"}}),
        ("driver_shaft", "55 e 45", {"driver_shaft": mm(55), "driven_shaft": mm(45)}),
        ("driver_shaft", "48 x 110", {"driver_shaft": mm(48), "driver_shaft_length": mm(110)}),
        ("shaft_gap", "5", {"shaft_gap": mm(5)}),
        ("speed", "1.750", {"speed": 1750}),
        ("speed", "4 polos", {"poles": 4}),
        ("speed", "na verdade são 40 cv", {"power": {"value": 40, "unit": "cv"}}),
        ("motor_speed", "1750 rpm", {"motor_speed": 1750}),
        ("gear_ratio", "1:25", {"gear_ratio": 25}),
        ("cylinders", "seis", {"cylinders": 6}),
        ("service_factor", "1,15", {"service_factor": 1.15}),
        ("ambient_temperature", "-10", {"ambient_temperature": {"value": -10, "unit": "C"}}),
        ("peak_torque", "900 Nm", {"peak_torque": {"value": 900, "unit": "Nm"}}),
        ("driver", "elétrico", {"driver": "electric_motor"}),
        ("driver", "diesel", {"driver": "combustion_engine", "fuel": "diesel"}),
        ("coupling_position", "sem redutor", {"coupling_position": "direct"}),
        ("coupling_position", "na saída", {"coupling_position": "after_gearbox"}),
        ("mounting", "vert", {"mounting": "vertical"}),
        ("special_need", "não", {"special_need": "none"}),
        ("variable_speed", "não tem", {"variable_speed": False}),
        ("variable_speed", "sim, até 2100 rpm", {"variable_speed": True, "max_speed": 2100}),
        ("variable_speed", "não sei", {}),
        ("reversing", "sem inversor", {"variable_speed": False}),
        ("motor_frame", "132m", {"motor_frame": "132M"}),
        ("comments", "o motor de 30 cv vibra", {"comments": "o motor de 30 cv vibra"}),
        ("company", "Bombas 2000", {"company": "Bombas 2000"}),
        (
            "company",
            "Empresa: Usina\nNome: Compras",
            {"company": "Usina", "contact_name": "Compras"},
        ),
    ],
)
def test_a_reply_is_read_in_the_light_of_the_question(reader, field, text, expected):
    assert reader.read(text, "pt-BR", field).answers == expected


@pytest.mark.parametrize("language", LANGUAGES)
def test_every_choice_is_picked_by_its_value_and_its_labels(content, reader, language):
    for field in content.vocabulary.values():
        for choice in field.choices if field.kind == "choice" else ():
            for text in (choice.value, *(translator(each)(choice.label) for each in LANGUAGES)):
                assert reader.read(text, language, field.id).answers[field.id] == choice.value


@pytest.mark.parametrize(
    ("language", "field", "text", "offered"),
    [
        ("pt-BR", "power", "30", ["30 cv", "30 kW", "30 hp"]),
        ("pt-BR", "power", "40 ou 50 cv", ["40 cv", "50 cv"]),
        ("pt-BR", "power", "1,500 kW", ["1,5 kW", "1.500 kW"]),
        ("en", "power", "1.500 kW", ["1.5 kW", "1,500 kW"]),
        ("en", "shaft_gap", "5", ["5 mm", "5 in"]),
        ("en", "driver_shaft", "2", ["2 mm", "2 in"]),
        ("en", "speed", "1200-1800", ["1,200 rpm", "1,800 rpm"]),
    ],
)
def test_a_doubt_offers_each_reading_and_a_label_picks_it(reader, language, field, text, offered):
    reading = reader.read(text, language, field)
    (doubt,) = reading.doubts
    assert reading.answers == {}
    assert labels(doubt, language) == offered
    for label, option in zip(offered, doubt.options, strict=True):
        assert reader.read(label, language, field).answers == option.answers


def test_a_shaft_of_no_stated_side_asks_which_it_is(reader):
    (doubt,) = reader.read("eixo de 42 mm", "pt-BR").doubts
    assert [option.answers for option in doubt.options] == [
        {"driver_shaft": mm(42)},
        {"driven_shaft": mm(42)},
        {"driver_shaft": mm(42), "driven_shaft": mm(42)},
    ]


def test_same_copies_the_known_shaft(reader):
    reading = reader.read("igual", "pt-BR", "driven_shaft", {"driver_shaft": mm(42)})
    assert reading.answers == {"driven_shaft": mm(42)}


def test_a_motor_speed_is_not_the_couplings_behind_a_known_gearbox(reader):
    known = {"coupling_position": "after_gearbox"}
    assert reader.read("motor de 1750 rpm", "pt-BR", None, known).answers == {"motor_speed": 1750}


@pytest.mark.parametrize(
    ("field", "text"),
    [("speed", "1e5"), ("power", "-30 cv"), ("hours_per_day", "30"), ("email", "a@")],
)
def test_an_unusable_value_is_a_problem_and_no_answer(reader, field, text):
    reading = reader.read(text, "pt-BR", field)
    assert (reading.answers, list(reading.problems)) == ({}, [field])


@pytest.mark.parametrize("language", LANGUAGES)
def test_a_line_that_starts_with_a_fields_label_or_id_fills_it(content, reader, language):
    _ = translator(language)
    samples = {"boolean": _("Yes"), "email": "a@example.com", "phone": "+1 202 555 0100"}
    for field in content.vocabulary.values():
        value = samples.get(field.kind) or _(field.example) or "X"
        if field.kind == "choice":
            value = _(field.choices[-1].label)
        for label in (_(field.label), field.id):
            answers = reader.read(f"{label}: {value}", language).answers
            assert answers.get(field.id) == reader.read_value(field.id, value, language), label


@pytest.mark.parametrize(
    ("text", "load"),
    [
        ("uniforme", "regular"),
        ("it is uniform", "regular"),
        ("carga constante", "regular"),
        ("não é uniforme", "irregular"),
        ("non-uniform", "irregular"),
        ("uneven", "irregular"),
        ("não sei se é uniforme", None),
    ],
)
def test_a_load_pattern_is_picked_by_its_everyday_names(reader, text, load):
    reading = reader.read(text, "pt-BR", "driven_load", {"driven": "belt_conveyor"})
    assert reading.answers.get("driven_load") == load


@pytest.mark.parametrize(
    ("text", "load"),
    [
        ("transportador de correia, carga uniforme, 30 cv", "regular"),
        ("belt conveyor, uniformly loaded, 30 hp", "regular"),
        ("transportador de correia com carga não uniforme", "irregular"),
        ("belt conveyor with a non-uniform load", "irregular"),
        ("belt conveyor, not uniformly loaded", "irregular"),
        ("bomba centrífuga, carga uniforme", None),
    ],
)
def test_a_load_pattern_is_read_from_prose_where_the_machine_has_one(reader, text, load):
    assert reader.read(text, "pt-BR").answers.get("driven_load") == load

"""Known values, laid out in random order among decoys, are read rightly or asked, never wrongly."""

from typing import NamedTuple

from hypothesis import given, settings
from hypothesis import strategies as st

from benchmarks.reading import SIZING

WORDS = {
    "pt-BR": {
        "unit": ("cv", "kW"),
        "machines": {
            "centrifugal_pump": "Bomba centrífuga",
            "bucket_elevator": "Elevador de canecas",
            "hammer_mill": "Moinho de martelos",
            "screw_compressor": "Compressor de parafuso",
        },
        "labels": ("Máquina", "Potência", "Rotação", "Eixo do motor", "Eixo da máquina", "DBSE"),
        "decoys": (("Tensão", "V"), ("Corrente", "A"), ("Vazão", "m3/h"), ("Peso", "kg")),
    },
    "en": {
        "unit": ("hp", "kW"),
        "machines": {
            "centrifugal_pump": "Centrifugal pump",
            "bucket_elevator": "Bucket elevator",
            "hammer_mill": "Hammer mill",
            "screw_compressor": "Screw compressor",
        },
        "labels": ("Machine", "Power", "Speed", "Motor shaft", "Driven shaft", "DBSE"),
        "decoys": (("Voltage", "V"), ("Current", "A"), ("Flow", "m3/h"), ("Weight", "kg")),
    },
}
PLATE_DECOYS = (
    ("VOLTS", "230/460"),
    ("VOLTS", "440"),
    ("AMPS", "28.5"),
    ("HZ", "60"),
    ("IP", "55"),
    ("S.F.", "1.15"),
    ("KG", "184"),
    ("PH", "3"),
)
LANGUAGES = st.sampled_from(list(WORDS))
SHAFTS = st.sampled_from([38, 42, 48, 55, 60, 65])


class Cell(NamedTuple):
    label: str
    text: str
    unit: str


class Drive(NamedTuple):
    answers: dict
    cells: list[Cell]


def figure(value, language):
    return f"{value:g}".replace(".", "," if language == "pt-BR" else ".")


@st.composite
def drives(draw, language, unit):
    words = WORDS[language]
    machine = draw(st.sampled_from(list(words["machines"])))
    power = draw(st.sampled_from([3, 7.5, 10, 15, 30, 50, 60, 75, 110, 250]))
    speed = draw(st.sampled_from([880, 985, 1180, 1470, 1750, 1785, 2950, 3525]))
    lengths = (draw(SHAFTS), draw(SHAFTS), draw(st.sampled_from([100, 140, 180])))
    answers = {"driven": machine, "power": {"value": power, "unit": unit}, "speed": speed}
    for field, value in zip(("driver_shaft", "driven_shaft", "shaft_gap"), lengths, strict=True):
        answers[field] = {"value": value, "unit": "mm"}
    texts = (words["machines"][machine], figure(power, language), *map(str, (speed, *lengths)))
    cells = list(map(Cell, words["labels"], texts, ("", unit, "rpm", "mm", "mm", "mm")))
    cells += [Cell(name, str(draw(st.integers(20, 480))), of) for name, of in words["decoys"]]
    return Drive(answers, cells)


@st.composite
def plants(draw, fewest):
    """A language, some drives, and the order of the cells that each of them shows."""
    language = draw(LANGUAGES)
    unit = draw(st.sampled_from(WORDS[language]["unit"]))
    found = draw(st.lists(drives(language, unit), min_size=fewest, max_size=4))
    decoys = draw(st.sets(st.integers(6, 9), max_size=3))
    return language, found, draw(st.permutations([*range(6), *sorted(decoys)]))


def assert_right_or_asked(reading, expected):
    assert len(reading.items) == len(expected)
    for item, answers in zip(reading.items, expected, strict=True):
        asked = {name for doubt in item.doubts for each in doubt.options for name in each.answers}
        assert {name: answers[name] for name in answers.keys() - asked} == {
            name: value for name, value in item.answers.items() if name in SIZING | {"driven"}
        }


@settings(max_examples=150)
@given(language=LANGUAGES, data=st.data())
def test_a_plate(reader, language, data):
    unit = data.draw(st.sampled_from(WORDS[language]["unit"]))
    drive = data.draw(drives(language, unit))
    decoys = data.draw(st.lists(st.sampled_from(PLATE_DECOYS), unique_by=lambda each: each[0]))
    rating = [(unit.upper(), drive.cells[1].text), ("RPM", drive.cells[2].text)]
    pairs = data.draw(st.permutations(rating + decoys))
    layout = data.draw(st.sampled_from(["{0} {1}", "{0}: {1}", "{1} {0}", "above"]))
    between = data.draw(st.sampled_from([" ", "  ", "\n"]))
    if layout == "above":
        rows = zip(*pairs, strict=True)
        text = "\n".join(between.replace("\n", "\t").join(row) for row in rows)
    else:
        text = between.join(layout.format(*pair) for pair in pairs)
    expected = {name: drive.answers[name] for name in ("power", "speed")}
    assert_right_or_asked(reader.read(text, language), [expected])


@settings(max_examples=100)
@given(plant=plants(1), between=st.sampled_from(["\t", " | ", ";", "   "]), in_header=st.booleans())
def test_a_table(reader, plant, between, in_header):
    language, found, order = plant
    rows = [[drive.cells[place] for place in order] for drive in found]
    header = [f"{c.label} ({c.unit})" if in_header and c.unit else c.label for c in rows[0]]
    body = [[c.text if in_header else f"{c.text} {c.unit}".strip() for c in row] for row in rows]
    text = "\n".join(between.join(row) for row in (header, *body))
    assert_right_or_asked(reader.read(text, language), [drive.answers for drive in found])


@settings(max_examples=100)
@given(
    plant=plants(2),
    marker=st.sampled_from(["{}) ", "{}. ", "Item {}: ", "- "]),
    between=st.sampled_from([", ", "; ", " - ", "\n"]),
    colon=st.sampled_from([":", ""]),
)
def test_a_list_of_items(reader, plant, marker, between, colon):
    language, found, order = plant
    entries = []
    for number, drive in enumerate(found, 1):
        cells = (drive.cells[place] for place in order)
        parts = (f"{c.label}{colon} {c.text} {c.unit}" if c.unit else c.text for c in cells)
        entries.append(marker.format(number) + between.join(parts))
    reading = reader.read("\n".join(entries), language)
    assert_right_or_asked(reading, [drive.answers for drive in found])


WORDINGS = {
    "pt-BR": {
        "power": ("{} cv", "motor de {} cv", "potência {}cv", "{} cavalos"),
        "speed": ("{} rpm", "rotação {}", "a {} rpm", "gira a {}"),
        "driver_shaft": ("eixo do motor {}", "furo lado motor {}", "{} mm no eixo do motor"),
        "driven_shaft": ("eixo bomba {} mm", "ponta da bomba {}mm", "{} mm no eixo da bomba"),
        "shaft_gap": ("DBSE {}", "distância entre eixos {} mm", "{} mm entre as pontas"),
    },
    "en": {
        "power": ("{} hp", "{} hp motor", "motor is {} hp", "{} horse"),
        "speed": ("{} rpm", "speed {}", "RPM {}", "runs at {}"),
        "driver_shaft": ("motor shaft {}", "{}mm motor shaft", "{} mm on the motor shaft"),
        "driven_shaft": ("pump shaft {} mm", "{}mm pump shaft", "pump side bore {} mm"),
        "shaft_gap": ("DBSE {} mm", "gap {} mm", "{} mm between shafts"),
    },
}
ASIDES = {
    "pt-BR": ("380V", "rotor 250 mm", "rolamento 6309", "altura 45 m", "pedido 4512", "linha 2"),
    "en": ("460V", "impeller 250 mm", "bearing 6309", 'suction 4"', "order 4512", "line 2"),
}


@settings(max_examples=200)
@given(language=LANGUAGES, between=st.sampled_from([", ", ". ", "\n", " / "]), data=st.data())
def test_a_message_in_words(reader, language, between, data):
    drive = data.draw(drives(language, WORDS[language]["unit"][0]))
    asides = data.draw(st.sets(st.sampled_from(ASIDES[language]), max_size=2))
    parts = [WORDS[language]["machines"]["centrifugal_pump"], *asides]
    for wordings, cell in zip(WORDINGS[language].values(), drive.cells[1:6], strict=True):
        parts.append(data.draw(st.sampled_from(wordings)).format(cell.text))
    text = between.join(data.draw(st.permutations(sorted(parts))))
    expected = drive.answers | {"driven": "centrifugal_pump"}
    assert_right_or_asked(reader.read(text, language), [expected])

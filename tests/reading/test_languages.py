import shutil

import pytest

from assistant.folders import LOCALES
from assistant.reading import Reader
from assistant.reading.words.lexicon import load_lexicon

GERMAN = {
    "language.toml": """
decimal_mark = ","
head_noun = "last"

[numbers]
2 = "zwei"

[units]
cv = "ps"
rpm = "umdrehungen"
pieces = "stück"
""",
    "words.toml": """
shaft = "welle, wellen"
shafts = "wellen"
gap = "abstand"
and = "und"
with = "mit"
not = "ohne"
""",
    "fields.toml": """
[variable_speed]
says.true = "frequenzumrichter"
""",
    "machines.toml": """
[names]
centrifugal_pump = "kreiselpumpe"
""",
}
MESSAGE = (
    "Kreiselpumpe mit 7,5 PS, 1.450 Umdrehungen, ohne Frequenzumrichter. "
    "Wellen 38 und 32 mm, Abstand 100 mm. Zwei Stück."
)
STATED = {
    "driven": "centrifugal_pump",
    "power": {"value": 7.5, "unit": "cv"},
    "speed": 1450,
    "variable_speed": False,
    "driver_shaft": {"value": 38, "unit": "mm"},
    "driven_shaft": {"value": 32, "unit": "mm"},
    "shaft_gap": {"value": 100, "unit": "mm"},
    "quantity": 2,
}


def test_a_third_language_takes_only_data_files(content, reader, tmp_path):
    locales = shutil.copytree(LOCALES, tmp_path / "locales")
    (locales / "de" / "reading").mkdir(parents=True)
    for name, text in GERMAN.items():
        (locales / "de" / "reading" / name).write_text(text, encoding="utf-8")
    assert Reader(content, locales).read(MESSAGE, "de").answers == STATED
    assert reader.read(MESSAGE, "en").answers.keys().isdisjoint({"driven", "power", "speed"})


@pytest.mark.parametrize("language", load_lexicon(LOCALES).sources, ids=lambda each: each.code)
def test_the_word_files_name_only_what_exists(content, language):
    assert {*language.machines, *language.brands} <= content.machines.keys()
    assert language.fields.keys() - content.vocabulary.keys() <= {"hub_finish", "hub_fit"}
    for name in language.fields.keys() & content.vocabulary.keys():
        words, field = language.fields[name], content.vocabulary[name]
        if field.kind == "choice":
            assert {*words.says, *words.replies} <= {choice.value for choice in field.choices}

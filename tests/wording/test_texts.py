import re
from pathlib import Path

import pytest

import assistant.selection
from assistant.i18n import translator
from assistant.wording.answers import show_answer
from assistant.wording.note_texts import NOTE_TEXTS
from assistant.wording.working import STEP_TEXTS

SOURCE = "".join(
    path.read_text() for path in Path(assistant.selection.__file__).parent.glob("*.py")
)


def test_every_note_and_step_that_selection_names_has_its_sentence():
    notes = set(re.findall(r'\b(?:info|assumed|consult|obstacle)\(\s*"(\w+)"', SOURCE))
    steps = set(re.findall(r'\bstep\(\s*"(\w+)"', SOURCE))
    assert len(notes) > 50
    assert notes <= NOTE_TEXTS.keys()
    assert steps <= STEP_TEXTS.keys()


@pytest.mark.parametrize(
    ("field", "value", "portuguese", "english"),
    [
        ("power", {"value": 1500.5, "unit": "cv"}, "1.500,5 cv", "1,500.5 cv"),
        ("driver_shaft", {"value": 1.875, "unit": "in"}, "1 7/8 pol", "1 7/8 in"),
        ("speed", 1750, "1.750 rpm", "1,750 rpm"),
        ("driver", "electric_motor", "Motor elétrico", "Electric motor"),
        ("variable_speed", False, "Não", "No"),
    ],
)
def test_an_answer_shows_in_its_own_unit_and_the_readers_language(
    content, field, value, portuguese, english
):
    assert show_answer(content, field, value, translator("pt-BR")) == portuguese
    assert show_answer(content, field, value, translator("en")) == english

import contextlib
import sys

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from assistant.answers.checking import AnswerError, check_answer
from assistant.folders import LOCALES
from assistant.i18n import LANGUAGES, translator
from assistant.reading.words.lexicon import load_lexicon

NUMBERS = ["0", "1", "42", "1750", "1.500", "1,5", "7/8", "1e999", "½", "9" * 30, "mil", "meio"]
GRAMMAR = [
    "eixo",
    "eixos",
    "motor",
    "bomba",
    "redutor",
    "e",
    "ou",
    "x",
    "não",
    "digo",
    ",",
    ":",
    "-",
    "/",
    "(",
    ")",
    "mm",
    "cv",
    "rpm",
    "h",
    "turnos",
]
PHRASES = {
    " ".join(key).replace(" #", "")
    for words in load_lexicon(LOCALES).words.values()
    for key in words
}
PIECES = st.one_of(
    *(st.sampled_from(list(words)) for words in (NUMBERS, NUMBERS, GRAMMAR, GRAMMAR)),
    st.sampled_from(sorted(PHRASES)),
    st.sampled_from(["\n", "\t", "|", "\n> ", "\n1) ", "?", ";"]),
    st.text(st.characters(), max_size=4),
)
TEXTS = st.builds(str.join, st.sampled_from([" ", " ", ""]), st.lists(PIECES, max_size=12))


@settings(max_examples=500)
@given(text=TEXTS, language=st.sampled_from(LANGUAGES), data=st.data())
def test_any_text_gives_only_checked_answers(content, reader, text, language, data):
    field = data.draw(st.sampled_from(list(content.vocabulary)))
    for expecting in (None, field):
        reading = reader.read(text, language, expecting)
        options = [option for doubt in reading.doubts for option in doubt.options]
        for answers in (reading.answers, *(option.answers for option in options)):
            for name, value in answers.items():
                assert check_answer(content.vocabulary[name], value) == value
        assert all(translator(language).say(doubt.question) for doubt in reading.doubts)
    with contextlib.suppress(AnswerError):
        reader.read_value(field, text, language)
    assert len(reader.search_machines(text, language, limit=3)) <= 3


def calls_to_read(reader, text):
    events = []
    sys.setprofile(lambda *_: events.append(None))
    try:
        reader.read(text, "pt-BR")
    finally:
        sys.setprofile(None)
    return len(events)


@pytest.mark.parametrize(
    "piece",
    [
        "eixo 42, ",
        "cv 5 rpm 9 ",
        "5 Nm pico ",
        "antigo mais de 5 cv ",
        "1 e ",
        "motor 1750 rpm redutor ",
        "não é bomba, digo ",
        "Nome: a\n",
        "- bomba centrífuga 20 cv 1750 rpm\n",
        "bomba 10 cv, outro moinho 20 cv. Todos 1750 rpm. ",
        "Máquina\tcv\trpm\nbomba\t5\t1750\n",
        "50 Hz 5 kW 1450 rpm 60 Hz 6 kW 1750 rpm\n",
        "> Potência?\n5 cv, digo 7\n",
        "100 W, 2 bombas, 2 AX 50 e 4 borrachas, ",
        "Att,\nAna Lima\n\nEm 1/2/25 Ana escreveu:\n",
        "eixo estriado 40 chaveta 12 x 8 comprimento 80, ",
    ],
)
def test_the_work_grows_in_step_with_the_length(reader, piece):
    assert calls_to_read(reader, piece * 320) < 5 * calls_to_read(reader, piece * 80)

import pytest
from hypothesis import assume, given, settings
from hypothesis import strategies as st

from assistant.answers.checking import AnswerError, check_answer
from assistant.i18n import LANGUAGES, translator
from assistant.units import DIMENSIONS
from assistant.wording.answers import show_answer


@pytest.mark.parametrize(
    ("field", "text", "unit", "expected"),
    [
        ("power", "7,5", "cv", {"value": 7.5, "unit": "cv"}),
        ("power", "30", "CV", {"value": 30, "unit": "cv"}),
        ("power", "22 kW", "cv", {"value": 22, "unit": "kW"}),
        ("power", "11 kW (15 cv)", None, {"value": 11, "unit": "kW"}),
        ("driver_shaft", "2", "pol", {"value": 2, "unit": "in"}),
        ("driver_shaft", "1.1/8", "mm", {"value": 1.125, "unit": "in"}),
        ("speed", "1.760", "rpm", 1760),
        ("speed", "1,765", None, 1765),
        ("driver", "motor diesel", None, "combustion_engine"),
        ("driven", "bombas centrifugas", None, "centrifugal_pump"),
        ("variable_speed", "X", None, True),
        ("company", "  P&D  <b>", None, "P&D <b>"),
        ("speed", "  ", None, None),
    ],
)
def test_a_cell_is_read_with_its_headers_unit(reader, field, text, unit, expected):
    assert reader.read_value(field, text, "pt-BR", unit) == expected


@pytest.mark.parametrize(
    ("field", "text", "unit", "reason"),
    [
        ("power", "30", None, "30 cv; 30 kW; 30 hp"),
        ("power", "1.500", "kW", "1.5 kW; 1,500 kW"),
        ("power", "30", "mm", "not a unit"),
        ("power", "30 mm", None, "cv, kW, or hp"),
        ("speed", "1.755 rpm", None, "not clear"),
        ("speed", "NaN", None, "as a number"),
        ("speed", "1e5", None, "as a number"),
        ("speed", "1750 60", None, "as a number"),
        ("speed", "-1750", None, "between"),
        ("poles", "4.5", None, "whole number"),
        ("driven", "pump", None, "Centrifugal pump; Gear pump"),
        ("driven", "spaceship", None, "not on the list"),
        ("mounting", "sideways", None, "Horizontal; Vertical"),
        ("reversing", "maybe", None, "yes or no"),
    ],
)
def test_a_cell_that_cannot_be_used_says_why(reader, field, text, unit, reason):
    with pytest.raises(AnswerError) as raised:
        reader.read_value(field, text, "en", unit)
    assert reason in translator("en").say(raised.value.phrase)


def values_of(field):
    numbers = st.builds(
        lambda digits, places: digits / 10**places, st.integers(-999, 99_999), st.integers(0, 4)
    )
    if field.kind == "quantity":
        units = st.sampled_from(list(DIMENSIONS[field.dimension]))
        thirty_seconds = st.integers(1, 6000).map(lambda count: count / 32)
        return st.fixed_dictionaries({"value": numbers | thirty_seconds, "unit": units})
    if field.choices:
        return st.sampled_from([choice.value for choice in field.choices])
    simple = {"boolean": st.booleans(), "integer": st.integers(1, 2000), "number": numbers}
    return simple.get(field.kind, st.text(min_size=1, max_size=20))


@settings(max_examples=600)
@given(data=st.data(), language=st.sampled_from(LANGUAGES))
def test_a_shown_answer_reads_back_as_itself(content, reader, data, language):
    field = data.draw(st.sampled_from(list(content.vocabulary.values())))
    try:
        value = check_answer(field, data.draw(values_of(field)))
    except AnswerError:
        value = None
    assume(value is not None)
    # Refused on purpose: 1.755 rpm looks like a motor's 1,755 rpm.
    assume(not (field.unit == "rpm" and 1 <= value < 4))
    shown = show_answer(content, field.id, value, translator(language))
    assert reader.read_value(field.id, shown, language) == value


def test_a_figure_with_a_thousands_mark_takes_the_default_unit(reader):
    assert reader.read_value("power", "1.500", "pt-BR", "kW") == {"value": 1500, "unit": "kW"}

import pytest
from marshmallow import ValidationError

from assistant.answers.schema import AnswersField


def load(content, answers, **options):
    return AnswersField(content.vocabulary, **options).deserialize(answers)


@pytest.mark.parametrize(
    ("field", "value"),
    [
        ("speed", 0),
        ("speed", -5),
        ("speed", float("inf")),
        ("speed", float("nan")),
        ("speed", 10**400),
        ("speed", "1750"),
        ("speed", True),
        ("cylinders", 1.9),
        ("power", 30),
        ("power", {"value": 30, "unit": "mm"}),
        ("power", {"value": 30, "unit": ["kW"]}),
        ("power", {"value": 1e9, "unit": "kW"}),
        ("driver", "horse"),
        ("driven", {}),
        ("variable_speed", "yes"),
        ("company", "a\ud800b"),
        ("company", "a\x00b"),
        ("comments", "x" * 10_001),
        ("email", "compras@"),
        ("phone", "12"),
        ("colour", "red"),
    ],
    ids=ascii,
)
def test_a_bad_answer_is_refused_under_its_own_name(content, field, value):
    with pytest.raises(ValidationError) as refusal:
        load(content, {field: value, "quantity": 2})
    assert list(refusal.value.messages) == [field]


def test_all_errors_come_at_once(content):
    with pytest.raises(ValidationError) as refusal:
        load(content, {"speed": 0, "driver": "horse"})
    assert set(refusal.value.messages) == {"speed", "driver"}


def test_text_is_kept_whole_but_a_one_line_field_has_no_line_breaks(content):
    loaded = load(content, {"company": "P&D <b>\r\nŁódź", "comments": "um\vdois"})
    assert loaded == {"company": "P&D <b> Łódź", "comments": "um\ndois"}


def test_null_clears_only_where_clearing_makes_sense(content):
    assert load(content, {"speed": None, "company": " "}) == {}
    assert load(content, {"speed": None}, clears=True) == {"speed": None}


def test_an_answer_is_off_while_another_rules_it_out(content):
    active = content.vocabulary.active
    assert "cylinders" not in active({"driver": "electric_motor", "cylinders": 4})
    assert "cylinders" in active({"driver": "combustion_engine", "cylinders": 4})
    assert "driven_cylinders" not in active({"driven": "centrifugal_pump", "driven_cylinders": 3})
    assert "driven_cylinders" in active({"driven": "reciprocating_pump", "driven_cylinders": 3})

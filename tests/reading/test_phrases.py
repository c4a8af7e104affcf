import json
from pathlib import Path

import pytest

from benchmarks.reading import SIZING, judge

DATA = Path(__file__).parents[1] / "data"


def cases(pattern):
    return [
        pytest.param(json.loads(line), id=f"{path.stem}-{number}")
        for path in sorted(DATA.glob(pattern))
        for number, line in enumerate(path.read_text(encoding="utf-8").splitlines(), 1)
    ]


@pytest.mark.parametrize("case", cases("phrases-*.jsonl"))
def test_a_phrase_gives_what_it_states_and_nothing_else(reader, case):
    reading = reader.read(case["text"], case["language"])
    labelled = [case["answers"], *case.get("further_items", ())]
    assert [item.answers for item in reading.items] == labelled
    assert set(reading.estimates) == set(case.get("estimates", ()))


@pytest.mark.parametrize("case", cases("messages-*.jsonl"))
def test_a_message_gives_what_it_states_and_nothing_else(content, reader, case):
    """`shortfalls` names, as `item.field`, where the reader is known to differ from the label."""
    reading = reader.read(case["text"], case["language"])
    faults = [each for each in judge(content, case, reading) if each.verdict != "read"]
    known = case.get("shortfalls", ())
    assert [each for each in faults if f"{each.item}.{each.field}" not in known] == []
    sizing = [each for each in faults if each.field in SIZING and each.answer is not None]
    # The measure takes the motor's speed for the labelled `speed` where nothing slows it.
    twin = ("unlabelled", 1, "motor_speed", None, case["answers"].get("speed"))
    is_direct = case["answers"].get("coupling_position") == "before_gearbox"
    assert [each for each in sizing if not (is_direct and each == twin)] == []


@pytest.mark.parametrize(
    ("labels", "verdicts"),
    [
        ({"power": {"value": 30, "unit": "kW"}, "speed": 1800}, {"read"}),
        ({"power": {"value": 30, "unit": "cv"}, "speed": 1800}, {"read", "wrong"}),
        ({"power": {"value": 30, "unit": "kW"}, "speed": 1800, "poles": 4}, {"read", "missed"}),
        ({"power": {"value": 30, "unit": "kW"}}, {"read", "unlabelled"}),
    ],
)
def test_the_measure_tells_each_kind_of_fault(content, reader, labels, verdicts):
    outcomes = judge(content, {"answers": labels}, reader.read("30 kW, 1800 rpm", "en"))
    assert {each.verdict for each in outcomes} == verdicts

import json
from pathlib import Path

import pytest

DATA = Path(__file__).parents[1] / "data"
CASES = [
    pytest.param(json.loads(line), id=f"{path.stem}-{number}")
    for path in sorted(DATA.glob("phrases-*.jsonl"))
    for number, line in enumerate(path.read_text(encoding="utf-8").splitlines(), 1)
]


@pytest.mark.parametrize("case", CASES)
def test_a_message_fills_what_it_states_and_nothing_it_does_not(reader, case):
    answers = reader.read(case["text"], case["language"]).answers
    assert {field: answers.get(field) for field in case["answers"]} == case["answers"]
    assert not answers.keys() & set(case.get("absent", ()))

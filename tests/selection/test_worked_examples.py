import json
from pathlib import Path

import pytest

from tests.selection.drives import result

EXAMPLES = json.loads((Path(__file__).parents[1] / "data/worked-examples.json").read_text())


@pytest.mark.parametrize("example", EXAMPLES, ids=lambda example: example["name"])
def test_the_catalogs_own_examples_come_out_right(example):
    found = result(example["request"]["lines"][0], example["request"]["answers"])
    expected = example["expect"]
    assert (found["status"], found["size"]) == (expected["status"], expected["size"])
    assert found["required_torque_nm"] == pytest.approx(expected["required_torque_nm"], rel=0.002)


def test_the_working_shows_the_arithmetic_the_row_and_what_set_the_size():
    found = result("victory-n10", EXAMPLES[0]["request"]["answers"], language="pt-BR")
    torque, factor, required, below, rated = found["working"]
    assert "9.550 × 30 kW ÷ 1.800 rpm = 159,2 N·m" in torque
    assert "lóbulo" in factor.lower()
    assert "1,25 × 159,2 N·m = 199 N·m" in required
    assert "72WU04" in below
    assert "306 N·m" in rated
    assert found["resulting_service_factor"] == 1.92

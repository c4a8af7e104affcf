import pytest

from tests.selection.drives import codes, kw, nm, outcome, result, selection


def required(line, **changes):
    return result(line, **changes)["required_torque_nm"]


@pytest.mark.parametrize(
    ("line", "kind", "multiplier"),
    [
        ("victory-n10", "non_reversing", 1),
        ("victory-n10", "reversing", 1.5),
        ("victory-n10", "occasional", 0.5),
        ("victory-n10", None, 1.5),
        ("steelflex-t10", "reversing", 2),
        ("blueflex-t10", None, 2),
    ],
)
def test_a_peak_goes_by_the_makers_rule(line, kind, multiplier):
    assert required(line, peak_torque=nm(1000), peak_kind=kind) == 1000 * multiplier


def test_a_small_peak_does_not_lower_the_running_requirement():
    assert required("victory-n10", peak_torque=nm(100), peak_kind="occasional") == 95.5


def test_a_peak_alone_is_enough_unless_it_is_occasional():
    alone = {"peak_torque": nm(400)}
    assert outcome("victory-n10", alone, peak_kind="non_reversing") == ("ok", "104WU06")
    assert outcome("victory-n10", alone, peak_kind="occasional") == ("consult", "89WU04")
    assert outcome("victory-n10", alone, driver="combustion_engine", cylinders=2)[0] == "consult"


@pytest.mark.parametrize(("line", "size"), [("acriflex-normal", "AX 90"), ("gtd-spacer", "802")])
def test_catalogs_without_a_peak_rule_cover_the_peak_and_consult(line, size):
    assert outcome(line, peak_torque=nm(1000), peak_kind="occasional") == ("consult", size)


def test_a_brake_counts_only_when_stronger_than_the_motor():
    assert required("steelflex-t10", driven="lobe_blower", brake_torque=nm(400)) == 500
    assert required("victory-n10", brake_torque=nm(50)) == 95.5


def test_the_larger_of_power_and_torque_decides():
    assert required("victory-n10", torque=nm(300)) == 300
    assert required("victory-n10", torque=nm(30)) == 95.5


def test_maximum_power_counts_as_a_peak():
    assert required("victory-n10", max_power=kw(20)) == 191
    assert required("victory-n10", max_power=kw(20), reversing=True) == 286.5


def test_a_reversing_load_needs_its_peak():
    assert outcome("victory-n10", reversing=True) == ("consult", "72WU04")


def test_behind_a_gearbox_the_output_speed_counts():
    geared = {"speed": None, "motor_speed": 1000, "gear_ratio": 20}
    assert required("victory-n10", **geared) == 1910
    assert "assumed_behind_gearbox" in codes(result("victory-n10", **geared))
    assert required("victory-n10", coupling_position="before_gearbox", **geared) == 95.5


def test_a_speed_that_contradicts_the_gearbox_is_not_ok():
    behind = {"coupling_position": "after_gearbox", "motor_speed": 1000, "gear_ratio": 20}
    assert outcome("victory-n10", **behind)[0] == "consult"


def test_an_inverter_brings_the_top_speed_and_a_resonance_warning():
    found = result("steelflex-t10", variable_speed=True, max_speed=5000)
    assert found["status"] == "no_fit"
    assert "torsional_resonance" in codes(found)


@pytest.mark.parametrize("answers", [{}, {"power": kw(10)}, {"power": kw(10), "motor_speed": 900}])
def test_there_is_no_selection_without_a_load(answers):
    assert selection(base=answers) is None


@pytest.mark.parametrize(
    "changes",
    [
        {"speed": None, "power": kw(500), "torque": nm(100)},
        {"coupling_position": "after_gearbox", "motor_speed": 1000},
        {"coupling_position": "after_gearbox", "gear_ratio": 20},
        {"shock": "heavy"},
        {"driver": None, "fuel": "diesel"},
        {"driver": None, "special_need": "flywheel"},
    ],
)
def test_an_answer_that_points_to_a_heavier_load_is_never_ignored(changes):
    assert outcome("victory-n10", **changes)[0] == "consult"

"""What a machine, an engine or a brake implies, whatever the customer says of it."""

import pytest

from assistant.content import load_content
from tests.selection.drives import codes, kw, mm, nm, outcome, result, selection

LINES = list(load_content().lines)
RUNOUT_TABLE = {
    "driver": "electric_motor",
    "driven": "reversing_runout_table",
    "power": kw(37),
    "speed": 77,
    "driver_shaft": mm(110),
    "driven_shaft": mm(135),
    "shaft_gap": mm(180),
}
REVERSING = [
    "reversing_runout_table",
    "lumber_rolls_reversing",
    "plate_reversing_drive",
    "blooming_mill",
    "roughing_table",
]
STOPPING = {"brake_duty": "stopping", "brake_torque": nm(200)}


def test_the_runout_table_needs_its_peak_and_then_takes_falks_own_size():
    assert outcome("steelflex-t35", RUNOUT_TABLE) == ("consult", "1130T")
    assert outcome("steelflex-t35", RUNOUT_TABLE, peak_torque=nm(17000)) == ("ok", "1150T")


@pytest.mark.parametrize("machine", REVERSING)
@pytest.mark.parametrize("said", [None, False])
def test_a_reversing_machine_without_a_peak_is_ok_in_no_line(machine, said):
    found = selection(LINES, driven=machine, reversing=said, service_factor=3, **STOPPING)
    assert "ok" not in {each["status"] for each in found["results"]}


def test_a_load_said_to_reverse_needs_a_peak_where_the_catalog_has_no_peak_rule_too():
    assert outcome("gtd-spacer")[0] == "ok"
    assert outcome("gtd-spacer", reversing=True)[0] == "consult"


def test_a_reversing_machines_peak_is_doubled_whatever_it_is_called():
    found = result("steelflex-t35", RUNOUT_TABLE, peak_torque=nm(17000), peak_kind="occasional")
    assert found["required_torque_nm"] == 34000


def test_a_peak_under_the_running_torque_does_not_settle_a_reversing_load():
    # 9549 × 37 / 77 = 4588 Nm.
    assert outcome("steelflex-t35", RUNOUT_TABLE, peak_torque=nm(4000))[0] == "consult"


@pytest.mark.parametrize(
    ("machine", "factor"), [("main_hoist", 1.75), ("crane_travel", 1.75), ("hammer_mill", 1.75)]
)
def test_hoists_cranes_and_shock_machines_keep_their_factor_with_a_note(machine, factor):
    found = result("steelflex-t10", driven=machine)
    assert (found["status"], found["service_factor"]) == ("ok", factor)
    assert "machine_has_peaks" in codes(found)
    assert "machine_has_peaks" not in codes(result("steelflex-t10"))


@pytest.mark.parametrize("line", ["steelflex-t41", "steelflex-t44"])
@pytest.mark.parametrize(
    "machine", ["main_hoist", "electric_hoist", "lifting_winch", "skip_hoist", "windlass"]
)
def test_a_coupling_that_slips_is_not_ok_under_a_held_load(line, machine):
    assert outcome(line, driven="belt_conveyor")[0] == "ok"
    found = result(line, driven=machine)
    assert found["status"] == "consult"
    assert "slip_drops_load" in codes(found)


def test_a_brake_stronger_than_the_slip_setting_is_not_ok():
    # The slip torque is 1.5 × 95.5 = 143 Nm.
    assert outcome("steelflex-t41", brake_torque=nm(140))[0] == "ok"
    assert outcome("steelflex-t41", brake_torque=nm(150))[0] == "consult"


@pytest.mark.parametrize("line", ["steelflex-t41", "steelflex-t44", "steelflex-t63"])
@pytest.mark.parametrize(
    ("engine", "status"),
    [
        ({"cylinders": 1}, "consult"),
        ({"cylinders": 3}, "consult"),
        ({}, "consult"),
        ({"cylinders": 6, "driven": "vibrating_screen"}, "consult"),  # Its factor is over 2.0.
        ({"driver": "steam_engine"}, "consult"),
        ({"cylinders": 6}, "ok"),
    ],
)
def test_an_engine_counts_for_the_special_lines_as_it_does_for_t10(line, engine, status):
    answers = {"driver": "combustion_engine"} | engine
    assert outcome("steelflex-t10", **answers)[0] == status
    assert outcome(line, **answers, **(STOPPING if line.endswith("63") else {}))[0] == status


def test_an_inertia_has_to_be_shown_to_stop_in_time():
    assert outcome("steelflex-t63", brake_inertia=500, **STOPPING)[0] == "consult"
    # 5 kg·m² from 1000 rpm in 3 s takes 5 × 104.7 / 3 = 175 Nm, and in 2 s 262 Nm.
    assert outcome("steelflex-t63", brake_inertia=5, stopping_time=3, **STOPPING)[0] == "ok"
    assert outcome("steelflex-t63", brake_inertia=5, stopping_time=2, **STOPPING)[0] == "consult"
    unsaid = {"holding_torque": nm(100), "brake_torque": nm(200), "brake_inertia": 500}
    assert outcome("steelflex-t63", **unsaid)[0] == "consult"


def test_a_stop_with_no_inertia_is_listed_as_unchecked():
    assert "stopping_time" in [e["name"] for e in result("steelflex-t63", **STOPPING)["unchecked"]]


def test_t63_is_no_primary_brake():
    assert "not_a_primary_brake" in codes(result("steelflex-t63", **STOPPING))
    assert outcome("steelflex-t63", driven="main_hoist", **STOPPING)[0] == "consult"
    for people in ({"carries_people": True}, {"driven": "ski_lift"}):
        assert outcome("steelflex-t63", **STOPPING, **people) == ("not_approved", None)


@pytest.mark.parametrize(
    ("line", "status"),
    [("steelflex-t10", "consult"), ("blueflex-t10", "consult"), ("victory-n10", "ok")],
)
def test_sleeve_bearings_call_for_limited_end_float(line, status):
    assert "end_float_warning" in codes(result(line))
    assert outcome(line, sleeve_bearings=True)[0] == status
    assert not any("end_float" in code for code in codes(result(line, sleeve_bearings=False)))


def test_a_holding_brake_has_to_give_twice_its_load():
    holding = {"brake_duty": "holding", "holding_torque": nm(100)}
    assert outcome("steelflex-t63", brake_torque=nm(200), **holding)[0] == "ok"
    assert outcome("steelflex-t63", brake_torque=nm(199), **holding)[0] == "consult"


def test_a_long_stopping_time_does_not_make_a_high_inertia_safe():
    # 500 kg·m² at 1000 rpm is 2.74 MJ, and the 305 × 6.4 mm disc takes 1688 J for each degree.
    found = result("steelflex-t63", brake_inertia=500, stopping_time=600, **STOPPING)
    assert found["status"] == "consult"
    assert "1,624 °C" in found["reason"]


@pytest.mark.parametrize("line", ["steelflex-t41", "steelflex-t63"])
def test_friction_in_a_hazardous_area_goes_to_the_maker(line):
    brake = STOPPING if line.endswith("63") else {}
    assert outcome(line, area_classification="Zone 1", **brake)[0] == "consult"


def test_the_headline_gives_the_reason_of_the_line_that_does_the_job():
    assert "could drop it" in selection(driven="main_hoist", special_need="overload")["reason"]

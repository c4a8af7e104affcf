import pytest

from tests.selection.drives import codes, mm, nm, outcome, result, selection


def special_lines(content, **changes):
    lines = {each["line"] for each in selection(**changes)["results"]}
    return {line for line in lines if content.lines[line].need}


@pytest.mark.parametrize(
    ("changes", "expected"),
    [
        ({}, set()),
        ({"special_need": "overload"}, {"steelflex-t41"}),
        ({"slip_torque": nm(200)}, {"steelflex-t41"}),
        ({"special_need": "overload", "limiter_layout": "sprocket"}, {"steelflex-t44"}),
        (
            {"special_need": "overload", "limiter_layout": "floating"},
            {"steelflex-t42", "steelflex-t45"},
        ),
        ({"special_need": "disc_brake"}, {"steelflex-t63"}),
        ({"special_need": "flywheel"}, {"steelflex-t90", "acriflex-flange"}),
        ({"speed": 8000}, {"steelflex-t70"}),
        ({"shaft_gap": mm(1500)}, {"steelflex-t50", "steelflex-t10-g82"}),
    ],
)
def test_special_lines_join_only_when_the_duty_calls_for_them(content, changes, expected):
    assert special_lines(content, **changes) == expected


def test_a_line_that_does_the_extra_job_is_the_one_recommended():
    assert selection(special_need="overload")["recommended"] == "steelflex-t41"


def test_the_slip_torque_must_lie_within_the_sizes_range():
    light = {"power": None, "torque": nm(10), "driver_shaft": mm(42)}
    assert result("steelflex-t41", **light)["designation"] == "1050T41-2"
    assert outcome("steelflex-t41", **light | {"driver_shaft": mm(80)}) == ("no_fit", None)


def test_a_slip_setting_under_150_percent_needs_the_maker():
    assert outcome("steelflex-t41", slip_torque=nm(120)) == ("consult", "1040T")
    assert outcome("steelflex-t41", slip_torque=nm(200)) == ("ok", "1050T")


def test_the_slip_hub_stays_on_the_driver():
    assert outcome("steelflex-t41", driver_shaft=mm(30), driven_shaft=mm(43))[1] == "1040T"
    assert outcome("steelflex-t41", driver_shaft=mm(43), driven_shaft=mm(30))[1] == "1050T"


def test_a_limiter_warns_that_its_slip_time_is_unchecked():
    assert "slip_time_unchecked" in codes(result("steelflex-t44"))


def test_a_holding_brake_needs_a_caliper_of_twice_the_load():
    holding = {"special_need": "disc_brake", "brake_duty": "holding"}
    assert outcome("steelflex-t63", holding_torque=nm(78), **holding) == ("ok", "1060T")
    assert outcome("steelflex-t63", holding_torque=nm(79), **holding) == ("ok", "1070T")


def test_a_stopping_brake_is_rated_for_the_largest_torque():
    stopping = {"special_need": "disc_brake", "brake_duty": "stopping"}
    assert outcome("steelflex-t63", brake_torque=nm(556), **stopping) == ("ok", "1080T")
    repeated = {"peak_torque": nm(1000), "peak_kind": "non_reversing", "brake_torque": nm(100)}
    assert outcome("steelflex-t63", **repeated, **stopping) == ("ok", "1090T")
    assert outcome("steelflex-t63", **stopping) == ("consult", "1050T")
    often = {"brake_torque": nm(100), "stops_per_day": 50}
    assert outcome("steelflex-t63", **often, **stopping)[0] == "consult"


@pytest.mark.parametrize(
    ("line", "flywheel", "expected"),
    [
        ("steelflex-t90", "sae_8", ("ok", "1050T")),
        ("steelflex-t90", "sae_11_5", ("ok", "1090T")),
        ("steelflex-t90", None, ("consult", "1050T")),
        ("acriflex-flange", "sae_14", ("ok", "AX 90")),
        ("acriflex-flange", "sae_21", ("no_fit", None)),
    ],
)
def test_a_flywheel_coupling_goes_by_the_sae_size(line, flywheel, expected):
    assert outcome(line, flywheel_size=flywheel) == expected


@pytest.mark.parametrize("line", ["steelflex-t50", "steelflex-t42", "steelflex-t45"])
def test_lines_whose_charts_or_bores_are_missing_always_need_the_maker(line):
    status, size = outcome(line)
    assert status == "consult"
    assert size is not None


@pytest.mark.parametrize(
    "beyond",
    [
        {"peak_torque": nm(5000), "peak_kind": "occasional"},
        {"brake_inertia": 500, "stopping_time": 2},
        {"driver_fit": "clearance"},
    ],
)
def test_a_brake_beyond_the_printed_procedure_needs_the_maker(beyond):
    assert outcome("steelflex-t63", brake_torque=nm(300)) == ("ok", "1070T")
    assert outcome("steelflex-t63", brake_torque=nm(300), **beyond) == ("consult", "1070T")


def test_a_large_size_is_not_offered_on_a_small_flywheel():
    assert outcome("steelflex-t90", flywheel_size="sae_10", torque=nm(3000)) == ("no_fit", None)
    large = {"flywheel_size": "sae_24", "torque": nm(40_000)}
    assert outcome("steelflex-t90", **large) == ("consult", "1160T")

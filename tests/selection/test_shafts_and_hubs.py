"""Motor frames, shaft forms, keys, puller holes, long hubs and tapers."""

import pytest

from assistant.content import load_content
from assistant.i18n import translator
from assistant.sizing import select
from tests.selection.drives import (
    PUMP,
    codes,
    cv,
    detail,
    inch,
    kw,
    mm,
    nm,
    outcome,
    result,
    selection,
)

FRAMED = PUMP | {"power": cv(30), "speed": 1765, "motor_frame": "180M"}
WHOLE = {"driver_shaft": mm(30), "driven_shaft": mm(30), "shaft_gap": mm(3)}


def note(found, code):
    return next(each["text"] for each in found["notes"] if each["code"] == code)


def bore_checked(found):
    return next((c["value"] for c in found["checks"] if c["name"] == "driver_bore"), None)


def test_a_frames_shaft_is_checked_and_makes_the_size_provisional():
    # 119 Nm would take 1030T, bored to 35 mm. Frame 180M has 48 mm, and 1050T takes 50.
    found = result("steelflex-t10", FRAMED, driven_shaft=mm(30), shaft_gap=mm(3))
    assert (found["status"], found["size"], found["unchecked"]) == ("ok", "1050T", [])
    assert (found["provisional"], found["estimates"]) == (True, ["driver_shaft"])
    assert found["status_text"] == "Provisional"
    assert "48 mm" in note(found, "frame_shaft")


@pytest.mark.parametrize(
    ("frame", "shaft"),
    [
        ("225S/M", 60),
        ("250 M", 70),
        ("280", 80),
        ("W22 132M", 38),
        ("IEC160MLA", 42),
        ("L90S", 24),
        ("80M", 19),
        ("286T", 47.625),
        ("286TS", 41.275),
        ("284/6TC", 47.625),
        ("286JM", None),
        ("315S/M", None),
        ("1800", None),
    ],
)
def test_a_frame_gives_its_thickest_shaft_and_none_outside_the_table(frame, shaft):
    assert bore_checked(result("steelflex-t10", FRAMED, motor_frame=frame)) == shaft


@pytest.mark.parametrize(
    ("changes", "shaft"),
    [
        ({"driver_shaft": mm(30)}, 30),
        ({"coupling_position": "before_gearbox", "gear_ratio": 30}, 48),
        ({"coupling_position": "after_gearbox", "speed": 900}, None),
        ({"speed": None, "motor_speed": 1765, "gear_ratio": 30}, None),
        ({"speed": 900, "motor_speed": 1765}, None),
        ({"speed": 58}, None),
        ({"driver": "combustion_engine", "cylinders": 6}, None),
    ],
)
def test_the_frame_counts_only_where_the_coupling_sits_on_the_motor(changes, shaft):
    assert bore_checked(result("steelflex-t10", FRAMED, **changes)) == shaft


def test_an_estimated_machine_makes_a_size_provisional_and_an_estimated_tag_does_not(content):
    answers = content.vocabulary.active(PUMP | WHOLE | {"equipment_tag": "P-1"})

    def sized(*estimates):
        found = select(content, answers, translator("en"), ["steelflex-t10"], estimates=estimates)
        return found["results"][0]

    assert not sized()["provisional"]
    assert not sized("equipment_tag")["provisional"]
    assert sized("driven")["status_text"] == "Provisional"
    assert "Driven machine" in note(sized("driven"), "rests_on_estimates")


@pytest.mark.parametrize("form", ["splined", "square", "hollow"])
def test_a_shaft_that_is_not_round_and_solid_is_ok_in_no_line(form):
    found = selection(list(load_content().lines), shaft_form=form, **WHOLE)
    assert "ok" not in {each["status"] for each in found["results"]}
    assert outcome("steelflex-t10", shaft_form=form, **WHOLE) == ("consult", "1030T")
    assert outcome("steelflex-t10", shaft_form="round", **WHOLE) == ("ok", "1030T")


def test_only_the_splined_side_loses_its_key():
    found = result("steelflex-t10", shaft_form="splined", shaft_form_side="driver", **WHOLE)
    assert [each["key"] for each in found["shafts"]] == ["", "8 × 7 mm (ISO R773)"]


@pytest.mark.parametrize("line", ["steelflex-t10", "blueflex-t10"])
def test_a_rectangular_key_takes_a_larger_inch_bore(line):
    # 1050T takes 1 7/8 in with a square key, 2 in with 1/2 × 3/8, and 2 1/8 with that key sunk.
    square = result(line, driver_shaft=inch(2))
    assert square["size"] == "1060T"
    assert "1050T would take the 2 in shaft" in note(square, "rectangular_key_fits")
    assert outcome(line, driver_shaft=inch(2), driver_key="1/2 x 3/8") == ("ok", "1050T")
    assert outcome(line, driver_shaft=inch(2.125), driver_key="1/2 x 3/8") == ("consult", "1050T")
    # A keyway's width and depth, of a square key.
    assert outcome(line, driver_shaft=inch(2), driver_key="1/2 x 1/4") == ("ok", "1060T")
    assert "rectangular_key_fits" not in codes(result(line, driver_shaft=mm(51)))


def test_a_setscrew_keeps_its_lower_bore_with_a_rectangular_key():
    answers = {"driver_shaft": inch(2), "driver_key": "1/2 x 3/8"}
    assert outcome("steelflex-t10", driver_fit="interference_setscrew", **answers)[1] == "1070T"


@pytest.mark.parametrize(
    ("line", "shaft", "plain", "with_holes"),
    [("steelflex-t31", 90, "1080T", "1090T"), ("victory-a10", 80, "104WU06", "117WU06")],
)
def test_puller_holes_lower_some_bores(line, shaft, plain, with_holes):
    found = result(line, driver_shaft=mm(shaft))
    assert found["size"] == plain
    assert "too_wide_for_puller_holes" in codes(found)
    assert outcome(line, driver_shaft=mm(shaft), puller_holes=True) == ("ok", with_holes)


def test_puller_holes_are_given_where_printed_and_consulted_where_not():
    found = result("steelflex-t10", driver_shaft=mm(50), puller_holes=True)
    assert found["shafts"][0]["puller_holes"] == "M5, on a 63 mm circle"
    assert outcome("gtd-close", puller_holes=True)[0] == "ok"
    assert outcome("acriflex-normal", puller_holes=True)[0] == "consult"


def test_long_hubs_span_a_gap_that_standard_ones_cannot():
    # 1050T: 2 × (60.3 − 50) + 3 = 23.6 mm, and 2 × (165.1 − 50) + 3 = 233.2 mm with long hubs.
    shafts = {"driver_shaft": mm(50), "driven_shaft": mm(50)}
    refused = result("steelflex-t10", shaft_gap=mm(60), **shafts)
    assert refused["status"] == "no_fit"
    assert "long hubs, of up to 165.1 mm" in refused["reason"]
    assert outcome("steelflex-t10", shaft_gap=mm(233), long_hubs=True, **shafts) == ("ok", "1050T")
    assert outcome("steelflex-t10", shaft_gap=mm(234), long_hubs=True, **shafts)[0] == "no_fit"
    assert "long hubs" not in result("steelflex-t10", shaft_gap=mm(234), **shafts)["reason"]
    assert outcome("blueflex-t10", long_hubs=True)[0] == "consult"


@pytest.mark.parametrize("line", ["steelflex-t35", "blueflex-t35"])
def test_a_t35_hub_is_trapped_by_a_gap_shorter_than_itself(line):
    # The shaft hub of 1060T is 73 mm long.
    assert "hub_trapped" in codes(result(line, torque=nm(600), shaft_gap=mm(71)))
    assert "hub_trapped" not in codes(result(line, torque=nm(600), shaft_gap=mm(89)))


def test_key_stress_is_a_note_with_its_assumptions():
    # 400 Nm on 50 mm is 16 kN. A 14 × 9 key of 60.3 mm: 16000 / 844 = 19 MPa, 16000 / 271 = 59.
    found = result("steelflex-t10", torque=nm(400), driver_shaft=mm(50))
    for words in ("19 MPa in shear", "59 MPa in pressure", "1045 steel key, 60 mm long"):
        assert words in note(found, "key_stress")
    # On 22 mm, 36.4 kN on a 6 × 6 key: 36364 / (3 × 60.3) = 201 MPa.
    thin = result("steelflex-t10", torque=nm(400), driver_shaft=mm(50), driven_shaft=mm(22))
    assert thin["status"] == "ok"
    assert "201 MPa in pressure" in note(thin, "key_stress_high")


def test_a_tapers_nut_and_length_are_held_against_the_taper_hub():
    taper = {"tapered_shaft": "driver", "taper_diameter": mm(50)}
    # The recess of 1050T is 65.07 mm.
    assert outcome("steelflex-t10", taper_across_corners=mm(65), **taper) == ("ok", "1050T")
    assert outcome("steelflex-t10", taper_across_corners=mm(66), **taper) == ("consult", "1050T")
    # GTD 602's straight hub is 38 mm long, and its taper hub 92 − 17 = 75.
    assert outcome("gtd-close", taper_v=mm(75), **taper) == ("ok", "602")
    assert outcome("gtd-close", taper_v=mm(76), **taper) == ("consult", "602")


def test_a_taper_on_an_unnamed_shaft_is_not_passed_over():
    assert outcome("steelflex-t10", taper_diameter=mm(80))[0] == "consult"


def test_angular_alignment_is_given_in_millimetres():
    grid = result("steelflex-t10", power=kw(100))
    assert grid["size"] == "1070T"
    assert (detail(grid, "install_angular_gap"), detail(grid, "angular_gap")) == (
        "0.13 mm",
        "0.51 mm",
    )
    # Blue-Flex prints 0.005 and 0.020 in.
    assert detail(result("blueflex-t10", power=kw(100)), "angular_gap") == "0.51 mm"
    # 103.6 × tan 0.25° = 0.452.
    assert detail(result("victory-n10"), "install_angular_gap") == "0.45 mm across Ø 103.6 mm"


def test_a_taper_is_checked_at_its_small_end_and_gets_the_long_hub_that_it_needs():
    taper = {"tapered_shaft": "driver", "taper_diameter": mm(22), "taper_ratio": "1:10"}
    found = result("steelflex-t10", taper_v=mm(90), **taper)  # 22 − 9 = 13 mm, the least allowed.
    assert (found["status"], found["shafts"][0]["hub"]) == ("ok", "Long hub")
    assert outcome("steelflex-t10", taper_v=mm(91), **taper)[0] == "consult"
    assert result("steelflex-t10", **taper, **WHOLE)["provisional"]
    assert outcome("steelflex-t10", taper_bush=True, **taper)[0] == "consult"


def test_a_bushed_size_is_rated_as_its_bush():
    found = result("steelflex-t10", driver_shaft=mm(70), taper_bush=True)
    assert (found["size"], found["rated_torque_nm"]) == ("1090T", 2712)


def test_a_refusal_says_when_it_rests_on_a_frames_shaft():
    found = result("victory-n10", FRAMED, motor_frame="280M", shaft_gap=mm(100))
    assert (found["status"], found["estimates"]) == ("no_fit", ["driver_shaft"])
    assert "from frame 280M" in found["reason"]

import pytest

from tests.selection.drives import codes, detail, inch, kw, mm, nm, outcome, result

SHAFTS = {"driver_shaft": mm(40), "driven_shaft": mm(40)}


@pytest.mark.parametrize(
    ("speed", "expected"),
    [(12000, ("ok", "72WU04")), (12001, ("consult", "72WU04")), (18901, ("no_fit", None))],
)
def test_victory_needs_the_maker_between_its_two_speeds(speed, expected):
    assert outcome("victory-n10", speed=speed) == expected


def test_gtd_above_its_unbalanced_speed_is_ok_with_balancing():
    found = result("gtd-spacer", speed=6000)
    assert found["status"] == "ok"
    assert "balancing_required" in codes(found)


def test_a_shaft_goes_by_the_column_of_its_own_unit():
    assert outcome("blueflex-t10", driver_shaft=mm(50)) == ("ok", "1050T")
    assert outcome("blueflex-t10", driver_shaft=inch(1.875)) == ("ok", "1050T")
    assert outcome("blueflex-t10", driver_shaft=inch(1.9375)) == ("ok", "1060T")


@pytest.mark.parametrize(("thick", "thin"), [("driver", "driven"), ("driven", "driver")])
def test_unlike_hubs_go_either_way_round(thick, thin):
    found = result("steelflex-t35", **{f"{thick}_shaft": mm(56), f"{thin}_shaft": mm(43)})
    assert found["size"] == "1040T"
    assert {each["side"]: each["hub"] for each in found["shafts"]}[thick] == "Shaft hub"


def test_a_setscrew_over_an_interference_fit_lowers_the_bore():
    assert outcome("victory-n10", driver_shaft=mm(45)) == ("ok", "72WU04")
    tight = {"driver_shaft": mm(45), "driver_fit": "interference_setscrew"}
    assert outcome("victory-n10", **tight) == ("ok", "89WU04")


def test_a_key_that_is_not_din_lowers_gtds_bore_by_a_tenth():
    assert outcome("gtd-spacer", driver_shaft=mm(55)) == ("ok", "602")
    assert outcome("gtd-spacer", driver_shaft=mm(55), driver_key="18 x 11") == ("ok", "604")
    assert outcome("gtd-spacer", driver_shaft=inch(2.125)) == ("ok", "604")


@pytest.mark.parametrize(
    ("shaft", "key", "status"),
    [
        (mm(45), "14x9", "ok"),
        (mm(45), "14 x 3,8 mm", "ok"),
        (mm(45), "padrão DIN 6885", "ok"),
        (mm(45), "16 x 10", "consult"),
        (mm(45), "14 x 14", "consult"),
        (mm(45), "largura 18", "consult"),
        (inch(1.75), '3/8" x 3/8"', "ok"),
        (inch(1.75), "1/2 x 1/2", "consult"),
    ],
)
def test_an_unusual_key_needs_the_maker(shaft, key, status):
    assert outcome("victory-n10", driver_shaft=shaft, driver_key=key)[0] == status


def test_a_shaft_under_the_minimum_bore_keeps_the_size():
    assert outcome("victory-n10", torque=nm(4000), driver_shaft=mm(30)) == ("consult", "159WU06")


def test_a_size_with_no_printed_bore_is_never_ok():
    slow = {"speed": 100, "torque": nm(700_000)}
    assert outcome("steelflex-t10", driver_shaft=mm(400), **slow) == ("consult", "1250T")
    assert outcome("steelflex-t10", driver_shaft=mm(509), **slow) == ("no_fit", None)


def test_taper_bushes_have_their_own_limits():
    assert outcome("steelflex-t10", taper_bush=True, driver_shaft=mm(40)) == ("ok", "1060T")
    assert outcome("steelflex-t10", taper_bush=True, torque=nm(420)) == ("ok", "1060T")
    assert outcome("steelflex-t10", taper_bush=True, driven="hammer_mill")[0] == "consult"
    assert outcome("steelflex-t10", taper_bush=True, shock="light")[0] == "consult"
    assert outcome("victory-n10", taper_bush=True)[0] == "consult"
    assert outcome("acriflex-normal", taper_bush=True)[0] == "consult"
    assert outcome("gtd-spacer", taper_bush=True)[0] == "consult"
    assert outcome("steelflex-t10", taper_bush=True, shaft_gap=mm(20), **SHAFTS)[0] == "no_fit"


def test_a_taper_bore_has_its_own_limit():
    assert outcome("victory-n10", driver_shaft=mm(49), tapered_shaft="driver") == ("ok", "89WU04")
    assert outcome("blueflex-t10", tapered_shaft="driver", **SHAFTS)[0] == "consult"


def test_a_short_shaft_does_not_engage_the_hub_enough():
    assert outcome("victory-n10", driver_shaft_length=mm(30), **SHAFTS) == ("ok", "72WU04")
    assert outcome("victory-n10", driver_shaft_length=mm(29), **SHAFTS) == ("consult", "72WU04")


def test_a_spacers_range_is_part_of_choosing_the_size():
    assert outcome("victory-n10", shaft_gap=mm(180)) == ("ok", "72WU04")
    assert outcome("victory-n10", shaft_gap=mm(181)) == ("ok", "89WU04")
    assert outcome("victory-n10", shaft_gap=mm(59)) == ("no_fit", None)


def test_stock_spacers_are_told_from_made_to_order():
    assert "stock_gap" in codes(result("steelflex-t31", shaft_gap=inch(5)))
    assert "gap_not_stock" in codes(result("steelflex-t31", shaft_gap=mm(160)))


def test_a_gap_that_is_not_standard_never_raises_the_size_but_a_larger_one_is_mentioned():
    found = result("gtd-spacer", shaft_gap=mm(140))
    assert (found["status"], found["size"]) == ("consult", "602")
    assert any(n["code"] == "larger_size_ok" and "804" in n["text"] for n in found["notes"])


@pytest.mark.parametrize(
    ("line", "gap", "status"),
    [
        ("blueflex-t10", 8, "ok"),
        ("blueflex-t10", 9, "no_fit"),
        # 1040T: each 50.8 mm hub may overhang its 40 mm shaft by 10.8 mm, beyond a gap of 3.
        ("steelflex-t10", 24.6, "ok"),
        ("steelflex-t10", 25, "no_fit"),
        ("acriflex-normal", 49, "no_fit"),
        ("acriflex-normal", 50, "ok"),
        ("acriflex-split", 3, "ok"),
        ("gtd-close", 3, "no_fit"),
        ("gtd-close", 30, "ok"),
    ],
)
def test_a_close_coupled_line_takes_only_gaps_near_its_own(line, gap, status):
    assert outcome(line, shaft_gap=mm(gap), **SHAFTS)[0] == status


def test_overhang_is_not_passed_on_unknown_shafts():
    assert outcome("steelflex-t10", shaft_gap=mm(50))[0] == "consult"


def test_checks_without_an_answer_are_listed_as_not_made():
    found = result("victory-n10", power=None, speed=None, torque=nm(100))
    names = {each["name"] for each in found["unchecked"]}
    assert names == {"speed", "driver_bore", "driven_bore", "gap"}


def test_no_fit_names_the_obstacle_and_what_would_fit():
    found = result("victory-n10", power=kw(400), shaft_gap=mm(100))
    assert (found["status"], found["size"]) == ("no_fit", None)
    assert [check["name"] for check in found["checks"] if not check["passed"]] == ["min_gap"]
    assert "159WU06 needs at least 140 mm" in found["reason"]


def test_the_reinforced_element_is_mentioned_where_it_saves_a_size():
    found = result("acriflex-normal", torque=nm(260))  # × 1.44 = 374 Nm: over 340, under 425
    assert found["size"] == "AX 70"
    assert "reinforced_saves_size" in codes(found)


def test_each_shaft_gets_its_key_fit_and_tolerance():
    driver, driven = result("victory-n10", driver_shaft=mm(55), driven_shaft=inch(1.75))["shafts"]
    assert (driver["key"], driver["fit"]) == ("16 × 10 mm (ISO R773)", "Interference")
    assert driver["bore_tolerance"] == "K7 (−0.021 / +0.009 mm)"
    assert driven["key"] == "3/8 × 3/8 in (ANSI B17.1)"
    assert driven["bore_tolerance"] == "−0.0015 / −0.001 in"


def test_mass_inertia_and_stiffness_are_for_the_actual_gap():
    victory = result("victory-n10", driver_shaft=mm(55), shaft_gap=mm(100))
    assert detail(victory, "mass") == "6.7 kg"  # 5.99 + 100 × 0.00679
    assert detail(victory, "inertia").startswith("0.0128")  # 0.0122 + 100 × 0.00000645
    gtd = result("gtd-spacer", torque=nm(20000), shaft_gap=mm(700))
    assert detail(gtd, "stiffness") == "8.676 MN·m/rad"  # 14.621 × 9.602 / (0.45 × 14.621 + 9.602)
    assert detail(gtd, "mass") is None


def test_blueflex_parts_go_by_their_printed_numbers():
    found = result("blueflex-t10", driver_shaft=inch(1.75), driven_shaft=mm(42))
    assert detail(found, "grid") == "1050T-GRID"
    assert detail(found, "driver_hub") == "1050T-HUB1 3/4"
    assert detail(found, "driven_hub") == "1050T-HUB42MM"


@pytest.mark.parametrize(
    ("line", "requirement", "expected"),
    [
        ("victory-n10", {"max_outside_diameter": mm(100)}, ("no_fit", None)),
        ("victory-n10", {"max_outside_diameter": mm(120), "torque": nm(200)}, ("ok", "104WU06")),
        ("victory-n10", {"max_mass": 3}, ("no_fit", None)),
        ("steelflex-t10", {"max_inertia": 0.002}, ("no_fit", None)),
        ("steelflex-t10", {"angular_misalignment": 0.25}, ("ok", "1030T")),
        ("steelflex-t10", {"parallel_misalignment": mm(0.35)}, ("consult", "1030T")),
        ("gtd-spacer", {"angular_misalignment": 0.1}, ("consult", "602")),
        ("victory-n10", {"balance_class": "iso_1_0"}, ("consult", "72WU04")),
    ],
)
def test_design_requirements_are_checked(line, requirement, expected):
    assert outcome(line, **requirement) == expected


@pytest.mark.parametrize(
    ("line", "requirement", "code"),
    [
        ("gtd-spacer", {"max_mass": 1}, "silent_mass"),
        ("victory-n10", {"min_stiffness": 1}, "silent_stiffness"),
        ("steelflex-t10", {"mounting": "vertical"}, "silent_vertical"),
        ("acriflex-normal", {"balance_class": "agma_9"}, "silent_balance"),
        ("blueflex-t10", {"axial_misalignment": mm(1)}, "silent_axial_misalignment"),
    ],
)
def test_a_requirement_that_the_catalog_does_not_cover_is_said_to_be_unchecked(
    line, requirement, code
):
    assert code in codes(result(line, **requirement))


def test_a_shaft_that_could_not_carry_the_torque_is_pointed_out():
    # 16 × 95.5 Nm / (π d³) is 221 MPa at 13 mm, and 177 MPa at 14 mm.
    assert "shaft_too_thin" in codes(result("gtd-spacer", driver_shaft=mm(13)))
    assert "shaft_too_thin" not in codes(result("gtd-spacer", driver_shaft=mm(14)))

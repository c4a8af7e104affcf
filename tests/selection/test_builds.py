"""Flanges, stock spacers, reinforced elements, materials, and what a limiter comes with."""

import pytest

from assistant.content import ContentError, load_content
from assistant.settings import Settings
from tests.selection.drives import PUMP, codes, detail, mm, nm, outcome, result, selection

FLYWHEEL = PUMP | {"driver": "combustion_engine", "cylinders": 6, "flywheel_size": "sae_11_5"}
GAPPED = PUMP | {"driver_shaft": mm(38), "driven_shaft": mm(30), "shaft_gap": mm(100)}


@pytest.mark.parametrize("line", ["acriflex-flange", "steelflex-t90"])
def test_a_diameter_limit_is_held_against_the_flywheel_flange(line):
    assert outcome(line, FLYWHEEL, max_outside_diameter=mm(352))[0] == "no_fit"
    found = result(line, FLYWHEEL, max_outside_diameter=mm(353))
    assert found["status"] == "ok"
    assert detail(found, "outside_diameter") == "352.4 mm"
    assert "8 holes" in detail(found, "flange_holes")
    assert "333.4 mm circle" in detail(found, "flange_holes")


@pytest.mark.parametrize(
    ("flywheel", "size"), [("sae_14", "1110T"), ("sae_16", "1110T"), ("sae_18", "1120T")]
)
def test_t90_is_rated_for_each_flywheel(flywheel, size):
    # 1.5 × 5000 = 7500 Nm. 1110T has 8470 on SAE 14 and 16, and 5710 on SAE 18.
    assert outcome("steelflex-t90", FLYWHEEL, torque=nm(5000), flywheel_size=flywheel) == (
        "ok",
        size,
    )


@pytest.mark.parametrize(
    ("line", "torque", "gap", "size"),
    [
        ("steelflex-t31", 400, 111, "1050T"),
        ("steelflex-t31", 6000, 203, "1100T"),
        ("steelflex-t35", 100, 45, "1030T"),
        ("steelflex-t35", 900, 64, "1070T"),
        ("blueflex-t35", 100, 45, "1030T"),
        ("victory-n10", 100, 100, "72WU04"),
        ("victory-n10", 100, 140, "72WU04"),
        ("victory-n10", 300, 180, "89WU04"),
        ("victory-n10", 600, 100, "104WU06"),
        ("victory-a10", 600, 100, "104WU06"),
        ("victory-a10", 1300, 140, "117WU06"),
        ("victory-a10", 2400, 180, "142WU06"),
        ("victory-a10", 4400, 250, "159WU06"),
    ],
)
def test_a_catalogs_own_stock_gap_fits(line, torque, gap, size):
    found = result(line, torque=nm(torque), shaft_gap=mm(gap))
    assert (found["status"], found["size"]) == ("ok", size)
    assert "stock_gap" in codes(found)


def test_a_gap_range_gives_half_a_millimetre_and_no_more():
    assert outcome("steelflex-t31", torque=nm(400), shaft_gap=mm(110.5))[0] == "no_fit"
    assert outcome("steelflex-t31", shaft_gap=mm(216.5))[1] == "1030T"
    assert outcome("steelflex-t31", shaft_gap=mm(216.6))[1] == "1060T"
    assert "gap_not_stock" in codes(result("victory-n10", shaft_gap=mm(180)))


def test_the_reinforced_element_is_chosen_where_it_alone_fits():
    # 1.44 × 2000 = 2880 Nm. AX 105 has 2500, or 3125 reinforced; AX 140 stops at 1800 rpm.
    found = result("acriflex-normal", torque=nm(2000), speed=3000)
    assert (found["status"], found["designation"]) == ("ok", "AX 105 Reforçado")
    assert (found["rated_torque_nm"], detail(found, "element")) == (3125, "AX 105 Reforçado")
    assert result("acriflex-normal", torque=nm(2000))["designation"] == "AX 140/100"
    assert outcome("acriflex-normal", torque=nm(2200), speed=3000)[0] == "no_fit"


def test_the_reinforced_element_is_chosen_when_asked_for():
    asked = {"torque": nm(280), "reinforced_element": True}  # 403 Nm, between 340 and 425.
    assert result("acriflex-normal", **asked)["designation"] == "AX 50 Reforçado"
    assert selection(**asked)["recommended"].startswith("acriflex")
    assert "unmet_reinforced" in codes(result("acriflex-split", **asked))


@pytest.mark.parametrize(
    ("answers", "build"),
    [
        ({"area_classification": "Zona 1"}, "anti_spark"),
        ({"area_classification": "Class I, Div. 2"}, "anti_spark"),
        ({"area_classification": "IIB T4"}, "anti_spark"),
        ({"environment": "poeira explosiva"}, "anti_spark"),
        ({"environment": "salt spray, outdoors"}, "stainless"),
        ({"environment": "instalado no litoral"}, "stainless"),
        ({"environment": "sem poeira, vapores ácidos"}, "stainless"),
        ({"area_classification": "não classificada"}, None),
        ({"area_classification": "Safe area"}, None),
        ({"area_classification": "N/A"}, None),
        ({"environment": "no dust or corrosives"}, None),
        ({"environment": "sala limpa, sem agentes corrosivos"}, None),
    ],
)
def test_the_site_calls_for_gtds_builds_and_other_catalogs_are_silent(answers, build):
    offered = {code for code in codes(result("gtd-spacer", **answers)) if "build" in code}
    assert offered == ({f"build_{build}"} if build else set())
    assert (f"silent_{build}" in codes(result("steelflex-t31", **answers))) == bool(build)
    assert (selection(base=GAPPED, **answers)["recommended"] == "gtd-spacer") == bool(build)


def test_a_site_that_needs_both_builds_keeps_gtd_first_with_a_caution():
    found = selection(base=GAPPED, area_classification="Zone 2", environment="acid")["results"][0]
    assert (found["line"], detail(found, "build")) == ("gtd-spacer", "Anti-spark; Stainless steel")
    assert "builds_conflict" in codes(found)


def test_a_flywheel_coupling_cannot_span_a_gap():
    assert outcome("acriflex-flange", FLYWHEEL, shaft_gap=mm(400))[0] == "consult"


def test_a_size_that_would_fit_names_the_gap_too():
    found = result("steelflex-t10", driver_shaft=mm(80), speed=4300, shaft_gap=mm(100))
    assert {"speed_in_the_way", "gap_too_wide"} <= codes(found)


def test_mandatory_balancing_overrules_a_wish_for_inherent_balance():
    assert result("gtd-spacer", speed=5100)["balance_class"] == "iso_2_5"
    assert result("gtd-spacer", speed=5000)["balance_class"] is None
    assert outcome("gtd-spacer", speed=5100, balance_class="inherent")[0] == "consult"


def test_a_limiter_gives_its_slip_times_and_t44_its_smallest_sprockets_and_pulleys():
    example = {"driver_shaft": mm(42)}  # 1050T, as in Falk's example.
    assert detail(result("steelflex-t41", **example), "slip_time").startswith("27 or 54 s, then 9")
    clutch = result("steelflex-t44", **example)
    assert "17 teeth with chain 80" in detail(clutch, "sprockets")
    assert "3V: 124.5 mm" in detail(clutch, "pulleys_outside")
    assert "B: 137.2 mm" in detail(clutch, "pulleys_pitch")
    assert "76.2 mm" in detail(clutch, "seat")


def test_a_stock_spacer_comes_before_a_smaller_one_made_to_order():
    # At 180 mm, 72WU04 (103.6 mm across) and 1030T31 (105.7) are made to order.
    found = selection(["victory-n10", "steelflex-t31", "acriflex-spacer"], shaft_gap=mm(180))
    assert found["recommended"] == "acriflex-spacer"
    assert "made to order" in found["reason"]


@pytest.mark.parametrize(
    ("preferred", "catalog"),
    [
        ("Martin", "blueflex"),
        ("prefiro acoplast", "gtd"),
        ("Rexnord Falk", "steelflex"),
        ("Acriflex ou Martin", "acriflex"),
        ("anything but Victory; Blue-Flex", "blueflex"),
    ],
)
def test_the_customers_preferred_maker_comes_first(preferred, catalog):
    found = selection(base=GAPPED, preferred_maker=preferred)
    assert found["results"][0]["catalog"] == catalog
    assert "the maker that you prefer" in found["reason"]


def test_a_preference_never_beats_a_check_or_a_requirement():
    assert selection(base=GAPPED, shaft_gap=mm(120), preferred_maker="GTD")["reason"].endswith(
        "No line of the maker that you prefer is confirmed for this drive."
    )
    found = selection(base=GAPPED, preferred_maker="Martin", no_lubrication=True)
    assert found["recommended"] == "victory-n10"


def test_the_sellers_preference_counts_and_says_so_and_the_customers_outranks_it():
    settings = Settings.from_environment({"ASSISTANT_PREFERRED_MAKERS": "Martin, Rexnord Victory"})
    content = load_content(preferred_makers=settings.preferred_makers)
    found = selection(base=GAPPED, content=content)
    assert found["recommended"].startswith("blueflex")
    assert "we put this maker's first" in found["reason"]
    wanted = selection(base=GAPPED, content=content, preferred_maker="Acoplast")
    assert wanted["recommended"] == "gtd-spacer"


def test_a_preferred_maker_with_no_catalog_stops_the_start():
    with pytest.raises(ContentError, match=r"ASSISTANT_PREFERRED_MAKERS.*Vulkan"):
        load_content(preferred_makers=("Vulkan",))

import pytest

from tests.selection.drives import celsius, codes, cv, nm, outcome, result, selection

APPLICATION_LINES = ["victory-n10", "steelflex-t10", "blueflex-t10"]


def factor(line, **changes):
    return result(line, **changes)["service_factor"]


@pytest.mark.parametrize("line", APPLICATION_LINES)
@pytest.mark.parametrize(
    ("driven", "cylinders", "expected"),
    [
        ("centrifugal_pump", 4, 2.0),
        ("centrifugal_pump", 6, 1.5),
        ("lobe_blower", 5, 2.25),
        ("cooling_tower_fan", 12, 2.5),
    ],
)
def test_an_engine_goes_through_the_engine_table(line, driven, cylinders, expected):
    assert factor(line, driver="combustion_engine", cylinders=cylinders, driven=driven) == expected


@pytest.mark.parametrize("line", APPLICATION_LINES)
@pytest.mark.parametrize(
    "changes",
    [
        {"driver": "combustion_engine", "cylinders": 3},
        {"driver": "combustion_engine", "cylinders": 6, "driven": "stone_crusher"},
        {"driver": "steam_engine"},
        {"driven": "reciprocating_compressor"},
        {"driven": None},
    ],
)
def test_a_duty_outside_the_tables_gets_no_size(line, changes):
    assert outcome(line, **changes) == ("consult", None)


@pytest.mark.parametrize(("line", "strictest"), [("victory-n10", 2.0), ("acriflex-normal", 2.16)])
def test_an_engine_of_unknown_cylinders_is_only_a_candidate(line, strictest):
    found = result(line, driver="combustion_engine")
    assert (found["status"], found["service_factor"]) == ("consult", strictest)


def test_cylinders_are_forgotten_once_the_driver_is_electric():
    assert factor("victory-n10", cylinders=4) == 1.0


def test_the_customers_factor_raises_the_catalogs_and_never_lowers_it():
    assert factor("victory-n10", service_factor=2.2) == 2.2
    assert factor("victory-n10", driven="stone_crusher", service_factor=1.2) == 2.5


@pytest.mark.parametrize(
    ("line", "changes", "expected"),
    [
        ("victory-n10", {"service_factor": 0.5}, 1.0),
        (
            "victory-n10",
            {"service_factor": 1.3, "driver": "combustion_engine", "cylinders": 4},
            2.5,
        ),
        ("acriflex-normal", {"service_factor": 1, "hours_per_day": 8}, 1.2),
        ("acriflex-normal", {"service_factor": 2, "starts_per_hour": 30}, 1.2 * 1.3 * 2),
        ("gtd-spacer", {"service_factor": 2, "starts_per_hour": 15}, 2 * 1.1 * 1.1),
        ("gtd-spacer", {"service_factor": 1, "driver": "combustion_engine"}, 2.5 * 1.1),
    ],
)
def test_without_a_machine_the_customers_factor_stands_in_for_it_alone(line, changes, expected):
    found = result(line, driven=None, **changes)
    assert (found["status"], found["service_factor"]) == ("ok", pytest.approx(expected))


@pytest.mark.parametrize(
    ("line", "driven"), [("acriflex-normal", "lobe_blower"), ("gtd-spacer", "stone_crusher")]
)
def test_an_unlisted_machine_stays_consult_even_with_a_factor(line, driven):
    assert outcome(line, driven=driven) == ("consult", None)
    status, size = outcome(line, driven=driven, service_factor=2)
    assert status == "consult"
    assert size is not None


@pytest.mark.parametrize(
    ("changes", "expected"),
    [
        ({"hours_per_day": 8}, 1.2),
        ({"hours_per_day": 8.5}, 1.1 * 1.2),
        ({"hours_per_day": 8, "starts_per_hour": 5.5}, 1.2 * 1.2),
        ({"starts_per_hour": 40}, 1.2 * 1.3 * 1.2),
        ({"hours_per_day": 8, "driver": "combustion_engine", "cylinders": 3}, 1.5 * 1.2),
    ],
)
def test_acriflex_bands_include_their_upper_end(changes, expected):
    assert factor("acriflex-normal", **changes) == pytest.approx(expected)


@pytest.mark.parametrize(
    "changes",
    [
        {"driver": "steam_turbine"},
        {"driver": "combustion_engine", "cylinders": 8},
        {"starts_per_hour": 41},
        {"driven": "centrifugal_fan", "power": cv(51)},
    ],
)
def test_acriflex_does_not_extrapolate(changes):
    assert outcome("acriflex-normal", **changes) == ("consult", None)


def test_a_fans_power_over_speed_picks_its_row():
    fan = {"driven": "centrifugal_fan", "starts_per_hour": 100}
    assert factor("gtd-spacer", power=cv(50), **fan) == pytest.approx(1.15 * 1.1 * 1.4)
    assert factor("gtd-spacer", power=cv(70), **fan) == pytest.approx(1.25 * 1.1 * 1.35)
    assert factor("gtd-spacer", power=cv(150), **fan) == pytest.approx(1.3 * 1.1 * 1.3)


def test_gtd_takes_the_largest_of_its_product_its_general_table_and_its_minimum():
    assert factor("gtd-spacer") == 1.5
    assert factor("gtd-spacer", driven="hammer_mill") == 2.0
    assert factor("gtd-spacer", driver="combustion_engine") == pytest.approx(2.5 * 1.1)


def test_an_unanswered_machine_detail_takes_the_strictest_row_and_says_so():
    unknown = result("victory-n10", driven="reciprocating_pump", driven_cylinders=2)
    assert unknown["service_factor"] == 2.0
    assert "strictest_driven_action" in codes(unknown)
    assert factor("victory-n10", driven="reciprocating_pump", driven_cylinders=3) == 1.5


def test_every_assumption_is_stated():
    assert codes(result("acriflex-normal", driver=None)) >= {
        "assumed_electric_motor",
        "assumed_hours",
        "assumed_starts",
        "assumed_temperature",
    }


@pytest.mark.parametrize(
    "people",
    [{"driven": "passenger_elevator"}, {"driven": "escalator"}, {"carries_people": True}],
)
@pytest.mark.parametrize("load", [{}, {"power": None, "peak_torque": nm(200)}])
def test_a_machine_that_carries_people_is_never_ok(content, people, load):
    found = selection(list(content.lines), service_factor=5, **people, **load)
    assert found["recommended"] is None
    assert all(each["status"] != "ok" for each in found["results"])


@pytest.mark.parametrize("line", [*APPLICATION_LINES, "steelflex-t41", "steelflex-t63"])
def test_the_catalogs_that_forbid_lifts_say_so(line):
    assert outcome(line, driven="passenger_elevator") == ("not_approved", None)


@pytest.mark.parametrize(
    ("line", "limit"),
    [
        ("victory-n10", 230),
        ("steelflex-t10", 121),
        ("blueflex-t10", 120),
        ("acriflex-normal", 70),
        ("gtd-spacer", 85),
    ],
)
def test_heat_beyond_a_catalogs_limit_needs_the_maker(line, limit):
    assert outcome(line, ambient_temperature=celsius(limit))[0] == "ok"
    assert outcome(line, ambient_temperature=celsius(limit + 1))[0] == "consult"


def test_cold_beyond_victorys_limit_needs_the_maker():
    assert outcome("victory-n10", ambient_temperature=celsius(-41)) == ("consult", "72WU04")

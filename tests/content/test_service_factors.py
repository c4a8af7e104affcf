"""The factor tables against the makers' printed figures, and against each other."""

from collections import defaultdict
from itertools import product

import pytest

from assistant.selection.conditions import could_apply

APPLICATION_CATALOGS = ("victory", "steelflex", "blueflex")
CATALOGS = (*APPLICATION_CATALOGS, "acriflex", "gtd")

# Victory table 1, Steelflex table 4, Blue-Flex table 6, Acriflex F4, then GTD's table 6.1 and
# class. None is no figure. The load is regular, N/n is small and there is no flywheel.
PRINTED = {
    "agitator": (1.0, 1.0, 1.0, None, 1.0, "B"),
    "banbury_mixer": (2.5, 2.5, 2.5, 3.0, 3.0, ""),
    "belt_conveyor": (1.0, 1.0, 1.0, 1.5, 1.5, "B"),
    "boiler_feed_pump": (1.5, 1.5, 1.5, 1.2, 1.0, "A"),
    "bucket_elevator": (1.25, 1.25, 1.25, 1.5, 2.5, "C"),
    "centrifugal_fan": (1.0, 1.0, 1.0, 1.2, 1.5, "A"),
    "centrifugal_pump": (1.0, 1.0, 1.0, 1.2, 1.0, "A"),
    "concrete_mixer": (1.75, 1.75, 1.75, 1.8, 2.0, ""),
    "cooling_tower_fan": (2.0, 2.0, 2.0, 1.2, 1.5, "A"),
    "gear_pump": (1.25, 1.25, 1.25, None, 1.5, ""),
    "generator": (1.0, 1.0, 1.0, 1.2, 1.0, "A"),
    "hammer_mill": (1.75, 1.75, 1.75, 2.0, 2.0, "E"),
    "lobe_blower": (1.25, 1.25, 1.25, None, 1.5, "C"),
    "lobe_compressor": (1.25, 1.25, 1.25, None, 1.5, "B"),
    "maneuvering_winch": (1.5, 1.5, 1.5, 1.8, 2.0, "E"),
    "passenger_elevator": ("not_approved", "not_approved", "not_approved", None, None, ""),
    "plastic_extruder": (1.5, 1.5, 1.5, 2.0, 2.0, ""),
    "reciprocating_compressor": ("consult", "consult", "consult", 3.5, 1.5, "F"),
    "reversing_runout_table": (3.0, 3.0, 3.0, None, 3.0, ""),
    "screw_compressor": (1.0, 1.0, 1.0, None, 1.5, "B"),
    "screw_feeder": (1.0, 1.0, 1.0, None, 1.5, ""),
    "stone_crusher": (2.5, 2.5, 2.5, 3.0, 2.0, ""),
    "tire_shredder": (None, 1.5, 1.5, None, None, ""),
    "vibrating_screen": (2.5, 2.5, 2.5, 2.5, None, "E"),
}
PLAIN_DUTY = {"driven_load": "regular", "cv_per_rpm": 0.01, "driven_flywheel": "none"}

# Where the three prints of the one list differ: Victory, Steelflex, Blue-Flex.
DIFFERENCES = {
    "vacuum_pump": (None, 1.25, 1.25),
    "tire_shredder": (None, 1.5, 1.5),
    "continuous_caster": (None, 1.75, 1.75),
    "crop_shear": (None, "consult", "consult"),
    "sludge_collector": (None, 1.0, 1.0),
    "assembly_conveyor": (1.0, 1.0, None),
    "laundry_tumbler": (2.0, 2.0, None),
    "dredge_jig": (2.0, 2.0, None),
    "head_rig": (2.0, 2.0, None),
    "wood_hog": (2.0, 2.0, None),
    "stock_chest": (1.5, 1.5, None),
    "paper_agitator": (1.5, 1.5, None),
    "napper": (1.25, 1.25, None),
    "rubber_extruder": (1.75, 1.75, 2.0),
    "rubber_tuber": (1.75, 2.0, 2.0),
}

DETAILS = {
    "driver": ("steam_turbine",),  # The one row that names a driver is for turbines alone.
    "driven_cylinders": range(1, 9),
    "driven_action": ("single", "double"),
    "driven_flywheel": ("large", "small", "none"),
    "driven_load": ("regular", "irregular"),
    "cv_per_rpm": (0.001, 0.05, 0.0501, 0.0999, 0.1, 0.1001, 5),
}


@pytest.fixture(scope="module")
def methods(content):
    return {line.catalog.id: line.catalog.method for line in content.known_lines.values()}


def matching(rows, facts):
    return [row for row in rows if could_apply(row.when, facts)]


def row_for(method, machine, facts):
    (row,) = matching(method.machines.get(machine, ()), facts) or [None]
    return row


def figure(method, machine, facts):
    row = row_for(method, machine, facts)
    return row and (row.mark or row.factor)


def cases(rows):
    """Every combination of the details that these rows depend on."""
    names = sorted({condition.name for row in rows for condition in row.when})
    combinations = product(*(DETAILS[name] for name in names))
    return [dict(zip(names, values, strict=True)) for values in combinations]


def strictness(value):
    return {None: 0, "consult": 10, "not_approved": 20}.get(value, value)


def test_the_published_machine_ids_exist(content):
    assert PRINTED.keys() <= content.machines.keys()


@pytest.mark.parametrize("machine", PRINTED)
def test_a_published_machine_has_the_printed_factors(methods, machine):
    figures = [figure(methods[name], machine, PLAIN_DUTY) for name in CATALOGS]
    row = row_for(methods["gtd"], machine, PLAIN_DUTY)
    assert (*figures, row.load_class if row else "") == PRINTED[machine]


def test_the_application_catalogs_agree_but_for_the_named_differences(content, methods):
    sisters = [methods[name] for name in APPLICATION_CATALOGS]
    found = {}
    for machine in content.machines:
        for facts in cases([row for each in sisters for row in each.machines.get(machine, ())]):
            figures = tuple(figure(each, machine, facts) for each in sisters)
            if len(set(figures)) > 1:
                found[machine] = figures
    assert found == DIFFERENCES


def test_an_inferred_steelflex_row_equals_the_stricter_sister(methods):
    table = methods["steelflex"].machines
    inferred = [(machine, row) for machine, rows in table.items() for row in rows if row.inferred]
    assert inferred
    for machine, row in inferred:
        for facts in cases([row]):
            if could_apply(row.when, facts):
                sisters = [
                    figure(methods[name], machine, facts) for name in ("victory", "blueflex")
                ]
                assert (row.mark or row.factor) == max(sisters, key=strictness), machine


def test_the_application_catalogs_do_not_approve_carrying_people(content, methods):
    carriers = {machine.id for machine in content.machines.values() if machine.carries_people}
    assert carriers >= {"passenger_elevator", "man_lift", "escalator", "ski_lift", "work_platform"}
    for name, machine in product(APPLICATION_CATALOGS, carriers):
        assert figure(methods[name], machine, {}) in ("not_approved", None), (name, machine)


def test_the_product_catalogs_list_no_people_carrier_but_the_escalator_of_gtd(content, methods):
    listed = {
        (name, machine)
        for name in ("acriflex", "gtd")
        for machine in methods[name].machines
        if content.machines[machine].carries_people
    }
    assert listed == {("gtd", "escalator")}


def is_outside_the_print(catalog, machine, facts):
    large_fan = catalog == "acriflex" and facts.get("cv_per_rpm", 0) > 0.05
    has_flywheel = machine == "reciprocating_compressor_geared"
    return large_fan or (has_flywheel and facts.get("driven_flywheel") == "none")


@pytest.mark.parametrize("catalog", CATALOGS)
def test_exactly_one_row_of_a_machine_applies_inside_its_range(methods, catalog):
    for machine, rows in methods[catalog].machines.items():
        for facts in cases(rows):
            expected = 0 if is_outside_the_print(catalog, machine, facts) else 1
            assert len(matching(rows, facts)) == expected, (machine, facts)


@pytest.mark.parametrize("catalog", APPLICATION_CATALOGS)
@pytest.mark.parametrize(
    ("machine", "action", "by_cylinders"),
    [
        ("reciprocating_pump", "single", [3.0, 2.0, 1.5, 1.5, 1.5]),
        ("reciprocating_pump", "double", [3.0, 1.75, 1.5, 1.5, 1.5]),
        ("reciprocating_compressor_geared", "single", [3.0, 3.0, 3.0, 1.75, 1.75]),
        ("reciprocating_compressor_geared", "double", [3.0, 3.0, 2.0, 1.75, 1.75]),
    ],
)
def test_piston_machines_go_by_cylinders_and_action(
    methods, catalog, machine, action, by_cylinders
):
    duties = [{"driven_cylinders": count, "driven_action": action} for count in range(1, 6)]
    assert [figure(methods[catalog], machine, facts) for facts in duties] == by_cylinders


@pytest.mark.parametrize(
    ("machine", "detail", "classes"),
    [
        ("centrifugal_fan", "cv_per_rpm", "AABBCCC"),
        ("centrifugal_exhauster", "cv_per_rpm", "BBBBCCC"),
        ("belt_conveyor", "driven_load", "BC"),
        ("reciprocating_compressor", "driven_flywheel", "DEF"),
    ],
)
def test_a_detail_of_the_machine_decides_its_gtd_class(methods, machine, detail, classes):
    rows = [row_for(methods["gtd"], machine, {detail: value}) for value in DETAILS[detail]]
    assert "".join(row.load_class for row in rows) == classes


@pytest.mark.parametrize("catalog", APPLICATION_CATALOGS)
@pytest.mark.parametrize(("counts", "added"), [((1, 2, 3), None), ((4, 5), 1.0), ((6, 7, 16), 0.5)])
def test_an_engine_adds_to_the_factor_by_its_cylinders(methods, catalog, counts, added):
    expected = [(base, base + added) for base in (1.0, 1.25, 1.5, 1.75, 2.0)] if added else []
    for count in counts:
        rows = matching(methods[catalog].engine_rows, {"cylinders": count})
        assert [(row.base, row.factor) for row in rows] == expected


GTD_STARTS = (10, 20, 40, 80, 160, 1000)
GTD_F4 = {
    "A": (1.0, 1.10, 1.20, 1.25, 1.40, 1.50),
    "B": (1.0, 1.10, 1.15, 1.20, 1.35, 1.40),
    "C": (1.0, 1.07, 1.15, 1.20, 1.30, 1.40),
    "D": (1.0, 1.07, 1.12, 1.15, 1.20, 1.30),
    "E": (1.0, 1.05, 1.12, 1.15, 1.20, 1.30),
    "F": (1.0, 1.05, 1.10, 1.12, 1.12, 1.12),
}
BANDS = [
    ("acriflex", "F1", {}, "hours_per_day", (8, 16, 24), (1.0, 1.1, 1.2)),
    ("acriflex", "F2", {}, "starts_per_hour", (5, 20, 40), (1.0, 1.2, 1.3)),
    ("acriflex", "F3", {"driver": "combustion_engine"}, "cylinders", (3, 6), (1.5, 1.2)),
    ("gtd", "F2", {}, "hours_per_day", (8, 16, 24), (1.0, 1.07, 1.1)),
    ("gtd", "F3", {}, "temperature_c", (75, 85, 200), (1.0, 1.1, None)),
    *[("gtd", "F4", {"class": c}, "starts_per_hour", GTD_STARTS, f) for c, f in GTD_F4.items()],
]


def term(method, name, facts):
    return [row.factor for row in matching(method.terms[name], facts)]


@pytest.mark.parametrize("band", BANDS)
def test_product_bands_include_their_upper_end_with_no_gap_or_overlap(methods, band):
    catalog, name, facts, quantity, ends, factors = band
    for start, end, factor in zip((0, *ends[:-1]), ends, factors, strict=True):
        for value in (start + 0.01, (start + end) / 2, end):
            assert term(methods[catalog], name, {**facts, quantity: value}) == [factor], value


@pytest.mark.parametrize(
    ("name", "facts", "expected"),
    [
        ("F3", {"driver": "electric_motor"}, [1.0]),
        ("F3", {"driver": "steam_turbine"}, []),
        ("F3", {"driver": "combustion_engine", "cylinders": 7}, []),
        ("F2", {"starts_per_hour": 41}, []),
    ],
)
def test_acriflex_terms_stop_where_the_print_does(methods, name, facts, expected):
    assert term(methods["acriflex"], name, facts) == expected


@pytest.mark.parametrize(
    ("drivers", "by_class"),
    [
        (("electric_motor", "gas_turbine", "steam_turbine"), (1.15, 1.25, 1.3, 1.45, 1.5, 1.85)),
        (("steam_engine", "water_turbine"), (1.5, 1.5, 1.75, 2.0, 2.0, 2.5)),
        (("combustion_engine",), (2.5, 3.0, 3.0, 3.0, 3.0, None)),
    ],
)
def test_gtd_f1_goes_by_driver_and_class(methods, drivers, by_class):
    for driver, (load_class, factor) in product(drivers, zip("ABCDEF", by_class, strict=True)):
        assert term(methods["gtd"], "F1", {"driver": driver, "class": load_class}) == [factor]


def test_every_machine_has_a_row_in_some_catalog(content, methods):
    listed = {machine for method in methods.values() for machine in method.machines}
    assert listed == content.machines.keys()


@pytest.mark.parametrize("language", ["en", "pt-BR"])
def test_a_name_or_synonym_belongs_to_one_machine(content, language):
    owners = defaultdict(set)
    for machine in content.machines.values():
        for words in (machine.names[language], *machine.synonyms[language]):
            owners[words.casefold()].add(machine.id)
    assert {words: ids for words, ids in owners.items() if len(ids) > 1} == {}

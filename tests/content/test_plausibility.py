"""The shipped tables against what must hold of any coupling catalog, and against each other."""

import csv
import tomllib
from itertools import pairwise
from operator import attrgetter

import pytest

from assistant.folders import CATALOGS
from assistant.selection.sizes import UNPRINTED

INCH = 25.4
GRID_TYPES = ("t10", "t20", "t31", "t35")


def all_sizes(content):
    return [(line.id, size) for line in content.lines.values() for size in line.sizes]


def all_hubs(content):
    return [(line, size.name, hub) for line, size in all_sizes(content) for hub in size.hubs]


def printed(*figures):
    return all(figure not in (None, UNPRINTED) for figure in figures)


def drops(content, figure):
    """The sizes whose figure is under that of the size before them, in the same variant."""
    found = set()
    for line in content.lines.values():
        for variant in {size.variant for size in line.sizes}:
            series = [(size.name, figure(size)) for size in line.sizes if size.variant == variant]
            for (_, before), (name, after) in pairwise(series):
                if printed(before, after) and after < before:
                    found.add((line.id, name))
    return found


def test_ratings_rise_with_size(content):
    assert drops(content, attrgetter("torque")) == {
        ("steelflex-t90", "1110T"),  # Lower on the SAE 18 flywheel.
        ("steelflex-t90", "1130T"),
    }


def test_speeds_fall_with_size(content):
    # The eight-bolt A10 series starts with a smaller hub than the last six-bolt size.
    assert drops(content, lambda size: -size.max_speed) == {("victory-a10", "244WU08")}


def test_outside_diameters_rise_with_size(content):
    # Each is the first size with more bolts, on a smaller disc.
    assert drops(content, attrgetter("outside_diameter")) == {
        ("victory-n10", "104WU06"),
        ("victory-a10", "244WU08"),
    }


@pytest.mark.parametrize("in_inches", [False, True])
@pytest.mark.parametrize("side", [0, -1])
def test_maximum_bores_rise_with_size(content, side, in_inches):
    # AX 200/90 is a large element on a small hub.
    assert drops(content, lambda size: size.hubs[side].max_bore.for_shaft(in_inches)) == {
        ("victory-a10", "244WU08"),
        ("acriflex-normal", "AX 200/90"),
        ("acriflex-split", "AX 200/90"),
    }


@pytest.mark.parametrize(
    ("low", "high"),
    [
        ("min_gap", "max_gap"),
        ("min_slip", "torque"),
        ("torque", "reinforced_torque"),
        ("torque", "transient_torque"),
        ("unbalanced_speed", "max_speed"),
        ("install_angular", "angular"),
        ("install_parallel", "parallel"),
    ],
)
def test_a_lower_limit_is_under_its_upper_one(content, low, high):
    pairs = [(line, s.name, getattr(s, low), getattr(s, high)) for line, s in all_sizes(content)]
    pairs = [pair for pair in pairs if printed(*pair[2:])]
    assert pairs
    assert [pair for pair in pairs if pair[2] >= pair[3]] == []


@pytest.mark.parametrize(
    ("in_inches", "exceptions"),
    [
        (False, set()),
        # Their setscrew limit is printed in mm alone, and exceeds the plain inch bore.
        (
            True,
            {
                ("steelflex-t10", "1230T"),
                ("steelflex-t10", "1240T"),
                ("steelflex-t10-g82", "1110T"),
            },
        ),
    ],
)
def test_minimum_setscrew_and_maximum_bores_rise_within_the_hub(content, in_inches, exceptions):
    found = set()
    for line, name, hub in all_hubs(content):
        limits = (hub.min_bore, hub.setscrew_bore, hub.max_bore)
        figures = [*(limit.for_shaft(in_inches) for limit in limits), hub.diameter]
        figures = list(filter(printed, figures))
        if figures != sorted(figures):
            found.add((line, name))
    assert found == exceptions


def test_stock_gaps_rise_and_lie_within_the_range(content):
    for line, size in all_sizes(content):
        assert list(size.stock_gaps) == sorted(set(size.stock_gaps)), (line, size.name)
        if size.max_gap:
            # The stock tables round to whole millimetres.
            low, high = size.min_gap - 0.5, size.max_gap + 0.5
            assert all(low <= gap <= high for gap in size.stock_gaps), size.name


def test_stock_bores_lie_within_the_range(content):
    for line, name, hub in all_hubs(content):
        for in_inches, bores in ((False, hub.stock_bores_mm), (True, hub.stock_bores_in)):
            for bore in bores:
                low, high = hub.min_bore.for_shaft(in_inches), hub.max_bore.for_shaft(in_inches)
                assert low <= round(bore * (INCH if in_inches else 1), 6) <= high, (
                    line,
                    name,
                    bore,
                )


@pytest.mark.parametrize(("line", "hubs"), [("blueflex-t31", 2), ("blueflex-t35", 1)])
def test_the_spacer_hubs_of_each_stock_gap_add_up_to_it(content, line, hubs):
    for size in content.lines[line].sizes:
        assert tuple(gap for gap, _ in size.spacer_parts) == size.stock_gaps
        for gap, parts in size.spacer_parts:
            lengths = [float(part.removeprefix(f"{size.name}-CL")) for part in parts.split(" + ")]
            assert len(lengths) == hubs
            # What is left is the grid gap and the recess of the shaft hubs.
            assert 0 < gap - sum(lengths) * INCH - size.grid_gap < 4, (size.name, parts)


@pytest.mark.parametrize(
    ("limit", "tolerance"), [("max_bore", 0.12), ("min_bore", 0.06), ("setscrew_bore", 0.08)]
)
def test_inch_and_metric_bores_agree_roughly(content, limit, tolerance):
    """They differ because each goes with the keys of its own standard."""
    for line, name, hub in all_hubs(content):
        bore = getattr(hub, limit)
        if printed(bore.metric, bore.inch):
            assert bore.inch == pytest.approx(bore.metric, rel=tolerance), (line, name)


@pytest.mark.parametrize(
    ("figure", "tolerance", "exceptions"),
    [
        (attrgetter("torque"), 0.005, set()),
        # Blue-Flex prints both 2400 and 2440 rpm, and the lower one decides.
        (attrgetter("max_speed"), 0, {"1100T10"}),
        (lambda size: size.hubs[-1].max_bore.inch, 0.001, set()),
        (lambda size: size.hubs[0].max_bore.inch, 0.001, set()),
        (lambda size: size.hubs[-1].max_bore.metric, 0.005, set()),
        (lambda size: size.hubs[0].min_bore.inch, 0.001, set()),
        # Steelflex rounds these to whole millimetres.
        (lambda size: size.gap or size.grid_gap, 0.06, set()),
        (attrgetter("min_gap"), 0.005, set()),
        (attrgetter("max_gap"), 0.005, set()),
        (attrgetter("inertia"), 0.03, set()),
        (attrgetter("inertia_per_mm"), 0.01, set()),
    ],
    ids=[
        "torque",
        "speed",
        "inch bore",
        "inch shaft hub bore",
        "metric bore",
        "minimum bore",
        "gap",
        "minimum gap",
        "maximum gap",
        "inertia",
        "inertia rate",
    ],
)
def test_the_two_grid_catalogs_agree_once_converted(content, figure, tolerance, exceptions):
    pairs = {}
    for kind in GRID_TYPES:
        steelflex = {size.name: figure(size) for size in content.lines[f"steelflex-{kind}"].sizes}
        for size in content.lines[f"blueflex-{kind}"].sizes:
            if printed(figure(size), steelflex.get(size.name)):
                pairs[size.name + kind[1:]] = (figure(size), steelflex[size.name])
    assert len(pairs) >= 26
    assert {name for name, (a, b) in pairs.items() if abs(a / b - 1) > tolerance} == exceptions


def assert_contiguous(bands):
    assert len(bands) > 1
    assert all(band.over < band.up_to for band in bands)
    assert [band.up_to for band in bands[:-1]] == [band.over for band in bands[1:]]


@pytest.mark.parametrize("unit", ["mm", "in"])
def test_keys_cover_contiguous_bands_and_widen(content, unit):
    keys = [key for key in content.standards.keys if key.unit == unit]
    assert_contiguous(keys)
    assert all(a.width < b.width and a.height <= b.height for a, b in pairwise(keys))
    assert all(key.height <= key.width < key.over for key in keys)


@pytest.mark.parametrize(
    ("unit", "fit"),
    [
        ("mm", "clearance"),
        ("mm", "transition"),
        ("mm", "interference"),
        ("in", "clearance"),
        ("in", "interference"),
    ],
)
def test_fits_cover_contiguous_bands(content, unit, fit):
    bands = [row for row in content.standards.tolerances if (row.unit, row.fit) == (unit, fit)]
    assert_contiguous(bands)
    assert all(band.lower < band.upper for band in bands)
    assert all((band.lower < 0) == (fit == "interference") for band in bands)


def row_names(table):
    lines = table.read_text(encoding="utf-8").splitlines()
    names = {"all"}
    for row in csv.DictReader(line for line in lines if not line.startswith("#")):
        names |= {row[key] for key in ("size", "machine", "frame", "name", "id") if key in row}
        names |= {f"over {row[key]}" for key in ("over_mm", "over_in") if key in row}
    return names


@pytest.mark.parametrize(
    "path",
    sorted(CATALOGS.rglob("*corrections.toml")),
    ids=lambda path: str(path.relative_to(CATALOGS)),
)
def test_each_correction_names_a_file_and_row_that_exist(path):
    corrections = tomllib.loads(path.read_text(encoding="utf-8"))["correction"]
    named = {(entry["file"], entry["row"]) for entry in corrections}
    machines = row_names(CATALOGS / "machines.csv")  # A correction may be to leave one unlisted.
    for file, row in named:
        assert row in row_names(path.parent / file) | machines

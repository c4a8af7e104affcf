"""Random duties against the CSV files, read here without the product's loader."""

import csv
import tomllib
from functools import cache

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from assistant.content import load_content
from assistant.folders import CATALOGS
from assistant.i18n import LANGUAGES, translator
from assistant.sizing import select
from tests.selection.drives import inch, kw, mm, nm, selection

NM_PER_LBIN = 0.112984829
LINES = {
    line["id"]: (path.parent, line)
    for path in CATALOGS.glob("*/catalog.toml")
    for line in tomllib.loads(path.read_text())["line"]
}
# Limiters and brakes have rules of their own, and T90's ratings do not rise with size.
RATED_LINES = [
    name
    for name, (_, line) in LINES.items()
    if line["shape"] != "flywheel" and "procedure" not in line
]


def spread(low, high):
    return st.floats(0, 1).map(lambda share: round(low * (high / low) ** share, 2))


shafts = st.one_of(spread(10, 300).map(mm), st.integers(8, 160).map(lambda n: inch(n / 16)))
duties = st.fixed_dictionaries(
    {
        "driven": st.sampled_from(
            ["centrifugal_pump", "belt_conveyor", "hammer_mill", "generator"]
        ),
        "power": spread(0.2, 3000).map(kw),
        "speed": spread(20, 9000),
    },
    optional={
        "driver_shaft": shafts,
        "driven_shaft": shafts,
        "shaft_gap": st.sampled_from([3, 6, 50, 100, 140, 180, 250, 400]).map(mm),
        "service_factor": spread(1, 4),
        "peak_torque": spread(10, 50_000).map(nm),
        "hours_per_day": st.integers(1, 24),
    },
)


@cache
def table(path):
    return list(csv.DictReader(x for x in path.read_text().splitlines() if not x.startswith("#")))


def figure(row, *columns):
    scales = {"in": 25.4, "lbin": NM_PER_LBIN}
    for column in columns:
        if row.get(column) == "consult":
            return float("inf")
        if row.get(column):
            return float(row[column]) * scales.get(column.rsplit("_", 1)[1], 1)
    return None


def takes(hub, shaft, folder):
    if shaft is None:
        return True
    if shaft["unit"] == "mm":
        return shaft["value"] <= figure(hub, "max_bore_mm", "max_bore_in") + 1e-6
    limit = figure(hub, "max_bore_in", "max_bore_mm") * (0.9 if folder.name == "gtd" else 1)
    return shaft["value"] * 25.4 <= limit + 1e-6


def passes_hard_limits(line_id, row, duty, required, rating=("torque_nm", "torque_lbin")):
    folder, line = LINES[line_id]
    hubs = [
        next(hub for hub in table(folder / each["table"]) if hub["size"] == row["size"])
        for each in line["hubs"]
    ]
    pair = duty.get("driver_shaft"), duty.get("driven_shaft")
    gap = duty.get("shaft_gap", {}).get("value")
    shortest = figure(row, "min_gap_mm", "min_gap_in") or 0
    longest = figure(row, "max_gap_mm", "max_gap_in") or float("inf")
    return (
        required <= (figure(row, *rating) or 0) + 0.005
        and duty["speed"] <= figure(row, "max_speed_rpm")
        and any(
            takes(hubs[0], first, folder) and takes(hubs[-1], second, folder)
            for first, second in (pair, pair[::-1])
        )
        and (gap is None or shortest - 0.5 <= gap <= longest + 0.5)
    )


def rows_of(line_id):
    folder, line = LINES[line_id]
    return table(folder / line["sizes"])


def sizes(duty, **changes):
    return {each["line"]: each for each in selection(RATED_LINES, duty, **changes)["results"]}


@given(duties)
def test_the_size_is_the_smallest_that_passes_the_hard_limits(duty):
    for line_id, found in sizes(duty).items():
        required = found["required_torque_nm"]
        if required is None:
            continue
        reinforced = "Reforçado" in (found["designation"] or "")
        rating = ("reinforced_torque_nm",) if reinforced else ("torque_nm", "torque_lbin")
        passing = [
            row["size"]
            for row in rows_of(line_id)
            if passes_hard_limits(line_id, row, duty, required, rating)
        ]
        if found["size"]:
            assert found["size"] == passing[0]
        elif LINES[line_id][1]["shape"] != "close" or "shaft_gap" not in duty:
            assert not passing


@given(duties)
def test_an_ok_result_breaks_no_limit(duty):
    running = 9549 * duty["power"]["value"] / duty["speed"]
    for found in selection(list(LINES), duty)["results"]:
        if found["status"] == "ok":
            assert all(check["passed"] for check in found["checks"])
            assert found["rated_torque_nm"] >= running * found["service_factor"] * 0.999
            assert not [note for note in found["notes"] if note["kind"] in ("consult", "obstacle")]


@given(duties, spread(1, 5))
def test_more_load_never_gives_a_smaller_size(duty, growth):
    heavier = sizes(duty, power=kw(duty["power"]["value"] * growth))
    for line_id, found in sizes(duty).items():
        order = [row["size"] for row in rows_of(line_id)]
        if found["size"] and heavier[line_id]["size"]:
            assert order.index(heavier[line_id]["size"]) >= order.index(found["size"])


@given(duties, st.sampled_from([("cv", 0.73549875), ("hp", 0.74569987), ("W", 1e-3), ("MW", 1e3)]))
def test_the_unit_of_power_does_not_change_the_size(duty, unit):
    power = {"value": duty["power"]["value"] / unit[1], "unit": unit[0]}
    converted = sizes(duty, power=power)
    for line_id, found in sizes(duty).items():
        assert converted[line_id]["size"] == found["size"]


def any_value(field):
    if field.choices:
        return st.sampled_from([choice.value for choice in field.choices])
    if field.kind == "boolean":
        return st.booleans()
    if field.kind == "integer":
        return st.integers(int(field.minimum), min(int(field.maximum), 12))
    if field.kind not in ("number", "quantity"):
        return st.sampled_from(["1070T10", "AX 70", "GTD 806", "1080T63", "16 x 10", "{x}", "1/0"])
    values = st.floats(field.minimum, field.maximum) | st.floats(
        field.minimum, min(field.maximum, 200)
    )
    unit = {"power": "kW", "torque": "Nm", "length": "mm", "temperature": "C"}.get(field.dimension)
    return values.map(lambda value: {"value": value, "unit": unit}) if unit else values


@pytest.mark.parametrize("language", LANGUAGES)
@settings(max_examples=150)
@given(data=st.data())
def test_any_valid_answers_give_a_worded_verdict_for_every_line(language, data):
    vocabulary = load_content().vocabulary
    names = data.draw(st.sets(st.sampled_from(list(vocabulary)), max_size=45))
    answers = data.draw(duties) | {
        name: data.draw(any_value(vocabulary[name])) for name in sorted(names)
    }
    results = selection(list(LINES), answers, language=language)["results"]
    assert len(results) == len(LINES)
    for found in results:
        assert found["reason"]
        assert (found["size"] is None) or found["status"] in ("ok", "consult")
        assert found["status"] != "ok" or found["size"]


@settings(max_examples=400)
@given(data=st.data())
def test_the_quick_recommendation_is_that_of_the_whole_comparison(data):
    content = load_content()
    names = data.draw(st.sets(st.sampled_from(list(content.vocabulary)), max_size=8))
    given_ = data.draw(duties) | {
        name: data.draw(any_value(content.vocabulary[name])) for name in sorted(names)
    }
    answers, _ = content.vocabulary.active(given_), translator("en")
    full, best = (select(content, answers, _, depth=depth) for depth in ("full", "best"))
    assert best["recommended"] == full["recommended"]
    for key in ("line", "status", "designation", "reason", "notes", "unchecked"):
        assert best["results"][0][key] == full["results"][0][key]

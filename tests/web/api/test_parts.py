"""Parts by their code and by their measurements. Figures are from the catalogs' tables."""

import json

import pytest
from click.testing import CliRunner

from assistant.cli import main


def parts(client, **query):
    reply = client.get("/api/v1/parts", query_string={"language": "en", **query})
    assert reply.status_code == 200
    return reply.json["parts"]


def equivalents(part):
    return {each["line"]: each for each in part["equivalents"]}


def test_a_code_gives_every_size_that_it_can_mean(client):
    falk, martin = parts(client, q="1070T10")
    assert (falk["line"], martin["line"]) == ("steelflex-t10", "blueflex-t10")
    figures = ("size", "designation", "rated_torque_nm", "max_speed_rpm", "max_bore_mm")
    assert [falk[name] for name in figures] == ["1070T", "1070T10", 994, 4125, 67]
    assert falk["outside_diameter_mm"] == 158.8
    assert "1070T-GRID" in [each["text"] for each in martin["spare_parts"]]


@pytest.mark.parametrize(
    ("code", "designations"),
    [
        ("Falk 70T10", ["1070T10"]),
        ("martin 1070 t-20", ["1070T20"]),
        ("AX 70 BP", ["AX 70 BP"]),
        ("159WU06N10", ["159WU06N10"]),
        ("Rotex 42", []),
        ("1075T10", []),
    ],
)
def test_a_code_is_read_however_it_is_written(client, code, designations):
    assert [each["designation"] for each in parts(client, q=code)] == designations


def test_the_twin_comes_first_and_the_others_carry_its_torque_and_take_its_bores(client):
    [part] = parts(client, q="Falk 1070T10")
    first = part["equivalents"][0]
    assert (first["line"], first["twin"]) == ("blueflex-t10", True)
    # 994 Nm and 67 mm: AX 70 has 940 Nm, 104WU06 has 606, and GTD 608 has 824.
    sizes = {line: each["size"] for line, each in equivalents(part).items()}
    assert (sizes["acriflex-normal"], sizes["victory-n10"]) == ("AX 90", "117WU06")
    assert sizes["gtd-close"] == "802"
    assert "steelflex-t10" not in sizes
    assert "steelflex-t41" not in sizes


def test_a_twin_stays_the_twin_where_its_rating_is_rounded_down(client):
    # Blue-Flex's 6050 lb·in is 683.6 Nm, against Falk's 684.
    assert equivalents(parts(client, q="Falk 1060T10")[0])["blueflex-t10"]["size"] == "1060T"


def test_an_equivalent_says_first_what_could_stop_it(client):
    rubber = equivalents(parts(client, q="Falk 1070T10")[0])["acriflex-normal"]
    speed, temperature, gap, *_ = rubber["differences"]
    assert "3,600 rpm, against 4,125" in speed
    assert "70 °C, against 121" in temperature
    assert "90 mm, against 3 mm" in gap


@pytest.mark.parametrize("code", ["1070T63", "1070T41"])
def test_a_limiter_or_a_brake_has_no_plain_coupling_for_an_equivalent(client, code):
    assert parts(client, q=code)[0]["equivalents"] == []


@pytest.mark.parametrize(
    ("measured", "first"),
    [
        ({"family": "grid", "outside_diameter": 159, "hub_length": 76}, "1070T10"),
        ({"family": "grid", "outside_diameter": "174,2"}, "1070T20"),
        ({"family": "elastomeric", "outside_diameter": 220}, "AX 70"),
        ({"family": "disc", "outside_diameter": 125, "hub_length": 59}, "89WU04N10"),
    ],
)
def test_measurements_give_the_nearest_size_first(client, measured, first):
    assert parts(client, **measured)[0]["designation"] == first


@pytest.mark.parametrize(
    "measured",
    [
        {"family": "grid", "outside_diameter": 60},
        {"family": "elastomeric", "outside_diameter": 260},
        {"family": "elastomeric", "outside_diameter": 222, "hub_length": 120},
        {"family": "gear", "outside_diameter": 159},
    ],
)
def test_none_that_is_far_off_is_offered(client, measured):
    assert parts(client, **measured) == []


@pytest.mark.parametrize(
    ("query", "field"),
    [
        ({}, "q"),
        ({"family": "grid"}, "outside_diameter"),
        ({"family": "grid", "outside_diameter": "nan"}, "outside_diameter"),
        ({"family": "grid", "outside_diameter": "-5"}, "outside_diameter"),
        ({"family": "spring", "outside_diameter": "100"}, "family"),
    ],
)
def test_a_query_that_cannot_be_used_names_its_fault(client, query, field):
    reply = client.get("/api/v1/parts", query_string=query)
    assert (reply.status_code, list(reply.json["errors"])) == (422, [field])


def test_the_command_gives_what_the_route_gives(client):
    run = CliRunner().invoke
    as_json = run(main, ["part", "1070T10", "--language", "en", "--json"])
    assert json.loads(as_json.output)["parts"] == parts(client, q="1070T10")
    assert "Furo máximo: 67 mm" in run(main, ["part", "1070T10", "--language", "pt-BR"]).output
    unknown = run(main, ["part", "Rotex 42", "--language", "en"])
    assert unknown.exit_code == 1
    assert "none of our catalogs" in unknown.output

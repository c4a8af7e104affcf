import pytest

from assistant.i18n import translator
from assistant.sizing import assess_size
from tests.selection.drives import PUMP, codes, kw, mm, nm, selection

BLOWER = {
    "driven": "lobe_blower",
    "power": kw(30),
    "speed": 1800,
    "driver_shaft": mm(55),
    "driven_shaft": mm(45),
    "shaft_gap": mm(100),
}


def test_the_most_compact_line_that_fits_is_recommended():
    found = selection(base=BLOWER)
    assert found["recommended"] == found["results"][0]["line"] == "steelflex-t31"
    assert "114.3 mm" in found["reason"]


def test_the_order_of_the_lines_does_not_change_the_ranking(content):
    general = [line.id for line in content.lines.values() if not line.need]
    forwards, backwards = (selection(lines, BLOWER) for lines in (general, general[::-1]))
    assert forwards["recommended"] == backwards["recommended"]


@pytest.mark.parametrize(
    ("wish", "expected"),
    [
        ({"no_lubrication": True}, "victory-n10"),
        ({"family": "disc"}, "victory-n10"),
        ({"mounting": "vertical"}, "victory-n10"),
        ({"specification": "api_610"}, "gtd-spacer"),
        ({"family": "gear"}, None),
        ({"coupling_style": "close"}, None),
    ],
)
def test_only_what_the_customer_asked_for_is_recommended(wish, expected):
    assert selection(base=BLOWER, **wish)["recommended"] == expected


def test_nothing_is_recommended_when_nothing_fits():
    found = selection(driver_shaft=mm(1500))
    assert found["recommended"] is None
    assert "over the maximum bore" in found["reason"]


@pytest.mark.parametrize(
    ("model", "line", "size"),
    [
        ("1070T10", "steelflex-t10", "1070T"),
        ("falk 1070 t-20", "steelflex-t20", "1070T"),
        ("Falk 1090", "steelflex-t10", "1090T"),
        ("70T10", "steelflex-t10", "1070T"),
        ("Martin 1070T10", "blueflex-t10", "1070T"),
        ("AX 70", "acriflex-normal", "AX 70"),
        ("ax70 bp", "acriflex-split", "AX 70"),
        ("AX 70 bi-partido", "acriflex-split", "AX 70"),
        ("AX 70 com espaçador", "acriflex-spacer", "AX 70"),
        ("159WU06N10B1", "victory-n10", "159WU06"),
        ("AX 140/140", "acriflex-normal", "AX 140/140"),
        ("GTD 806", "gtd-spacer", "806"),
        ("159WU06N10", "victory-n10", "159WU06"),
        ("159WU06A10", "victory-a10", "159WU06"),
        ("1050T41", "steelflex-t41", "1050T"),
    ],
)
def test_an_installed_model_is_recognised_however_it_is_written(model, line, size):
    judged = selection(installed_model=model)["replacement"]["result"]
    assert (judged["line"], judged["size"]) == (line, size)


@pytest.mark.parametrize(
    "model",
    [
        "Omega E20",
        "1070T99",
        "1040G20",
        "Falk 1040G20",
        "1090",
        "AX 71",
        "Acoplast GTA 814",
        "Falk Lifelign 1040",
    ],
)
def test_an_unknown_model_is_not_guessed(model):
    replacement = selection(installed_model=model)["replacement"]
    assert (replacement["adequate"], replacement["result"]) == (None, None)


def test_an_installed_coupling_is_judged_for_the_duty():
    assert selection(installed_model="1030T10")["replacement"]["adequate"] is True
    weak = selection(installed_model="1020T10")["replacement"]
    assert weak["adequate"] is False
    assert "52 N·m" in weak["text"]
    assert "do_not_mix_grids" in codes(weak)


def test_a_bare_size_takes_the_type_that_suits_the_gap():
    replacement = selection(installed_model="Falk 1050", shaft_gap=mm(140))["replacement"]
    assert replacement["result"]["designation"] == "1050T31"
    assert "installed_read_as" in codes(replacement)


def test_a_size_chosen_by_staff_shows_the_check_that_it_fails(content):
    answers = content.vocabulary.active(PUMP)
    chosen = assess_size(content, answers, translator("en"), "steelflex-t10", "1020T")
    assert (chosen["status"], chosen["designation"]) == ("no_fit", "1020T10")
    assert [check["name"] for check in chosen["checks"] if not check["passed"]] == ["torque"]


@pytest.mark.parametrize("model", ["Lovejoy 1070T10", "AX 70 XYZ"])
def test_a_known_code_beside_a_strange_word_is_never_called_adequate(model):
    assert selection(installed_model=model)["replacement"]["adequate"] is None


def test_a_reinforced_element_is_judged_by_its_own_rating():
    load = {"torque": nm(750)}  # × 1.44 = 1080 Nm: over 940, under 1175
    assert selection(installed_model="AX 70", **load)["replacement"]["adequate"] is False
    assert selection(installed_model="AX 70 reforçado", **load)["replacement"]["adequate"] is True


def test_a_coupling_under_the_bare_load_is_inadequate_even_with_no_factor():
    found = selection(installed_model="1070T10", driven="reciprocating_compressor", torque=nm(5000))
    assert found["replacement"]["adequate"] is False


@pytest.mark.parametrize(
    "extreme",
    [
        {"angular_misalignment": 3},
        {"axial_misalignment": mm(10)},
        {"torque": nm(20_000), "max_mass": 20},
    ],
)
def test_a_catalogs_silence_is_not_a_pass(extreme):
    assert selection(**extreme)["recommended"] is None


def test_with_no_gap_given_a_coupling_without_a_spacer_comes_first(content):
    assert not content.lines[selection(base=BLOWER, shaft_gap=None)["recommended"]].has_spacer


def test_when_nothing_fits_the_reason_is_that_of_the_nearest_miss():
    found = selection(["victory-n10", "acriflex-normal", "gtd-spacer"], driver_shaft=mm(600))
    assert "824 takes 348 mm" in found["reason"]  # against 220 and 200 mm


def test_a_size_is_provisional_until_every_check_is_made():
    assert selection(base=BLOWER)["results"][0]["status_text"] == "Fits"
    assert selection(base=BLOWER, shaft_gap=None)["results"][0]["status_text"] == "Provisional"

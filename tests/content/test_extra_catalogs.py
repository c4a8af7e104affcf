import shutil
from pathlib import Path

import pytest

from assistant.content import ContentError, load_content
from tests.selection.drives import mm, result, selection

INVENTED = Path(__file__).parents[1] / "data/invented-catalogs"


def test_an_application_catalog_needs_only_data_files():
    content = load_content(INVENTED)
    found = result("orbit-j", content=content)  # 1.4 × 95.5 = 133.7 Nm
    assert (found["status"], found["designation"]) == ("ok", "Orbit J2")
    assert result("orbit-j", content=content, driver_shaft=mm(50))["size"] == "J3"
    assert result("orbit-j", content=content, driven="carousel")["required_torque_nm"] == 191
    assert result("orbit-j", content=content, driver="combustion_engine")["status"] == "consult"
    assert selection(content=content)["recommended"] == "orbit-j"


def test_a_product_catalog_needs_only_data_files():
    content = load_content(INVENTED)
    # L1 is rated 1500 lb-in, or 169.5 Nm: enough for 1.5 × 95.5, but not for 1.3 times that.
    assert result("lattice-s", content=content, hours_per_day=8)["size"] == "L1"
    assert result("lattice-s", content=content, hours_per_day=12)["size"] == "L2"


def test_a_seller_offers_only_the_lines_in_the_setting():
    content = load_content(None, ("victory-n10", "gtd-close"))
    found = selection(content=content, installed_model="1070T10")
    assert {each["line"] for each in found["results"]} == {"victory-n10", "gtd-close"}
    assert found["replacement"]["adequate"] is True


def test_an_unknown_line_in_the_setting_is_refused():
    with pytest.raises(ContentError, match=r"ASSISTANT_LINES.*victory-x"):
        load_content(None, ("victory-x",))


@pytest.mark.parametrize(
    ("file", "good", "bad", "expected"),
    [
        ("sizes.csv", "J2,250", "J2,25O", "sizes.csv:4: torque_nm must be a positive number"),
        ("sizes.csv", "J3,900", "J3,90", "sizes.csv:5: The torque is lower"),
        ("sizes.csv", "J3,", "J4,", "sizes.csv:5: The hub table has no row for J4"),
        ("sizes.csv", "J2,250,", "J2,2,5,", "sizes.csv:4: The row and the header differ"),
        ("sizes.csv", "outside_diameter_mm", "outside_mm", "sizes.csv:2: Unknown column"),
        ("sizes.csv", "# Source: invented\n", "", "sizes.csv:1: The first line must name"),
        ("hubs.csv", "J2,42", "J2,420", "hubs.csv:4: max_bore is greater than diameter"),
        ("service-factors.csv", "carousel", "carrousel", "service-factors.csv:4: carrousel is not"),
        ("service-factors.csv", "1.4", "0.4", "service-factors.csv:3: A service factor cannot"),
        ("catalog.toml", '"close"', '"round"', "catalog.toml: Check line.1.shape"),
        ("catalog.toml", '"hubs.csv"', '"hub.csv"', "hub.csv: The file is missing"),
        ("catalog.toml", "family =", "family", "catalog.toml: Not valid TOML.*line 3"),
        ("catalog.toml", '"orbit-j"', '"gtd-close"', "gtd-close appears twice"),
    ],
)
def test_a_fault_is_reported_by_file_and_row(tmp_path, file, good, bad, expected):
    path = shutil.copytree(INVENTED / "orbit", tmp_path / "orbit") / file
    path.write_text(path.read_text().replace(good, bad))
    with pytest.raises(ContentError, match=expected):
        load_content(tmp_path)


def test_without_extras_the_built_in_content_is_loaded_only_once():
    assert load_content(None, ()) is load_content()

import tomllib

import reportlab
from packaging.requirements import Requirement

from tests.support.servers import ROOT


def test_only_the_minor_version_under_test_can_be_installed():
    """The writer uses names that ReportLab does not promise to keep."""
    project = tomllib.loads((ROOT / "pyproject.toml").read_text(encoding="utf-8"))["project"]
    [allowed] = (r for r in map(Requirement, project["dependencies"]) if r.name == "reportlab")
    major, minor = map(int, reportlab.Version.split(".")[:2])
    assert reportlab.Version in allowed.specifier
    assert f"{major}.{minor + 1}.0" not in allowed.specifier
    assert f"{major}.{minor - 1}.99" not in allowed.specifier

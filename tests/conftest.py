import os

import pytest
from hypothesis import HealthCheck, settings

from assistant.content import load_content

pytest_plugins = [
    "tests.support.databases",
    "tests.support.api",
    "tests.support.servers",
    "tests.mail.mail_server",
]

settings.register_profile(
    "seeded",
    derandomize=True,
    database=None,
    deadline=None,
    suppress_health_check=list(HealthCheck),
)
settings.load_profile("seeded")


@pytest.fixture(scope="session")
def content():
    return load_content()


@pytest.hookimpl(wrapper=True)
def pytest_runtest_makereport(item, call):
    """CI installs the browsers, nginx, PostgreSQL and Redis, so a skip there hides a fault."""
    report = yield
    if report.skipped and os.environ.get("TESTS_MUST_NOT_SKIP"):
        report.outcome = "failed"
        report.longrepr = f"Skipped where no test may skip: {report.longrepr}"
    return report

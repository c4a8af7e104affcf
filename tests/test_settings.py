from dataclasses import fields

import pytest

from assistant.settings import Settings, SettingsError
from tests.support.servers import ROOT


@pytest.mark.parametrize(
    ("variable", "value"),
    [
        ("DATABASE_URL", "mysql://user:hunter2@localhost/db"),
        ("DATABASE_URL", "sqlite:///:memory:"),
        ("REDIS_URL", "localhost:6379"),
        ("RATE_LIMIT", "plenty"),
        ("RATE_LIMIT", "0/minute"),
        ("ALLOWED_ORIGINS", "example.com"),
        ("PUBLIC_URL", "example.com"),
        ("SECRET_KEY", "hunter2"),
        ("TRUSTED_PROXIES", "-1"),
        ("TIME_ZONE", "Brasil"),
        ("SMTP_PORT", "70000"),
        ("CATALOGS_DIR", "no-such-folder"),
        ("KEEP_SUBMITTED_DAYS", "99999999"),
    ],
)
def test_a_bad_setting_is_named_and_no_secret_is_repeated(variable, value):
    with pytest.raises(SettingsError, match=f"^ASSISTANT_{variable}: ") as raised:
        Settings.from_environment({f"ASSISTANT_{variable}": value})
    assert "hunter2" not in str(raised.value)


def test_origins_are_kept_as_browsers_send_them():
    given = {"ASSISTANT_ALLOWED_ORIGINS": "https://Example.com:443/, http://localhost:8080"}
    origins = Settings.from_environment(given).allowed_origins
    assert origins == ("https://example.com", "http://localhost:8080")


def test_every_setting_is_documented():
    page = (ROOT / "docs" / "settings.md").read_text(encoding="utf-8")
    assert [f.name for f in fields(Settings) if f"`ASSISTANT_{f.name.upper()}`" not in page] == []

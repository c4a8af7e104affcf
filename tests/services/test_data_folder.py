import stat
from concurrent.futures import ThreadPoolExecutor

import pytest

from assistant.services.data_folder import open_database, secret_key
from assistant.settings import Settings, SettingsError


def test_simultaneous_first_starts_agree_on_one_private_key(tmp_path):
    with ThreadPoolExecutor(8) as pool:
        keys = set(pool.map(secret_key, [Settings(data_dir=tmp_path / "new")] * 8))
    (stored,) = (tmp_path / "new").iterdir()
    assert keys == {stored.read_text()}
    assert stat.S_IMODE(stored.stat().st_mode) == 0o600
    assert secret_key(Settings(data_dir=tmp_path / "other")) not in keys


def test_a_key_in_the_settings_is_used_and_not_written(tmp_path):
    assert secret_key(Settings(data_dir=tmp_path, secret_key="k" * 32)) == "k" * 32
    assert list(tmp_path.iterdir()) == []


def test_the_database_is_private_and_its_folder_may_have_any_name(tmp_path):
    folder = tmp_path / "50% ação?"
    open_database(Settings(data_dir=folder)).check()
    assert stat.S_IMODE((folder / "assistant.sqlite3").stat().st_mode) == 0o600
    assert list(tmp_path.iterdir()) == [folder]


def test_an_unusable_folder_names_the_setting(tmp_path):
    (tmp_path / "file").touch()
    with pytest.raises(SettingsError, match="ASSISTANT_DATA_DIR"):
        open_database(Settings(data_dir=tmp_path / "file"))

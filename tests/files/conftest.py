import pytest

from assistant.files.context import Context
from assistant.files.reading import read_file


@pytest.fixture(scope="session")
def read(content, tmp_path_factory):
    """Reads bytes as a file, in this process."""
    path = tmp_path_factory.mktemp("files") / "file"

    def read(data, language="pt-BR", frequency=None):
        path.write_bytes(data)
        return read_file(Context(content, language, frequency), path)

    return read

import pytest

from assistant.reading import Reader


@pytest.fixture(scope="session")
def reader(content):
    return Reader(content)

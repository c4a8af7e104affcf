import pytest

from assistant.reading import reader_for


@pytest.fixture(scope="session")
def reader(content):
    return reader_for(content)

import pytest

from assistant.interview.reading import Reader


@pytest.fixture(scope="session")
def reader(content):
    return Reader(content)

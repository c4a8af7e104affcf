import io

import pytest
from openpyxl import Workbook

from assistant.batch import read_list
from assistant.i18n import translator


@pytest.fixture
def read(content):
    """Reads text, bytes or a workbook as a list."""

    def read(source, language="en"):
        if isinstance(source, Workbook):
            stream = io.BytesIO()
            source.save(stream)
            source = stream.getvalue()
        data = source.encode() if isinstance(source, str) else source
        return read_list(content, data, "plant.csv", translator(language))

    return read


@pytest.fixture
def workbook():
    def workbook(*rows):
        book = Workbook()
        for row in rows:
            book.active.append(row)
        return book

    return workbook

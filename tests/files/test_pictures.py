import io
from pathlib import Path

import pytest
from PIL import Image

from assistant.files.kinds import JPEG, PNG, kind_of
from assistant.files.limits import FileError
from assistant.files.pictures import LONGEST_SIDE, clean
from tests.support.files import from_a_phone, picture_of

# The same picture as the others, written once: the library that reads HEIC cannot write it.
HEIC = Path(__file__).parents[1] / "data" / "phone.heic"


@pytest.fixture
def cleaned(tmp_path):
    def cleaned(data):
        path = tmp_path / "file"
        path.write_bytes(data)
        assert kind_of(path).family == "picture"
        clean(path, tmp_path / "preview")
        assert kind_of(path) in (JPEG, PNG)
        return path.read_bytes(), (tmp_path / "preview").read_bytes()

    return cleaned


@pytest.mark.parametrize("kind", ["JPEG", "PNG", "WEBP", "AVIF", "HEIC"])
def test_a_photo_is_turned_upright_and_loses_its_location(cleaned, kind):
    data = HEIC.read_bytes() if kind == "HEIC" else picture_of(kind, exif=from_a_phone(6))
    assert b"Rua das Bombas" in data
    for each in cleaned(data):
        picture = Image.open(io.BytesIO(each))
        assert picture.size == (200, 300)
        assert picture.getpixel((190, 10))[1] < 60
        assert not picture.getexif()
        assert b"Rua das Bombas" not in each


@pytest.mark.parametrize(
    "data",
    [
        picture_of(xmp=b"Rua das Bombas"),
        picture_of(comment="Rua das Bombas"),
        picture_of() + b"Rua das Bombas",
    ],
    ids=["xmp", "comment", "trailer"],
)
def test_a_location_is_removed_wherever_it_was_written(cleaned, data):
    assert b"Rua das Bombas" not in cleaned(data)[0]


@pytest.mark.parametrize("kind", ["JPEG", "PNG"])
def test_a_picture_with_nothing_to_remove_is_not_compressed_again(cleaned, kind):
    assert cleaned(picture_of(kind))[0] == picture_of(kind)


def test_a_large_photo_is_made_smaller(cleaned):
    stored, _preview = cleaned(picture_of(size=(9000, 900)))
    assert Image.open(io.BytesIO(stored)).width == LONGEST_SIDE


def test_too_many_pixels_are_refused_before_they_are_decoded(cleaned):
    data = bytearray(picture_of())
    size = data.index(b"\xff\xc0") + 5
    data[size : size + 4] = (20_000).to_bytes(2) * 2
    with pytest.raises(FileError, match="too_many_pixels"):
        cleaned(bytes(data))

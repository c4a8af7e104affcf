import pytest
from PIL import Image

from assistant.documents import Seller
from assistant.settings import Settings, SettingsError
from tests.documents.samples import PUMP, document_for, read


@pytest.mark.parametrize(("name", "mode"), [("logo.png", "RGBA"), ("logo.jpg", "CMYK")])
def test_the_logo_is_read_once_and_printed(content, tmp_path, name, mode):
    Image.new(mode, (90, 30)).save(tmp_path / name)
    seller = Seller.from_settings(Settings(seller_logo=tmp_path / name))
    (tmp_path / name).unlink()
    [logo] = read(content, document_for(content, "datasheet", PUMP), seller).pages[0].images
    assert logo.image.size == (90, 30)
    assert logo.image.getpixel((0, 0)) == (255, 255, 255)


@pytest.mark.parametrize("kept_bytes", [0, 60])
def test_an_unreadable_logo_is_refused_at_start(tmp_path, kept_bytes):
    path = tmp_path / "logo.png"
    Image.linear_gradient("L").save(path)
    path.write_bytes(path.read_bytes()[:kept_bytes])
    with pytest.raises(SettingsError, match=r"ASSISTANT_SELLER_LOGO.*PNG or JPEG"):
        Seller.from_settings(Settings(seller_logo=path))

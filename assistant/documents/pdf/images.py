"""A picture, decoded and compressed once, ready to go into any number of files."""

import hashlib
import zlib
from pathlib import Path
from typing import NamedTuple

from PIL import Image, ImageOps

_LARGEST_PIXELS = (800, 240)


class Picture(NamedTuple):
    width: int
    height: int
    deflated_rgb: bytes


class Jpeg(NamedTuple):
    """It goes into a file as it is."""

    width: int
    height: int
    data: bytes

    @property
    def name(self) -> str:
        return f"Photo{hashlib.sha256(self.data).hexdigest()[:16]}"


def read_picture(path: Path) -> Picture:
    """Raises `ValueError` unless the file is a sound PNG or JPEG."""
    try:
        with Image.open(path, formats=("PNG", "JPEG")) as opened:
            image = ImageOps.exif_transpose(opened).convert("RGBA")
    except (OSError, SyntaxError, ValueError, Image.DecompressionBombError):
        raise ValueError(f"{path} is not a readable PNG or JPEG picture") from None
    image.thumbnail(_LARGEST_PIXELS)
    on_paper = Image.alpha_composite(Image.new("RGBA", image.size, "white"), image)
    return Picture(*image.size, zlib.compress(on_paper.convert("RGB").tobytes()))

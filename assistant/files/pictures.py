"""Opens a picture, and writes it again with nothing but what it shows."""

from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Any

import pi_heif
from PIL import ExifTags, Image, ImageOps

from assistant.files.limits import MOST_JPEG_PIXELS, MOST_PIXELS, FileError, broken
from assistant.i18n import Phrase

LONGEST_SIDE = 4096
PREVIEW_SIDE = 1400
_FORMATS = ("JPEG", "PNG", "WEBP", "GIF", "BMP", "TIFF", "AVIF", "HEIF")
_LOSSLESS = ("PNG", "GIF", "BMP")
_HARMLESS = frozenset({"dpi", "gamma", "srgb", "chromaticity", "transparency", "aspect"})
_ENDINGS = (b"\xff\xd9", b"IEND\xaeB`\x82")

pi_heif.register_heif_opener()
# `_opened` has its own limits.
Image.MAX_IMAGE_PIXELS = None


def open_picture(path: Path) -> Image.Image:
    """Upright, in RGB, and no larger than is of use. Raises `FileError`."""
    with _opened(path) as source:
        return _upright(source)


def clean(path: Path, preview: Path) -> None:
    """In place. What has nothing to hide or to turn is left as it came."""
    with _opened(path) as source:
        is_small = max(source.size) <= LONGEST_SIDE
        picture, kind = _upright(source), source.format
        stays = _is_a_scanned_document(source) or (is_small and _is_bare(source, path))
    save_preview(picture, preview)
    if not stays:
        draft = path.with_name("cleaned")
        picture.save(draft, "PNG" if kind in _LOSSLESS else "JPEG", quality=88, compress_level=3)
        draft.replace(path)


def save_preview(picture: Image.Image, path: Path) -> None:
    small = picture.convert("RGB")
    small.thumbnail((PREVIEW_SIDE, PREVIEW_SIDE))
    small.save(path, "JPEG", quality=75)


@contextmanager
def _opened(path: Path) -> Iterator[Image.Image]:
    try:
        with Image.open(path, formats=_FORMATS) as source:
            most = MOST_JPEG_PIXELS if source.format in ("JPEG", "MPO") else MOST_PIXELS
            if source.width * source.height > most:
                raise _too_many_pixels(most)
            yield source
    except FileError:
        raise
    except (OSError, SyntaxError, ValueError, EOFError, RuntimeError):
        raise broken() from None


def _upright(source: Image.Image) -> Image.Image:
    share = min(1, LONGEST_SIDE / max(source.size))
    source.draft("RGB", (max(1, int(source.width * share)), max(1, int(source.height * share))))
    picture = source
    if source.mode.startswith("I;16"):
        picture = source.point(lambda level: level / 256).convert("L")
    elif source.mode not in ("RGB", "L", "RGBA"):
        picture = source.convert("RGBA" if source.has_transparency_data else "RGB")
    picture.thumbnail((LONGEST_SIDE, LONGEST_SIDE))
    picture = ImageOps.exif_transpose(picture)
    # A new image, so that none of the old one's metadata can follow.
    bare = Image.new("RGB", picture.size, "white")
    bare.paste(picture, mask=picture if picture.mode == "RGBA" else None)
    return bare


def _is_bare(source: Any, path: Path) -> bool:
    if source.format == "JPEG":
        described = any(not data.startswith((b"JFIF", b"ICC_")) for _, data in source.applist)
    elif source.format == "PNG":
        described = bool(source.info.keys() - _HARMLESS or source.private_chunks)
    else:
        return False
    return not described and path.read_bytes().endswith(_ENDINGS)


def _is_a_scanned_document(source: Any) -> bool:
    """Its further pages must not be lost."""
    has_pages = source.format == "TIFF" and source.n_frames > 1
    return bool(has_pages and ExifTags.IFD.GPSInfo not in source.getexif())


def _too_many_pixels(most: int) -> FileError:
    phrase = Phrase(
        "The picture is too large: the limit is {limit} megapixels.", limit=most // 10**6
    )
    return FileError("too_many_pixels", phrase)

"""The photos that came with an enquiry, two to a row."""

import io
from collections.abc import Iterator

from PIL import Image

from assistant.documents import theme
from assistant.documents.layout_schema import Block
from assistant.documents.pdf.images import Jpeg
from assistant.documents.pdf.strips import Box, Strip
from assistant.documents.sheet import Sheet

_GUTTER, _TALLEST = 12, 300


def photos(sheet: Sheet, block: Block) -> Iterator[Strip]:
    given = sheet.document.photos
    across = min(len(given), 2) or 1
    room = (sheet.width - _GUTTER * (across - 1)) / across
    for first in range(0, len(given), across):
        strip = Strip()
        for place, photo in enumerate(given[first : first + across]):
            with Image.open(io.BytesIO(photo.jpeg), formats=("JPEG",)) as opened:
                jpeg = Jpeg(*opened.size, photo.jpeg)
            scale = min(room / jpeg.width, _TALLEST / jpeg.height)
            box = Box(place * (room + _GUTTER), 6, jpeg.width * scale, jpeg.height * scale)
            strip.photo(box, jpeg)
            caption = theme.LABEL.wrap(photo.name, room)
            bottom = strip.lines(box.x, box.y + box.height + 2, caption, theme.LABEL)
            strip.height = max(strip.height, bottom + 4)
        yield strip

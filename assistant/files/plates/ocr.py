"""Finds and reads the words in a picture, with the `ocr` extra."""

import math
from collections.abc import Callable, Sequence
from functools import cache
from importlib.util import find_spec
from statistics import median
from typing import Any

from PIL import Image, ImageFilter, ImageOps

from assistant.files.layout import Word

Point = tuple[float, float]
Quad = Sequence[Point]
"""Clockwise from the top left."""

# In pixels. A first, small look finds the text; the second is at the text alone.
_GLANCE_SIDE, _LONGEST_SIDE, _BEST_TEXT_HEIGHT = 960, 1600, 34
_LEAST_CONFIDENCE = 0.5
_MOST_WORDS = 300
_SAMPLE = 8


def is_installed() -> bool:
    return all(find_spec(name) for name in ("rapidocr", "onnxruntime"))


@cache
def _engine() -> Any:
    from rapidocr import RapidOCR

    return RapidOCR(
        params={
            "Global.log_level": "critical",
            "Det.box_thresh": 0.4,
            # As it is by default, a long and narrow picture is enlarged beyond the memory allowed.
            "Det.limit_type": "max",
            "Det.limit_side_len": _LONGEST_SIDE,
            "EngineConfig.onnxruntime.intra_op_num_threads": 1,
            "EngineConfig.onnxruntime.inter_op_num_threads": 1,
        }
    )


class Sight:
    """A picture's text, turned level and brought to a size that reads well."""

    def __init__(self, picture: Image.Image) -> None:
        self._picture, self._is_strained = picture, False
        self._quads: dict[Word, Quad] = {}
        self._centre, self._slope, self._fan = 0.0, 0.0, 0.0
        found = _glance(picture, _GLANCE_SIDE)
        if len(found) < _SAMPLE:
            # The plate is small in its photo, or its writing is lost in grain.
            side = min(max(*picture.size, _GLANCE_SIDE), _LONGEST_SIDE)
            found = max(found, _glance(picture, side, _evened), key=len)
        if found:
            self._picture = _close_up(picture, found)
            self._read(_detect(self._picture))
        if len(self._quads) < len(found) / 2:
            self.strain()

    @property
    def words(self) -> list[Word]:
        return list(self._quads)

    def strain(self) -> None:
        """Reads it all anew, with faint marks brought out: rust and paint leave little contrast."""
        if not self._is_strained:
            self._picture, self._quads, self._is_strained = _evened(self._picture), {}, True
            self._read(_detect(self._picture))

    def look_again(self, word: Word) -> list[str]:
        """Several more readings of a word, or of a place. Stamped digits differ between them."""
        plain = _cut(self._picture, self._quads.get(word) or self._quad_at(word))
        grey = ImageOps.autocontrast(plain.convert("L"), cutoff=1)
        soft = grey.filter(ImageFilter.GaussianBlur(grey.height / 40))
        wide = grey.resize((round(grey.width * 1.5), grey.height))
        readings = _recognise([grey, soft, wide, ImageOps.invert(soft)])
        return [text for text, confidence in readings if confidence >= _LEAST_CONFIDENCE]

    def _read(self, quads: list[Quad]) -> None:
        quads = [quad for quad in quads if _length(quad) > 0.4 * _height(quad)]
        quads = sorted(quads, key=_height, reverse=True)[:_MOST_WORDS]
        self._fit_rows(quads)
        readings = _recognise([_cut(self._picture, quad) for quad in quads])
        for quad, (text, confidence) in zip(quads, readings, strict=True):
            if confidence >= _LEAST_CONFIDENCE and text.strip():
                x, y = _middle(quad)
                level = y - (self._slope + self._fan * y) * (x - self._centre)
                half = _length(quad) / 2
                self._quads[Word(text.strip(), x - half, x + half, level, _height(quad))] = quad

    def _fit_rows(self, quads: Sequence[Quad]) -> None:
        """Seen from one side, rows fan out: their slope changes down the plate."""
        self._centre = self._picture.width / 2
        long = [q for q in quads if _length(q) > 3 * _height(q) and abs(_angle(q)) < 0.25]
        if len(long) < 4:
            return
        points = [
            (_middle(q)[1], math.tan(_angle(q)), (_length(q) / _height(q)) ** 2) for q in long
        ]
        total = sum(weight for _, _, weight in points)
        mean_y = sum(y * weight for y, _, weight in points) / total
        mean_slope = sum(slope * weight for _, slope, weight in points) / total
        spread = sum((y - mean_y) ** 2 * weight for y, _, weight in points)
        # Words that all lie close together say little about it.
        spread += total * (self._picture.height / 10) ** 2
        self._fan = (
            sum((y - mean_y) * (s - mean_slope) * weight for y, s, weight in points) / spread
        )
        self._slope = mean_slope - self._fan * mean_y

    def _quad_at(self, word: Word) -> Quad:
        def corner(x: float, down: float) -> Point:
            rise = (self._slope + self._fan * word.y) * (x - self._centre)
            return x, word.y + rise + down * word.height / 2

        return [
            corner(word.left, -1),
            corner(word.right, -1),
            corner(word.right, 1),
            corner(word.left, 1),
        ]


def _glance(
    picture: Image.Image, side: int, prepare: Callable[[Image.Image], Image.Image] | None = None
) -> list[Quad]:
    scale = side / max(picture.size)
    small = _scaled(picture, scale)
    found = _detect(prepare(small) if prepare else small)
    return [[(x / scale, y / scale) for x, y in quad] for quad in found]


def _evened(picture: Image.Image) -> Image.Image:
    """With less grain, and the same contrast everywhere."""
    import cv2
    import numpy

    grey = picture.convert("L").filter(ImageFilter.GaussianBlur(1.6))
    return Image.fromarray(cv2.createCLAHE(2, (8, 8)).apply(numpy.asarray(grey))).convert("RGB")


def _close_up(picture: Image.Image, quads: list[Quad]) -> Image.Image:
    angle = _direction(picture, quads)
    cos, sin = math.cos(angle), math.sin(angle)
    height = median(min(_height(quad), _length(quad)) for quad in quads)
    (left, right), (top, bottom) = (
        _extent(picture, quads, *way, height) for way in ((cos, sin), (-sin, cos))
    )
    size = right - left, bottom - top
    scale = min(_BEST_TEXT_HEIGHT / height, _LONGEST_SIDE / max(size))
    # A transform does not smooth what it shrinks.
    shrink = min(scale, 1)
    step = shrink / scale
    origin = shrink * (left * cos - top * sin), shrink * (left * sin + top * cos)
    level = _scaled(picture, shrink).transform(
        (round(size[0] * scale), round(size[1] * scale)),
        Image.Transform.AFFINE,
        (step * cos, -step * sin, origin[0], step * sin, step * cos, origin[1]),
        Image.Resampling.BICUBIC,
        fillcolor=picture.resize((1, 1)).getpixel((0, 0)),
    )
    return ImageOps.autocontrast(level, cutoff=0.5, preserve_tone=True)


def _extent(
    picture: Image.Image, quads: list[Quad], cos: float, sin: float, height: float
) -> Point:
    """How far the text reaches in one direction, with room for faint words around it."""
    text = [x * cos + y * sin for quad in quads for x, y in quad]
    edges = [x * cos + y * sin for x in (0, picture.width) for y in (0, picture.height)]
    margin = 8 * height
    return max(min(text) - margin, min(edges) - height), min(
        max(text) + margin, max(edges) + height
    )


def _direction(picture: Image.Image, quads: list[Quad]) -> float:
    """The angle at which the text runs, whichever way up the phone was."""
    lying = [quad if _length(quad) >= _height(quad) else [*quad[1:], quad[0]] for quad in quads]

    def support(angle: float) -> list[Quad]:
        return [quad for quad in lying if abs(math.sin(_angle(quad) - angle)) < 0.2]

    def weight(quad: Quad) -> float:
        return (_length(quad) / _height(quad) - 1) ** 2

    rough = max(map(_angle, lying), key=lambda angle: sum(map(_length, support(angle))))
    level = [q if math.cos(_angle(q) - rough) > 0 else [*q[2:], *q[:2]] for q in support(rough)]
    total = sum(map(weight, level)) or 1
    angle = rough + sum(math.sin(_angle(quad) - rough) * weight(quad) for quad in level) / total
    sample = [q for q in sorted(level, key=_length, reverse=True) if weight(q) < 100][:_SAMPLE]
    cuts = [_cut(picture, quad) for quad in sample or level[:1]]
    upright, inverted = (
        sum(len(text) * confidence**4 for text, confidence in _recognise(each))
        for each in (cuts, [cut.rotate(180) for cut in cuts])
    )
    return angle + math.pi * (inverted > upright)


def _detect(picture: Image.Image) -> list[Quad]:
    if min(picture.size) < 32:
        return []
    boxes = _engine()(picture, use_det=True, use_cls=False, use_rec=False).boxes
    quads: list[Quad] = [] if boxes is None else [list(map(tuple, box)) for box in boxes.tolist()]
    return [quad for quad in quads if _height(quad) and _length(quad)]


def _recognise(cuts: Sequence[Image.Image]) -> list[tuple[str, float]]:
    import numpy

    if not cuts:
        return []
    read = _engine().recognize_txt([numpy.asarray(cut.convert("RGB"))[:, :, ::-1] for cut in cuts])
    return list(zip(read.txts, read.scores, strict=True))


def _scaled(picture: Image.Image, scale: float) -> Image.Image:
    size = max(1, round(picture.width * scale)), max(1, round(picture.height * scale))
    return picture.resize(size, Image.Resampling.BICUBIC)


def _cut(picture: Image.Image, quad: Quad) -> Image.Image:
    size = max(2, round(_length(quad))), max(2, round(_height(quad)))
    corners = [value for place in (0, 3, 2, 1) for value in quad[place]]
    return picture.transform(size, Image.Transform.QUAD, corners, Image.Resampling.BICUBIC)


def _length(quad: Quad) -> float:
    return math.dist(quad[0], quad[1])


def _height(quad: Quad) -> float:
    return math.dist(quad[0], quad[3])


def _angle(quad: Quad) -> float:
    return math.atan2(quad[1][1] - quad[0][1], quad[1][0] - quad[0][0])


def _middle(quad: Quad) -> Point:
    return sum(x for x, _ in quad) / 4, sum(y for _, y in quad) / 4

"""A tapered shaft end with its nut, lettered as the makers' order forms letter it."""

from assistant.documents import theme
from assistant.documents.sketch.pen import Pen
from assistant.i18n import Translator

_STEEL, _SHAFT = "#d5dae2", "#fafbfc"


def draw_taper(pen: Pen, _: Translator) -> None:
    """Not to scale. The catalogs' text does not settle where V, W, X and Y start and end."""
    font = pen.font_size
    pen.axis = pen.height / 2 - 0.3 * font
    large = 0.5 * pen.height - 3 * font
    small, thread, nut = 0.72 * large, 0.42 * large, 0.66 * large
    shoulder, start, end, tip, face_on = (pen.width * at for at in (0.03, 0.17, 0.48, 0.63, 0.8))
    pen.cylinder(shoulder, start, large, _SHAFT)
    pen.turned([(start, large), (end, small)], _SHAFT)
    pen.cylinder(end, tip, thread, _SHAFT)
    pen.cylinder(end + 3, tip - 6, nut, _STEEL)
    pen.cylinder(start + 7, end - 7, 0.2 * large, theme.tint(pen.accent, 0.45))
    pen.line((shoulder - 2, pen.axis), (tip + 4, pen.axis), dashes="10 2.5 2 2.5")
    pen.diameter(start, large, "Ø U")
    pen.label((start + end) / 2, pen.axis + large + font + 3, _("Taper"))
    flats = 0.866 * nut
    corners = [(0, -1), (1, -0.5), (1, 0.5), (0, 1), (-1, 0.5), (-1, -0.5)]
    pen.solid([(face_on + x * flats, pen.axis + y * nut) for x, y in corners], _STEEL)
    beside = face_on + flats + 8
    for y in (pen.axis - nut, pen.axis + nut):
        pen.line((face_on + 2, y), (beside + 3, y))
    pen.diameter(beside, nut, "ZW")
    edge = pen.axis + 0.5 * nut
    pen.length((face_on - flats, edge), (face_on + flats, edge), pen.axis + nut + 2, "")
    pen.label(face_on, pen.axis + large + font + 3, _("Across flats"))
    note = _("V, W, X and Y: as on the maker's drawing.")
    pen.label(pen.width / 2, pen.height - 0.5 * font, note, colour=theme.MUTED)

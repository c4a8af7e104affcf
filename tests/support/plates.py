"""Nameplates in several makers' layouts, drawn and then photographed badly. All by one seed."""

import io
import random
from pathlib import Path
from typing import NamedTuple

import reportlab
from PIL import Image, ImageChops, ImageDraw, ImageFilter, ImageFont

import assistant.documents

_FONTS = [
    *sorted((Path(assistant.documents.__file__).parent / "fonts").glob("*.ttf")),
    *(Path(reportlab.__file__).parent / "fonts" / name for name in ("Vera.ttf", "VeraBd.ttf")),
]
# kW, hp or cv, and the IEC and NEMA frames.
RATINGS = (
    (1.5, 2, "90S", "145T"),
    (3.7, 5, "100L", "184T"),
    (5.5, 7.5, "132S", "213T"),
    (7.5, 10, "132M", "215T"),
    (11, 15, "160M", "254T"),
    (18.5, 25, "180M", "284T"),
    (22, 30, "180L", "286T"),
    (37, 50, "225S/M", "326T"),
    (55, 75, "250M", "365T"),
    (90, 125, "280M", "444T"),
    (150, 200, "315S/M", "447T"),
)


class Motor(NamedTuple):
    kw: float
    hp: float
    iec: str
    nema: str
    rpm: int
    """At 60 Hz."""
    rpm_50: int

    @property
    def amps(self):
        return f"{self.kw * 1.9:.3g}"


def motor_for(seed):
    chance = random.Random(seed)
    kw, *rest = chance.choice(RATINGS)
    poles, slip = chance.choice((2, 4, 4, 6)), chance.uniform(0.03, 0.07) / kw ** (1 / 3)
    return Motor(kw, *rest, *(5 * round(24 * hertz / poles * (1 - slip)) for hertz in (60, 50)))


def comma(number):
    return str(number).replace(".", ",")


# Each is rows of cells of equal width. A cell that starts with ~ is a label, in smaller letters.
LAYOUTS = {
    "brazilian": lambda m: [
        ["MOTOR DE INDUÇÃO - GAIOLA", "03FEV21 1054329871"],
        ["~3~ kW(HP-cv)", f"{m.kw}({m.hp})", "~CARC.", m.iec],
        ["~V", "220/380", "~A", f"{m.kw * 3.3:.3g}/{m.amps}"],
        ["~RPM", m.rpm, "~Hz", 60, "~FS", "1.25"],
        ["~REND(%)", "91.7", "~AMB.", "40°C", "~ISOL", "F"],
        ["IP55", "~REG", "S1", "~Alt.", "1000 m", "72 kg"],
    ],
    "nema": lambda m: [
        ["INDUSTRIAL MOTOR"],
        ["~CAT. NO.", "EM4110T", "~SPEC.", "12H013Y276"],
        ["~H.P.", m.hp, "~VOLTS", "230/460"],
        ["~AMPS", m.amps, "~R.P.M.", m.rpm],
        ["~FRAME", m.nema, "~HZ", 60, "~PH", 3],
        ["~SER.F.", "1.15", "~CODE", "H", "~DES", "B"],
    ],
    "table": lambda m: [
        [f"3~ Motor M3BP {m.iec} 4", "IEC 60034-1"],
        ["~V", "~Hz", "~kW", "~r/min", "~A", "~cos φ"],
        ["400 D", 50, m.kw, m.rpm_50, m.amps, "0.84"],
        ["690 Y", 50, m.kw, m.rpm_50, f"{m.kw * 1.1:.3g}", "0.84"],
        ["460 D", 60, m.kw, m.rpm, f"{m.kw * 1.6:.3g}", "0.83"],
        ["6309/C3", "6209/C3", "IP 55", "172 kg"],
    ],
    "units after": lambda m: [
        ["3~Mot. 1LA7 163-4AA60", "E0107/471101"],
        [m.iec, "IP 55", "IM B3", "Th.Cl. F"],
        ["50 Hz 400/690 V", "60 Hz 460 V"],
        [f"{comma(m.kw)} kW  {comma(m.amps)} A", f"{comma(m.kw)} kW  {comma(m.amps)} A"],
        [f"cos φ 0,84  {m.rpm_50}/min", f"cos φ 0,85  {m.rpm}/min"],
    ],
    "labels above": lambda m: [
        ["MOTOR TRIFÁSICO"],
        ["~CV", "~RPM", "~Hz", "~CARCAÇA"],
        [comma(m.hp), m.rpm, 60, m.iec],
        ["~VOLTS", "~AMP", "~FS", "~Ip/In"],
        ["380", comma(m.amps), "1,15", "7,8"],
    ],
}


def draw(rows, seed=0, wear=1.0):
    """A photo as JPEG. `wear` scales the tilt, blur, glare and noise; 0 is a clean scan."""
    chance = random.Random(seed)
    paper, ink = chance.choice((((190, 192, 195), (25, 25, 30)), ((30, 40, 70), (215, 215, 220))))
    font = chance.choice(_FONTS)
    plate = Image.new("RGB", (1000, 40 + 66 * len(rows)), paper)
    pen = ImageDraw.Draw(plate)
    for number, cells in enumerate(rows):
        y, width = 53 + 66 * number, 960 / len(cells)
        pen.line((15, y + 33, 985, y + 33), ink)
        for place, cell in enumerate(map(str, cells)):
            size = 24 if cell.startswith("~") else 32
            text, face = cell.removeprefix("~"), ImageFont.truetype(font, size)
            if (length := pen.textlength(text, face)) > width - 20:
                face = ImageFont.truetype(font, int(size * (width - 20) / length))
            pen.text((28 + place * width, y + chance.uniform(-4, 4) * wear), text, ink, face, "lm")
    stream = io.BytesIO()
    _photographed(plate, chance, wear).save(stream, "JPEG", quality=70)
    return stream.getvalue()


def _photographed(plate, chance, wear):
    scene = Image.new("RGB", (1300, 900), (40, 85, 130))
    scene.paste(plate, (150, (900 - plate.height) // 2))
    corners = (0, 0, 0, 900, 1300, 900, 1300, 0)
    askew = [value + chance.uniform(-45, 45) * wear for value in corners]
    scene = scene.transform(scene.size, Image.Transform.QUAD, askew, Image.Resampling.BICUBIC)
    tilt = chance.uniform(-14, 14) * wear
    scene = scene.rotate(tilt, Image.Resampling.BICUBIC, fillcolor=(40, 85, 130))
    scene = scene.filter(ImageFilter.GaussianBlur(chance.uniform(0.8, 2) * wear))
    for size, share in (((5, 4), 0.3), ((650, 450), 0.16)):
        # Uneven light, and then grain.
        noise = Image.frombytes("L", size, chance.randbytes(size[0] * size[1]))
        noise = noise.resize(scene.size, Image.Resampling.BICUBIC).convert("RGB")
        scene = ImageChops.blend(scene, noise, min(share * wear, 0.6))
    return scene


def photo(layout, seed, wear=1.0):
    motor = motor_for(seed)
    return motor, draw(LAYOUTS[layout](motor), seed, wear)

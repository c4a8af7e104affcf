import io

import pytest
from PIL import Image

from assistant.files.layout import Word
from assistant.files.limits import FileError
from assistant.files.plates import ocr
from assistant.files.plates.reading import read_plate
from tests.documents.samples import quantity
from tests.support.files import needs_ocr, picture_of, scan_of
from tests.support.plates import LAYOUTS, photo


def plate(*rows, frequency=None):
    """What is made of words that were read without fault. Bars part the columns."""
    words = [
        Word(cell, 150 * column, 150 * column + 11 * len(cell), 40 * number, 24)
        for number, row in enumerate(rows)
        for column, cell in enumerate(row.split("|"))
        if cell
    ]
    return read_plate(words, lambda word: [], frequency)


@pytest.mark.parametrize(
    ("rows", "power", "speed"),
    [
        (["HP|100|RPM|1780"], quantity(100, "hp"), 1780),
        (["7,5 kW 1750 rpm 380 V"], quantity(7.5, "kW"), 1750),
        (["HP 25 RPM 1750 VOLTS 460"], quantity(25, "hp"), 1750),
        (["kW(HP-cv)|5.5(7.5)", "min-1|3.515|Hz|60"], quantity(5.5, "kW"), 3515),
        (["3~ kW(cv)22(30)", "RPM|l76O"], quantity(22, "kW"), 1760),
        (["V|A|CV|RPM", "380|15|10|1165"], quantity(10, "cv"), 1165),
        (["HP|7-1/2", "F.L.RPM1745"], quantity(7.5, "hp"), 1745),
        (["HP|(kW)|200(150)", "1 785 rpm"], quantity(200, "hp"), 1785),
        (["H.R|2|VOLTS|460", "8.2.M.|1165"], quantity(2, "hp"), 1165),
        (["HP|1/2", "RPM|1725"], quantity(0.5, "hp"), 1725),
        (["W22 IR3", "11(15)|220/380 V", "1765|60 Hz"], quantity(11, "kW"), 1765),
        (["HP|200", "RPM|1785", "MAX RPM|2700"], quantity(200, "hp"), 1785),
    ],
)
def test_each_number_goes_to_its_own_label(rows, power, speed):
    seen = plate(*rows)
    assert (seen["power"][0], seen["speed"][0]) == (power, speed)


@pytest.mark.parametrize(
    "rows",
    [
        ["V|Hz|kW|r/min", "400|50|11|1460", "460|60|12.6|1755"],
        ["Hz|50|60", "kW|11|12.6", "rpm|1460|1755"],
        ["50 Hz||60 Hz", "11 kW||12.6 kW", "1460/min||1755/min"],
        ["50/60 Hz", "11/12.6 kW", "1460/1755 rpm"],
    ],
)
@pytest.mark.parametrize(("frequency", "kw", "rpm"), [(None, 12.6, 1755), (50, 11, 1460)])
def test_the_row_for_the_supply_comes_first_and_the_other_is_offered(rows, frequency, kw, rpm):
    seen = plate(*rows, frequency=frequency)
    assert (seen["power"][0], seen["speed"][0]) == (quantity(kw, "kW"), rpm)
    assert sorted(seen["speed"]) == [1460, 1755]


def test_a_misread_digit_is_outvoted_by_the_other_unit_the_frame_or_the_slip():
    assert plate("kW(cv)|505(7.5)")["power"][0] in (quantity(7.5, "cv"), quantity(5.5, "kW"))
    assert plate("kW|75", "FRAME|132S", "cv|10")["power"][0] == quantity(10, "cv")
    # 100 hp does not slip by 5.6 %.
    assert sorted(plate("HP|100", "RPM|1700")["speed"]) == [1700, 1780]


def test_the_only_reading_is_offered_however_odd():
    seen = plate("kW|437", "RPM|2222", "FRAME|90S")
    assert (seen["power"], seen["speed"]) == ([quantity(437, "kW")], [2222])


def test_a_gearmotors_plate_gives_the_motors_speed_and_the_ratio():
    seen = plate("kW|4|Hz|60", "r/min|1740/58", "i|30,18|Nm|660")
    assert seen == {"power": [quantity(4, "kW")], "motor_speed": [1740], "gear_ratio": [30.18]}


def assert_read(found, motor):
    (seen,) = found.sightings
    assert found.items == ()
    assert seen["power"][0] in (
        quantity(motor.kw, "kW"),
        *(quantity(motor.hp, u) for u in ("hp", "cv")),
    )
    assert seen["speed"][0] == motor.rpm
    assert seen.keys() <= {"power", "speed", "motor_frame"}


@needs_ocr
@pytest.mark.parametrize(("seed", "layout"), list(enumerate(LAYOUTS)))
def test_a_tilted_blurred_and_noisy_plate_is_read_whichever_way_up(read, seed, layout):
    motor, data = photo(layout, seed)
    stream = io.BytesIO()
    Image.open(io.BytesIO(data)).rotate(90 * seed, expand=True).save(stream, "JPEG", quality=90)
    assert_read(read(stream.getvalue()), motor)


@needs_ocr
def test_a_scan_is_a_picture_even_with_the_scanners_own_reading_over_it(read):
    motor, data = photo("nema", 7, wear=0.2)
    assert_read(read(scan_of(data, "Power: 999 kW. Speed: 100 rpm. " * 4)), motor)


@needs_ocr
@pytest.mark.parametrize("size", [(300, 200), (4000, 3), (1, 1)])
def test_a_picture_with_no_writing_says_so(read, size):
    with pytest.raises(FileError, match="illegible"):
        read(picture_of(size=size))


def test_without_the_extra_a_photo_says_so(read, monkeypatch):
    monkeypatch.setattr(ocr, "is_installed", lambda: False)
    with pytest.raises(FileError, match="no_ocr"):
        read(picture_of())

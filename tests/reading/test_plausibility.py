import pytest

from assistant.reading import implausible


def drive(kw, rpm, shaft, **more):
    power, diameter = {"value": kw, "unit": "kW"}, {"value": shaft, "unit": "mm"}
    return {"power": power, "speed": rpm, "driver_shaft": diameter, **more}


@pytest.mark.parametrize(
    "answers",
    [{}, drive(0.75, 1750, 19), drive(30, 1750, 55), drive(500, 3560, 65), drive(22, 62, 80)],
)
def test_ordinary_drives_raise_no_doubt(answers):
    assert implausible(answers) == []


@pytest.mark.parametrize(
    ("answers", "field"),
    [
        (drive(500, 1750, 10), "driver_shaft"),
        (drive(30, 17.5, 42), "driver_shaft"),
        (drive(30, 1750, 1875), "driver_shaft"),
        (drive(1, 1750, 24, driven_shaft={"value": 24, "unit": "cm"}), "driver_shaft"),
        (drive(30, 1750, 55, max_speed=900), "max_speed"),
        ({"speed": 35_000}, "speed"),
        ({"poles": 5}, "poles"),
    ],
)
def test_an_unlikely_value_is_queried_and_can_be_kept(answers, field):
    (doubt,) = implausible(answers)
    assert doubt.options[-1].answers == {field: answers[field]}


def test_a_thin_shaft_is_offered_in_inches():
    (doubt,) = implausible(drive(30, 1750, 2))
    assert doubt.options[0].answers == {"driver_shaft": {"value": 2, "unit": "in"}}

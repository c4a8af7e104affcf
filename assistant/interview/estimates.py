"""Values to offer a customer who does not know one."""

from typing import Any

from assistant.answers.duty import is_behind, is_taken_as_behind
from assistant.answers.fields import ActiveAnswers
from assistant.content import Content
from assistant.interview.context import Context

TYPICAL_SLIP_PERCENT = 3
MAINS_FREQUENCIES = (60, 50)
# Stationary diesels are governed to the speed of a four-pole 60 Hz generator.
USUAL_ENGINE_RPM = 1800
_USUAL_POLES = 4
_MOST_STOCK_GAPS = 5


def typical_speed(poles: int, frequency: float) -> int:
    """An induction motor's synchronous speed, 120 f / p, less a typical slip, to 10 rpm.

    >>> typical_speed(4, 60)
    1750
    """
    return int(120 * frequency / poles * (100 - TYPICAL_SLIP_PERCENT) / 1000 + 0.5) * 10


def typical_speeds(field_id: str, answers: ActiveAnswers) -> dict[float, int]:
    """By supply frequency. Behind a gearbox, the motor's speed is not the coupling's."""
    if "poles" not in answers or (field_id == "speed" and is_taken_as_behind(answers)):
        return {}
    known = answers.get("supply_frequency")
    frequencies = (known,) if known else MAINS_FREQUENCIES
    return {each: typical_speed(answers["poles"], each) for each in frequencies}


def frame_shafts(content: Content, answers: ActiveAnswers) -> list[dict[str, Any]]:
    """The shaft diameters that the motor's frame comes with."""
    if is_behind(answers):
        return []
    shafts = content.standards.frame_shafts(answers.get("motor_frame", ""), answers.get("poles"))
    return [shaft.to_json() for shaft in shafts]


def stock_gaps(context: Context, answers: ActiveAnswers, language: str) -> tuple[float, ...]:
    """Stock spacer lengths, in mm, of the sizes that fit: those of the best line first."""
    others = {name: value for name, value in answers.items() if name != "shaft_gap"}
    report = context.selections.report(ActiveAnswers(others), language)
    gaps: dict[float, None] = {}
    for result in report["results"] if report else ():
        if result["status"] not in ("ok", "consult"):
            continue
        for size in context.content.lines[result["line"]].sizes:
            if size.name == result["size"]:
                gaps.update(dict.fromkeys(size.stock_gaps))
    return tuple(gaps)


def likeliest_gaps(gaps: tuple[float, ...]) -> tuple[float, ...]:
    """Lengths converted from inches are stock too, but round ones are what drives are built to."""
    roundest_first = sorted(gaps, key=lambda gap: gap % 10 != 0)
    return tuple(sorted(roundest_first[:_MOST_STOCK_GAPS]))


def usual_speed(field_id: str, answers: ActiveAnswers) -> int | None:
    """The last resort for a motor's speed: most have four poles. The slower is the safer."""
    if field_id not in ("speed", "motor_speed") or (
        field_id == "speed" and is_taken_as_behind(answers)
    ):
        return None
    driver = answers.get("driver", "electric_motor")
    if driver != "electric_motor":
        return USUAL_ENGINE_RPM if driver == "combustion_engine" else None
    if speeds := typical_speeds(field_id, answers):
        return min(speeds.values())
    return typical_speed(_USUAL_POLES, answers.get("supply_frequency", MAINS_FREQUENCIES[0]))


def estimated_values(content: Content, field_id: str, answers: ActiveAnswers) -> list[Any]:
    """What the motor's data suggest for a field."""
    if field_id == "driver_shaft":
        return frame_shafts(content, answers)
    if field_id in ("speed", "motor_speed") and answers.get("driver") == "combustion_engine":
        return [] if field_id == "speed" and is_taken_as_behind(answers) else [USUAL_ENGINE_RPM]
    if field_id in ("speed", "motor_speed"):
        return list(typical_speeds(field_id, answers).values())
    return []

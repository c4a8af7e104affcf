"""What stands in for a row's machine and speed where the list does not give them outright."""

from collections.abc import Sequence
from typing import Any

from assistant import sizing
from assistant.content import Content
from assistant.i18n import Translator
from assistant.interview.estimates import typical_speed
from assistant.reading import harshest_if_alike
from assistant.units import Quantity


def usual_machine(content: Content, machine: str, _: Translator) -> str:
    name = content.machines[machine].names[_.language]
    return _("Taken as {machine}, the usual kind. Confirm it.", machine=name)


def alike_machine(
    content: Content, given: dict[str, Any], machines: Sequence[str], _: Translator
) -> tuple[str | None, str]:
    """One of the machines that a vague name may mean, if they all get the same coupling."""
    active = content.vocabulary.active
    machine = harshest_if_alike(
        machines, lambda each: sizing.select(content, active({**given, "driven": each}), _)
    )
    if machine is None:
        return None, ""
    name = content.machines[machine].names[_.language]
    return machine, _(
        "Taken as {machine}. The other likely kinds give the same size.", machine=name
    )


def speed_from_poles(given: dict[str, Any], language: str, _: Translator) -> tuple[int, str]:
    """cv, hp and Portuguese point to 60 Hz. Otherwise 50 Hz is assumed, for its higher torque."""
    in_kilowatts = given.get("power", {}).get("unit") not in ("cv", "hp")
    frequency = given.get("supply_frequency") or (
        50 if in_kilowatts and language != "pt-BR" else 60
    )
    speed = typical_speed(given["poles"], frequency)
    return speed, _(
        "The speed was estimated from the poles: {speed} at {frequency}. Confirm it.",
        speed=Quantity(speed, "rpm"),
        frequency=Quantity(frequency, "Hz"),
    )

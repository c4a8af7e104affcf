"""Plausible drives that differ on every call, so that no cache of results can help."""

import random
from typing import Any

MACHINES = {
    "centrifugal_pump": "bomba centrífuga",
    "belt_conveyor": "correia transportadora",
    "lobe_blower": "soprador de lóbulos",
    "hammer_mill": "moinho de martelos",
    "centrifugal_fan": "ventilador centrífugo",
}
_random = random.Random(1)


def random_answers() -> dict[str, Any]:
    power = round(_random.uniform(2, 200), 1)
    shaft = round(12 * power**0.33) + _random.randint(6, 14)
    return {
        "driver": "electric_motor",
        "driven": _random.choice(list(MACHINES)),
        "power": {"value": power, "unit": "kW"},
        "speed": _random.randint(800, 3500),
        "driver_shaft": {"value": shaft, "unit": "mm"},
        "driven_shaft": {"value": shaft - _random.randint(0, 9), "unit": "mm"},
        "shaft_gap": {"value": _random.choice([3, 5, 100, 140, 180]), "unit": "mm"},
        "company": f"Indústria Exemplo {_random.randrange(10**6)}",
    }


def typed_answers() -> dict[str, str]:
    """What a customer types to each question of the guided chat, by field."""
    answers = random_answers()
    typed = {
        name: f"{value['value']:g} {value['unit']}".replace(".", ",")
        for name, value in answers.items()
        if isinstance(value, dict)
    }
    return typed | {
        "driver": "Motor elétrico",
        "driven": MACHINES[answers["driven"]],
        "coupling_position": "Sem redutor",
        "speed": str(answers["speed"]),
        "contact_name": "Manutenção",
        "company": answers["company"],
        "email": f"compras{_random.randrange(10**6)}@example.com",
    }

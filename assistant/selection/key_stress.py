"""The stress in the keys, which the catalogs tell the reader to check but give no rule for."""

from collections.abc import Sequence

from assistant.selection.bores import rectangular_key
from assistant.selection.findings import Note, info
from assistant.selection.mounting import Mounting

# Our own assumption: a medium-carbon steel (1045, C45) that yields at 300 MPa, and a margin of 1.5.
# By the distortion-energy criterion, steel yields in shear at 1/√3 of that.
ALLOWED_PRESSURE_MPA = 200
ALLOWED_SHEAR_MPA = 115


def key_stress(mountings: Sequence[Mounting], torque: float) -> list[Note]:
    """A note on the harder-worked key. It never changes the size or the status.

    One key takes the force F = 2 T / d along the shaft's engagement L: in shear over its width,
    and in pressure over its height in the hub. 500 Nm on 50 mm, with a 14 × 9 key 60 mm long:
    F = 20 kN, so 20000 / (14 × 60) = 24 MPa and 20000 / (4.5 × 60) = 74 MPa.
    """
    worst: tuple[float, float, float, Mounting] | None = None
    for mounting in mountings:
        diameter, length, faces = mounting.shaft.diameter, mounting.engagement, _faces(mounting)
        if not (diameter and length and faces):
            continue
        force = 2000 * torque / diameter
        shear, pressure = force / (faces[0] * length), force / (faces[1] * length)
        usage = max(shear / ALLOWED_SHEAR_MPA, pressure / ALLOWED_PRESSURE_MPA)
        if worst is None or usage > worst[0]:
            worst = usage, shear, pressure, mounting
    if worst is None:
        return []
    usage, shear, pressure, mounting = worst
    note = info(
        "key_stress_high" if usage > 1 else "key_stress",
        diameter=mounting.shaft.given,
        length=round(mounting.engagement or 0),
        shear=round(shear),
        pressure=round(pressure),
        allowed_shear=ALLOWED_SHEAR_MPA,
        allowed_pressure=ALLOWED_PRESSURE_MPA,
    )
    return [note]


def _faces(mounting: Mounting) -> tuple[float, float] | None:
    """The key's width, and the height on which it bears. None where no plain key carries it."""
    shaft = mounting.shaft
    if mounting.bushed or shaft.form or shaft.tapered:
        return None
    if flat := rectangular_key(mounting.hub, shaft):
        return flat.width, flat.hub_depth
    key = shaft.stated_key if shaft.unusual_key else shaft.usual_key
    return (key[0], key[1] / 2) if key and all(key) else None

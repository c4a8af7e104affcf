"""What a hub can be bored to, for one shaft."""

from assistant.selection.catalog import Catalog, Line
from assistant.selection.duty import Duty, Shaft
from assistant.selection.sizes import UNPRINTED, Hub, RectangularKey, Size

# Our own allowance: people write 3/8 in as 0.38, or as 9.5 mm.
KEY_TOLERANCE = 0.02


def uses_bushes(size: Size, duty: Duty) -> bool:
    return duty.taper_bush and all(hub.bush for hub in size.hubs)


def key_lowers_bore(catalog: Catalog, shaft: Shaft) -> bool:
    """Whether the key is other than the DIN 6885 one that the catalog's bores are given for."""
    if catalog.other_key_bore_factor is None:
        return False
    standard = shaft.key_standard or ("ansi" if shaft.in_inches else "iso")
    return shaft.unusual_key or standard != "iso"


def keys_that_take(hub: Hub, shaft: Shaft) -> list[RectangularKey]:
    """For an inch shaft over the hub's standard bore, the rectangular keys that let it in."""
    diameter = round(shaft.diameter or 0, 6)
    if not shaft.in_inches or diameter <= (hub.max_bore.inch or UNPRINTED):
        return []
    return [key for key in hub.rectangular_keys if diameter <= key.max_bore]


def rectangular_key(hub: Hub, shaft: Shaft) -> RectangularKey | None:
    """The one of those keys that the customer says the shaft has."""
    if shaft.stated_key is None:
        return None
    width, height = shaft.stated_key
    for key in keys_that_take(hub, shaft):
        if max(abs(width / key.width - 1), abs(height / key.height - 1)) <= KEY_TOLERANCE:
            return key
    return None


def puller_bore(hub: Hub, shaft: Shaft) -> float:
    limit = hub.puller_holes and hub.puller_holes.max_bore.for_shaft(shaft.in_inches)
    return limit or UNPRINTED


def max_bore(catalog: Catalog, hub: Hub, shaft: Shaft, bushed: bool) -> float:
    if bushed and hub.bush:
        return hub.bush.max_bore
    in_inches = shaft.in_inches
    limit = hub.max_bore.for_shaft(in_inches) or UNPRINTED
    if key := rectangular_key(hub, shaft):
        limit = key.max_bore
    if shaft.puller_holes:
        limit = min(limit, puller_bore(hub, shaft))
    if shaft.fit == "interference_setscrew":
        limit = min(limit, hub.setscrew_bore.for_shaft(in_inches) or limit)
    if shaft.tapered:
        limit = min(limit, hub.taper_max_bore or limit)
    if catalog.other_key_bore_factor and key_lowers_bore(catalog, shaft):
        limit *= catalog.other_key_bore_factor
    return limit


def min_bore(hub: Hub, shaft: Shaft, bushed: bool) -> float | None:
    if bushed and hub.bush:
        return hub.bush.min_bore
    return hub.min_bore.for_shaft(shaft.in_inches)


def arrange_hubs(line: Line, size: Size, duty: Duty) -> tuple[Hub, ...]:
    """A hub for each of the line's sides. Unlike hubs go whichever way round suits the shafts."""
    if len(size.hubs) == 1:
        return size.hubs * len(line.sides)
    if line.procedure == "slip":
        return size.hubs  # The slip hub cools best on the driver.
    bushed = uses_bushes(size, duty)
    misfits = _misfits(line.catalog, size.hubs, duty, bushed)
    if misfits and _misfits(line.catalog, size.hubs[::-1], duty, bushed) < misfits:
        return size.hubs[::-1]
    return size.hubs


def _misfits(catalog: Catalog, hubs: tuple[Hub, ...], duty: Duty, bushed: bool) -> float:
    """A shaft that is too thick outweighs both being too thin, which only needs a consultation."""
    score = 0.0
    for hub, shaft in zip(hubs, (duty.driver_shaft, duty.driven_shaft), strict=True):
        if shaft.diameter:
            diameter = round(shaft.diameter, 6)
            score += 3 * (diameter > max_bore(catalog, hub, shaft, bushed))
            score += diameter < (min_bore(hub, shaft, bushed) or 0)
    return score

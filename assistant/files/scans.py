"""What can be seen in photos and scanned pages."""

from collections.abc import Iterable
from contextlib import suppress
from typing import Any

from PIL import Image

from assistant.answers.checking import AnswerError, check_answer
from assistant.files.context import Context
from assistant.files.findings import Findings, Sighting
from assistant.files.layout import laid_out
from assistant.files.limits import FileError
from assistant.files.pictures import save_preview
from assistant.files.plates import ocr
from assistant.files.plates.ratings import frequency_of
from assistant.files.plates.reading import looks_like_a_plate, read_plate
from assistant.files.texts import read_text
from assistant.i18n import Phrase
from assistant.reading import Item
from assistant.reading.resolve.settling import restates

# A plate's service factor and ambient temperature are the motor's own, and its phone the maker's.
_ALSO_ON_A_PLATE = ("driver_shaft", "driven_shaft")
_MOST_OPTIONS = 4


def read_pictures(context: Context, pictures: Iterable[Image.Image]) -> Findings:
    """The pages of one document."""
    if not ocr.is_installed():
        raise FileError("no_ocr", Phrase("I cannot read photos or scans here."))
    sightings: list[Sighting] = []
    has_words = False
    for picture in pictures:
        sight = ocr.Sight(picture)
        has_words = has_words or bool(sight.words)
        seen = _sightings(context, sight)
        if seen and context.preview and not context.preview.exists():
            save_preview(picture, context.preview)
        if len(seen) == len(sightings) == 1 and not _is_another(seen[0], sightings[0]):
            sightings = [seen[0] | sightings[0]]
        else:
            sightings += seen
    if not has_words:
        raise FileError("illegible", Phrase("I could not make out any writing in the picture."))
    return Findings(sightings=tuple(sightings))


def _is_another(one: Sighting, other: Sighting) -> bool:
    return "power" in one and "power" in other and not restates(one["power"][0], other["power"][0])


def _sightings(context: Context, sight: ocr.Sight) -> list[Sighting]:
    read = [
        _as_sighting(item)
        for item in read_text(context, laid_out(sight.words, context.reader.headings)).items
    ]
    is_plate = looks_like_a_plate(sight.words)
    is_a_list = len(read) > 1 and all({"driven", "equipment_tag"} & each.keys() for each in read)
    if is_a_list or (len(read) > 1 and not is_plate):
        return [each for each in read if each]
    written = read[0] if read else {}
    plate = _plate(context, sight)
    if (is_plate or plate) and not _is_whole(plate) and (is_plate or not _is_whole(written)):
        sight.strain()
        plate = _better_of(plate, _plate(context, sight))
        is_plate = is_plate or looks_like_a_plate(sight.words)
    if is_plate:
        wanted = {name: written[name] for name in _ALSO_ON_A_PLATE if name in written}
        # Where a plate's own layout gave nothing, the reader's guess is better than none.
        missing = {"power"} if {"speed", "motor_speed"} & plate.keys() else {"power", "speed"}
        seen = {name: written[name] for name in missing & written.keys()} | plate | wanted
    elif {"speed", "motor_speed"} & written.keys():
        seen = {name: plate[name] for name in plate.keys() & {"power"}} | written
    else:
        seen = plate | written
    for name in () if is_plate else plate.keys() & written.keys():
        others = [each for each in plate[name] if not any(restates(each, v) for v in written[name])]
        seen[name] = [*written[name], *others][:_MOST_OPTIONS]
    order = list(context.content.vocabulary)
    return [dict(sorted(seen.items(), key=lambda pair: order.index(pair[0])))] if seen else []


def _as_sighting(item: Item) -> Sighting:
    sighting = {name: [value] for name, value in item.answers.items() if name not in item.estimates}
    for doubt in item.doubts:
        own = [each.answers for each in doubt.options if each.answers.keys() == {doubt.field}]
        if own:
            sighting[doubt.field] = [answers[doubt.field] for answers in own[:_MOST_OPTIONS]]
    return sighting


def _is_whole(sighting: Sighting) -> bool:
    return "power" in sighting and _has_motors_speed(sighting)


def _has_motors_speed(sighting: Sighting) -> bool:
    return any(map(frequency_of, sighting.get("speed", []) + sighting.get("motor_speed", [])))


def _better_of(first: Sighting, second: Sighting) -> Sighting:
    if _has_motors_speed(second) and not _has_motors_speed(first):
        first = {name: values for name, values in first.items() if name != "speed"}
    return second | first


def _plate(context: Context, sight: ocr.Sight) -> Sighting:
    checked: dict[str, list[Any]] = {}
    for name, values in read_plate(sight.words, sight.look_again, context.frequency).items():
        for value in values:
            with suppress(AnswerError):
                usable = check_answer(context.content.vocabulary[name], value)
                checked.setdefault(name, []).append(usable)
    return checked

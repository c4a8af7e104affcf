"""From a page's candidates to a reading."""

from collections.abc import Sequence

from assistant.content import Content
from assistant.reading.resolve import gearing, needs, physics
from assistant.reading.resolve.draft import Draft
from assistant.reading.resolve.sharing import split_items
from assistant.reading.resolve.machine import choose_machine, fit_to_machine
from assistant.reading.resolve.settling import settle
from assistant.reading.resolve.shafts import name_sides, place_shafts
from assistant.reading.resolve.unread import unread_pieces
from assistant.reading.results import Reading
from assistant.reading.rules import Candidate, Scene
from assistant.reading.span import NOTHING

# Several of these are no conflict: the first stands.
_FIRST_STANDS = frozenset({"phone", "email", "fax", "contact_name", "company", "environment", "area_classification", "comments", "application_description", "driver_key", "driven_key", "driver_model", "driven_model", "needed_by", "installed_price"})


def resolve(scene: Scene, candidates: Sequence[Candidate], content: Content, language: str) -> Reading:
    personal = {name for name in {each.field for each in candidates} if name in scene.vocabulary and scene.vocabulary[name].personal}
    parts = split_items(scene, [each for each in candidates if each.field not in personal])
    items, unplaced = [], []
    for place, (spans, own) in enumerate(parts):
        draft = Draft(scene, spans, own, NOTHING if place else scene.known)
        _refine(draft)
        if not place:
            draft.add(_contacts(scene, candidates, personal))
        fields = {name: _newest(draft, found) for name, found in draft.fields.items() if name and found}
        if [each.values for each in fields.get("driver", ())] == [("electric_motor",)]:
            fields.pop("fuel", None)
        text = scene.page.typed(spans).strip() if len(parts) > 1 else ""
        items.append(settle(fields, content, language)._replace(text=text))
        unplaced += draft.unread
    first, *further = items
    unread = unread_pieces(scene.page, candidates, unplaced)
    return Reading(*first[:4], tuple(further), tuple(unread))


def _contacts(scene: Scene, candidates: Sequence[Candidate], personal: set[str]) -> list[Candidate]:
    """Those of a quoted message count only if it asks for something: it may be the seller's."""

    def age(candidate: Candidate) -> int:
        return scene.page.block_of(candidate.span).age

    asking = {0, *(age(each) for each in candidates if each.field == "wish" and each.values == ("want",))}
    found = [each for each in candidates if each.field in personal and age(each) in asking]
    newest = min(map(age, found), default=0)
    return [each for each in found if age(each) == newest]


def _refine(draft: Draft) -> None:
    """Each step leans on those before it: a shaft's side needs the position, a peak the speed."""
    not_mounting = draft.starts("no_mounting")
    draft.add([each for each in draft.take("mounting") if each.span.start not in not_mounting])
    choose_machine(draft)
    fit_to_machine(draft)
    needs.choose_code(draft)
    material = draft.has("coupling", "spare_part_word") and needs.is_material_text(draft)
    if material:
        needs.drop_ratings(draft)
    needs.choose_need(draft, material=material)
    physics.pick_frequency(draft)
    physics.prefer_motors_power(draft)
    name_sides(draft)
    gearing.infer_position(draft)
    gearing.place_speeds(draft)
    gearing.place_torques(draft)
    place_shafts(draft)
    physics.check_motor(draft)
    physics.work_out_peak(draft)


def _newest(draft: Draft, found: list[Candidate]) -> list[Candidate]:
    """The newest word wins: a reply over what it quotes, a correction over what came before."""
    if len(found) == 1:
        return found
    if found[0].field in _FIRST_STANDS:
        return [min(found, key=lambda each: (not each.span.has("STATED"), each.span.start))]
    page = draft.scene.page
    ages = [page.block_of(each.span).age for each in found]
    youngest = min(ages)
    found = [each for each, age in zip(found, ages, strict=True) if age == youngest]
    latest = max(each.span.start for each in found)
    corrections = [span.start for span in draft.spans if span.has("correction") and span.start <= latest]
    since = max(corrections, default=0)
    return [each for each in found if each.span.start >= since]

"""From a page's candidates to a reading."""

from collections.abc import Sequence

from assistant.content import Content
from assistant.reading.resolve import gearing, needs, physics
from assistant.reading.resolve.draft import Draft
from assistant.reading.resolve.machine import choose_machine, fit_to_machine
from assistant.reading.resolve.recency import newest
from assistant.reading.resolve.settling import settle
from assistant.reading.resolve.shafts import name_sides, place_shafts
from assistant.reading.resolve.sharing import split_items
from assistant.reading.resolve.unread import unread_pieces, unread_spans
from assistant.reading.results import Reading
from assistant.reading.rules import Candidate, Scene
from assistant.reading.span import NOTHING, Span
from assistant.reading.spans import Page


def resolve(
    scene: Scene, candidates: Sequence[Candidate], content: Content, language: str
) -> Reading:
    fields = {each.field for each in candidates}
    personal = {
        name for name in fields if name in scene.vocabulary and scene.vocabulary[name].personal
    }
    parts = split_items(scene, [each for each in candidates if each.field not in personal])
    used = {each.span.start for each in candidates if not each.span.has("STATED")}
    items = []
    unread: list[Span] = []
    for place, (spans, own) in enumerate(parts):
        draft = Draft(scene, spans, own, NOTHING if place else scene.known)
        _refine(draft)
        if personal and not place:
            draft.add(_contacts(scene, candidates, personal))
        unused = unread_spans(spans, used)
        standing = {
            name: newest(draft, found, unused)
            for name, found in draft.fields.items()
            if name and found
        }
        if [each.values for each in standing.get("driver", ())] == [("electric_motor",)]:
            standing.pop("fuel", None)
        text = _text_of(scene.page, spans) if len(parts) > 1 else ""
        items.append(settle(standing, content, language)._replace(text=text))
        unread += (*unused, *draft.unread)
    first, *further = items
    return Reading(*first[:4], tuple(further), tuple(unread_pieces(scene.page, unread)))


def _text_of(page: Page, spans: Sequence[Span]) -> str:
    """Without the signature, which is personal and belongs to no item."""
    body = [
        span for span in spans if span.end > span.start and page.block_of(span).kind != "signature"
    ]
    return page.typed(body or spans).strip()


def _contacts(scene: Scene, candidates: Sequence[Candidate], personal: set[str]) -> list[Candidate]:
    """Those of a quoted message count only if it reads as a request: it may be the seller's."""

    def age(candidate: Candidate) -> int:
        return scene.page.block_of(candidate.span).age

    asking = {age(each) for each in candidates if each.field == "power" or each.values == ("want",)}
    selling = {age(each) for each in candidates if each.field == "seller"}
    found = [
        each
        for each in candidates
        if each.field in personal and age(each) in {0, *asking - selling}
    ]
    youngest = min(map(age, found), default=0)
    # Whoever signs a reply with a first name may have given the rest in the message that it quotes.
    names = [
        (age(each), str(each.values[0]))
        for each in found
        if each.field == "contact_name" and each.values
    ]
    signed = tuple(name for at, name in names[:1] if at == youngest)
    ages = {youngest, *(at for at, name in names if name.startswith(signed))}
    return [each for each in found if age(each) in ages]


def _refine(draft: Draft) -> None:
    """Each step leans on those before it: a shaft's side needs the position, a peak the speed."""
    draft.take("seller")
    draft.take("dismissed")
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
    physics.check_torque(draft)
    physics.work_out_peak(draft)

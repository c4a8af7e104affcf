"""What the customer needs: a size, a part by its code, a spare, or a replacement."""

from assistant.reading.resolve.draft import Draft
from assistant.reading.rules import Candidate
from assistant.reading.rules.candidates import stating
from assistant.reading.span import Span

_RATINGS = ("torque", "peak_torque", "rpm", "ambient_temperature")
_LIMITS = (
    "max_speed",
    "max_power",
    "max_outside_diameter",
    "parallel_misalignment",
    "angular_misalignment",
    "axial_misalignment",
)
_OPENING = 6


def is_material_text(draft: Draft) -> bool:
    """A purchasing system's description of a part: its noun first, then its attributes."""
    text = draft.scene.page.typed(draft.spans)
    if not any(span.has("coupling", "spare_part_word") for span in _opening(draft)):
        return False
    letters = [char for char in text if char.isalpha()]
    return (text.count(";") > 2 and ":" in text) or 5 * sum(map(str.isupper, letters)) > 3 * len(
        letters
    )


def _opening(draft: Draft) -> list[Span]:
    words = [span for span in draft.spans[: 3 * _OPENING] if span.text[:1].isalpha()]
    return words[:_OPENING]


def drop_ratings(draft: Draft) -> None:
    """What a part can take is not what the drive gives it."""
    for field in _LIMITS:
        draft.take(field)
    if not draft.get("power"):
        for field in _RATINGS if draft.get("installed_model") or not draft.has("MACHINE") else ():
            found = draft.take(field)
            draft.add(
                each._replace(sure=False) for each in found if not draft.get("installed_model")
            )
    elif draft.get("installed_model") or len(draft.get("rpm")) > 1:
        draft.take("torque")
        # A speed right after the part's torque is the part's too.
        for each in draft.take("rpm"):
            setting = draft.scene.settings.get(each.span.start)
            is_rating = setting and setting.previous and setting.previous.has("TORQUE")
            draft.add([each._replace(sure=False) if is_rating else each])


def size_of(code: Candidate) -> str:
    """The same for "Sure-Flex 8JE" and "TB Wood's 8JE"."""
    return str(code.values[0]).upper().rpartition(" ")[2] if code.values else ""


def choose_code(draft: Draft) -> None:
    """A maker counts beside a code or a part. A code with no maker gives way to one with."""
    codes = draft.take("installed_model")
    codes = [each for each in codes if each.side != "unnamed"] or codes
    draft.add(each for each in codes if each is codes[0] or size_of(each) != size_of(codes[0]))
    preferred = {each.span.start for each in draft.get("preferred_maker")}
    makers = [each for each in draft.take("maker") if each.span.start not in preferred]
    is_about_a_part = draft.get("spare_part") or (
        draft.has("installed", "equivalent") and draft.has("coupling")
    )
    if makers and (codes or is_about_a_part) and not draft.get("installed_maker"):
        place = codes[0].span.start if codes else 0
        nearest = min(makers, key=lambda each: abs(each.span.start - place))
        draft.add([nearest._replace(field="installed_maker")])
    tags = draft.take("equipment_tag")
    labelled = [each for each in tags if each.side != "unlabelled"]
    draft.add(labelled or tags[:1])
    counts = draft.take("quantity")
    draft.add([each for each in counts if each.side not in ("counted", "each")] or counts[:1])


def choose_need(draft: Draft, *, material: bool) -> None:
    said = [
        (draft.scene.page.block_of(each.span).age, each.values[0]) for each in draft.take("wish")
    ]
    latest = min(said, default=(0, ""))[0]
    wishes = {wish for age, wish in said if wish != "whole" or age == latest}
    described, installed = draft.starts("no_spare"), draft.starts("installed_family")
    parts = draft.take("spare_part")
    stated = [each for each in parts if each.span.has("STATED")]
    parts = [each for each in parts if each.span.start not in described]
    if material:
        # Its noun comes first. A part named further on is an attribute: "MATERIAL CUBO: AÇO".
        words = _opening(draft)
        nouns = [place for place, span in enumerate(words) if span.has("coupling")]
        opening = words[min(nouns[0] + 1, len(words) - 1) if nouns else -1].start
        parts = [each for each in parts if each.span.start <= opening or each.side == "only"]
    asks = bool(wishes or draft.get("quantity") or material)
    spare = stated or _wanted_part(draft, parts, asks=asks and "whole" not in wishes)
    draft.add(spare)
    taken = {each.span.start for each in parts} if spare else set()
    kinds = [each for each in draft.take("family") if each.span.start not in installed | taken]
    draft.add([each for each in kinds if each.side == "wanted"] or kinds)
    if spare:
        draft.take("coupling_style")
    if draft.get("need") or stated:
        return
    code = draft.get("installed_model")
    need = ""
    if spare:
        need = "spare"
    elif "equivalent" in wishes and (code or draft.get("installed_maker")):
        need = "replace"
    elif (
        code
        and asks
        and (draft.get("quantity") or not draft.has("change"))
        and not (draft.get("power") and draft.has("installed", "broken", "which"))
    ):
        need = "part"
    if need:
        draft.add([stating("need", draft.spans[-1], need)])


def _wanted_part(draft: Draft, parts: list[Candidate], *, asks: bool) -> list[Candidate]:
    """An item is one part: the first that is asked for."""
    of_a_coupling = draft.get("installed_model") or draft.has("coupling", "maker", "range")
    is_sizing = draft.get("power") and not draft.get("installed_model")
    for side in ("only", "asked", ""):
        for each in parts:
            is_plain = each.values[0] == "element" and not draft.get("power")
            counts = {
                "only": of_a_coupling or is_plain,
                "asked": asks and (is_plain or (of_a_coupling and not is_sizing)),
            }
            if each.side == side and counts.get(side, asks and of_a_coupling and not is_sizing):
                return [each]
    return []

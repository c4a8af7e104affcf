"""Reads what words state by themselves: the machines, the driver, the coupling's position."""

from assistant.interview.reading.claims import Claim
from assistant.interview.reading.clauses import Message, adjacent, first_tag
from assistant.interview.reading.lexicon import GLUE
from assistant.interview.reading.machines import Mention
from assistant.interview.reading.tokens import Token

_NAMES_A_SIDE = frozenset({"shaft", "shafts", "side", "diameter", "speed"})
_INSTALLED = frozenset({"hoje", "atual", "atualmente", "existing", "current", "currently", "old"})
_SITS = frozenset({"goes", "sits", "mounted", "montado", "instalado", "will"})
_POSITIONS = {"input": "before_gearbox", "output": "after_gearbox"}
_MOST_MENTIONS = 12


def read_statements(message: Message) -> None:
    for place, token in enumerate(message.tokens):
        if token.tag == "gearbox" and message.is_denied(place) and not message.is_wondered(place):
            message.claims.state("coupling_position", "direct", token.start)
        if token.tag in _POSITIONS and not token.statement and _places_coupling(message, place):
            message.claims.state("coupling_position", _POSITIONS[token.tag], token.start)
        if token.statement and not message.is_wondered(place):
            denied = message.is_denied(place)
            said = token.statement.denied if denied else token.statement.affirmed
            for field, value in said.items():
                if _is_meant(message, place, field):
                    message.claims.state(field, value, token.start)


def _places_coupling(message: Message, place: int) -> bool:
    """As in "redutor 1:20, acoplamento no eixo de saída"."""
    geared = not message.tags.isdisjoint(("gearbox", "gearmotor", "ratio"))
    if not geared and "gear_ratio" not in message.known:
        return False
    between = GLUE | {"shaft", "side", "gearbox", "gearmotor"}
    before = message.before(place)
    subject = next((t for t in before if t.tag not in between and t.text not in _SITS), None)
    of_motor = first_tag(message.after(place)[:2], {"driver", "driven"})
    return subject is not None and subject.tag == "coupling" and not of_motor


def read_same_shaft(message: Message) -> None:
    """As in "o da bomba é igual", or "same" in reply to the second shaft's question."""
    place = next(n for n, token in enumerate(message.tokens) if token.tag == "same")
    before = message.before(place)
    about_shaft = (
        first_tag(before, {"driven"})
        and first_tag(message.sentence_before(place), {"shaft", "speed", "power"}) == "shaft"
    )
    replies = message.expecting == "driven_shaft" and "amount" not in message.tags
    claims = message.claims.by_field
    if (about_shaft or replies) and "driven_shaft" not in claims and "not" not in message.tags:
        if "driver_shaft" in claims:
            claims["driven_shaft"] = list(claims["driver_shaft"])
        elif "driver_shaft" in message.known:
            message.claims.state("driven_shaft", message.known["driver_shaft"], 0)


def _is_meant(message: Message, place: int, field: str) -> bool:
    token = message.tokens[place]
    if field == "coupling_position" and token.tag != "term":
        # "70 rpm na saída do redutor" says where the speed is, not where the coupling is.
        if token.text.startswith(("entre", "between")):
            return True
        nearest = first_tag(message.sentence_before(place), {"coupling", "amount", "shaft", "stop"})
        return nearest == "coupling" or not (
            first_tag(message.before(place), {"shaft", "speed", "torque"})
            or message.tag_at(place - 1) == "amount"
        )
    if field in ("family", "coupling_style"):
        return not any(word.text in _INSTALLED for word in message.before(place))
    if field == "peak_kind":
        return "peak" in message.tags
    if field == "driven_load":
        named = {name for each in message.tokens if each.mention for name in each.mention.machines}
        named.add(str(message.known.get("driven")))
        return not named.isdisjoint(message.vocabulary[field].when["driven"])
    if field == "driver" and token.tag == "term":
        nearby = message.tokens[max(place - 5, 0) : place + 4]
        return place == 0 or message.expecting == field or bool(first_tag(nearby, {"driver"}))
    return True


def read_peak_kind(message: Message) -> None:
    claims = message.claims
    reversing = claims.latest("reversing")
    if reversing is None or "peak" not in message.tags:
        return
    if reversing:
        claims.by_field.pop("peak_kind", None)
    if "peak_kind" not in claims.by_field:
        claims.state("peak_kind", "reversing" if reversing else "non_reversing", 0)


def read_machines(message: Message) -> None:
    found: list[tuple[Token, Mention]] = []
    sides: list[tuple[Token, Mention]] = []
    for place, token in enumerate(message.tokens):
        if not token.mention or message.is_denied(place) or _is_a_place(message, place):
            continue
        (sides if _names_a_side(message, place) else found).append((token, token.mention))
    if "driven" in message.claims.by_field:
        return
    known = message.known.get("driven")
    if not found and known:
        return
    mentions = (found + [s for s in sides if not (found and s[1].generic)])[:_MOST_MENTIONS]
    specific = {mention.machines[0] for _, mention in mentions if not mention.generic}
    named = False
    for token, mention in mentions:
        if not mention.generic:
            named = True
            message.claims.state("driven", mention.machines[0], token.start)
        elif _is_open(message, token, mention, specific, named=named):
            message.claims.add("driven", Claim(mention.machines, token.start, sure=False))


def _is_open(
    message: Message, token: Token, mention: Mention, specific: set[str], *, named: bool
) -> bool:
    """Whether a generic word leaves the machine in doubt."""
    known = message.known.get("driven")
    if named:
        return any(token.start - 40 < place < token.start for place in message.claims.corrections)
    if not specific.isdisjoint(mention.machines):
        return False
    return known not in mention.machines or message.expecting == "driven"


def _names_a_side(message: Message, place: int) -> bool:
    before = adjacent(message.before(place))[:3]
    if before and before[0].tag in ("of", "on") and first_tag(before, _NAMES_A_SIDE):
        return True
    return bool(first_tag(before[:1], {"side"})) or message.tag_at(place + 1) in _NAMES_A_SIDE


def _is_a_place(message: Message, place: int) -> bool:
    """In "bomba da torre de resfriamento" and "cooling tower pump", the pump is what is driven."""
    following = message.tokens[place + 1 : place + 2]
    if following and following[0].mention and message.language == "en":
        return message.tag_at(place + 2) not in _NAMES_A_SIDE
    before = message.before(place)
    for count, token in enumerate(before[:4]):
        if token.mention:
            return count > 0 and bool(first_tag(before[:count], {"of", "on"}))
        if token.tag not in GLUE:
            break
    return False

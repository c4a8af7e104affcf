"""The driven machine, as plants name it. The head noun decides, and the other words narrow it."""

from collections.abc import Sequence

from assistant.reading.patterns import Match, Rules
from assistant.reading.rules.candidates import Candidate
from assistant.reading.rules.scene import Scene
from assistant.reading.span import Span
from assistant.reading.words.machines import Mention

rules: Rules[Scene, Candidate] = Rules()

_MOST_SPANS_SEARCHED = 400
_PREPOSITION = "of|on|to|at"
_NO_NAME = (
    "value|break|driver|gearbox|gearmotor|coupling|shaft|side|speed|and|or|not|with|is|feeds|want"
    "|slash|STATED"
)
# What can be part of a machine's name, or say what it serves.
_BEFORE = f"before=any-{_NO_NAME}|{_PREPOSITION}|article|colon{{1,4}}"
_AFTER = f"rest=( ( any-{_NO_NAME} / NUMBER (?= MACHINE|word ) ){{0,8}} )"


@rules("a machine", f"< x=MACHINE > {_AFTER}")
@rules("a machine after other words", f"{_BEFORE} < x=MACHINE > {_AFTER}")
def _machine(match: Match[Scene]) -> list[Candidate]:
    """Each length of what precedes gives a match. Resolving keeps the closest name."""
    scene, span = match.scene, match["x"]
    around = [*match.all("before"), *match.all("rest")]
    assert span.mention
    named = narrow(scene, span.mention, around)
    if named is span.mention:
        named = _as_named_earlier(scene, span) or named
    if named.generic and not named.usual:
        return [Candidate("driven", span, named.machines, sure=False)]
    scattered = named is not span.mention and not _spells_out(scene, named, around)
    values = named.machines if named.generic else named.machines[:1]
    return [Candidate("driven", span, values, estimate=named.generic or scattered)]


def _as_named_earlier(scene: Scene, span: Span) -> Mention | None:
    """In a reply, "a esteira" is the "esteira de cana" of the mail that it quotes."""
    page = scene.page
    age = page.block_of(span).age
    if " " in span.text or page.blocks[-1].age <= age:
        return None
    head = 0 if scene.language.head_noun == "first" else -1
    fuller = [
        each.mention
        for each in page.spans[:_MOST_SPANS_SEARCHED]
        if each.mention
        and " " in each.text
        and each.text.split()[head] == span.text
        and page.block_of(each).age > age
    ]
    return fuller[0] if len({each.machines for each in fuller}) == 1 else None


def narrow(scene: Scene, head: Mention, around: Sequence[Span]) -> Mention:
    words = {
        *head.words,
        *(word for span in around for word in scene.machines.key_words(span.text)),
    }
    named = scene.machines.narrowed(head, words)
    # A "conveyor to the screw feeder" is no screw conveyor.
    for other in (
        set(span.mention.words) for span in around if span.mention and not span.mention.generic
    ):
        if other & set(named.words) - set(head.words) not in (other, set()):
            named = head
    noun = named.machines[0].rpartition("_")[2]
    kinds = [span.means["driven"] for span in around if span.has("brand")]
    if named.generic and (kinds := [kind for kind in kinds if kind.endswith(noun)]):
        return Mention(tuple(dict.fromkeys((kinds[0], *named.machines))), generic=True, usual=True)
    return named


def _spells_out(scene: Scene, named: Mention, around: Sequence[Span]) -> bool:
    """Whether the words that narrow it say what it is, rather than what it serves."""
    serving = [span for span in around if span.has("plant", "place", "MACHINE")]
    return not any(set(scene.machines.key_words(span.text)) & set(named.words) for span in serving)


@rules(
    "a machine that another serves",
    f"MACHINE any-{_NO_NAME}|MACHINE{{0,4}} {_PREPOSITION} article? any-{_NO_NAME}|MACHINE{{0,2}} "
    "x=MACHINE",
)
def _served(match: Match[Scene]) -> list[Candidate]:
    """In "bomba da torre" and "fan for the kiln", the first is the one that is driven."""
    return [Candidate("no_machine", match["x"])]


@rules(
    "two machines in one name",
    f"a=MACHINE any-{_NO_NAME}|MACHINE|{_PREPOSITION}|article|sign{{0,3}} "
    "( dash word|max|output )? b=MACHINE (?! shaft|side|speed )",
)
def _compound(match: Match[Scene]) -> list[Candidate]:
    """ "Cooling tower pump" ends with its head noun, and "bomba torre" begins with it."""
    return [
        Candidate("no_machine", match["b" if match.scene.language.head_noun == "first" else "a"])
    ]


@rules(
    "a machine that only says whose a value is",
    "( shaft|side|speed|diameter of|on{0,1} article? x=MACHINE / MACHINE shaft|side|speed )",
)
def _as_owner(match: Match[Scene]) -> list[Candidate]:
    return [Candidate("only_owner", next(span for span in match.all() if span.mention))]


@rules("a range of pumps by itself", "x=pump_range")
def _brand(match: Match[Scene]) -> list[Candidate] | None:
    span = match["x"]
    if match.scene.has("MACHINE"):
        return None
    return [Candidate("driven", span, (span.means["driven"],), estimate=True)]


@rules("a machine that is called off", "dismiss article|of|on|item|coupling{0,4} x=MACHINE")
@rules("a machine that has been seen to", "x=MACHINE is|filler|with|word|code{0,4} settled")
@rules(
    "the one machine that is still wanted",
    "only want? article|of|on|coupling{1,4} x=MACHINE (?! shaft|side|speed )",
)
def _dismissed(match: Match[Scene]) -> list[Candidate]:
    span = match["x"]
    assert span.mention
    side = "" if match.has("dismiss", "settled") else "others"
    return [Candidate("dismissed", match.all()[0], span.mention.machines, side)]

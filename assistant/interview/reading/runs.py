"""In a run of labels and values with no punctuation, decides which way the labels point."""

from assistant.interview.reading.lexicon import BREAKS, GLUE, ROLES, SIDES
from assistant.interview.reading.tokens import Token
from assistant.interview.reading.unit_words import KIND_OF_UNIT, LEADING_UNITS

_MARKS = frozenset("-/:=")
_LABELS = (ROLES | SIDES | {"max", "min"}) - {"other", "coupling"}
_PLAIN_LABELS = frozenset({"nominal", "normal", "rated", "running", "continuous", "continuo"})
_MOTOR_RPM = range(550, 3601)


def point_units(tokens: list[Token]) -> None:
    """Marks the units that lead their numbers, as in "RPM-1185 HP-300"."""
    run: list[Token] = []
    labelled = False
    for place, token in enumerate(tokens):
        if not run and token.tag not in ("number", "unit"):
            continue
        if token.text in _MARKS and run and run[-1].tag == "unit" and run[-1].end == token.start:
            continue
        member = token.tag == "number" or (token.unit in LEADING_UNITS and len(token.text) > 1)
        if run and not (member and token.tag != run[-1].tag):
            if token.tag != "unit" or token.unit == "other":
                _point(run, labelled=labelled)
            run = []
        if member:
            if not run:
                labelled = place > 0 and _labels_a_number(tokens[place - 1])
            run.append(token)
    _point(run, labelled=labelled)


def _labels_a_number(token: Token) -> bool:
    return token.tag in ("factor", "other") or token.unit == "other"


def _point(run: list[Token], *, labelled: bool) -> None:
    if len(run) < 4 or run[-1].tag != "number":
        return
    units = [place for place, token in enumerate(run) if token.tag == "unit"]
    if run[0].tag == "number":
        # There is a number at each end, so one of them has no unit.
        if any(run[place - 1].end == run[place].start for place in units):
            return
        if sum(_suits(run[n], run[n + 1]) - _suits(run[n], run[n - 1]) for n in units) <= 0:
            return
        for token in run:
            token.hedged = not labelled
    elif any(run[place - 1].end == run[place].start for place in units[1:]):
        return
    for place in units:
        run[place].leads = True


def _suits(unit: Token, number: Token) -> bool:
    digits = number.text.replace(".", "").replace(",", "")
    if unit.unit == "rpm":
        return digits.isdecimal() and len(digits) <= 4 and int(digits) in _MOTOR_RPM
    return unit.unit == "Hz" and digits in ("50", "60")


def part_pairs(tokens: list[Token]) -> list[Token]:
    """Puts the commas into "1200 Nm peak 500 Nm running", whose labels follow their values."""
    places = [place for place, token in enumerate(tokens) if token.tag == "amount"]
    if len(places) < 2:
        return tokens
    cuts: set[int] = set()
    chain: list[int] = []
    for place in places:
        end = _label_end(tokens, place)
        if end == place + 1:
            chain = []
        elif chain and _label_end(tokens, chain[-1]) == place:
            alike = KIND_OF_UNIT.get(tokens[place].unit) == KIND_OF_UNIT.get(tokens[chain[0]].unit)
            chain = [*chain, place] if alike else []
        else:
            chain = [] if _is_labelled(tokens, place) else [place]
        if len(chain) > 1 and (end == len(tokens) or tokens[end].tag in BREAKS):
            cuts.update(chain[1:])
    if not cuts:
        return tokens
    parted = []
    for place, token in enumerate(tokens):
        if place in cuts:
            parted.append(Token("comma", ",", token.start, token.start))
        parted.append(token)
    return parted


def _label_end(tokens: list[Token], place: int) -> int:
    end = place + 1
    for token in tokens[end : end + 3]:
        if token.tag not in _LABELS and token.text not in _PLAIN_LABELS:
            break
        end += 1
    return end


def _is_labelled(tokens: list[Token], place: int) -> bool:
    for token in reversed(tokens[max(place - 3, 0) : place]):
        if token.tag not in GLUE or token.text in _PLAIN_LABELS:
            return token.tag in _LABELS or token.text in _PLAIN_LABELS
    return False

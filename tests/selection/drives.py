"""Short ways to state a drive and read its result."""

from assistant.content import load_content
from assistant.i18n import translator
from assistant.sizing import select


def quantity(unit):
    return lambda value: {"value": value, "unit": unit}


kw, cv, nm, mm, inch, celsius = map(quantity, ("kW", "cv", "Nm", "mm", "in", "C"))

# 9550 × 10 / 1000 = 95.5 Nm, on a machine whose factor is 1.0 in the three application catalogs.
PUMP = {"driver": "electric_motor", "driven": "centrifugal_pump", "power": kw(10), "speed": 1000}


def selection(lines=(), base=PUMP, content=None, language="en", **changes):
    content = content or load_content()
    answers = {name: value for name, value in (base | changes).items() if value is not None}
    return select(content, content.vocabulary.active(answers), translator(language), lines)


def result(line, base=PUMP, **changes):
    return selection([line], base, **changes)["results"][0]


def outcome(line, base=PUMP, **changes):
    found = result(line, base, **changes)
    return found["status"], found["size"]


def codes(found):
    return {note["code"] for note in found["notes"]}


def detail(found, code):
    details = found["properties"] + found["installation"] + found["spare_parts"]
    return next((each["text"] for each in details if each["code"] == code), None)

"""Reading a message in the light of the open question and of the last answer."""

import re
from typing import Any

from assistant.interview import wordbook
from assistant.interview.intents.clauses import split_before
from assistant.interview.intents.contact_details import read_contact
from assistant.interview.intents.inquiries import AMOUNT, lines_named
from assistant.interview.intents.options import kinds_named
from assistant.interview.intents.stray_values import bare_speed, choice_in_words
from assistant.interview.questions.plan import Plan
from assistant.interview.questions.situation import lines_meant
from assistant.reading import Item, Reading

NOTHING = Reading({}, (), {})
_LONGEST_BARE_CORRECTION = 12
_LONGEST_CODE_IN_WORDS = 5
_ELECTRICAL = re.compile(r"\d[\d.,/ ]{0,12}(?:a|k?va?)", re.IGNORECASE)
_BARE_PAIR = re.compile(r"\d{2,3} [^\W\d]{1,4} \d{2,3}")
_FEWEST_DIGITS_OF_A_CODE = 4
_MOST_WORDS_OF_A_LABEL = 7
_OLD_MEASURES = ("installed_outside_diameter", "installed_hub_length")
_USUAL_PUMP = "centrifugal_pump"
_CONTACT_QUESTIONS = ("contact_name", "company", "email", "phone", "earlier_enquiry")


def has_content(reading: Reading) -> bool:
    return bool(reading.answers or reading.doubts or reading.problems)


def is_electrical(text: str) -> bool:
    return bool(_ELECTRICAL.fullmatch(text))


def takes_any_text(plan: Plan, name: str | None) -> bool:
    return name is not None and plan.vocabulary[name].kind == "text"


def read_reply(plan: Plan, asked: str | None, text: str) -> Reading:
    """A one-line text field would take anything, so first rule out what is not its answer."""
    if asked in _CONTACT_QUESTIONS:
        return read_contact(plan, asked, text)
    if asked in ("power", "torque") and is_electrical(text):
        return NOTHING
    if asked == "driven" and (any(map(str.isdigit, text)) or wordbook.has("no_plate", text)):
        return plan.read(text)
    if asked in ("power", "speed") and _BARE_PAIR.fullmatch(text) and wordbook.has("and", text):
        return NOTHING  # Two shafts, more likely.
    if asked == "need":
        reading = plan.read(text)
        return reading if has_content(reading) else plan.read(text, asked)
    if asked in ("installed_kind", "spare_part") and not any(map(str.isdigit, text)):
        reading = plan.read(text, asked)
        return (
            reading if asked in reading.answers else choice_in_words(plan, asked, text) or reading
        )
    if asked == "installed_model":
        return _read_code(plan, text)
    shaft = "driver_shaft" if asked == "power" and not has_content(plan.read(text)) else asked
    if measure := _alike_shafts(plan, shaft, text) or _only_measure(plan, asked, text):
        return measure
    if takes_any_text(plan, asked) and not plan.vocabulary[asked or ""].multiline:
        unprompted = plan.read(text)
        if text.endswith("?") or unprompted.answers.keys() & {"power", "speed", "email", "phone"}:
            return unprompted
        if asked == "application_description":
            return unprompted._replace(answers=unprompted.answers | plan.read(text, asked).answers)
    return plan.read(text, asked)


def _only_measure(plan: Plan, asked: str | None, text: str) -> Reading | None:
    """With a caliper on the old coupling, "cada cubo tem 76" is what was asked for."""
    amounts = AMOUNT.findall(text)
    if asked is None or asked not in _OLD_MEASURES:
        return None
    if len(amounts) != 1 or wordbook.has("other_measure", text) or wordbook.has("negation", text):
        return None
    if any(name in _OLD_MEASURES for name in plan.read(text).answers):
        return None
    reading = plan.read(amounts[0], asked)
    return (
        reading if asked in {*reading.answers, *(each.field for each in reading.doubts)} else None
    )


def _read_code(plan: Plan, text: str) -> Reading:
    """Words that hold no digit are no code, but may tell the kind."""
    reading = plan.read(text, "installed_model")
    code = reading.answers.get("installed_model")
    is_measure = code and code.isdecimal() and len(code) < _FEWEST_DIGITS_OF_A_CODE
    if code and any(map(str.isdigit, code)) and not is_measure:
        return reading if len(code.split()) <= _LONGEST_CODE_IN_WORDS else plan.read(text)
    if plan.need != "size" and (kind := choice_in_words(plan, "installed_kind", text)):
        return kind
    unprompted = plan.read(text)
    if not has_content(unprompted) and wordbook.plain_words(
        text
    ) in plan.context.reader.lexicon.members("maker"):
        return plan.read(text, "installed_maker")
    return unprompted


def _alike_shafts(plan: Plan, asked: str | None, text: str) -> Reading | None:
    if asked not in ("driver_shaft", "driven_shaft"):
        return None
    if asked == "driven_shaft" and "driver_shaft" in plan.answers and wordbook.is_all("same", text):
        return Reading({asked: plan.answers["driver_shaft"]}, (), {})
    if not wordbook.has("both", text):
        return None
    rest = wordbook.pattern("words", "both").sub("", text.lower())
    lengths = re.findall(r"\d[\d.,/ ]*(?:[^\W\d]{2,}\b|\")?", rest)
    if len(lengths) != 1:
        return None
    found = plan.read(lengths[0], asked).answers.get(asked) or plan.read(
        lengths[0].split()[0], asked
    ).answers.get(asked)
    return Reading({"driver_shaft": found, "driven_shaft": found}, (), {}) if found else None


def labelled_value(plan: Plan, text: str) -> Reading:
    """Any field's label and then its value, with no colon between them."""
    words, headings = text.split(), plan.context.reader.headings
    for count in range(min(len(words) - 1, _MOST_WORDS_OF_A_LABEL), 0, -1):
        label, value = " ".join(words[:count]), " ".join(words[count:])
        field = headings.field_named(label)
        # After a text field's label, any words would pass for its value.
        if field and (not field.is_free_text or any(map(str.isdigit, value))):
            return plan.read(f"{label}: {value}")
    return NOTHING


def maker_meant(plan: Plan, text: str) -> Reading:
    """ "É Falk" settles whose a code is; "quero o Martin" picks among those that were shown."""
    content = plan.context.content
    in_view = plan.own_code or plan.shows_result
    lines = lines_named(content, text) if in_view and not wordbook.has("negation", text) else ()
    catalogs = {content.known_lines[line].catalog for line in lines}
    if plan.need in ("part", "spare"):
        catalogs &= {line.catalog for line in plan.lines}
        field = "installed_maker"
    elif families := wordbook.entries_in("families", text) if lines else ():
        return Reading({"family": families[0]}, (), {})
    else:
        field = "preferred_maker"
    if len(catalogs) != 1:
        return NOTHING
    return Reading({field: catalogs.pop().maker}, (), {})


def tidied(plan: Plan, reading: Reading, text: str) -> Reading:
    """Of the pieces that the reader left, a motor's speed and a requirement have their place."""
    answers, unread = dict(reading.answers), []
    has_speed = plan.is_known("speed") or answers.keys() & {"speed", "motor_speed"}
    for piece in reading.unread:
        if "power" in answers and not has_speed and (speed := bare_speed(plan, piece)):
            answers |= speed
        elif not wordbook.has("requirement", piece):
            unread.append(piece)
    placed = reading._replace(answers=answers, unread=tuple(unread))
    return _with_machine_settled(plan, _in_inches_like_the_rest(plan, placed), text)


def _in_inches_like_the_rest(plan: Plan, reading: Reading) -> Reading:
    """Whoever measures in inches is not asked again about a length that can only be in inches."""

    def is_in_inches(value: Any) -> bool:
        return isinstance(value, dict) and value["unit"] == "in"

    if not reading.doubts or not any(map(is_in_inches, plan.answers.values())):
        return reading
    plain = {
        doubt.field: value
        for doubt in reading.doubts
        if doubt.field.startswith("installed_")
        and len(doubt.options) == 1
        and is_in_inches(value := doubt.options[0].answers.get(doubt.field))
    }
    doubts = tuple(doubt for doubt in reading.doubts if doubt.field not in plain)
    return reading._replace(answers=reading.answers | plain, doubts=doubts)


def _with_machine_settled(plan: Plan, reading: Reading, text: str) -> Reading:
    """The rest of the message may tell which kind of machine is meant."""
    kinds = [o.answers for d in reading.doubts if d.field == "driven" for o in d.options]
    kinds = kinds or [
        o["answers"] for d in plan.item.doubts if d["field"] == "driven" for o in d["options"]
    ]
    machines = [
        each["driven"] for each in kinds if each.get("driven") in plan.context.content.machines
    ]
    stated, estimates = reading.answers, reading.estimates
    if len(machines) < 2 or "driven" in stated or not has_content(reading):
        return reading
    named = (
        []
        if "family" in stated or wordbook.has("negation", text)
        else kinds_named(plan, machines, text)
    )
    if not named and _USUAL_PUMP in machines:
        # API 610 is the standard for centrifugal pumps, and an engine mostly drives one.
        if stated.get("driver") == "combustion_engine":
            named, estimates = [_USUAL_PUMP], (*estimates, "driven")
        elif stated.get("specification") == "api_610":
            named = [_USUAL_PUMP]
    if len(named) != 1:
        return reading
    others = tuple(doubt for doubt in reading.doubts if doubt.field != "driven")
    return reading._replace(
        answers=stated | {"driven": named[0]}, doubts=others, estimates=estimates
    )


def announces_another(text: str) -> bool:
    """Without its accent, "é o de tampa" would pass for "e o de tampa"."""
    first, _space, rest = text.partition(" ")
    return wordbook.has("new_item", text if first.isascii() or len(first) > 1 else rest)


def without_guesses(plan: Plan, text: str, reading: Reading) -> Reading:
    """A value after "não sei se" does not replace one that was stated outright."""
    if not wordbook.has("wondering", text):
        return reading
    new = {name: value for name, value in reading.answers.items() if name not in plan.answers}
    return reading._replace(answers=new)


def with_need(plan: Plan, reading: Reading, text: str) -> Reading:
    """What the first words about an item show of its need, where the reader could not tell."""
    stated = reading.answers
    if "need" in stated or "power" in stated or "torque" in stated:
        return reading
    code, need = stated.get("installed_model"), None
    is_old = wordbook.has("broken", text)
    if wordbook.has("spare", text):
        need = "spare"
    elif code:
        need = "replace" if is_old and not lines_meant(plan.context.content, code) else "part"
    elif is_old and (wordbook.has("coupling", text) or not has_content(reading)):
        need = "replace"
    elif wordbook.has("has_code", text) and not wordbook.has("negation", text):
        need = "part"
    elif wordbook.has("coupling", text) and not has_content(reading) and not text.endswith("?"):
        need = "size"
    return reading._replace(answers=stated | {"need": need}) if need else reading


def with_further_spares(plan: Plan, reading: Reading, text: str) -> Reading:
    """An item is one part, so "a grade e a vedação" is two."""
    if reading.further_items:
        return _with_shared_words(reading, text)
    if "spare_part" not in reading.answers:
        return reading
    parts: dict[str, dict[str, Any]] = {}
    for piece in split_before("and", text)[1:]:
        rest = wordbook.after("and", piece) or ""
        named = choice_in_words(plan, "spare_part", " ".join(rest.split()[:2])) or NOTHING
        own = named.answers | plan.read(rest, "spare_part").answers
        if own.get("spare_part") not in (None, reading.answers["spare_part"]) and not wordbook.has(
            "fine", piece
        ):
            parts[own["spare_part"]] = {
                name: own[name] for name in ("spare_part", "quantity") if name in own
            }
    known = {**plan.answers, **reading.answers} if plan.need == "spare" else reading.answers
    shared: dict[str, Any] = {
        name: known[name] for name in ("installed_model", "installed_maker") if name in known
    }
    further = tuple(Item({"need": "spare", **shared, **each}, (), {}) for each in parts.values())
    return reading._replace(further_items=further)


def _with_shared_words(reading: Reading, text: str) -> Reading:
    """In "o elemento do AX 50 e do AX 70, 2 de cada", the part and the count go for both."""
    counts = [piece for piece in reading.unread if wordbook.has("of_each", piece)]
    number = re.search(r"\b[1-9]\d{0,3}\b", counts[0]) if counts else None
    shared: dict[str, Any] = {"quantity": int(number[0])} if number else {}
    part = {
        n: reading.answers[n]
        for n in ("need", "spare_part")
        if n in reading.answers and "spare_part" in reading.answers
    }
    further = []
    for item in reading.further_items:
        is_bare_code = item.answers.keys() <= {"installed_model", "installed_maker", "need"}
        follows = is_bare_code and "\n" not in text and not wordbook.has("coupling", item.text)
        further.append(item._replace(answers=shared | item.answers | (part if follows else {})))
    unread = tuple(piece for piece in reading.unread if not (number and piece == counts[0]))
    return reading._replace(
        answers=shared | reading.answers, further_items=tuple(further), unread=unread
    )


def read_correction(plan: Plan, asked: str | None, rest: str) -> Reading:
    """A value that names no field is about the last answer."""
    last, bare = plan.item.last_field, wordbook.after("copula", rest)
    rest = bare or rest
    if last is not None and not takes_any_text(plan, last):
        about_last = plan.read(rest, last)
        if about_last.answers or about_last.doubts:
            return about_last
        unprompted = plan.read(rest)
        return unprompted if has_content(unprompted) or takes_any_text(plan, asked) else about_last
    unprompted = plan.read(rest)
    if has_content(unprompted) or last is None:
        return unprompted
    writing_comment = asked is not None and plan.vocabulary[asked].multiline
    return plan.read(rest, last) if bare and not writing_comment else NOTHING


def read_comment(plan: Plan, asked: str, text: str) -> Reading:
    """Anything but a plain correction is kept in the customer's words."""
    rest = wordbook.after("correction", text)
    correction = read_correction(plan, asked, rest) if rest else NOTHING
    if correction.answers and len(text.split()) <= _LONGEST_BARE_CORRECTION:
        return correction
    comment = plan.read(text, asked)
    return comment._replace(answers=comment.answers | correction.answers)

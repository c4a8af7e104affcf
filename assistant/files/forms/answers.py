"""A filled form's answers."""

from collections import defaultdict
from collections.abc import Callable, Sequence
from typing import Any

from assistant.answers.checking import AnswerError
from assistant.documents.layouts import layouts
from assistant.files.context import Context
from assistant.files.findings import Findings, is_empty
from assistant.files.forms.blanks import Form
from assistant.files.forms.entries import Entry, entries_by_item, name_of
from assistant.files.forms.marks import marked
from assistant.files.page_words import Letter
from assistant.i18n import LANGUAGES, Phrase
from assistant.reading import Doubt, Item

_FEWEST_FIELDS = 4
_BEST_FIRST = ("changed", "stated", "estimate")
_UNITS = {"cv": "cv", "hp": "hp", "kw": "kW"}
# Blanks for our own result. What a customer writes there is the coupling that they want.
_NAMING_A_COUPLING = ("coupling_designation", "coupling_name", "coupling_size")


def is_our_form(context: Context, form: Form) -> bool:
    """Anyone's form may have a `power` and an `email`, but hardly an `equipment_tag` too."""
    known = {name_of(blank) for blank in form.blanks} & context.content.vocabulary.keys()
    is_marked = any(blank.origin for blank in form.blanks)
    return bool(known) and (is_marked or sum("_" in name for name in known) >= _FEWEST_FIELDS)


def read_form(context: Context, form: Form, letters_on: Callable[[int], list[Letter]]) -> Findings:
    if form.language in LANGUAGES:
        # Its numbers are written as its own language writes them.
        context = context._replace(language=form.language)
    vocabulary = context.content.vocabulary
    marks = marked([b for b in form.blanks if not b.origin], letters_on)
    entries = entries_by_item(vocabulary, form.blanks, marks)
    items = [_Item(context, each).read() for each in entries]
    contact: dict[str, Any] = {}
    for item in items:
        for name in [name for name in item.answers if vocabulary[name].personal]:
            contact.setdefault(name, item.answers.pop(name))
    items[0].answers.update(contact)
    unread = [
        entry.text
        for each in entries
        for entry in each
        if entry.field in _NAMING_A_COUPLING and entry.standing == "changed"
    ]
    return Findings(tuple(item for item in items if not is_empty(item)), unread=tuple(unread))


class _Item:
    def __init__(self, context: Context, entries: Sequence[Entry]) -> None:
        self._context, self._vocabulary = context, context.content.vocabulary
        self._fields: dict[str, list[Entry]] = defaultdict(list)
        for entry in entries:
            self._fields[entry.field].append(entry)
        self._answers: dict[str, Any] = {}
        self._doubts: list[Doubt] = []
        self._problems: dict[str, Phrase] = {}
        self._estimates: list[str] = []

    def read(self) -> Item:
        self._place_drivers_speed()
        for name in self._vocabulary:
            for standing in _BEST_FIRST:
                # Where a form has two blanks for one thing, the one that was changed counts.
                if best := [each for each in self._fields[name] if each.standing == standing]:
                    self._settle(name, best)
                    self._estimates += [name] * (standing == "estimate" and name in self._answers)
                    break
        self._drop_calculated_speed()
        return Item(self._answers, tuple(self._doubts), self._problems, tuple(self._estimates))

    def _place_drivers_speed(self) -> None:
        """Where it repeats the coupling's speed it is that. Otherwise there may be a gearbox."""
        speeds = {
            each.original or each.text for each in self._fields["speed"] if each.standing != "ours"
        }
        for entry in self._fields["driver_speed"]:
            repeats = (entry.original or entry.text) in speeds
            self._fields["speed" if repeats else "motor_speed"].append(entry)

    def _drop_calculated_speed(self) -> None:
        """It follows from the other two, and would go stale if either were corrected."""
        answers = self._answers
        if "speed" in self._estimates and {"motor_speed", "gear_ratio"} <= answers.keys():
            calculated = answers["motor_speed"] / answers["gear_ratio"]
            if abs(answers["speed"] / calculated - 1) < 0.001:
                del answers["speed"]
                self._estimates.remove("speed")

    def _settle(self, name: str, entries: Sequence[Entry]) -> None:
        meanings = []
        for entry in entries:
            if not (entry.options or entry.text):
                return
            try:
                meanings.append(list(entry.options) or [self._value(name, entry.text)])
            except AnswerError as error:
                self._ask_about(name, entry.text, error.phrase)
                return
        values = [value for value in meanings[0] if all(value in each for each in meanings)]
        if not values:
            values = [value for each in meanings for value in each]
            if self._vocabulary[name].is_free_text:
                values = values[:1]
        if len(values) > 1:
            self._doubts.append(
                self._context.reader.doubt_among(name, values, self._context.language)
            )
        elif values[0] is not None:
            self._answers[name] = values[0]

    def _value(self, name: str, text: str) -> Any:
        cells = (
            cell for form in layouts().values() for cell in form.cells if cell.field_id == name
        )
        for cell in cells:
            for value, code in cell.codes.items():
                if code.lower() == text.lower():
                    return value
        return self._context.reader.read_value(name, text, self._context.language, self._unit(name))

    def _unit(self, name: str) -> str | None:
        """One form has boxes for the power's unit."""
        ticked = [option for each in self._fields[f"{name}_unit"] for option in each.options]
        return _UNITS.get(ticked[0].lower()) if len(ticked) == 1 else None

    def _ask_about(self, name: str, text: str, problem: Phrase) -> None:
        reading = self._context.reader.read(text, self._context.language, expecting=name)
        if doubts := [doubt for doubt in reading.doubts if doubt.field == name]:
            self._doubts += doubts
        else:
            self._problems[name] = problem

"""Which fields are worth asking, and in what order, given the answers and what was skipped."""

from collections.abc import Iterable, Iterator

from assistant.answers.conditions import holds
from assistant.answers.fields import ActiveAnswers, Field, Stage
from assistant.interview.context import Context
from assistant.interview.conversation import Conversation
from assistant.interview.questions.situation import Situation
from assistant.reading import Reading
from assistant.sizing import coupling_speed, missing_for_selection
from assistant.wording.report import ItemReport, SelectionReport

SHAFTS = ("driver_shaft", "driven_shaft", "shaft_gap")


class Plan(Situation):
    def __init__(self, context: Context, conversation: Conversation) -> None:
        super().__init__(context, conversation)
        self.missing = missing_for_selection(self.answers)
        self._stages: dict[Stage, list[str]] = {}

    def then(self, conversation: Conversation) -> "Plan":
        """The plan for a later state of the conversation."""
        return self if conversation is self.conversation else Plan(self.context, conversation)

    def stage(self, stage: Stage) -> list[str]:
        """Its fields that apply, answered or not, each after its open detour."""
        if stage not in self._stages:
            lookup = self.lookup
            names = [
                field.id
                for field, condition in self.vocabulary.stages[stage]
                if (not field.when or self._is_called_for(field))
                and holds(condition, lookup)
                and holds(field.asked_if, lookup)
            ]
            if self.item.deferred:
                names.sort(key=lambda name: name in self.item.deferred)
            if self.item.unknown:
                names = [step for name in names for step in self._with_detour(name)]
            self._stages[stage] = list(dict.fromkeys(names))
        return self._stages[stage]

    def item_questions(self) -> list[str]:
        return [*self.stage("item"), *self.stage("follow_up")]

    def form(self) -> list[str]:
        return [name for name in self._form_fields() if not self.vocabulary[name].personal]

    def contact(self) -> list[str]:
        extra = [name for name in self._form_fields() if self.vocabulary[name].personal]
        return list(dict.fromkeys((*self.stage("contact"), *extra)))

    def open(self, names: Iterable[str]) -> list[str]:
        return [name for name in names if not (self.is_known(name) or name in self.passed)]

    def is_known(self, name: str) -> bool:
        if name in self.answers:
            return True
        if name in ("power", "torque"):
            return "power" in self.answers or "torque" in self.answers
        return name == "speed" and coupling_speed(self.answers) is not None

    def is_required(self, name: str) -> bool:
        """Whether no selection by the load can be made without it, or what stands in for it."""
        if name not in ("power", "speed"):
            return False
        others = {key: value for key, value in self.answers.items() if key != name}
        return name in missing_for_selection(ActiveAnswers(others))

    def applies(self, name: str) -> bool:
        field = self.vocabulary[name]
        return self._is_called_for(field) and holds(field.asked_if, self.lookup)

    def detour(self, name: str) -> list[str]:
        detours = self.vocabulary[name].detours
        steps = next((each.fields for each in detours if holds(each.condition, self.lookup)), ())
        # Poles tell nothing about a speed without the supply's frequency.
        more = ["supply_frequency"] if "poles" in steps and "poles" in self.answers else []
        return [*steps, *more]

    def label(self, name: str) -> str:
        return self.vocabulary[name].text("label", self.lookup)

    def example(self, name: str) -> str:
        return self.vocabulary[name].text("example", self.lookup)

    def read(self, text: str, expecting: str | None = None) -> Reading:
        return self.context.reader.read(text, self.conversation.language, expecting, self.answers)

    def selection(self) -> SelectionReport | None:
        item, language = self.item, self.conversation.language
        return self.context.selections.report(self.answers, language, item.estimates, item.no_load)

    def outcome(self) -> ItemReport:
        item, selections = self.item, self.context.selections
        return selections.item_report(
            self.answers, self.conversation.language, item.estimates, item.no_load
        )

    @property
    def shows_result(self) -> bool:
        if not (self.item.result_due and self.sizing):
            return False
        if self.missing:
            return self.no_load and self.has_any(SHAFTS[:2])
        return not self.open(["driven", "coupling_position"] if self.side_open else ["driven"])

    def _is_called_for(self, field: Field) -> bool:
        # A motor that nobody has named is taken to be electric.
        return (
            self.electric
            if field.section == "motor" and field.when
            else field.is_called_for(self.answers)
        )

    def _with_detour(self, name: str) -> Iterator[str]:
        if name in self.item.unknown and not self.is_known(name):
            steps = self.detour(name)
            if not ("gear_ratio" in steps and "gear_ratio" in self.passed):
                for step in filter(self.applies, steps):
                    yield from self._with_detour(step)
        yield name

    def _form_fields(self) -> list[str]:
        return list(
            filter(self.applies, self.context.form_fields.get(self.conversation.form or "", ()))
        )

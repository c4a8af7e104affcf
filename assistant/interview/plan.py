"""Which fields are worth asking, and in what order, given the answers and what was skipped."""

from collections.abc import Iterable, Iterator
from functools import cache

from assistant.answers.duty import is_behind
from assistant.answers.fields import ActiveAnswers
from assistant.content import Content
from assistant.interview.context import Context
from assistant.interview.conversation import Conversation
from assistant.reading import Reading
from assistant.sizing import coupling_speed, missing_for_selection

SHAFTS = ("driver_shaft", "driven_shaft", "shaft_gap")
CONTACT = ("contact_name", "company", "email", "phone")
REFINEMENTS = (
    "hours_per_day",
    "starts_per_hour",
    "ambient_temperature",
    "peak_torque",
    "variable_speed",
    "special_need",
    "family",
    "coupling_style",
    "preferred_maker",
    "installed_model",
)
# No more than this many come before the speed, so that eight answers always give a result.
_EARLY_MACHINE_DETAILS = 2
_MIGHT_LIFT_PEOPLE = frozenset(
    {
        "crane_travel",
        "crane_trolley",
        "electric_hoist",
        "freight_elevator",
        "lifting_winch",
        "main_hoist",
        "skip_hoist",
        "slope_hoist",
    }
)


class Plan:
    def __init__(self, context: Context, conversation: Conversation) -> None:
        self.context = context
        self.conversation = conversation
        self.vocabulary = context.content.vocabulary
        self.answers = context.active(conversation)
        self.behind_gearbox = is_behind(self.answers)
        self.missing = missing_for_selection(self.answers)
        self._drive: list[str] = []

    def drive(self) -> list[str]:
        """The few that decide the size, answered or not, each followed by its open detour."""
        self._drive = self._drive or self._work_out_drive()
        return self._drive

    def _work_out_drive(self) -> list[str]:
        details = self._machine_details()
        has_room = self.has_electric_motor and not self.conversation.item.skipped
        early = details[:_EARLY_MACHINE_DETAILS] if has_room else []
        names = ["driver", "cylinders", "driven", *early, "power", "coupling_position", "speed"]
        names += [*details, *SHAFTS]
        names.sort(key=lambda name: name in self.conversation.item.deferred)
        if self.side_is_open:
            names.insert(0, "coupling_position")
        if self.conversation.item.unknown:
            names = [step for name in names for step in self._with_detour(name)]
        return self._applicable(names)

    def read(self, text: str, expecting: str | None = None) -> Reading:
        return self.context.reader.read(text, self.conversation.language, expecting, self.answers)

    @property
    def side_is_open(self) -> bool:
        """There is a gearbox, and nothing tells on which side of it the coupling goes."""
        known = self.answers.keys()
        if "coupling_position" in known or {"speed", "motor_speed"} <= known:
            return False
        return "gear_ratio" in known

    def follow_ups(self) -> list[str]:
        """Those that another answer made matter for the size or the order."""
        names = ["peak_kind", "limiter_layout", "brake_duty", "flywheel_size"]
        if self._reverses and "max_power" not in self.answers:
            names.insert(0, "peak_torque")
        if self.answers.get("variable_speed"):
            names.append("max_speed")
        if self.answers.get("special_need") == "disc_brake":
            holds = self.answers.get("brake_duty") == "holding"
            names += ["holding_torque"] if holds else ["brake_torque", "stops_per_day"]
            if "brake_inertia" in self.answers and not holds:
                names.append("stopping_time")
        names += ["shaft_form_side", "bush_maker"]
        return self._applicable(names)

    def refinements(self) -> list[str]:
        return self._applicable(REFINEMENTS)

    def form(self) -> list[str]:
        return [name for name in self._form_fields() if not self.vocabulary[name].personal]

    def contact(self) -> list[str]:
        extra = [name for name in self._form_fields() if self.vocabulary[name].personal]
        return list(dict.fromkeys((*CONTACT, *extra)))

    def open(self, names: Iterable[str]) -> list[str]:
        return [
            name
            for name in names
            if not (self.is_known(name) or name in self.conversation.item.skipped)
            or self._insists_on(name)
        ]

    def is_known(self, name: str) -> bool:
        if name in ("power", "torque"):
            return "power" in self.answers or "torque" in self.answers
        if name == "speed":
            return coupling_speed(self.answers) is not None
        return name in self.answers

    def example(self, name: str) -> str:
        # A motor's speed as the example would invite the one answer that undersizes the coupling.
        return (
            "70 rpm" if name == "speed" and self.behind_gearbox else self.vocabulary[name].example
        )

    def is_required(self, name: str) -> bool:
        """Whether no selection can be made without it, or without what stands in for it."""
        if name not in ("power", "speed"):
            return False
        others = {key: value for key, value in self.answers.items() if key != name}
        return name in missing_for_selection(ActiveAnswers(others))

    def detour(self, name: str) -> list[str]:
        """The fields from which an unknown one can be worked out."""
        if name == "speed" and (self.behind_gearbox or self._may_have_gearbox):
            return ["gear_ratio", "motor_speed", *self._open_detour("motor_speed")]
        if name in ("speed", "motor_speed") and self.has_electric_motor:
            return ["poles", "supply_frequency"] if "poles" in self.answers else ["poles"]
        if name == "driver_shaft" and self.has_electric_motor and not self.behind_gearbox:
            return ["motor_frame"]
        return {"driven": ["service_factor"], "power": ["torque"]}.get(name, [])

    @property
    def has_electric_motor(self) -> bool:
        return bool(self.answers.get("driver", "electric_motor") == "electric_motor")

    @property
    def _reverses(self) -> bool:
        machine = self.context.content.machines.get(self.answers.get("driven", ""))
        return bool(self.answers.get("reversing") or (machine and "reversing" in machine.load))

    @property
    def _may_have_gearbox(self) -> bool:
        """The motor's speed must not stand for the coupling's before a ratio has been asked for."""
        skipped = self.conversation.item.skipped
        return self.side_is_open or ("coupling_position" in skipped and "gear_ratio" not in skipped)

    def _insists_on(self, name: str) -> bool:
        """A required field comes back once its detour has led nowhere."""
        return (
            name in ("power", "speed")
            and name in self.missing
            and not self.conversation.item.without_size
        )

    def _open_detour(self, name: str) -> list[str]:
        if name not in self.conversation.item.unknown or self.is_known(name):
            return []
        steps = self.detour(name)
        if "gear_ratio" in steps and "gear_ratio" in self.conversation.item.skipped:
            return []
        return steps

    def _with_detour(self, name: str) -> Iterator[str]:
        yield from self._open_detour(name)
        yield name

    def _machine_details(self) -> list[str]:
        machine = self.answers.get("driven")
        details = _details_of(self.context.content, machine)
        return ["carries_people", *details] if machine in _MIGHT_LIFT_PEOPLE else [*details]

    def _form_fields(self) -> list[str]:
        return self._applicable(self.context.form_fields.get(self.conversation.form or "", ()))

    def _applicable(self, names: Iterable[str]) -> list[str]:
        return [name for name in dict.fromkeys(names) if self.applies(name)]

    def applies(self, name: str) -> bool:
        answers, field = self.answers, self.vocabulary[name]
        if name == "peak_kind":
            return ("peak_torque" in answers or "max_power" in answers) and not self._reverses
        if name == "coupling_position":
            return self.side_is_open or answers.get("special_need") != "flywheel"
        if name == "gear_ratio":
            return answers.get("coupling_position") != "direct"
        if name == "driver_shaft":
            return answers.get("special_need") != "flywheel"
        if name == "driven_shaft":
            return answers.get("limiter_layout") != "sprocket"
        if name == "shaft_gap":
            return self.applies("driver_shaft") and self.applies("driven_shaft")
        if field.section == "installed" and name != "installed_model":
            return "installed_model" not in self.conversation.item.skipped
        if field.section == "motor" and field.when:
            return self.has_electric_motor
        return field.is_called_for(answers)


@cache
def _details_of(content: Content, machine: str | None) -> tuple[str, ...]:
    """The fields on which some catalog's factor for this machine depends."""
    fields = content.vocabulary.values()
    return tuple(field.id for field in fields if machine in field.when.get("driven", ()))

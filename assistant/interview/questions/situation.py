"""Where the current item stands, under the names that conditions in forms/questions use."""

from collections.abc import Iterable
from functools import lru_cache
from typing import Any

from assistant.answers.conditions import SITUATIONS
from assistant.answers.duty import is_behind
from assistant.content import Content
from assistant.interview.context import Context
from assistant.interview.conversation import Conversation
from assistant.selection.catalog import Line
from assistant.selection.named_parts import sizes_meant

MEASURED_KINDS = ("grid", "disc", "elastomeric")
_NO_DESCRIPTION = frozenset({"urgent", "comments", "needed_by", "product_notes"})
_ENGINEERS_FIELDS = (
    "specification",
    "area_classification",
    "balance_class",
    "service_factor",
    "torque",
    "peak_torque",
)
_SYNCHRONOUS_RPM = (3600, 3000, 1800, 1500, 1200, 1000, 900, 750)
_LEAST_SLIP, _MOST_SLIP = 0.003, 0.05


class Situation:
    def __init__(self, context: Context, conversation: Conversation) -> None:
        self.context = context
        self.conversation = conversation
        self.item = item = conversation.item
        self.vocabulary = context.content.vocabulary
        self.answers = answers = self.vocabulary.active(conversation.answers_of(item))
        self.need = item.need
        self.passed = item.skipped + conversation.withheld
        self.no_load = item.no_load
        self.diagnosing = item.diagnosing
        self.follows_up = conversation.follows_up
        self.behind_gearbox = is_behind(answers)
        self.electric = answers.get("driver", "electric_motor") == "electric_motor"
        code = answers.get("installed_model")
        self.lines = (
            lines_meant(context.content, code, answers.get("installed_maker", "")) if code else ()
        )
        self.own_code = bool(self.lines)
        self.sizing = self._needs_a_size()
        """The drive or the shafts decide the size, and not a code alone."""
        self.by_load = self.sizing and not item.no_load

    def lookup(self, name: str) -> Any:
        return getattr(self, name) if name in SITUATIONS else self.answers.get(name)

    def has_any(self, names: Iterable[str]) -> bool:
        return not self.answers.keys().isdisjoint(names)

    @property
    def blank(self) -> bool:
        return not self.item.doubts and self.item.answers.keys() <= _NO_DESCRIPTION

    @property
    def form_chosen(self) -> bool:
        return self.conversation.form is not None

    @property
    def hurried(self) -> bool:
        return self.conversation.wants_person or self.conversation.is_urgent

    @property
    def engineer(self) -> bool:
        """They have stated something that only an engineer would."""
        return self.has_any(_ENGINEERS_FIELDS)

    @property
    def has_spacer(self) -> bool:
        return self.own_code and self.lines[0].has_spacer

    @property
    def identifying(self) -> bool:
        """There is an old coupling, and no code that was read from it."""
        return self.need != "size" and "installed_model" in self.item.skipped

    @property
    def side_open(self) -> bool:
        """There is a gearbox, and nothing tells on which side of it the coupling goes."""
        known = self.answers
        if "gear_ratio" not in known or "coupling_position" in known:
            return False
        return not ("speed" in known and "motor_speed" in known)

    @property
    def may_have_gearbox(self) -> bool:
        """The motor's speed must not stand for the coupling's before a ratio has been asked for."""
        skipped = self.item.skipped
        return self.side_open or ("coupling_position" in skipped and "gear_ratio" not in skipped)

    @property
    def motor_speed_seen(self) -> bool:
        return is_induction_speed(self.answers.get("motor_speed") or self.answers.get("speed", 0))

    @property
    def reverses(self) -> bool:
        machine = self.context.content.machines.get(self.answers.get("driven", ""))
        return bool(self.answers.get("reversing") or (machine and "reversing" in machine.load))

    def _needs_a_size(self) -> bool:
        if self.need in ("size", "spare"):
            return self.need == "size"
        if self.item.checks_drive or self.has_any(("power", "torque")):
            return True
        if "installed_model" in self.answers:
            return self.need == "replace" and not self.own_code
        return self.identifying and self._is_past_identifying()

    def _is_past_identifying(self) -> bool:
        steps = ["installed_kind", "installed_outside_diameter", "installed_hub_length"]
        if self.answers.get("installed_kind", MEASURED_KINDS[0]) not in MEASURED_KINDS:
            return True
        return steps[-1] in self.answers or any(step in self.item.skipped for step in steps)


def is_induction_speed(speed: float) -> bool:
    """A speed just under a synchronous one is read off an induction motor's plate."""
    return any(_LEAST_SLIP <= 1 - speed / each <= _MOST_SLIP for each in _SYNCHRONOUS_RPM)


@lru_cache(maxsize=512)
def lines_meant(content: Content, code: str, maker: str = "") -> tuple[Line, ...]:
    """The lines of our catalogs that a code can name."""
    matches = sizes_meant(code, maker, content.known_lines.values())
    return tuple(line for line, _size, strange_words in matches if not strange_words)

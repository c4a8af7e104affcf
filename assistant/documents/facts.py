"""What a layout can print: the answers, and what follows from them and from the selection."""

import re
from collections.abc import Callable, Mapping
from typing import Any

from assistant.answers.duty import is_taken_as_behind
from assistant.content import Content
from assistant.documents.document import Document
from assistant.documents.layout_schema import Condition
from assistant.i18n import Translator
from assistant.sizing import coupling_speed
from assistant.units import Quantity
from assistant.wording.answers import show_answer
from assistant.wording.report import ResultReport

ESTIMATED, ASSUMED, CALCULATED = "*", "†", "‡"

_FACTOR = re.compile(r"coupling\.F\d+")
_STYLES = {"close": "close", "spacer": "spacer", "half_spacer": "spacer"}


def show_torque(torque_nm: float | None, _: Translator) -> str:
    return "" if torque_nm is None else f"{_.rounded(torque_nm)} {_.unit('Nm')}"


def show_factor(factor: float | None, _: Translator, decimals: int = 2) -> str:
    return "" if factor is None else _.number(factor, decimals)


def _style(result: ResultReport, _: Translator) -> str:
    return _STYLES.get(result["geometry"]["shape"], "") if result["geometry"] else ""


_OF_THE_COUPLING: Mapping[str, Callable[[ResultReport, Translator], str | None]] = {
    "coupling.name": lambda result, _: result["name"] if result["size"] else "",
    "coupling.size": lambda result, _: result["size"],
    "coupling.designation": lambda result, _: result["designation"],
    "coupling.family": lambda result, _: result["family"] if result["size"] else "",
    "coupling.style": _style,
    "coupling.service_factor": lambda result, _: show_factor(result["service_factor"], _, 3),
    "coupling.actual_factor": lambda result, _: show_factor(result["resulting_service_factor"], _),
    "coupling.running_torque": lambda result, _: show_torque(result["running_torque_nm"], _),
    "coupling.required_torque": lambda result, _: show_torque(result["required_torque_nm"], _),
    "coupling.rated_torque": lambda result, _: show_torque(result["rated_torque_nm"], _),
}
_OF_THE_ANSWERS = ("driver.speed", "power.unit", "service_factor.basis")


def is_derived(name: str) -> bool:
    return name in _OF_THE_COUPLING or name in _OF_THE_ANSWERS or bool(_FACTOR.fullmatch(name))


class Facts:
    def __init__(
        self, content: Content, document: Document, result: ResultReport | None, _: Translator
    ) -> None:
        self._content, self._result, self._ = content, result, _
        self._answers = dict(document.answers)
        self._marks = {name: ESTIMATED for name in document.estimates if name in self._answers}
        self.legend = {
            ESTIMATED: _("Estimated: confirm before ordering."),
            ASSUMED: _("Assumed, for lack of an answer."),
            CALCULATED: _("Motor speed divided by the gear ratio."),
        }
        self._calculated_speed = False
        self._derive_speeds(coupling_speed(document.answers))
        if "power" in self._answers:
            self._answers["power.unit"] = self._answers["power"]["unit"]
        if "service_factor" in self._answers:
            self._answers["service_factor.basis"] = "customer"
        elif self.value("coupling.service_factor"):
            self._answers["service_factor.basis"] = "catalog"

    def _derive_speeds(self, at_coupling: float | None) -> None:
        answers = self._answers
        if at_coupling is not None and "speed" not in answers:
            answers["speed"] = at_coupling
            self._calculated_speed = at_coupling != answers["motor_speed"]
            self._marks["speed"] = self.marks("motor_speed")
            if self._calculated_speed:
                estimated = self.marks("motor_speed") or self.marks("gear_ratio")
                self._marks["speed"] = estimated + CALCULATED
        source = (
            "motor_speed" if is_taken_as_behind(answers) or "motor_speed" in answers else "speed"
        )
        answers["driver.speed"] = self.text(source) or None
        self._marks["driver.speed"] = self.marks(source)

    def value(self, name: str) -> Any:
        """None where it is unknown."""
        if name in self._answers or "." not in name:
            return self._answers.get(name)
        if self._result is None:
            return None
        if name in _OF_THE_COUPLING:
            return _OF_THE_COUPLING[name](self._result, self._) or None
        factor = self._result["factors"].get(name.partition(".")[2])
        return show_factor(factor, self._) or None

    def text(self, name: str) -> str:
        value = self.value(name)
        if value is None:
            return ""
        if name == "speed" and self._calculated_speed:
            return self._.quantity(Quantity(float(f"{value:.5g}"), "rpm"))
        return value if "." in name else show_answer(self._content, name, value, self._)

    def marks(self, name: str) -> str:
        return self._marks.get(name, "")

    def holds(self, condition: Condition) -> bool:
        return all(self.value(name) in values for name, values in condition.items())

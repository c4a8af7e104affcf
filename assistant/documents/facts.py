"""What a layout can print: the answers, and what follows from them and from the selection."""

import math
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


def _product(result: ResultReport) -> float | None:
    """F1 × F2 × …, before any floor or the customer's own factor raises it."""
    complete = result["factors"] and result["service_factor"]
    return math.prod(result["factors"].values()) if complete else None


def _product_torque(result: ResultReport, _: Translator) -> str:
    product, running = _product(result), result["running_torque_nm"]
    return show_torque(product * running if product and running else None, _)


def _gap(result: ResultReport, _: Translator) -> str:
    return next((each["text"] for each in result["installation"] if each["code"] == "gap"), "")


_OF_THE_COUPLING: Mapping[str, Callable[[ResultReport, Translator], str | None]] = {
    "coupling.name": lambda result, _: result["name"] if result["size"] else "",
    "coupling.size": lambda result, _: result["size"],
    "coupling.designation": lambda result, _: result["designation"],
    "coupling.family": lambda result, _: result["family"] if result["size"] else "",
    "coupling.style": _style,
    "coupling.service_factor": lambda result, _: show_factor(result["service_factor"], _, 3),
    "coupling.product": lambda result, _: show_factor(_product(result), _, 3),
    "coupling.product_torque": _product_torque,
    "coupling.gap": _gap,
    "coupling.actual_factor": lambda result, _: show_factor(result["resulting_service_factor"], _),
    "coupling.running_torque": lambda result, _: show_torque(result["running_torque_nm"], _),
    "coupling.required_torque": lambda result, _: show_torque(result["required_torque_nm"], _),
    "coupling.rated_torque": lambda result, _: show_torque(result["rated_torque_nm"], _),
}
_OF_THE_ANSWERS = ("driver.speed", "power.unit", "service_factor.basis", "driver.end", "driven.end")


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
            CALCULATED: _("Calculated, or taken from the catalog."),
        }
        self._calculated_speed = False
        self._worded: dict[str, str] = {}
        self._derive_speeds(coupling_speed(document.answers))
        if result:
            self._fill_from_result(result)
        elif document.item and document.item["need"] == "spare":
            self._answers["coupling.designation"] = document.item["designation"]
        for side in ("driver", "driven"):
            tapered = self._answers.get("tapered_shaft") in (side, "both")
            self._answers[f"{side}.end"] = "tapered" if tapered else "straight"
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
        self._speed_source = source

    def _fill_from_result(self, result: ResultReport) -> None:
        """A blank that the customer left is filled where the selection knows its value."""
        codes = {note["code"] for note in result["notes"]}
        self._fill_in_words("torque", self.text("coupling.running_torque"), CALCULATED)
        self._fill_in_words("shaft_gap", self.text("coupling.gap"), CALCULATED)
        self._fill("balance_class", result.get("balance_class"), CALCULATED)
        if "assumed_behind_gearbox" in codes:
            self._fill("coupling_position", "after_gearbox", ASSUMED)
        if any(code.startswith("machine_reverses") for code in codes):
            self._fill("reversing", True, CALCULATED)
        for shaft in result["shafts"]:
            side = shaft["side"]
            if f"{side}_shaft" in result.get("estimates", ()):
                self._fill_in_words(f"{side}_shaft", shaft["diameter"], ESTIMATED)
            if not self.is_pilot_bored(side):
                self._fill_in_words(f"{side}_key", shaft["key"], CALCULATED)
                self._fill(f"{side}_hub_finish", shaft["diameter"] and "machined", ASSUMED)
                self._fill(f"{side}_fit", shaft.get("fit_id"), CALCULATED)

    def _fill(self, name: str, value: Any, mark: str) -> None:
        if value and name not in self._answers:
            self._answers[name], self._marks[name] = value, mark

    def _fill_in_words(self, name: str, text: str, mark: str) -> None:
        if text and name not in self._answers:
            self._worded[name] = text
            self._fill(name, text, mark)

    def is_pilot_bored(self, side: str) -> bool:
        return self._answers.get(f"{side}_hub_finish") == "pilot"

    def answer_behind(self, name: str) -> str:
        """The answer field that a fact repeats, or else the fact's own name."""
        return self._speed_source if name == "driver.speed" else name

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
        if "." in name or name in self._worded:
            return str(value)
        return show_answer(self._content, name, value, self._)

    def marks(self, name: str) -> str:
        return self._marks.get(name, "")

    def holds(self, condition: Condition) -> bool:
        return all(self.value(name) in values for name, values in condition.items())

"""The arithmetic in words."""

from functools import lru_cache
from typing import Any

from assistant.i18n import N_, Translator
from assistant.selection.findings import Step

STEP_TEXTS = {
    "output_speed": N_("Speed behind the gearbox = {motor} rpm ÷ {ratio} = {speed} rpm."),
    "running_torque": N_("Running torque = {constant} × {power} ÷ {speed} rpm = {torque} N·m."),
    "running_torque_converted": N_(
        "Running torque = {constant} × {power} ÷ {speed} rpm = {printed} = {torque} N·m."
    ),
    "stated_torque": N_("Running torque, as given: {torque} N·m."),
    "stated_torque_larger": N_("The torque given, {torque} N·m, is larger and is the one used."),
    "machine_factor": N_("Factor for the machine, from the row “{row}”: {factor}."),
    "machine_class": N_("Load class {load_class}, from the row “{row}”."),
    "stand_in": N_(
        "Your factor of {factor} stands in for the machine's, but no lower than the table's lowest."
    ),
    "engine_factor": N_("With a combustion engine, the engine table turns {base} into {factor}."),
    "term_by_driver": N_("{name} = {factor}, for this kind of driver."),
    "term_by_cylinders": N_("{name} = {factor}, for the engine's cylinders."),
    "term_by_hours_per_day": N_("{name} = {factor}, for {fact} h a day."),
    "term_by_starts_per_hour": N_("{name} = {factor}, for starts per hour: {fact}."),
    "term_by_temperature_c": N_("{name} = {factor}, for the ambient temperature."),
    "product": N_("Service factor = {names} = {terms} = {factor}."),
    "general_table": N_("The table of general factors gives {factor}, in the row “{row}”."),
    "floor": N_("The largest factor holds, and never under {minimum}: {factor}."),
    "customer_factor": N_("Your own service factor is higher, and is the one used: {factor}."),
    "factored": N_("Required torque = {factor} × {running} N·m = {torque} N·m."),
    "max_power": N_("At maximum power the torque peaks at {torque} N·m."),
    "peak_non_reversing": N_(
        "For peaks in one direction: {multiplier} × {peak} N·m = {torque} N·m."
    ),
    "peak_reversing": N_("For reversing peaks: {multiplier} × {peak} N·m = {torque} N·m."),
    "peak_occasional": N_("For occasional peaks: {multiplier} × {peak} N·m = {torque} N·m."),
    "peak_as_given": N_("The rating has to cover the peak of {torque} N·m."),
    "brake": N_("The brake is stronger than the motor: {factor} × {brake} N·m = {torque} N·m."),
    "largest": N_("The largest torque decides: {torque} N·m."),
    "slip": N_("Slip torque = {factor} × {running} N·m = {torque} N·m."),
    "stated_slip": N_("Slip torque, as given: {torque} N·m."),
    "holding": N_("The caliper has to hold twice the load: 2 × {holding} N·m = {torque} N·m."),
    "stated_brake": N_("The rating has to cover the brake's {torque} N·m."),
}


def describe_step(step: Step, _: Translator) -> str:
    if "torque" in step.values:  # A torque differs every time, so it is not worth remembering.
        return _(STEP_TEXTS[step.code], **step.values)
    return _step_text(step.code, tuple(step.values.items()), _)


@lru_cache(maxsize=512)
def _step_text(code: str, items: tuple[tuple[str, Any], ...], _: Translator) -> str:
    values = dict(items)
    if code == "product":
        terms = dict(values["terms"])
        factors = " × ".join(map(_.rounded, terms.values()))
        values = {"names": " × ".join(terms), "terms": factors, "factor": values["factor"]}
    return _(STEP_TEXTS[code], **values)

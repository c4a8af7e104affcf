"""One line's verdict as a report."""

from collections.abc import Mapping
from typing import NamedTuple

from assistant.i18n import N_, Translator
from assistant.selection.catalog import Line
from assistant.selection.demand import Demand
from assistant.selection.designation import designation
from assistant.selection.duty import Duty
from assistant.selection.findings import assumed
from assistant.selection.procedures import brake_only_holds
from assistant.selection.sizes import Size
from assistant.selection.standards import Standards
from assistant.selection.verdict import Verdict, rated_torque
from assistant.wording.checks import CHECK_LABELS, describe_check
from assistant.wording.installation import describe_installation
from assistant.wording.lines import describe_line
from assistant.wording.notes import describe_note
from assistant.wording.properties import describe_properties
from assistant.wording.report import Geometry, NoteReport, ResultReport, Unchecked
from assistant.wording.shafts import describe_shaft
from assistant.wording.spare_parts import describe_spare_parts
from assistant.wording.working import describe_step

_STATUS_TEXTS = {
    "ok": N_("Fits"),
    "consult": N_("Maker to confirm"),
    "no_fit": N_("Does not fit"),
    "not_approved": N_("Not approved"),
}
_SET_BY = {
    "torque": N_("The torque sets the size."),
    "bush_torque": N_("The taper bush's torque sets the size."),
    "caliper": N_("The holding torque sets the size."),
    "driver_bore": N_("The driving shaft sets the size."),
    "driven_bore": N_("The driven shaft sets the size."),
    "max_gap": N_("The gap between the shafts sets the size."),
}
_HUB_SHARE = 0.7


class _DemandWords(NamedTuple):
    notes: list[NoteReport]
    working: list[str]
    factor: float | None
    running: float | None
    required: float | None


class ResultWriter:
    """Words the verdicts on one duty. What several lines share is worded once."""

    def __init__(
        self,
        duty: Duty,
        standards: Standards,
        _: Translator,
        estimates: Mapping[str, str],
        brief: bool = False,
    ) -> None:
        """`estimates` has the label of each answer that is only an estimate, by field.

        A `brief` result has no checks, working or details of the size, which a list does not show.
        """
        self._brief = brief
        self._estimates = estimates
        self.duty = duty
        self.translator = _
        self._standards = standards
        self._demands: dict[Demand, _DemandWords] = {}

    def result(self, verdict: Verdict, *, chosen: bool = False) -> ResultReport:
        """`chosen` is for a size that somebody picked, which need not be the smallest."""
        _, line, demand = self.translator, verdict.line, verdict.demand
        shared = self._demand_words(demand)
        notes = [describe_note(note, _) for note in (*verdict.unmet, *verdict.notes)] + shared.notes
        report: ResultReport = {
            "line": line.id,
            "name": line.names[_.language],
            "description": describe_line(line, _),
            "catalog": line.catalog.id,
            "family": line.catalog.family,
            "status": verdict.status,
            "status_text": _(_STATUS_TEXTS[verdict.status]),
            "reason": self._reason(verdict, notes, chosen),
            "size": None,
            "designation": None,
            "service_factor": shared.factor,
            "running_torque_nm": shared.running,
            "required_torque_nm": shared.required,
            "rated_torque_nm": None,
            "resulting_service_factor": None,
            "checks": [],
            "unchecked": [],
            "notes": notes,
            "working": shared.working,
            "shafts": [],
            "properties": [],
            "installation": [],
            "spare_parts": [],
            "geometry": None,
            "factors": demand.terms,
            "provisional": False,
            "estimates": [],
            "balance_class": None,
        }
        if not self._brief:
            report["checks"] = [
                describe_check(each, _) for each in (*verdict.checks, *demand.checks)
            ]
        if verdict.size:
            self._add_size(report, verdict, verdict.size)
        elif any(note.code == "frame_shaft" for note in verdict.notes):
            report["estimates"] = ["driver_shaft"]
        return report

    def _add_size(self, report: ResultReport, verdict: Verdict, size: Size) -> None:
        _, line, duty = self.translator, verdict.line, self.duty
        report["size"] = size.name
        report["designation"] = designation(line.designation, size, verdict.gap, duty.flywheel)
        rated = rated_torque(verdict, size)
        report["rated_torque_nm"] = round(rated, 2)
        if verdict.demand.running:
            report["resulting_service_factor"] = round(rated / verdict.demand.running, 2)
        self._add_reservations(report, verdict)
        if (duty.top_speed or 0) > (size.unbalanced_speed or size.max_speed):
            report["balance_class"] = line.catalog.standard_balance_class or None
        if self._brief:
            return
        report["working"] = report["working"] + self._size_working(verdict, size)
        report["shafts"] = [
            describe_shaft(each, line.catalog, duty, self._standards, _)
            for each in verdict.mountings
        ]
        report["properties"] = describe_properties(line, size, duty, _)
        report["installation"] = describe_installation(line, size, verdict.gap, _)
        report["spare_parts"] = describe_spare_parts(verdict, size, _)
        report["geometry"] = _geometry(verdict, size, duty)

    def _add_reservations(self, report: ResultReport, verdict: Verdict) -> None:
        _ = self.translator
        report["unchecked"] = self._unchecked(verdict.line, verdict.demand)
        from_frame = ["driver_shaft" for each in verdict.mountings if each.shaft.frame]
        report["estimates"] = [*self._estimates, *from_frame]
        if self._estimates:
            note = assumed("rests_on_estimates", fields="; ".join(self._estimates.values()))
            report["notes"].insert(len(verdict.unmet), describe_note(note, _))
        report["provisional"] = bool(report["unchecked"] or report["estimates"])
        if report["provisional"] and verdict.status == "ok":
            report["status_text"] = _("Provisional")

    def _demand_words(self, demand: Demand) -> _DemandWords:
        if demand not in self._demands:
            self._demands[demand] = _DemandWords(
                [describe_note(note, self.translator) for note in demand.notes],
                []
                if self._brief
                else [describe_step(step, self.translator) for step in demand.steps],
                _rounded(demand.factor, 6),
                _rounded(demand.running, 2),
                _rounded(demand.required, 2),
            )
        return self._demands[demand]

    def _reason(self, verdict: Verdict, notes: list[NoteReport], chosen: bool) -> str:
        _ = self.translator
        if verdict.status != "ok":
            kind = "consult" if verdict.status == "consult" else "obstacle"
            texts = [*{note["text"]: 0 for note in notes if note["kind"] == kind}][:2]
            if any(note.code == "driver_bore_in_the_way" for note in verdict.notes):
                texts += [note["text"] for note in notes if note["code"] == "frame_shaft"]
            return " ".join(texts)
        if verdict.unmet:
            return notes[0]["text"]
        if chosen:
            return _("It passes every check.")
        for check in verdict.failed_below:
            if check.name in _SET_BY:
                return _(_SET_BY[check.name])
        return _("It is the smallest size that passes every check.")

    def _size_working(self, verdict: Verdict, size: Size) -> list[str]:
        _, running = self.translator, verdict.demand.running
        working, rated = [], rated_torque(verdict, size)
        if rated < size.torque:
            working.append(_("With taper bushes, the rating is that of the bush."))
        if verdict.size_below and verdict.failed_below:
            failed = [describe_check(check, _) for check in verdict.failed_below]
            checks = "; ".join([f"{each['label']} ({each['text']})" for each in failed])
            size_below = verdict.size_below.name
            working.append(
                _("The next size down, {size}, fails on: {checks}.", size=size_below, checks=checks)
            )
        if running and not size.min_slip:
            working.append(
                _(
                    "{size} is rated {rated} N·m: a resulting service factor of {factor}.",
                    size=size.name,
                    rated=rated,
                    factor=round(rated / running, 2),
                )
            )
        else:
            working.append(_("{size} is rated {rated} N·m.", size=size.name, rated=rated))
        return working

    def _unchecked(self, line: Line, demand: Demand) -> list[Unchecked]:
        duty = self.duty
        names = [f"{side}_bore" for side in line.sides if duty.shaft(side).diameter is None]
        if not (demand.running or demand.required):
            names.append("torque")
        if duty.top_speed is None:
            names.append("speed")
        if duty.gap is None and line.gap_rule != "none":
            names.append("gap")
        if any(duty.shaft(side).tapered for side in line.sides) and duty.taper_length is None:
            names.append("taper_length")
        stops = line.procedure == "brake" and not brake_only_holds(duty)
        if stops and not (duty.brake_inertia and duty.stopping_time):
            names.append("stopping_time")
        return [{"name": name, "label": self.translator(CHECK_LABELS[name])} for name in names]


def _rounded(value: float | None, decimals: int) -> float | None:
    return None if value is None else round(value, decimals) or value


def _geometry(verdict: Verdict, size: Size, duty: Duty) -> Geometry | None:
    if size.outside_diameter is None or not all(each.hub.length for each in verdict.mountings):
        return None
    flange = verdict.line.flanges.get(duty.flywheel or "")
    return {
        "flange_diameter_mm": flange.outside_diameter if flange else None,
        "shape": verdict.line.shape,
        "outside_diameter_mm": size.outside_diameter,
        "body_length_mm": size.body_length,
        "gap_mm": verdict.gap if verdict.line.has_spacer else size.gap,
        "hubs": [
            {
                "length_mm": each.hub.length or 0,
                # Drawn, not dimensioned, so a hub with no printed diameter can take a typical one.
                "diameter_mm": each.hub.diameter or _HUB_SHARE * size.outside_diameter,
                "bore_mm": each.shaft.diameter,
            }
            for each in verdict.mountings
        ],
    }

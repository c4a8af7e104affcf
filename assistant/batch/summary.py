"""The results for people: one row for each drive, headed and worded in their language."""

from collections import Counter
from collections.abc import Iterable, Iterator
from typing import IO

from assistant.batch.results import SizedDrive, remarks_on
from assistant.batch.writing import Value, write_table
from assistant.content import Content
from assistant.i18n import Translator
from assistant.sizing import coupling_speed
from assistant.wording.answers import show_answer
from assistant.wording.report import fits, recommended_result


def write_summary(
    content: Content, sized: Iterable[SizedDrive], stream: IO[bytes], kind: str, _: Translator
) -> None:
    """`kind` is one of `FORMATS`."""
    headers = {
        _("Row"): 8,
        "TAG": 14,
        _("Description"): 36,
        _("Driven machine"): 32,
        _("Power"): 12,
        _("Speed (rpm)"): 15,
        _("Quantity"): 13,
        _("Coupling"): 22,
        _("Product line"): 30,
        _("Status"): 22,
        _("Remarks"): 90,
    }
    write_table(stream, kind, _("Summary"), headers, (_row(content, each, _) for each in sized), _)


def _row(content: Content, sized: SizedDrive, _: Translator) -> list[Value]:
    drive, selection = sized
    answers, best = drive.answers, recommended_result(selection)
    shown = (
        show_answer(content, name, answers[name], _) if name in answers else None
        for name in ("driven", "power")
    )
    if best:
        outcome: list[Value] = [
            best["designation"] or best["size"],
            best["name"],
            best["status_text"],
        ]
    else:
        outcome = [None, None, _("No size") if selection else _("Row not read")]
    reasons = [] if fits(best) else [_obstacle(sized, _)]
    return [
        drive.source,
        drive.tag,
        answers.get("application_description"),
        *shown,
        coupling_speed(answers),
        answers.get("quantity"),
        *outcome,
        " ".join(dict.fromkeys([*reasons, *remarks_on(sized, best, _)])),
    ]


def _obstacle(sized: SizedDrive, _: Translator) -> str:
    if sized.selection:
        return sized.selection["reason"]
    return " ".join(error.describe(_) for error in sized.drive.errors)


class Tally:
    """Counts the drives that get a coupling, as they pass."""

    def __init__(self, _: Translator) -> None:
        self._translator = _
        self.with_coupling = 0
        self._obstacles: Counter[str] = Counter()

    def counting(self, sized: Iterable[SizedDrive]) -> Iterator[SizedDrive]:
        for each in sized:
            if fits(recommended_result(each.selection)):
                self.with_coupling += 1
            else:
                self._obstacles[_obstacle(each, self._translator)] += 1
            yield each

    def why_none(self) -> str:
        """Empty if any drive got a coupling."""
        if self.with_coupling or not self._obstacles:
            return ""
        _ = self._translator
        [(reason, _count)] = self._obstacles.most_common(1)
        return _("No drive in this list got a size. The commonest reason: {reason}", reason=reason)

"""How well the reader does on labelled messages: `python -m benchmarks.reading FILE...`.

Each line of a file is a JSON object with `language`, `text` and `answers` (the first item's), and
optionally `further_items`, `absent` (fields that must stay empty) and `may_ask` (fields that may
be a doubt). With `--faults` it also prints each value that was not read.
"""

import json
import math
import re
import sys
from collections import Counter
from collections.abc import Iterator, Mapping
from itertools import zip_longest
from pathlib import Path
from typing import Any, NamedTuple

from assistant.content import Content, load_content
from assistant.reading import Item, Reading, reader_for
from assistant.text import fold
from assistant.units import Quantity

SIZING = frozenset(
    {"power", "max_power", "torque", "peak_torque", "brake_torque", "speed", "motor_speed"}
    | {"max_speed", "driver_shaft", "driven_shaft", "shaft_gap"}
)
# A plate's kW and cv are one rating, rounded; and a torque that is worked out is rounded too.
_SAME_WITHIN = {"power": 0.05, "peak_torque": 0.01}
_NO_ITEM = Item({}, (), {})


class Outcome(NamedTuple):
    verdict: str
    """`read`, `asked`, `missed` or `wrong`; `unlabelled` for an answer that has no label."""
    item: int
    field: str
    label: Any
    answer: Any


def judge(content: Content, case: Mapping[str, Any], reading: Reading) -> Iterator[Outcome]:
    labelled = [case["answers"], *case.get("further_items", ())]
    for number, (labels, item) in enumerate(zip_longest(labelled, reading.items), 1):
        labels, item = labels or {}, item or _NO_ITEM
        doubted = {name for doubt in item.doubts for each in doubt.options for name in each.answers}
        for field, label in labels.items():
            answer = _answer(item, labels, field)
            if answer is not None:
                verdict = "read" if _agrees(content, field, label, answer) else "wrong"
            elif field in case.get("may_ask", ()):
                continue
            else:
                verdict = "asked" if field in doubted else "missed"
            yield Outcome(verdict, number, field, label, answer)
        for field in item.answers.keys() - labels.keys():
            barred = number == 1 and field in case.get("absent", ())
            yield Outcome(
                "wrong" if barred else "unlabelled", number, field, None, item.answers[field]
            )


def _answer(item: Item, labels: Mapping[str, Any], field: str) -> Any:
    answers = item.answers
    if field == "need":
        return answers.get(field, "size" if labels[field] == "size" else None)
    # With no gearbox before the coupling, the motor's speed is the coupling's.
    slowed = "after_gearbox" in (labels.get("coupling_position"), answers.get("coupling_position"))
    twin = {"speed": "motor_speed", "motor_speed": "speed"}.get(field)
    if twin and not slowed and labels.get(twin, labels[field]) == labels[field]:
        return answers.get(field, answers.get(twin))
    return answers.get(field)


def _agrees(content: Content, field: str, label: Any, answer: Any) -> bool:
    if isinstance(label, dict):
        sizes = (Quantity.from_json(each).base for each in (label, answer))
        converted = label["unit"] != answer["unit"] or field == "peak_torque"
        return math.isclose(*sizes, rel_tol=_SAME_WITHIN.get(field, 0.002) if converted else 0.002)
    if content.vocabulary[field].is_free_text:
        return _letters(label) in _letters(answer)
    return bool(label == answer)


def _letters(text: str) -> str:
    return re.sub(r"\W", "", fold(text))


def summary(counts: Counter[str], messages: int) -> str:
    values = sum(counts[verdict] for verdict in ("read", "asked", "missed", "misread"))
    return (
        f"{messages} messages, {values} values: {counts['read']} read outright "
        f"({counts['read'] / max(values, 1):.1%}), {counts['asked']} asked, {counts['missed']} "
        "missed. "
        f"Wrong power, torque, speed, shaft or gap: {counts['wrong size']}. "
        f"Other wrong values: {counts['wrong other']}. "
        f"Answers with no label: {counts['unlabelled']}."
    )


def measure_file(content: Content, path: Path, *, faults: bool) -> str:
    lines = path.read_text(encoding="utf-8").splitlines()
    counts: Counter[str] = Counter()
    for number, case in enumerate(map(json.loads, lines), 1):
        outcomes = list(
            judge(content, case, reader_for(content).read(case["text"], case["language"]))
        )
        counts.update(each.verdict for each in outcomes)
        for each in (each for each in outcomes if each.verdict == "wrong"):
            counts["wrong size" if each.field in SIZING else "wrong other"] += 1
            counts["misread"] += each.label is not None
        failed = [each for each in outcomes if each.verdict != "read"]
        if faults and any(each.verdict != "unlabelled" or each.field in SIZING for each in failed):
            print(f"{number}: {case['text']!r}")
            for each in failed:
                print(
                    f"    {each.verdict}, item {each.item}, {each.field}: {each.label} / "
                    f"{each.answer}"
                )
    return summary(counts, len(lines))


if __name__ == "__main__":
    names = [name for name in sys.argv[1:] if name != "--faults"]
    if not names:
        sys.exit(__doc__)
    for name in names:
        print(f"{name}: {measure_file(load_content(), Path(name), faults='--faults' in sys.argv)}")

"""Measures the reading of drawn plates: `python -m tests.files.plate_accuracy [ROUNDS]`.

Its seeds, and the three layouts here, are kept out of the tests. Whoever tunes the reader on them
must draw new ones before quoting a figure.
"""

import resource
import statistics
import sys
import tempfile
import time
from collections import Counter
from itertools import count
from pathlib import Path

from assistant.content import load_content
from assistant.files.context import Context
from assistant.files.limits import FileError
from assistant.files.reading import read_file
from tests.support.plates import LAYOUTS, comma, draw, motor_for

FIRST_SEED = 6000
# As in the tests; and so faint and grainy that the small labels are hard to make out by eye.
WEARS = (1, 1.3)
UNSEEN = {
    "older brazilian": lambda m: [
        ["MOTOR DE INDUÇÃO", "~Nº", "0398 AW41276"],
        ["~3~", m.iec, "60 Hz", "~CAT", "N"],
        [f"{comma(m.hp)} cv", f"{m.rpm} rpm", "~FS", "1,15"],
        ["220/380/440 V", f"{comma(m.amps)} A"],
        ["~ISOL", "B", "~Ip/In", "8,1", "IP54"],
    ],
    "wide nema": lambda m: [
        ["~MODEL", "5KS286XAA208", "~SERIAL", "GH7741023"],
        ["~HP", "~RPM", "~VOLTS", "~AMPS", "~HZ", "~S.F."],
        [m.hp, m.rpm, 460, m.amps, 60, "1.15"],
        ["~FRAME", m.nema, "~ENCL", "TEFC", "~AMB", "40C"],
        ["~NEMA NOM EFF", "93.6", "~WT", "410 LBS"],
    ],
    "two columns": lambda m: [
        ["3 ~ MOTOR", "No 21-448190"],
        ["~Hz", 50, 60],
        ["~V", "380-415", "440-480"],
        ["~kW", m.kw, m.kw],
        ["~A", m.amps, m.amps],
        ["~min-1", m.rpm_50, m.rpm],
    ],
}


def judge(motor, seen):
    powers = [
        power["value"] == (motor.kw if power["unit"] == "kW" else motor.hp)
        for power in seen.get("power", [])
    ]
    speeds = [rpm == motor.rpm for rpm in seen.get("speed", [])]
    if powers[:1] == speeds[:1] == [True]:
        return "both first"
    return "both offered" if any(powers) and any(speeds) else "missed"


def measure(context, layout, seed, wear, path):
    motor = motor_for(seed)
    path.write_bytes(draw(layout(motor), seed, wear))
    try:
        return judge(motor, next(iter(read_file(context, path).sightings), {}))
    except FileError:
        return "missed"


if __name__ == "__main__":
    rounds = int(sys.argv[1]) if sys.argv[1:] else 1
    seeds, english, seconds = count(FIRST_SEED), Context(load_content(), "en"), []
    with tempfile.TemporaryDirectory() as folder:
        for wear in WEARS:
            for name, group in (("layouts of the tests", LAYOUTS), ("other layouts", UNSEEN)):
                tally = Counter()
                for layout in [*group.values()] * rounds:
                    start = time.process_time()
                    tally[measure(english, layout, next(seeds), wear, Path(folder) / "file")] += 1
                    seconds.append(time.process_time() - start)
                print(f"Wear {wear}, {name}: {dict(tally)}", flush=True)
    print(f"CPU seconds a photo: median {statistics.median(seconds):.1f}, most {max(seconds):.1f}")
    print(f"Peak memory: {resource.getrusage(resource.RUSAGE_SELF).ru_maxrss / 1024:.0f} MB")

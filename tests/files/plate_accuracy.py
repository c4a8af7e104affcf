"""Measures the reading of drawn plates: `python -m tests.files.plate_accuracy [SEEDS]`.

Its seeds, and the three layouts here, are kept out of the tests. Whoever tunes the reader on them
must draw new ones before quoting a figure.
"""

import resource
import statistics
import sys
import tempfile
import time
from collections import Counter
from pathlib import Path

from assistant.files.limits import FileError
from assistant.files.process import read_apart
from tests.support.plates import LAYOUTS, comma, draw, motor_for

FIRST_SEED = 5000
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


def measure(layouts, seeds, path, seconds):
    tally = Counter()
    for place, layout in enumerate(layouts.values()):
        for seed in range(FIRST_SEED + 100 * place, FIRST_SEED + 100 * place + seeds):
            motor = motor_for(seed)
            # Up to half as worn again as in the tests.
            path.write_bytes(draw(layout(motor), seed, wear=1 + seed % 3 / 4))
            start = time.perf_counter()
            try:
                seen = next(iter(read_apart(path, "en").sightings), {})
            except FileError:
                seen = {}
            seconds.append(time.perf_counter() - start)
            tally[judge(motor, seen)] += 1
    return dict(tally)


if __name__ == "__main__":
    count, times = int(sys.argv[1]) if sys.argv[1:] else 3, []
    with tempfile.TemporaryDirectory() as folder:
        for name, group in (("Layouts of the tests", LAYOUTS), ("Other layouts", UNSEEN)):
            print(name, measure(group, count, Path(folder) / "file", times), flush=True)
    usage = resource.getrusage(resource.RUSAGE_CHILDREN)
    print(
        f"Median {statistics.median(times):.1f} s; {usage.ru_utime / len(times):.1f} s of CPU each"
    )
    print(f"Peak {usage.ru_maxrss / 1024:.0f} MB")

"""A thousand generated gauges through the command line, with limits and without."""

import csv
import random
from pathlib import Path

from harness import SPATE, run, timed

GAUGES = 1000
GOAL_S = 20


def _write(peaks: Path) -> None:
    """Records of 20 to 120 years. One in three has low floods, and one in five a history."""
    chance = random.Random(1)
    with open(peaks, "w", newline="") as file:
        table = csv.writer(file)
        table.writerow(["id", "year", "peak_m3s", "history"])
        for gauge in range(GAUGES):
            first = 2020 - chance.randint(20, 120)
            mean, sd = chance.uniform(2, 6), chance.uniform(0.3, 1.2)
            flows = [chance.lognormvariate(mean, sd) for _ in range(first, 2020)]
            history = f"{first - 60}-{first - 1}:{1.2 * max(flows):.3f}" if gauge % 5 == 0 else ""
            for year, flow in enumerate(flows, first):
                is_dry = gauge % 3 == 0 and chance.random() < 0.1
                table.writerow([gauge, year, f"{flow / 20 if is_dry else flow:.4f}", history])


def measure(folder: Path) -> None:
    peaks, floods = folder / "peaks.csv", folder / "floods.csv"
    _write(peaks)
    for inputs in (
        ["distribution=b17c", "skew=-0.1", "skew_mse=0.15"],
        ["distribution=gev"],
        ["distribution=lp3"],
        ["distribution=gev", "limits=false"],
    ):
        command = [SPATE, "run", "FrequencyAnalysis", peaks, *inputs, "-o", floods]
        seconds, _ = timed(lambda: run(*command))
        wanted = "Q100" if "limits=false" in inputs else "Q100_hi"
        with open(floods, encoding="utf-8-sig", newline="") as file:
            answered = sum(1 for row in csv.DictReader(file) if row[wanted])
        floods.unlink()
        print(f"{' '.join(inputs)}: {answered} gauges in {seconds:.1f} s (goal {GOAL_S})")

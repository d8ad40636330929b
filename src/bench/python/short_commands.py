"""Commands that have little to do, from start to end."""

import statistics
import subprocess
from pathlib import Path

from harness import PROJECT, SPATE, timed

ROUNDS = 7
DEMO = ["--data-dir", str(PROJECT / "geoserver-data")]
#: Each with its exit status, and its goal in seconds.
COMMANDS = {
    "a demo outlet": (["run", "Estimate", "values=out_lon=146.6211,out_lat=-36.90495"], 0, 1.5),
    "a mistyped input": (["run", "Estimate", "priods=10"], 2, 0.6),
    "no coordinates": (["run", "SouthAfricaRmf", "area_km2=100", "region=K5"], 0, 0.6),
    "help": (["--help"], 0, 0.6),
}


def measure(folder: Path) -> None:
    for name, (words, status, goal_s) in COMMANDS.items():
        times_s = []
        for _ in range(ROUNDS):
            command = [SPATE, *words, *DEMO]
            seconds, done = timed(lambda: subprocess.run(command, capture_output=True, cwd=folder))
            if done.returncode != status:
                raise SystemExit(f"{name} ended with {done.returncode}: {done.stderr.decode()}")
            times_s.append(seconds)
        print(f"{name}: {statistics.median(times_s):.2f} s (goal {goal_s})", flush=True)
